package chart

import (
	"cmp"
	"context"

	"github.com/cyklab/cyklab/grammar"
)

// Fill runs the CYK algorithm: A belongs in the cell [i,j] if there is a rule
// A → B C and a split k with B in [i,k] and C in [k,j].
//
// The loops are the textbook's with the one over j moved innermost, where a bit
// vector does 64 cells at once. That needs the cells [k,j] to be ready, so the
// rows are filled from the last to the first. For n tokens and a grammar of
// size G it takes O(G·n³/64) time and O(G·n²) bits.
func (p *Parser) Fill(ctx context.Context, tokens []grammar.Token) (*Chart, error) {
	c, err := p.newChart(tokens)
	if err != nil {
		return nil, err
	}
	err = c.fill(ctx, func(row *rowBuilder, i int) {
		for _, terminal := range p.terminalsOf(tokens[i]) {
			row.add(terminal, i+1)
		}
	})
	if err != nil {
		return nil, err
	}
	return c, nil
}

// fill has the loops of [Parser.Fill]. scan puts into a row the terminals that start at i.
func (c *Chart) fill(ctx context.Context, scan func(row *rowBuilder, i int)) error {
	p, n := c.parser, len(c.tokens)
	work := p.budget(ctx)
	row := p.rowBuilder(n)
	defer p.builders.Put(row)

	for i := n - 1; i >= 0; i-- {
		scan(row, i)
		for k := i + 1; k <= n; k++ {
			for _, B := range p.closeCell(row, k) {
				for _, r := range p.byLeft.of(B) {
					if A, C := r.parent, r.right; c.rows[k].has(C) {
						row.addAll(A, c.rows[k].ends(C), k) // A in [i,j] for each j with C in [k,j]
					}
				}
			}
		}
		if err := cmp.Or(work.check(row.steps), c.setRow(i, row)); err != nil {
			return err
		}
	}
	return nil
}

// closeCell completes the row's cell that ends at k, and returns its symbols.
// With B it must hold A if there is a rule A → B, or a rule A → B C or A → C B
// where C is nullable.
func (p *Parser) closeCell(row *rowBuilder, k int) []symbol {
	cell := row.cell(k)
	for next := 0; next < len(cell); next++ {
		row.steps += len(p.byLeft.of(cell[next])) // what Fill is about to do
		for _, step := range p.unitSteps.of(cell[next]) {
			if A := step.parent; row.add(A, k) {
				cell = append(cell, A)
			}
		}
	}
	row.buffer = cell
	return cell
}

// terminalsOf returns those terminals of the grammar that a token stands for.
func (p *Parser) terminalsOf(token grammar.Token) []symbol {
	var terminals []symbol
	for _, name := range append([]string{token.Word}, token.Tags...) {
		if terminal, known := p.grammar.Index(grammar.Terminal(name)); known {
			terminals = append(terminals, symbol(terminal))
		}
	}
	return terminals
}
