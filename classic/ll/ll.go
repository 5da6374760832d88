// Package ll builds LL(1) tables and parses with them, as in section 4.4 of Aho,
// Lam, Sethi and Ullman, "Compilers: Principles, Techniques, and Tools".
//
// The parser builds a tree from the top down and never backs up: the nonterminal
// on top of its stack and the next token select one rule.
package ll

import (
	"context"
	"slices"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/internal/lookahead"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/render"
	"github.com/cyklab/cyklab/tree"
)

const name = "LL(1)"

const start = 0 // the number of the start symbol

// A Table is a grammar's LL(1) table. As a view it shows the conflicts, FIRST
// and FOLLOW, and the table.
type Table struct {
	render.View
	// Conflicts is empty just if the grammar is LL(1).
	Conflicts []classic.Conflict

	sets  *lookahead.Sets
	rules map[cell][]int // more than one in a cell is a conflict
}

// A cell is the textbook's M[A, a].
type cell struct{ nonterminal, terminal int }

// Build makes the table (algorithm 4.31). It leaves out the rules that no sentence uses.
func Build(ctx context.Context, g *grammar.Grammar, limits classic.Limits) (*Table, error) {
	sets, err := lookahead.New(ctx, name, g, limits)
	if err != nil {
		return nil, err
	}
	t := &Table{sets: sets, rules: map[cell][]int{}}
	for a, rules := range sets.ByLeft {
		for _, r := range rules {
			// A → α goes under FIRST(α) and, if α can be empty, under FOLLOW(A).
			predicts, nullable := sets.FirstOf(sets.Rules[r].Right)
			if nullable {
				predicts.Add(sets.Follow[a])
			}
			for terminal := range predicts.All() {
				t.rules[cell{a, terminal}] = append(t.rules[cell{a, terminal}], r)
				if err := sets.Spend(ctx, 1); err != nil {
					return nil, err
				}
			}
		}
	}
	t.View = doc.Lazy(t.view)
	return t, t.findConflicts(ctx)
}

// An entry of the stack is a symbol that is still to be found, with its node.
type entry struct {
	symbol int
	node   *tree.Tree
}

// Parse runs the predictive parser (algorithm 4.34) in linear time. A token with
// several terminals is read as the first that fits. If the table has a conflict,
// the error is a [*classic.ConflictError].
func (t *Table) Parse(ctx context.Context, tokens []grammar.Token, limits classic.Limits) (*classic.Run, error) {
	if len(t.Conflicts) > 0 {
		return nil, &classic.ConflictError{Method: name, Conflicts: t.Conflicts}
	}
	s := t.sets
	log := newLog(t, tokens, limits)
	root := tree.New(s.Name(start))
	stack := []entry{{symbol: s.End}, {symbol: start, node: root}}
	for at := 0; log.Err(ctx) == nil; {
		top := stack[len(stack)-1]
		fits := func(terminal int) bool { return top.symbol == terminal || t.rules[cell{top.symbol, terminal}] != nil }
		next := s.Choose(tokens, at, fits)
		switch {
		case next < 0 || !fits(next):
			return log.finish(stack, at, nil, s.Unexpected(tokens, at, fits)), nil
		case top.symbol == s.End: // the stack and the input end together
			return log.finish(stack, at, root, ""), nil
		case top.symbol == next: // match: pop the terminal and read the token
			log.match(stack, at)
			*top.node = *tokens[at].Tree(s.Name(next))
			stack = stack[:len(stack)-1]
			at++
		default: // predict: replace the nonterminal by a right side, with its first symbol on top
			r := t.rules[cell{top.symbol, next}][0]
			log.predict(stack, at, next, r)
			stack = stack[:len(stack)-1]
			for _, symbol := range s.Rules[r].Right {
				top.node.Children = append(top.node.Children, tree.New(s.Name(symbol)))
			}
			for i, symbol := range slices.Backward(s.Rules[r].Right) {
				stack = append(stack, entry{symbol, top.node.Children[i]})
			}
		}
	}
	return nil, log.Err(ctx)
}
