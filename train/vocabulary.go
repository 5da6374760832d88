package train

import (
	"maps"
	"math/rand/v2"
	"slices"

	"github.com/cyklab/cyklab/internal/tagger"
	"github.com/cyklab/cyklab/internal/tweetify"
)

const (
	forgetRare    = 0.7
	forgetAny     = 0.03
	forgetFeature = 0.1
)

// A vocabulary is the features that get a vector, and how common each one is.
type vocabulary struct {
	tagger.Vocabulary
	rows   map[tagger.Feature]int
	counts []float32
}

// chooseFeatures reads the treebank as it is and rewritten. It keeps the
// features that are likely to be met again, which keeps the model small.
func chooseFeatures(sources []source, v inventory, writer tweetify.Writer) (vocabulary, error) {
	counts, kept := map[tagger.Feature]int{}, map[tagger.Feature]bool{}
	for _, s := range sources {
		for _, rewrite := range []bool{false, true} {
			e, err := lesson{source: s, rewrite: rewrite}.example(v, writer)
			if err != nil {
				return vocabulary{}, err
			}
			for _, word := range e.words {
				for fact, feature := range word {
					counts[feature]++
					if counts[feature] >= 5 || fact == tagger.Word && counts[feature] >= 2 {
						kept[feature] = true
					}
				}
			}
		}
	}
	delete(kept, tagger.None)
	result := vocabulary{Vocabulary: tagger.NewVocabulary(slices.Collect(maps.Keys(kept))), rows: map[tagger.Feature]int{}, counts: make([]float32, len(kept))}
	for feature := range kept {
		row, _ := result.Row(feature)
		result.rows[feature], result.counts[row] = row, float32(counts[feature])/2
	}
	return result, nil
}

// sample returns the rows of a word's features, less some that it forgets at
// random. It forgets rare ones most often, so the model learns what to do with
// words that it has never seen.
func (v vocabulary) sample(word tagger.Description, random *rand.Rand) []int {
	rows := make([]int, 0, len(word))
	luck := random.Float32()
	for fact, feature := range word {
		row, ok := v.rows[feature]
		if !ok {
			continue
		}
		count := v.counts[row]
		if fact == tagger.Word && luck < forgetRare/(forgetRare+count)+forgetAny {
			continue
		}
		if fact == tagger.WordInTweet && len(rows) == 0 {
			continue
		}
		if luck < forgetRare/(forgetRare+count) || fact < tagger.Suffix4 && luck < forgetAny || random.Float32() < forgetFeature {
			continue
		}
		rows = append(rows, row)
	}
	return rows
}
