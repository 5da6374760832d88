package tagger

import (
	"encoding/binary"
	"slices"
)

// A Vocabulary is the features that have a vector: sorted, four bytes each, and
// searched where they lie.
type Vocabulary []byte

// NewVocabulary returns the vocabulary of the given distinct features.
func NewVocabulary(features []Feature) Vocabulary {
	var v Vocabulary
	for _, f := range slices.Sorted(slices.Values(features)) {
		v = binary.LittleEndian.AppendUint32(v, uint32(f))
	}
	return v
}

// Len returns the number of features.
func (v Vocabulary) Len() int { return len(v) / 4 }

func (v Vocabulary) at(i int) Feature { return Feature(binary.LittleEndian.Uint32(v[4*i:])) }

// Row returns the place of a feature's vector, if it has one.
//
// Hashes are evenly spread, so a feature's size tells its place nearly, and the
// size of the one found there tells how far to move. That touches less memory
// than a binary search.
func (v Vocabulary) Row(f Feature) (int, bool) {
	n := int64(v.Len())
	if n == 0 {
		return 0, false
	}
	i := int(int64(f) * n >> 32)
	for range 2 {
		i = min(max(i+int((int64(f)-int64(v.at(i)))*n>>32), 0), v.Len()-1)
	}
	for i > 0 && v.at(i) > f {
		i--
	}
	for i < v.Len()-1 && v.at(i) < f {
		i++
	}
	return i, v.at(i) == f
}
