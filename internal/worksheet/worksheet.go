// Package worksheet makes an exercise of a CYK table: it prints the blank table,
// reads a student's answers, and explains each wrong cell.
package worksheet

import (
	"iter"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/view/figure"
)

// An Exercise is a filled chart, which a student is to fill again.
type Exercise struct {
	Grammar *grammar.Grammar
	Chart   *chart.Chart
	// Blank has the table's words and layout, and empty cells.
	Blank figure.Triangle
	// Cells yields the fenceposts of each cell, in the order of filling.
	Cells iter.Seq2[int, int]
	// Quote returns the text between two fenceposts, in quotation marks.
	Quote func(i, j int) string
	// Describe tells a way's rule and its parts.
	Describe func(chart.Way) string
	// IsHidden reports whether the solution leaves an entry out, so that a student may too. It may be nil.
	IsHidden func(chart.Entry) bool
}

func (e *Exercise) cellName(i, j int) string { return figure.CellName(e.Blank.Layout, i, j) }

// SplitPoint returns the fencepost at which a way joins two stretches of tokens.
// If it joins none, it rests on a token or on another entry of the same cell.
func SplitPoint(way chart.Way) (k int, ok bool) {
	if len(way.Parts) < 2 {
		return 0, false
	}
	left, right := way.Parts[0], way.Parts[1]
	if left.Start == left.End || right.Start == right.End {
		return 0, false
	}
	return left.End, true
}
