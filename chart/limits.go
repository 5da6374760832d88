package chart

import (
	"cmp"
	"context"
	"math"

	"github.com/cyklab/cyklab/internal/limit"
	"github.com/cyklab/cyklab/internal/wording"
)

// Limits bound the time and memory that one sentence may take. A field that is
// zero has its default.
type Limits struct {
	// Tokens is the length of the longest sentence.
	Tokens int
	// Entries bounds the chart's size. An entry takes 16 bytes for the best
	// tree, and some more for each further pass.
	Entries int
	// Work bounds each pass over the chart, in millions of steps. A step takes
	// a few nanoseconds.
	Work int
}

// The default [Limits].
const (
	DefaultMaxTokens  = 2_000
	DefaultMaxEntries = 5_000_000
	DefaultMaxWork    = 3_000
)

// ErrLimit is wrapped by the error for input past any of cyklab's limits. The
// message names the limit and how to raise it.
var ErrLimit = limit.Err

func (l Limits) orDefaults() Limits {
	return Limits{
		Tokens:  cmp.Or(l.Tokens, DefaultMaxTokens),
		Entries: min(cmp.Or(l.Entries, DefaultMaxEntries), math.MaxInt32),
		Work:    cmp.Or(l.Work, DefaultMaxWork),
	}
}

// CheckLength returns an error if a sentence of so many tokens is too long.
func (l Limits) CheckLength(tokens int) error {
	if maxTokens := l.orDefaults().Tokens; tokens > maxTokens {
		return limit.Exceeded(limit.Tokens, "the sentence has "+wording.Count(tokens, "token")+", past", maxTokens, "tokens")
	}
	return nil
}

func (l Limits) tooManyEntries() error {
	return limit.Exceeded(limit.Entries, "the chart grows past", l.Entries, "entries")
}

// A budget counts the steps of one pass, and looks at its context now and then.
type budget struct {
	ctx      context.Context
	millions int // the limit, in millions of steps
	steps    int // taken so far
	nextLook int // the number of steps at which to look at the limit again
}

func (p *Parser) budget(ctx context.Context) *budget {
	return &budget{ctx: ctx, millions: p.limits.Work}
}

// check charges some steps, and returns an error if the pass must stop.
func (b *budget) check(steps int) error {
	if b.steps += steps; b.steps < b.nextLook {
		return nil
	}
	b.nextLook = b.steps + 100_000
	if b.steps/1_000_000 >= b.millions {
		return b.refusal()
	}
	return b.ctx.Err()
}

func (b *budget) refusal() error {
	return limit.Exceeded(limit.Work, "the work on this sentence runs past", b.millions, "million steps")
}

// perEntry returns an array with a place for each entry's id.
func perEntry[T any](c *Chart) ([]T, error) {
	if c.ids > c.limits.Entries {
		return nil, c.limits.tooManyEntries()
	}
	return make([]T, c.ids), nil
}
