package lr

import (
	"context"
	"strconv"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/internal/lookahead"
)

// findConflicts lists the cells of ACTION that hold more than one action, row by row.
func (t *Table) findConflicts(ctx context.Context) error {
	var inputs []lookahead.Phrase
	terminals := t.sets.Terminals()
	for n, s := range t.states {
		if err := t.sets.Spend(ctx, len(terminals)*(1+len(s.complete))/16); err != nil {
			return err
		}
		for _, terminal := range terminals {
			actions := t.actions(s, terminal)
			if len(actions) < 2 {
				continue
			}
			c := classic.Conflict{Kind: "reduce/reduce", Row: strconv.Itoa(n), Place: "in state " + strconv.Itoa(n), Lookahead: t.sets.Name(terminal)}
			if actions[0].shifts {
				c.Kind = "shift/reduce"
			}
			for _, a := range actions {
				c.Choices = append(c.Choices, t.describe(s, terminal, a))
			}
			if inputs == nil {
				inputs = t.shortestInputs()
			}
			if len(t.Conflicts) < lookahead.Explained {
				c.Input = inputs[n].Words()
			}
			t.Conflicts = append(t.Conflicts, c)
			if err := t.sets.Spend(ctx, len(actions)+len(s.items)/8); err != nil {
				return err
			}
		}
	}
	return nil
}

// describe names an action by the rule that calls for it.
func (t *Table) describe(s *state, terminal int, a action) string {
	if a.number == augmented {
		return "accept"
	}
	if !a.shifts {
		return "reduce by " + t.sets.Rule(a.number)
	}
	for _, it := range s.items {
		if ahead := t.ahead(it); len(ahead) > 0 && ahead[0] == terminal {
			return "shift for " + t.itemText(it)
		}
	}
	return "shift"
}

// shortestInputs returns, for each state, a shortest input that leads to it.
func (t *Table) shortestInputs() []lookahead.Phrase {
	inputs := make([]lookahead.Phrase, len(t.states))
	inputs[0] = lookahead.Empty
	for queue := []int{0}; len(queue) > 0; queue = queue[1:] {
		s := t.states[queue[0]]
		for _, symbol := range s.symbols {
			next := s.next[symbol]
			input := inputs[queue[0]].Then(t.sets.Shortest(symbol))
			if inputs[next].Improve(input) {
				queue = append(queue, next)
			}
		}
	}
	return inputs
}
