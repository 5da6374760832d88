package chart

import (
	"context"
	"errors"
	"math"
	"slices"

	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/maths/digraph"
)

// A Candidate is a symbol that may stand in a cell.
type Candidate struct {
	// Symbol is an index into the grammar's symbols.
	Symbol int
	// Score is added to the score of every tree that has the symbol there.
	Score float64
}

// A Guide returns the candidates for the cell [i,j], terminals included, each at
// most once. It may reuse the slice.
type Guide func(i, j int) []Candidate

// A Guided parser fills only the entries that a [Guide] allows. A guide that has
// read the words can rule out most of the table, and tell a good tree from a bad
// one better than the rules alone.
type Guided struct {
	parser   *Parser
	logProbs []float64             // by rule, scaled
	byPair   map[[2]symbol][]int32 // the rules A → B C, by B and C
}

// Guided prepares the parser for guided parsing. A tree's score is then the sum
// of its candidates' scores, plus ruleWeight times the logarithm of its
// probability. The grammar must have no empty rule and no cycle of unit rules,
// round which a score could rise for ever.
func (p *Parser) Guided(ruleWeight float64) (*Guided, error) {
	g := &Guided{parser: p, logProbs: slices.Clone(p.logProbs()), byPair: map[[2]symbol][]int32{}}
	units := make(digraph.Graph, p.symbols)
	for index, r := range p.rules {
		g.logProbs[index] *= ruleWeight
		switch pair := [2]symbol{r.left, r.right}; {
		case r.left == none:
			return nil, errors.New("a guided grammar cannot have an empty rule, but " + p.name(r.parent) + " has one")
		case r.right == none:
			units.Add(int(r.left), int(r.parent))
		default:
			g.byPair[pair] = append(g.byPair[pair], int32(index))
		}
	}
	for _, component := range units.Components() {
		if units.Cyclic(component) {
			return nil, errors.New("a guided grammar cannot have a cycle of unit rules, but " + p.name(symbol(component[0])) + " is in one")
		}
	}
	return g, nil
}

// Fill runs probabilistic CYK over the candidates alone. In the chart that it
// returns, counts and trees are those of the entries that it kept, and
// [Chart.Best] and [Parse.LogProb] give the guided scores.
//
// For n tokens and at most b entries a cell it takes O(n³b²) time, but a cell
// without candidates costs nothing.
func (g *Guided) Fill(ctx context.Context, tokens []grammar.Token, guide Guide) (*Chart, error) {
	p, n := g.parser, len(tokens)
	c, err := p.newChart(tokens)
	if err != nil {
		return nil, err
	}
	table, cell, work := newScoredTable(n), newOpenCell(p.symbols), p.budget(ctx)

	for i := n - 1; i >= 0; i-- {
		for j := i + 1; j <= n; j++ {
			candidates := guide(i, j)
			if len(candidates) == 0 && int(p.firstHelper) == p.symbols {
				continue
			}
			cell.open(candidates, p.firstHelper)
			if j == i+1 {
				for _, terminal := range p.terminalsOf(tokens[i]) {
					cell.offer(terminal, 0, backPointer{})
				}
			}
			for k := i + 1; k < j; k++ {
				for _, B := range table.cell(i, k) {
					for _, C := range table.cell(k, j) {
						rules := g.byPair[[2]symbol{B.symbol, C.symbol}]
						for _, r := range rules {
							cell.offer(p.rules[r].parent, B.score+C.score+g.logProbs[r], backPointer{r, int32(k)})
						}
						work.steps += 10 + 2*len(rules) // a look-up in a map costs many steps
					}
				}
			}
			g.applyUnitRules(cell, j)
			if table.set(i, j, cell.close()); len(table.entries) > c.limits.Entries/entriesPerScored {
				return nil, c.limits.tooManyEntries()
			}
			if err := work.check(j - i); err != nil {
				return nil, err
			}
		}
	}
	return c, g.pack(c, table)
}

// applyUnitRules offers A for each rule A → B with B in the cell, and again
// whenever B has improved.
func (g *Guided) applyUnitRules(cell *openCell, j int) {
	p := g.parser
	agenda := cell.agenda[:0]
	for _, entry := range cell.entries {
		agenda = append(agenda, entry.symbol)
	}
	for next := 0; next < len(agenda); next++ {
		B := agenda[next]
		for _, step := range p.unitSteps.of(B) {
			A := step.parent
			if cell.offer(A, cell.score(B)+g.logProbs[step.rule], backPointer{step.rule, int32(j)}) {
				agenda = append(agenda, A)
			}
		}
	}
	cell.agenda = agenda
}

// pack moves the entries into the chart's own rows, and their scores into the
// place of its Viterbi pass.
func (g *Guided) pack(c *Chart, table *scoredTable) error {
	n := len(c.tokens)
	row := g.parser.rowBuilder(n)
	defer g.parser.builders.Put(row)
	for i := range n {
		for j := i + 1; j <= n; j++ {
			for _, entry := range table.cell(i, j) {
				row.add(entry.symbol, j)
			}
		}
		if err := c.setRow(i, row); err != nil {
			return err
		}
	}
	scores, err := c.newScores(math.NaN())
	if err != nil {
		return err
	}
	c.best = &viterbi{Scores: scores, back: make([]backPointer, c.ids), logProbs: g.logProbs, bonus: make([]float64, c.ids)}
	for i := range n {
		for j := i + 1; j <= n; j++ {
			for _, entry := range table.cell(i, j) {
				id := c.id(entry.symbol, i, j)
				c.best.byID[id], c.best.back[id], c.best.bonus[id] = entry.score, entry.back, entry.bonus
			}
		}
	}
	return nil
}
