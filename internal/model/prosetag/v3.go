// Package prosetag calls the two generations of prose's tagger. Importing it links
// their models into the program.
package prosetag

import (
	"fmt"
	"sync"

	"github.com/jdkato/prose/v3/tag"
)

var loadV3 = sync.OnceValues(func() (*tag.Tagger, error) { return tag.New() })

// V3 returns prose v3's own tag for each word of a sentence.
func V3(words []string) ([]string, error) {
	prose, err := loadV3()
	if err != nil {
		return nil, fmt.Errorf("loading prose's model: %w", err)
	}
	tags := make([]string, len(words))
	for i, token := range prose.Tag(words) {
		tags[i] = token.Tag
	}
	return tags, nil
}
