package cyk

import (
	"context"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/input"
	"github.com/cyklab/cyklab/tree"
)

// An engine fills charts, and knows what their entries and scores mean. A
// grammar of the user's has an [exactEngine], and a learned one a [guidedEngine].
type engine interface {
	// fill parses the tokens. It may give tags to those that have none.
	fill(ctx context.Context, tokens []input.Token) (forest, error)
	// checkExact returns an error unless the chart holds every entry. Only then
	// do counts, probabilities, worksheets and the other algorithms make sense.
	checkExact() error
}

// A forest is a filled chart, with the way to show it.
type forest interface {
	chart() *chart.Chart
	// tidy turns a tree of the chart into the tree that is shown.
	tidy(*tree.Tree) *tree.Tree
	// caption returns what stands above a tree with the given score.
	caption(score LogProb) string
	// isHelper reports whether an entry is only the beginning of a phrase.
	isHelper(chart.Entry) bool
	cellStyle(ctx context.Context) (cellStyle, error)
}

// A cellStyle says how the entries of a chart are drawn.
type cellStyle struct {
	marked      func(chart.Entry) bool    // as a part of a parse
	score       func(chart.Entry) float64 // a crowded cell keeps the highest
	scoreText   func(chart.Entry) string
	maxEntries  int  // in a cell, unless Limits.Cell is set
	byScore     bool // list the entries by score, not by name
	phrasesOnly bool // Helpers are not drawn.
	legend      string
}

// An exactEngine is plain CYK. It prepares the grammar on first use.
type exactEngine struct {
	parser  func() *chart.Parser
	grammar *grammar.Grammar
}

func (exactEngine) checkExact() error { return nil }

func (e exactEngine) fill(ctx context.Context, tokens []input.Token) (forest, error) {
	filled, err := e.parser().Fill(ctx, input.Terminals(tokens))
	return exactForest{filled, e.grammar}, err
}

type exactForest struct {
	filled  *chart.Chart
	grammar *grammar.Grammar
}

func (f exactForest) chart() *chart.Chart        { return f.filled }
func (exactForest) caption(score LogProb) string { return "probability " + score.String() }
func (f exactForest) isHelper(entry chart.Entry) bool {
	return entry.Helper || !entry.Terminal && f.grammar.IsHelper(entry.Symbol)
}

// tidy puts the children of each helper that was made in reading, as for EBNF's { }, in its place.
func (f exactForest) tidy(t *tree.Tree) *tree.Tree {
	isHelper := func(node *tree.Tree) bool { return node.Terminal == "" && f.grammar.IsHelper(node.Label) }
	var flatten func(into, nodes []*tree.Tree) []*tree.Tree
	flatten = func(into, nodes []*tree.Tree) []*tree.Tree {
		for _, node := range nodes {
			switch {
			case isHelper(node):
				into = flatten(into, node.Children)
			case node.Terminal != "":
				into = append(into, node)
			default:
				into = append(into, tree.New(node.Label, flatten(nil, node.Children)...))
			}
		}
		return into
	}
	for node := range t.All() {
		if isHelper(node) {
			return tree.New(t.Label, flatten(nil, t.Children)...)
		}
	}
	return t
}

func (f exactForest) cellStyle(ctx context.Context) (cellStyle, error) {
	used, err := f.filled.Used(ctx)
	if err != nil {
		return cellStyle{}, err
	}
	best, err := f.filled.Best(ctx)
	scoreText := func(entry chart.Entry) string {
		if !f.grammar.Weighted() || entry.Helper || entry.Terminal {
			return ""
		}
		return LogProb(best.Of(entry)).String()
	}
	return cellStyle{marked: used, score: best.Of, scoreText: scoreText, maxEntries: DefaultMaxCell}, err
}
