package corpus

import (
	"cmp"
	"hash/crc32"
	"slices"
	"strings"
)

// A sample keeps those of a stream of texts that have the lowest hashes. They
// are as good as random, all different, and the same in every run.
type sample []sampled

type sampled struct {
	hash uint32
	text string
}

func (s *sample) offer(text string, size int) {
	hash := crc32.ChecksumIEEE([]byte(text))
	i, found := slices.BinarySearchFunc(*s, hash, func(e sampled, hash uint32) int { return cmp.Compare(e.hash, hash) })
	if !found && i < size {
		*s = slices.Insert(*s, i, sampled{hash, strings.Clone(text)})
		*s = (*s)[:min(size, len(*s))]
	}
}
