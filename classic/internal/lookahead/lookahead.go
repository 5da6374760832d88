// Package lookahead computes FIRST and FOLLOW, as in section 4.4.2 of Aho, Lam,
// Sethi and Ullman, "Compilers: Principles, Techniques, and Tools".
package lookahead

import (
	"context"
	"slices"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/internal/steplog"
	"github.com/cyklab/cyklab/grammar"
)

const start = 0 // the number of the start symbol

// Sets are the FIRST and FOLLOW sets of a grammar, by the numbers of its symbols.
// The empty string is never a member: Nullable says where it would be.
type Sets struct {
	Grammar *grammar.Grammar
	// Rules are the grammar's, and ByLeft has the indices of those that some sentence uses.
	Rules  []grammar.Numbered
	ByLeft [][]int
	// End is the number of the end marker, $.
	End           int
	Nullable      []bool
	First, Follow []Set

	shortest   []Phrase
	operations int
	work       *steplog.Log[struct{}]
}

// New computes the sets. The name is that of the table, for errors.
func New(ctx context.Context, name string, g *grammar.Grammar, limits classic.Limits) (*Sets, error) {
	n := len(g.Symbols())
	s := &Sets{
		Grammar: g, Rules: g.Numbered(), ByLeft: make([][]int, n), End: n,
		Nullable: make([]bool, n), First: make([]Set, n), Follow: make([]Set, n), work: steplog.New[struct{}]("the "+name+" table", limits),
	}
	if err := s.findUsefulRules(ctx); err != nil {
		return nil, err
	}
	for a, symbol := range g.Symbols() {
		if symbol.Terminal {
			s.First[a] = Of(a)
		}
	}
	if err := s.untilStable(ctx, s.growFirst); err != nil {
		return nil, err
	}
	s.Follow[start] = Of(s.End)
	return s, s.untilStable(ctx, s.growFollow)
}

// growFirst takes a rule A → α, and adds FIRST(α) to FIRST(A).
func (s *Sets) growFirst(rule grammar.Numbered) (changed bool) {
	first, nullable := s.FirstOf(rule.Right)
	changed = s.First[rule.Left].Add(first)
	if nullable && !s.Nullable[rule.Left] {
		s.Nullable[rule.Left] = true
		changed = true
	}
	return changed
}

// growFollow takes each B of a rule A → α B β. It adds FIRST(β) to FOLLOW(B),
// and FOLLOW(A) too if β is nullable.
func (s *Sets) growFollow(rule grammar.Numbered) (changed bool) {
	next := slices.Clone(s.Follow[rule.Left]) // what can come after the symbol at hand
	for _, b := range slices.Backward(rule.Right) {
		changed = s.Follow[b].Add(next) || changed
		if !s.Nullable[b] {
			next = nil
		}
		next.Add(s.First[b])
	}
	return changed
}

// FirstOf returns FIRST of a string of symbols, and whether that derives the empty string.
func (s *Sets) FirstOf(symbols []int) (first Set, nullable bool) {
	for _, symbol := range symbols {
		first.Add(s.First[symbol])
		if !s.Nullable[symbol] {
			return first, false
		}
	}
	return first, true
}

// untilStable visits the useful rules again and again, until a round changes nothing.
func (s *Sets) untilStable(ctx context.Context, visit func(grammar.Numbered) (changed bool)) error {
	for changed := true; changed; {
		changed = false
		for _, rules := range s.ByLeft {
			for _, r := range rules {
				changed = visit(s.Rules[r]) || changed
				if err := s.Spend(ctx, 1+len(s.Rules[r].Right)); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

// Spend counts some operations on sets against the budget.
func (s *Sets) Spend(ctx context.Context, operations int) error {
	const symbolsPerOperation, operationsPerStep = 256, 8
	s.operations += operations * (1 + s.End/symbolsPerOperation)
	s.work.Total = s.operations / operationsPerStep
	return s.work.Err(ctx)
}
