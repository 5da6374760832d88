package tagger

import (
	"fmt"
	"sync"

	"github.com/jdkato/prose/v3/tag"
)

var loadProse = sync.OnceValues(func() (*tag.Tagger, error) { return tag.New() })

// PreloadProse starts loading prose's model, so that it is ready by the time
// that a learned one has loaded. A failure shows in [Prose].
func PreloadProse() { go func() { _, _ = loadProse() }() }

// Prose returns prose's own tag for each word of a sentence.
func Prose(words []string) ([]string, error) {
	prose, err := loadProse()
	if err != nil {
		return nil, fmt.Errorf("loading prose's model: %w", err)
	}
	tags := make([]string, len(words))
	for i, token := range prose.Tag(words) {
		tags[i] = token.Tag
	}
	return tags, nil
}
