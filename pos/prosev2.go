package pos

import (
	"fmt"
	"slices"

	"github.com/cyklab/cyklab/internal/model/builtin"
)

// ProseV2 returns the tagger of github.com/jdkato/prose/v2. It gives one tag a
// word. It is less accurate than [Prose] and far slower, and its model
// takes a noticeable part of a second to load.
func ProseV2() Tagger { return proseV2{} }

type proseV2 struct{}

var v2Tags = tagList(newspaperTags + " #")

func (proseV2) tagSet() []string { return slices.Clone(v2Tags()) }

func (proseV2) Tag(words []string) ([][]string, error) {
	tags, err := builtin.ProseV2(words)
	if err != nil {
		return nil, fmt.Errorf("prose v2: %w", err)
	}
	respell(words, tags, v2Tags())
	return oneEach(tags), nil
}
