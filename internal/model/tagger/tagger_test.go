package tagger

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cyklab/cyklab/internal/testenv/random"
)

func TestRowAgreesWithBinarySearch(t *testing.T) {
	feature := rapid.Map(rapid.Uint32(), func(n uint32) Feature { return Feature(n) })
	random.Check(t, func(t *rapid.T) {
		features := rapid.SliceOfDistinct(feature, rapid.ID).Draw(t, "features")
		v, sorted := NewVocabulary(features), slices.Sorted(slices.Values(features))
		for _, f := range append(features, feature.Draw(t, "other")) {
			want, has := slices.BinarySearch(sorted, f)
			if got, ok := v.Row(f); ok != has || ok && got != want {
				t.Fatalf("Row(%d) = %d, %v; want %d, %v", f, got, ok, want, has)
			}
		}
	})
}

func TestSpellingsThatMeanTheSameAreDescribedAlike(t *testing.T) {
	describe := func(words string) []Description {
		descriptions, _, err := Describe(strings.Fields(words), true, Lexicon{})
		if err != nil {
			t.Fatal(err)
		}
		return descriptions
	}
	plain := describe(`@ann ca n't ( " wait " ) ... :) www.example.com`)
	fancy := describe(`@Bo_2 ca n’t -LRB- “ wait ” ] … ;-P https://t.co/x`)
	for i := range plain {
		if plain[i] != fancy[i] {
			t.Errorf("word %d is described as %v and as %v", i, plain[i], fancy[i])
		}
	}
	forms := describe("hop hoped hoooping #hops")
	for i, form := range forms {
		if form[Stem] != forms[0][Stem] || i > 0 && form[Word] == forms[0][Word] {
			t.Errorf("form %d should share the stem of hop, but not the word", i)
		}
	}
}
