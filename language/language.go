// Package language searches the sentences of a grammar: it lists them, samples
// them, looks for an ambiguous one, and compares them with another grammar's.
//
// Ambiguity and equivalence are undecidable, so those searches go up to a
// length, and their results say how far they got.
package language

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/rivo/uniseg"

	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/limit"
	"github.com/cyklab/cyklab/internal/view/doc"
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
	// sentence's, and the others have DefaultSearchLength.
	MaxLength int
	// MaxStrings limits the work, counted in the strings that are built on the way.
	MaxStrings int
}

// A budget is what is left of [Options.MaxStrings].
type budget struct {
	ctx        context.Context
	most, left int
	err        error
}

func (o Options) budget(ctx context.Context) *budget {
	most := cmp.Or(o.MaxStrings, DefaultMaxStrings)
	b := &budget{ctx: ctx, most: most, left: most}
	if o.MaxLength < 0 || most < 0 {
		b.err = errors.New("a length or a limit cannot be negative")
	}
	return b
}

// spend reports whether the work may go on.
func (b *budget) spend(strings int) bool {
	if b.left -= strings; b.left < 0 && b.err == nil {
		b.err = limit.Exceeded("the search runs past", b.most, "strings", "--max-strings", "language.Options.MaxStrings")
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
	return doc.Terminal(strings.Join(s, " "))
}

// quoted returns the sentence as a textbook prints it: without spaces if all
// terminals of the grammars are single characters.
func (s Sentence) quoted(grammars ...*grammar.Grammar) string {
	if len(s) == 0 {
		return "the empty string"
	}
	for _, g := range grammars {
		if slices.ContainsFunc(g.Terminals(), func(t string) bool { return uniseg.GraphemeClusterCount(t) > 1 }) {
			return "“" + s.String() + "”"
		}
	}
	return "“" + strings.Join(s, "") + "”"
}
