// Package classic holds what the classroom algorithms below it have in common:
// their limits, and the trace of their steps.
//
// The packages earley, descent and shiftreduce parse with any context-free
// grammar, and ignore its weights. The packages ll and lr build tables for the
// grammars that allow it. The package pda runs pushdown automata. In
// each, the file named after the algorithm holds nothing else, and can be read
// beside a textbook.
package classic

import "github.com/cyklab/cyklab/internal/limit"

// The values that stand in for zeros in [Limits].
const (
	DefaultBudget   = 2_000_000
	DefaultMaxSteps = 300
)

// Limits bound a run. The zero value gives the defaults.
type Limits struct {
	// Budget is the number of steps that a run may take. A run that needs more
	// ends in a [*BudgetError].
	Budget int
	// Steps is the number of steps that its [Trace] shows.
	Steps int
}

// A BudgetError tells that a run was given up. It says nothing about whether
// the input is in the language.
type BudgetError struct {
	Algorithm string
	Budget    int
}

func (e *BudgetError) Error() string { return e.Unwrap().Error() }

// Unwrap makes the error a refusal like those of cyklab's other limits.
func (e *BudgetError) Unwrap() error {
	return limit.Exceeded(limit.Budget, e.Algorithm+" ran out of budget at", e.Budget, "steps")
}
