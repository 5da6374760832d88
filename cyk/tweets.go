package cyk

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/data"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/model/modelfile"
	"github.com/cyklab/cyklab/internal/model/spans"
	"github.com/cyklab/cyklab/internal/model/tagger"
	"github.com/cyklab/cyklab/pos"
	"github.com/cyklab/cyklab/preprocess"
)

// loadTweets returns the parser for the built-in grammar tweets.
func loadTweets(s settings) (*Parser, error) {
	tagger.PreloadProse()
	weights, err := modelfile.Decode(data.TweetsWeights())
	if err != nil {
		return nil, err
	}
	g, err := grammar.Parse(data.TweetsGrammar)
	if err != nil {
		return nil, err
	}
	return newGuidedParser(g, weights, pos.Tweets(), s)
}

// isModel reports whether a path is meant as a trained model, not as a grammar.
func isModel(path string) bool {
	info, err := os.Stat(path)
	return err == nil && (info.IsDir() || filepath.Ext(path) == filepath.Ext(modelfile.WeightsName))
}

// loadModel returns the parser for a model that package train has saved.
func loadModel(path string, s settings) (*Parser, error) {
	path = modelfile.Locate(path)
	weights, err := modelfile.Read(path)
	if errors.Is(err, os.ErrNotExist) {
		return nil, fmt.Errorf("%s is a folder without a trained model: it has no %s", filepath.Dir(path), modelfile.WeightsName)
	}
	if err != nil {
		return nil, err
	}
	g, err := s.reader().ReadFile(filepath.Join(filepath.Dir(path), modelfile.GrammarName))
	if err != nil {
		return nil, fmt.Errorf("reading the model's grammar: %w", err)
	}
	own, err := pos.Named(path)
	if err != nil {
		return nil, err
	}
	p, err := newGuidedParser(g, weights, own, s)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return p, nil
}

func newGuidedParser(g *grammar.Grammar, weights modelfile.File, own pos.Tagger, s settings) (*Parser, error) {
	if s.cnf != nil {
		return nil, errors.New("a learned grammar goes with its model, and cannot be converted to normal form")
	}
	if !s.taggerChosen {
		s.tagger = own
	}
	p, err := newParser(g, s)
	if err != nil {
		return nil, err
	}
	if p.model, err = spans.NewParser(weights, g, s.limits.chart()); err != nil {
		return nil, err
	}
	p.guided, p.tidy = true, spans.Expand
	p.isHelper = func(symbol string) bool { return strings.HasSuffix(symbol, spans.Helper) }
	// After preprocessing, the model no longer sees the words as the tagger should.
	p.modelTags = s.tagger == own && len(s.preprocessing) == 0
	return p, nil
}

// fillGuided fills the chart of a learned grammar. Where the model has chosen
// the tags, each token lists first the one that the best tree uses.
func (t *Table) fillGuided() error {
	filled, err := t.parser.model.Fill(t.ctx, terminals(t.tokens))
	if err != nil {
		return err
	}
	t.chart, t.probability = filled.Chart, filled.Probability
	var used []string
	if best, err := t.Best(); err == nil {
		used = best.Tags()
	} else if !errors.Is(err, ErrRejected) {
		return err
	}
	for n, token := range t.chart.Tokens() {
		if len(t.tokens[n].Tags) > 0 {
			continue
		}
		if t.tokens[n].Tags = token.Tags; used != nil && used[n] != token.Tags[0] {
			others := slices.DeleteFunc(slices.Clone(token.Tags), func(tag string) bool { return tag == used[n] })
			t.tokens[n].Tags = slices.Insert(others, 0, used[n])
		}
	}
	return nil
}

// inBestTree returns a test for whether an entry is a node of the best tree. In
// a guided chart nearly every entry is in some tree, so only that one is marked.
func (t *Table) inBestTree() (func(chart.Entry) bool, error) {
	marked := map[chart.Entry]bool{}
	agenda := slices.DeleteFunc(t.chart.Entries(0, len(t.tokens)), func(entry chart.Entry) bool {
		return entry.Symbol != t.parser.grammar.Start()
	})
	for next := 0; next < len(agenda); next++ {
		if entry := agenda[next]; !entry.Terminal {
			way, err := t.chart.BestWay(t.ctx, entry)
			if err != nil {
				return nil, err
			}
			marked[entry], agenda = true, append(agenda, way.Parts...)
		}
	}
	return func(entry chart.Entry) bool { return marked[entry] }, nil
}

const guidedLegend = "Only the best tree is marked, and unlikely phrases are left out. " +
	"A percentage is the model's belief in the phrase. S+VP is an S whose only child is a VP."

// guidedScore prints how likely the model finds an entry's phrase, if it is one.
func (t *Table) guidedScore(entry chart.Entry) string {
	switch p := t.probability(entry); {
	case p == 0:
		return ""
	case p < 0.01:
		return "<1%"
	default:
		return fmt.Sprintf("%.0f%%", 100*p)
	}
}

// ParseWords fills the table for a sentence that is already cut into words, such
// as the leaves of a treebank. As in the mode [AsText], they are tagged, and what
// is no word and has no place in the grammar is set aside.
func (p *Parser) ParseWords(ctx context.Context, words []string) (*Table, error) {
	tokens := make([]preprocess.Token, len(words))
	for n, word := range words {
		tokens[n] = preprocess.Token{Text: word, Kind: preprocess.KindOf(word)}
	}
	if err := p.checkWords(tokens); err != nil {
		return nil, err
	}
	in := input{text: strings.Join(words, " "), mode: AsText}
	if err := p.readSentence(&in, tokens); err != nil {
		return nil, err
	}
	return p.parse(ctx, in)
}
