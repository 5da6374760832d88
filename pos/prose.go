package pos

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/jdkato/prose/v3/tag"
)

// Prose returns the tagger of github.com/jdkato/prose/v3, an averaged
// perceptron trained on newspaper text. It gives one tag a word.
func Prose() Tagger { return proseV3{} }

type proseV3 struct{}

var loadProse = sync.OnceValues(func() (*tag.Tagger, error) { return tag.New() })

func (proseV3) Tag(words []string) ([][]string, error) {
	tags, err := tagWithProse(words)
	return oneEach(tags), err
}

func (proseV3) tagSet() []string { return proseTags() }

func tagWithProse(words []string) ([]string, error) {
	tagger, err := loadProse()
	if err != nil {
		return nil, fmt.Errorf("loading prose's model: %w", err)
	}
	tags := make([]string, len(words))
	for i, token := range tagger.Tag(words) {
		tags[i] = token.Tag
	}
	respell(words, tags)
	return tags, nil
}

// proseTags lists the tags of both generations of prose, after respell.
func proseTags() []string {
	return strings.Fields("# $ '' , -LRB- -RRB- . : CC CD DT EX FW IN JJ JJR JJS LS MD NN NNP NNPS NNS " +
		"PDT POS PRP PRP$ RB RBR RBS RP SYM TO UH VB VBD VBG VBN VBP VBZ WDT WP WP$ WRB ``")
}

var sortedProseTags = sync.OnceValue(proseTags)

// respell rewrites prose's tags as the treebank spells them. prose was trained
// on text whose brackets and quotes had been rewritten, so it only guesses at
// the real marks, and it takes "0" and "*" for the treebank's empty elements.
func respell(words, tags []string) {
	inQuote := false
	for i, word := range words {
		switch word {
		case "(", "[", "{", "-LRB-", "-LSB-", "-LCB-":
			tags[i] = "-LRB-"
		case ")", "]", "}", "-RRB-", "-RSB-", "-RCB-":
			tags[i] = "-RRB-"
		case "“", "``":
			tags[i], inQuote = "``", true
		case "”", "''":
			tags[i], inQuote = "''", false
		case `"`:
			tags[i] = "``"
			if inQuote || i > 0 && i == len(words)-1 {
				tags[i] = "''"
			}
			inQuote = !inQuote
		case "-", "–", "—":
			tags[i] = ":"
		case "0":
			tags[i] = "CD"
		default:
			if _, known := slices.BinarySearch(sortedProseTags(), tags[i]); !known {
				tags[i] = "SYM"
			}
		}
	}
}
