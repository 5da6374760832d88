package lookahead

import (
	"iter"
	"math/bits"
)

// A Set is a set of terminals, with a bit for each symbol's number.
// Its last word is never zero, so equal sets are equal slices.
type Set []uint64

// Of returns the set of one terminal.
func Of(terminal int) Set {
	s := make(Set, terminal/64+1)
	s[terminal/64] = 1 << (terminal % 64)
	return s
}

// Has reports whether a terminal is in the set.
func (s Set) Has(terminal int) bool {
	return terminal/64 < len(s) && s[terminal/64]>>(terminal%64)&1 == 1
}

// Add adds the members of another set, and reports whether any was new.
func (s *Set) Add(other Set) (grew bool) {
	for len(*s) < len(other) {
		*s = append(*s, 0)
	}
	for i, word := range other {
		grew = grew || word&^(*s)[i] != 0
		(*s)[i] |= word
	}
	return grew
}

// All yields the members in order.
func (s Set) All() iter.Seq[int] {
	return func(yield func(int) bool) {
		for i, word := range s {
			for ; word != 0; word &= word - 1 { // which clears the lowest bit
				if !yield(i*64 + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}
