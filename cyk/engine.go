package cyk

import (
	"context"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/model/spans"
	"github.com/cyklab/cyklab/tree"
)

// An engine is how a parser's chart is filled and read. All but fill is for a
// learned grammar, whose chart is guided by a model.
type engine struct {
	fill func(context.Context, []grammar.Token) (*chart.Chart, error)

	// guided says that the chart is pruned, that its scores are no
	// probabilities, and that every token has a place, with the tagger's tag.
	guided bool
	// model, if set, fills the chart in place of fill. With modelTags it also
	// tags the tokens, in the same pass.
	model     *spans.Parser
	modelTags bool
	// tidy, if set, turns a tree of the chart into the tree that is shown.
	tidy func(*tree.Tree) *tree.Tree
	// isHelper, if set, tells the grammar's own helper symbols.
	isHelper func(symbol string) bool
}
