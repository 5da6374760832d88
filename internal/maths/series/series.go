// Package series sums the infinite series that unit cycles and empty rules give
// rise to in a probabilistic grammar.
package series

import (
	"errors"
	"fmt"
	"math"

	"gonum.org/v1/gonum/mat"

	"github.com/cyklab/cyklab/internal/maths/digraph"
)

// ErrDiverges is returned where a sum is infinite.
var ErrDiverges = errors.New("the probabilities round a cycle of unit or empty rules sum to infinity; make each symbol's weights sum to one")

// largest is the most unknowns that are solved for together, in cubic time.
const largest = 1500

// An Edge is an entry of a sparse matrix. Repeated entries add up.
type Edge struct {
	Row, Column int
	Weight      float64
}

// Star returns I + U + U² + … = (I − U)⁻¹ for the n×n matrix U: the summed weight
// of all paths from each node to each other.
func Star(n int, edges []Edge) (*mat.Dense, error) {
	if n > largest {
		return nil, fmt.Errorf("%d symbols form one cycle of unit or empty rules, and probabilities can be summed over at most %d", n, largest)
	}
	m := mat.NewDense(n, n, nil)
	for i := range n {
		m.Set(i, i, 1)
	}
	for _, e := range edges {
		m.Set(e.Row, e.Column, m.At(e.Row, e.Column)-e.Weight)
	}
	// The series converges exactly if the inverse exists and is not negative.
	if err := m.Inverse(m); err != nil || mat.Min(m) < -1e-9*math.Abs(mat.Max(m)) {
		return nil, ErrDiverges
	}
	m.Apply(func(_, _ int, v float64) float64 { return max(v, 0) }, m)
	return m, nil
}

// A Term is a weight times some unknowns: a rule whose symbols are all nullable.
type Term struct {
	Weight   float64
	Unknowns []int
}

// product returns the term's value without its unknown at the index skip.
func (t Term) product(x []float64, skip int) float64 {
	product := t.Weight
	for at, unknown := range t.Unknowns {
		if at != skip {
			product *= x[unknown]
		}
	}
	return product
}

// Solve returns the least solution of the equations x[i] = Σ terms[i], which is
// each symbol's probability of deriving the empty string.
func Solve(terms [][]Term) ([]float64, error) {
	needs := make(digraph.Graph, len(terms))
	for i, sum := range terms {
		for _, term := range sum {
			if term.Weight > 0 {
				needs[i] = append(needs[i], term.Unknowns...)
			}
		}
	}
	x := make([]float64, len(terms))
	for _, component := range needs.Components() {
		if needs.Cyclic(component) {
			if err := newton(terms, component, x); err != nil {
				return nil, err
			}
			continue
		}
		for _, term := range terms[component[0]] {
			x[component[0]] += term.product(x, -1)
		}
	}
	return x, nil
}

// newton solves for unknowns that depend on each other. Started from zero,
// Newton's method rises to the least solution, at worst by one bit a step.
func newton(terms [][]Term, component []int, x []float64) error {
	place := make(map[int]int, len(component))
	for at, unknown := range component {
		place[unknown] = at
	}
	for range 200 {
		residual, settled := mat.NewVecDense(len(component), nil), true
		var jacobian []Edge
		for row, i := range component {
			sum := 0.0
			for _, term := range terms[i] {
				sum += term.product(x, -1)
				for at, unknown := range term.Unknowns {
					if column, inside := place[unknown]; inside {
						jacobian = append(jacobian, Edge{row, column, term.product(x, at)})
					}
				}
			}
			residual.SetVec(row, sum-x[i])
			settled = settled && math.Abs(sum-x[i]) <= 1e-14*sum
		}
		if settled {
			return nil
		}
		star, err := Star(len(component), jacobian)
		if err != nil {
			return err
		}
		var step mat.VecDense
		step.MulVec(star, residual)
		for row, i := range component {
			x[i] += step.AtVec(row)
		}
	}
	return ErrDiverges
}
