package language

import (
	"cmp"
	"context"
	"errors"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/limit"
	"github.com/cyklab/cyklab/note"
	"github.com/cyklab/cyklab/tree"
)

// A Search says how far a search went without finding anything.
type Search struct {
	// Searched is the length up to which every sentence was tried, or -1.
	Searched int `json:"searched"`
	// Complete says that there are no longer sentences, so the answer is final.
	Complete bool `json:"complete"`
	// Stopped, unless empty, says why the search ended short of the length asked for.
	Stopped string `json:"stopped,omitempty"`
}

// search calls try for each length in turn, until it finds something.
func search(options Options, b *budget, exhausted func(length int) bool, try func(length int) (found bool)) (Search, error) {
	s := Search{Searched: -1}
	longest := cmp.Or(options.MaxLength, DefaultSearchLength)
	for length := 0; b.err == nil; length++ {
		s.Complete = exhausted(length)
		if s.Complete || length > longest || try(length) {
			break
		}
		if b.err == nil {
			s.Searched = length
		}
	}
	if errors.Is(b.err, limit.Err) {
		s.Stopped = note.FrontOf(b.ctx).Reword(b.err).Error()
		return s, nil
	}
	return s, b.err
}

// firstTrees returns up to n trees of a sentence.
func firstTrees(ctx context.Context, g *grammar.Grammar, sentence Sentence, n int) (trees []*tree.Tree, err error) {
	c, err := chart.New(g, chart.Limits{}).Fill(ctx, grammar.Tokens(sentence...))
	if err != nil {
		return nil, err
	}
	for parse, err := range c.Trees(ctx) {
		trees = append(trees, parse.Tree)
		if err != nil || len(trees) == n {
			return trees, err
		}
	}
	return trees, nil
}
