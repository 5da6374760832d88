// Package language searches the sentences of a grammar: it lists them, samples
// them, looks for an ambiguous one, compares them with another grammar's, pumps
// one, and fits weights to some.
//
// Ambiguity and equivalence are undecidable, so those searches go up to a
// length, and their results say how far they got.
package language

import (
	"cmp"
	"context"
	"errors"
	"strings"

	"github.com/cyklab/cyklab/internal/limit"
	"github.com/cyklab/cyklab/internal/wording"
)

// The defaults of [Options].
const (
	DefaultSearchLength = 10
	DefaultSampleLength = 30
	DefaultMaxStrings   = 4_000_000
)

// Options bound a search. The zero value has the defaults.
type Options struct {
	// MaxLength is the length in tokens of the longest sentence. By default
	// [Shortest] has none, [Sample] has DefaultSampleLength or the shortest
	// sentence's, [PumpShortest] has DefaultSampleLength, and the others have DefaultSearchLength.
	MaxLength int
	// MaxStrings limits the work, counted in the strings that are built on the way.
	MaxStrings int
}

// A budget counts how many of [Options.MaxStrings] strings may still be built.
type budget struct {
	ctx        context.Context
	size, left int
	err        error
}

func (o Options) budget(ctx context.Context) *budget {
	size := cmp.Or(o.MaxStrings, DefaultMaxStrings)
	b := &budget{ctx: ctx, size: size, left: size}
	if o.MaxLength < 0 || size < 0 {
		b.err = errors.New("a length or a limit cannot be negative")
	}
	return b
}

// spend reports whether the work may go on.
func (b *budget) spend(strings int) bool {
	if b.left -= strings; b.left < 0 && b.err == nil {
		b.err = limit.Exceeded(limit.Strings, "the search runs past", b.size, "strings")
	}
	if b.err == nil {
		b.err = b.ctx.Err()
	}
	return b.err == nil
}

// A Sentence is a string of terminals.
type Sentence []string

// String returns the terminals with spaces between them, or ε if there are none.
func (s Sentence) String() string {
	if len(s) == 0 {
		return "ε"
	}
	return wording.Terminal(strings.Join(s, " "))
}
