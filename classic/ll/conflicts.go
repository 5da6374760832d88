package ll

import (
	"context"
	"errors"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/internal/lookahead"
	"github.com/cyklab/cyklab/internal/limit"
)

// findConflicts lists the cells that hold more than one rule, row by row.
func (t *Table) findConflicts(ctx context.Context) error {
	s := t.sets
	terminals := s.Terminals()
	for _, a := range s.Nonterminals() {
		for _, terminal := range terminals {
			rules := t.rules[cell{a, terminal}]
			if len(rules) < 2 {
				continue
			}
			c := classic.Conflict{Kind: "FIRST/FIRST", Row: s.Name(a), Place: "for " + s.Name(a), Lookahead: s.Name(terminal)}
			byFirst := 0 // the rules that can begin with the terminal; the others are here by FOLLOW
			for _, r := range rules {
				if first, _ := s.FirstOf(s.Rules[r].Right); first.Has(terminal) {
					byFirst++
				}
				c.Choices = append(c.Choices, s.Rule(r))
			}
			if byFirst == 1 {
				c.Kind = "FIRST/FOLLOW"
			}
			if len(t.Conflicts) < lookahead.Explained {
				input, err := t.shortestInput(ctx, cell{a, terminal}, byFirst < 2)
				if err != nil && !errors.Is(err, limit.Err) { // the table is good without an example
					return err
				}
				c.Input = input
			}
			t.Conflicts = append(t.Conflicts, c)
		}
	}
	return nil
}

// shortestInput finds a shortest w with S ⇒* w A γ. If the conflict rests on
// FOLLOW(A), the cell's terminal must also be able to begin γ $.
func (t *Table) shortestInput(ctx context.Context, c cell, mustFollow bool) ([]string, error) {
	s := t.sets
	type goal struct {
		nonterminal int
		followed    bool // whether the cell's terminal can come next
	}
	begin := goal{start, c.terminal == s.End}
	best := map[goal]lookahead.Phrase{begin: lookahead.Empty}
	for queue := []goal{begin}; len(queue) > 0; queue = queue[1:] {
		for _, r := range s.ByLeft[queue[0].nonterminal] {
			right := s.Rules[r].Right
			before := best[queue[0]] // a shortest input before the symbol at hand
			for i, symbol := range right {
				first, nullable := s.FirstOf(right[i+1:])
				inherits := nullable && queue[0].followed
				next := goal{symbol, first.Has(c.terminal) || inherits}
				known := best[next]
				if known.Improve(before) {
					best[next] = known
					queue = append(queue, next)
				}
				before = before.Then(s.Shortest(symbol))
			}
			if err := s.Spend(ctx, len(right)); err != nil {
				return nil, err
			}
		}
	}
	input := best[goal{c.nonterminal, true}]
	if !mustFollow {
		input.Improve(best[goal{c.nonterminal, false}])
	}
	return input.Words(), nil
}
