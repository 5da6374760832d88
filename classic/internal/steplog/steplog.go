// Package steplog counts an algorithm's steps against its budget, and keeps
// the first of them to be shown.
package steplog

import (
	"cmp"
	"context"
	"errors"

	"github.com/cyklab/cyklab/classic"
)

// A Log holds steps of type S.
type Log[S any] struct {
	Kept  []S
	Total int

	algorithm string
	limits    classic.Limits
}

// New returns an empty log. The algorithm's name is for errors.
func New[S any](algorithm string, limits classic.Limits) *Log[S] {
	limits.Budget = cmp.Or(limits.Budget, classic.DefaultBudget)
	limits.Steps = cmp.Or(limits.Steps, classic.DefaultMaxSteps)
	return &Log[S]{algorithm: algorithm, limits: limits}
}

// Add counts a step.
func (l *Log[S]) Add(step S) {
	l.Total++
	if l.Total <= l.limits.Steps {
		l.Kept = append(l.Kept, step)
	}
}

// Err returns the reason to stop the run, if there is one.
func (l *Log[S]) Err(ctx context.Context) error {
	switch {
	case l.limits.Budget < 0 || l.limits.Steps < 0:
		return errors.New("the budget and the number of steps shown cannot be negative")
	case l.Total > l.limits.Budget:
		return &classic.BudgetError{Algorithm: l.algorithm, Budget: l.limits.Budget}
	}
	return ctx.Err()
}
