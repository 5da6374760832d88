package cyk

import (
	"cmp"
	"fmt"
	"iter"
	"slices"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/internal/worksheet"
)

// An Order is an order in which CYK can fill its cells. Any will do that has a
// cell after those inside it.
type Order string

// The orders, spelt as the command's --order option takes them.
const (
	// ByLength fills all the cells of one token, then all of two, and so on.
	ByLength Order = "length"
	// ByColumn fills the cells that end at each token in turn, shortest first.
	ByColumn Order = "column"
)

// WithOrder says in which order CYK's steps are shown. The default is [ByLength].
func WithOrder(order Order) Option { return func(s *settings) { s.order = order } }

func (o Order) check() error {
	if o != "" && o != ByLength && o != ByColumn {
		return fmt.Errorf("unknown order %q: choose length or column", o)
	}
	return nil
}

// cells yields the fenceposts of each cell over n tokens.
func (o Order) cells(n int) iter.Seq2[int, int] {
	if o == ByColumn {
		return func(yield func(i, j int) bool) {
			for j := 1; j <= n; j++ {
				for i := j - 1; i >= 0; i-- {
					if !yield(i, j) {
						return
					}
				}
			}
		}
	}
	return func(yield func(i, j int) bool) {
		for length := 1; length <= n; length++ {
			for i := 0; i+length <= n; i++ {
				if !yield(i, i+length) {
					return
				}
			}
		}
	}
}

// A split is one step of CYK: the cell [i,j] taken as [i,k] and [k,j]. A cell
// of one token has one step, in which k is i.
type split struct {
	i, k, j int
	fired   []firing // the rules that join the two parts, or that match the token
	closing []firing // in a cell's last step, the rules that build on the cell itself
}

// A firing is one way of making an entry.
type firing struct {
	entry chart.Entry
	chart.Way
}

// whole returns the part that covers all of the cell, for a way without a split point.
func (f firing) whole() chart.Entry {
	return f.Parts[slices.IndexFunc(f.Parts, func(part chart.Entry) bool { return part.Start < part.End })]
}

// splits replays the filling of one cell from the finished chart.
func (t *Table) splits(i, j int) []split {
	steps := make([]split, max(1, j-i-1))
	for n := range steps {
		steps[n] = split{i: i, k: min(i+n+1, j-1), j: j}
	}
	var made []chart.Entry
	buildOn := map[chart.Entry][]firing{}
	for _, entry := range t.chart.Entries(i, j) {
		for way := range t.chart.Ways(entry) {
			f := firing{entry, way}
			if k, ok := worksheet.SplitPoint(way); ok || f.whole().Terminal {
				step := &steps[max(0, k-i-1)]
				step.fired, made = append(step.fired, f), append(made, entry)
			} else {
				buildOn[f.whole()] = append(buildOn[f.whole()], f)
			}
		}
	}
	last := &steps[len(steps)-1]
	for n := 0; n < len(made); n++ {
		for _, f := range buildOn[made[n]] {
			last.closing, made = append(last.closing, f), append(made, f.entry)
		}
		delete(buildOn, made[n])
	}
	return steps
}

func (t *Table) cykSteps() (*classic.Trace, error) {
	n, maximum := len(t.tokens), cmp.Or(t.parser.limits.Steps, classic.DefaultMaxSteps)
	var steps []split
	for i, j := range t.parser.order.cells(n) {
		if len(steps) >= maximum || t.ctx.Err() != nil {
			break
		}
		steps = append(steps, t.splits(i, j)...)
	}
	return t.stepsTrace(steps[:min(maximum, len(steps))], n+(n*n*n-n)/6), t.ctx.Err()
}
