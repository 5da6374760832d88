package chart

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"
	"sync"

	"gonum.org/v1/gonum/mat"

	"github.com/cyklab/cyklab/internal/maths/digraph"
	"github.com/cyklab/cyklab/internal/maths/series"
)

// Inside returns, for each entry, the summed probability of all its trees,
// even if they are infinitely many. [Scores.Sentence] is then the probability
// of the sentence. The sums are kept as logarithms, so they do not underflow.
func (c *Chart) Inside(ctx context.Context) (Scores, error) {
	if !c.parser.grammar.Weighted() {
		return Scores{}, errors.New("the grammar has no weights, so a sentence has no probability")
	}
	sums := c.parser.sums()
	if sums.err != nil {
		return Scores{}, sums.err
	}
	scores, err := c.newScores(math.Inf(-1))
	if err != nil {
		return Scores{}, err
	}
	if c.parser.anyNullable {
		for s, probability := range sums.empty {
			scores.byID[s] = math.Log(probability)
		}
	}
	if err := c.sweep(ctx, &inside{scores, sums, c.parser.logProbs()}); err != nil {
		return Scores{}, err
	}
	return scores, nil
}

type inside struct {
	Scores
	*sums
	logProbs []float64 // by rule
}

// logAdd returns log(eᵃ + eᵇ).
func logAdd(a, b float64) float64 {
	if a < b {
		a, b = b, a
	}
	if math.IsInf(b, -1) {
		return a
	}
	return a + math.Log1p(math.Exp(b-a))
}

func (in *inside) add(id int32, score float64) { in.byID[id] = logAdd(in.byID[id], score) }

func (in *inside) join(rule int32, _ int, B int32, A, C span) {
	left := in.logProbs[rule] + in.byID[B]
	for n, right := range in.byID[C.from:C.to] {
		in.add(A.from+int32(n), left+right)
	}
}

// close passes each entry's sum up the steps within the cell, sources first.
func (in *inside) close(cell []symbol, i, k int, work *budget) error {
	c, p := in.chart, in.chart.parser
	slices.SortFunc(cell, func(a, b symbol) int { return cmp.Compare(in.component[b], in.component[a]) })
	for n, B := range cell {
		if cycle := in.cycles[in.component[B]]; cycle != nil && (n == 0 || in.component[cell[n-1]] != in.component[B]) {
			if err := in.goRound(cycle, i, k); err != nil {
				return err
			}
			work.steps += 10 * len(cycle.members) * len(cycle.members)
		}
		for _, step := range p.unitSteps.of(B) {
			A, found := c.item(step.parent, i, k)
			if found && in.component[A.symbol] != in.component[B] {
				in.add(A.id, in.byID[c.id(B, i, k)]+math.Log(p.stepWeight(step, in.empty)))
			}
		}
	}
	return work.check(40 * len(cell) * (len(c.tokens) - k + 1) / 4) // a sum of logarithms costs many steps
}

// goRound adds, for the symbols of a cycle, all the ways of going round it.
func (in *inside) goRound(cycle *cycle, i, k int) error {
	paths, err := cycle.paths()
	if err != nil {
		return err
	}
	before := make([]float64, len(cycle.members))
	for n, B := range cycle.members {
		before[n] = math.Inf(-1)
		if it, found := in.chart.item(symbol(B), i, k); found {
			before[n], in.byID[it.id] = in.byID[it.id], math.Inf(-1)
		}
	}
	for row, A := range cycle.members {
		if it, found := in.chart.item(symbol(A), i, k); found {
			for column, score := range before {
				in.add(it.id, score+math.Log(paths.At(row, column)))
			}
		}
	}
	return nil
}

// sums is what the inside pass needs to know of a grammar.
type sums struct {
	empty     []float64 // for each symbol, the probability that it derives ε
	component []int     // for each symbol; a step never leads to a higher one
	cycles    map[int]*cycle
	err       error
}

// A cycle is a component of symbols that all lead to each other by steps.
type cycle struct {
	members []int
	paths   func() (*mat.Dense, error) // the summed weight of all paths, column to row
}

func (p *Parser) stepWeight(s unitStep, empty []float64) float64 {
	weight := math.Exp(p.logProbs()[s.rule])
	if s.empty != none {
		weight *= empty[s.empty]
	}
	return weight
}

func (p *Parser) findSums() *sums {
	terms := make([][]series.Term, p.symbols)
	for index, r := range p.rules {
		term := series.Term{Weight: math.Exp(p.logProbs()[index])}
		for _, part := range []symbol{r.left, r.right} {
			if part != none {
				term.Unknowns = append(term.Unknowns, int(part))
			}
		}
		if !slices.ContainsFunc(term.Unknowns, func(part int) bool { return !p.nullable[part] }) {
			terms[r.parent] = append(terms[r.parent], term)
		}
	}
	s := &sums{component: make([]int, p.symbols), cycles: map[int]*cycle{}}
	s.empty, s.err = series.Solve(terms)

	leads := make(digraph.Graph, p.symbols)
	for B := range leads {
		for _, step := range p.unitSteps.of(symbol(B)) {
			leads.Add(B, int(step.parent))
		}
	}
	for n, members := range leads.Components() {
		for _, member := range members {
			s.component[member] = n
		}
		if leads.Cyclic(members) {
			s.cycles[n] = &cycle{members, sync.OnceValues(func() (*mat.Dense, error) { return p.pathsWithin(members, s.empty) })}
		}
	}
	return s
}

func (p *Parser) pathsWithin(members []int, empty []float64) (*mat.Dense, error) {
	var edges []series.Edge
	for column, B := range members {
		for _, step := range p.unitSteps.of(symbol(B)) {
			if row, inside := slices.BinarySearch(members, int(step.parent)); inside {
				edges = append(edges, series.Edge{Row: row, Column: column, Weight: p.stepWeight(step, empty)})
			}
		}
	}
	return series.Star(len(members), edges)
}
