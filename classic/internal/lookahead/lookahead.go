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
	// FIRST(A) has FIRST(α) for each rule A → α.
	err := s.untilStable(ctx, func(rule grammar.Numbered) bool {
		first, nullable := s.FirstOf(rule.Right)
		becomesNullable := nullable && !s.Nullable[rule.Left]
		s.Nullable[rule.Left] = s.Nullable[rule.Left] || nullable
		return s.First[rule.Left].Add(first) || becomesNullable
	})
	if err != nil {
		return nil, err
	}
	// For each rule A → α B β, FOLLOW(B) has FIRST(β), and FOLLOW(A) if β is nullable.
	s.Follow[0] = Of(s.End)
	return s, s.untilStable(ctx, func(rule grammar.Numbered) (changed bool) {
		var next Set
		next.Add(s.Follow[rule.Left])
		for _, b := range slices.Backward(rule.Right) {
			if changed = s.Follow[b].Add(next) || changed; !s.Nullable[b] {
				next = nil
			}
			next.Add(s.First[b])
		}
		return changed
	})
}

// FirstOf returns FIRST of a string of symbols, and whether that derives the empty string.
func (s *Sets) FirstOf(symbols []int) (first Set, nullable bool) {
	for _, symbol := range symbols {
		if first.Add(s.First[symbol]); !s.Nullable[symbol] {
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
