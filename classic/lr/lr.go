// Package lr builds LR(0), SLR(1), LALR(1) and LR(1) tables and parses with them,
// as in sections 4.6 and 4.7 of Aho, Lam, Sethi and Ullman, "Compilers:
// Principles, Techniques, and Tools". States get the numbers that they have there.
//
// The parser shifts and reduces, and never backs up: the state on top of its
// stack and the next token select one action. The four methods differ only in
// which tokens allow a reduction.
package lr

import (
	"context"
	"fmt"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/internal/lookahead"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/render"
	"github.com/cyklab/cyklab/tree"
)

// A Method is a way to build the table. Each takes more grammars than the one before.
type Method string

// The methods, from the weakest to the strongest.
const (
	LR0  Method = "lr0"
	SLR  Method = "slr"
	LALR Method = "lalr"
	LR1  Method = "lr1"
)

var names = map[Method]string{LR0: "LR(0)", SLR: "SLR(1)", LALR: "LALR(1)", LR1: "LR(1)"}

// hasLookaheads reports whether each item carries the terminals that allow its reduction.
func (m Method) hasLookaheads() bool { return m == LALR || m == LR1 }

// A Table is a grammar's ACTION and GOTO table. As a view it shows the conflicts,
// FIRST and FOLLOW, the item sets with their automaton, and the table.
type Table struct {
	render.View
	// Conflicts is empty just if the grammar is of the method's class.
	Conflicts []classic.Conflict

	method Method
	sets   *lookahead.Sets
	states []*state
}

// An action is a shift to a state, or a reduction by a rule. To reduce by the
// augmented rule is to accept.
type action struct {
	shifts bool
	number int
}

// Build makes the table. It leaves out the rules that no sentence uses.
func Build(ctx context.Context, g *grammar.Grammar, method Method, limits classic.Limits) (*Table, error) {
	if names[method] == "" {
		return nil, fmt.Errorf("unknown method %q: choose lr0, slr, lalr or lr1", method)
	}
	sets, err := lookahead.New(ctx, names[method], g, limits)
	if err != nil {
		return nil, err
	}
	t := &Table{method: method, sets: sets}
	if err := t.collect(ctx); err != nil {
		return nil, err
	}
	t.View = doc.Lazy(t.view)
	return t, t.findConflicts(ctx)
}

// actions is the cell ACTION[state, terminal] (algorithms 4.46 and 4.56).
func (t *Table) actions(s *state, terminal int) (actions []action) {
	if next, ok := s.next[terminal]; ok {
		actions = append(actions, action{shifts: true, number: next})
	}
	for _, it := range s.complete {
		var reduces bool
		switch {
		case it.rule == augmented:
			reduces = terminal == t.sets.End
		case t.method == LR0: // whatever comes next
			reduces = true
		case t.method == SLR: // if the terminal can follow the left side anywhere
			reduces = t.sets.Follow[t.sets.Rules[it.rule].Left].Has(terminal)
		default: // if it can follow the left side in this state
			reduces = s.lookaheads[it].Has(terminal)
		}
		if reduces {
			actions = append(actions, action{number: it.rule})
		}
	}
	return actions
}

// An entry of the stack is a state, and the symbol that led to it with its tree.
type entry struct {
	state, symbol int
	node          *tree.Tree
}

// Parse runs the LR parser (algorithm 4.44) in linear time. A token with several
// terminals is read as the first that fits. If the table has a conflict, the
// error is a [*classic.ConflictError].
func (t *Table) Parse(ctx context.Context, tokens []grammar.Token, limits classic.Limits) (*classic.Run, error) {
	if len(t.Conflicts) > 0 {
		return nil, &classic.ConflictError{Method: names[t.method], Conflicts: t.Conflicts}
	}
	log := newLog(t, tokens, limits)
	stack := []entry{{state: 0}}
	for at := 0; log.Err(ctx) == nil; {
		top := t.states[stack[len(stack)-1].state]
		fits := func(terminal int) bool { return t.actions(top, terminal) != nil }
		next := t.sets.Choose(tokens, at, fits)
		if next < 0 || !fits(next) {
			return log.reject(stack, at, t.sets.Unexpected(tokens, at, fits)), nil
		}
		a := t.actions(top, next)[0]
		log.add(stack, at, next, a)
		switch {
		case a.shifts:
			leaf := tokens[at].Tree(t.sets.Name(next))
			stack = append(stack, entry{state: a.number, symbol: next, node: leaf})
			at++
		case a.number == augmented: // accept
			return log.finish(stack[1].node, ""), nil
		default: // reduce by A → β: pop β, and push GOTO of the uncovered state and A
			rule := t.sets.Rules[a.number]
			below := len(stack) - len(rule.Right)
			node := tree.New(t.sets.Name(rule.Left))
			for _, e := range stack[below:] {
				node.Children = append(node.Children, e.node)
			}
			uncovered := t.states[stack[below-1].state]
			stack = append(stack[:below], entry{state: uncovered.next[rule.Left], symbol: rule.Left, node: node})
		}
	}
	return nil, log.Err(ctx)
}
