package chart

import (
	"context"
	"fmt"
	"math"

	"github.com/cyklab/cyklab/grammar"
)

// An Arc is one way to read the input between two fenceposts as a single token.
// Where an input can be read in several ways, its arcs form a lattice.
type Arc struct {
	Start, End int // 0 ≤ Start < End
	Token      grammar.Token
	Cost       float64
}

// CheapestPath finds the arcs that lead from the fencepost 0 to the fencepost n,
// spell a sentence of the grammar, and together cost the least. It returns their
// indices in that order, or nil if there are none. The rules' weights play no part.
//
// This is CYK again: a terminal may now stand in any cell, and not only on the
// diagonal. The time is that of [Parser.Fill] and [Chart.Best]
// for n tokens, however many paths there are.
func (p *Parser) CheapestPath(ctx context.Context, n int, arcs []Arc) ([]int, error) {
	c, err := p.newChart(make([]grammar.Token, n))
	if err != nil {
		return nil, err
	}
	leaving := make([][]int, n) // the arcs, by their start
	for index, arc := range arcs {
		if arc.Start < 0 || arc.End <= arc.Start || arc.End > n {
			return nil, fmt.Errorf("arc %d runs from %d to %d, and not forwards between 0 and %d", index, arc.Start, arc.End, n)
		}
		leaving[arc.Start] = append(leaving[arc.Start], index)
	}
	err = c.fill(ctx, func(row *rowBuilder, i int) {
		for _, index := range leaving[i] {
			for _, terminal := range p.terminalsOf(arcs[index].Token) {
				row.add(terminal, arcs[index].End)
			}
		}
	})
	root, accepted := c.root()
	if err != nil || !accepted {
		return nil, err
	}

	scores, err := c.newScores(math.NaN())
	if err != nil {
		return nil, err
	}
	cheapest := map[int32]int{} // for each terminal's entry, the arc that it stands for
	for index, arc := range arcs {
		for _, terminal := range p.terminalsOf(arc.Token) {
			id := c.id(terminal, arc.Start, arc.End)
			if rival, taken := cheapest[id]; !taken || arc.Cost < arcs[rival].Cost {
				cheapest[id] = index
				scores.byID[id] = -arc.Cost
			}
		}
	}
	free := make([]float64, len(p.rules))
	best, err := c.runViterbi(ctx, scores, free)
	if err != nil {
		return nil, err
	}
	var path []int
	for _, leaf := range best.leaves(nil, root) {
		path = append(path, cheapest[leaf.id])
	}
	return path, nil
}

// leaves appends the terminals of an item's best tree, from left to right.
func (v *viterbi) leaves(found []item, it item) []item {
	switch {
	case it.i == it.j:
		return found
	case v.chart.parser.isTerminal(it.symbol):
		return append(found, it)
	}
	w := v.bestWay(it)
	for _, part := range w.parts[:w.count] {
		found = v.leaves(found, part)
	}
	return found
}
