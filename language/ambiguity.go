package language

import (
	"context"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/render"
	"github.com/cyklab/cyklab/tree"
)

// An Ambiguity is the result of [FindAmbiguity].
type Ambiguity struct {
	render.View `json:"-"`

	// Ambiguous says that Sentence was found. If it is false, the grammar may
	// still be ambiguous beyond what was searched.
	Ambiguous bool         `json:"ambiguous"`
	Sentence  Sentence     `json:"sentence,omitzero"`
	Count     *chart.Count `json:"count,omitempty"`
	Trees     []*tree.Tree `json:"trees,omitempty"` // two of them
	Search
}

// FindAmbiguity looks for a shortest sentence that has more than one tree.
func FindAmbiguity(ctx context.Context, g *grammar.Grammar, options Options) (*Ambiguity, error) {
	letters, b := representatives(g), options.budget(ctx)
	e, parser := newEnumerator(g, letters, b), chart.New(g, chart.Limits{})
	a := &Ambiguity{}
	var err error
	a.Search, err = search(options, b, e.exhausted, func(length int) bool {
		for _, w := range e.sentences(length) {
			if !b.spend(length * length / 8) { // a parse costs as much as building so many strings
				return false
			}
			var count chart.Count
			if count, b.err = countTrees(ctx, parser, letters.sentence(w)); count.Exceeds(1) {
				a.Ambiguous, a.Sentence, a.Count = true, letters.sentence(w), &count
				return true
			}
		}
		return false
	})
	if a.Ambiguous && err == nil {
		a.Trees, err = firstTrees(ctx, g, a.Sentence, 2)
	}
	if err != nil {
		return nil, err
	}
	a.View = doc.Lazy(func() render.View { return a.view(g) })
	return a, nil
}

func countTrees(ctx context.Context, parser *chart.Parser, sentence Sentence) (chart.Count, error) {
	c, err := parser.Fill(ctx, grammar.Tokens(sentence...))
	if err != nil {
		return chart.Count{}, err
	}
	return c.Count(ctx)
}
