package pos

import (
	"slices"
	"strings"
	"sync"

	"github.com/cyklab/cyklab/internal/tagger"
)

// Prose returns the tagger of github.com/jdkato/prose/v3, an averaged
// perceptron trained on newspaper text. It gives one tag a word.
func Prose() Tagger { return proseV3{} }

type proseV3 struct{}

func (proseV3) Tag(words []string) ([][]string, error) {
	tags, err := tagger.Prose(words)
	if err != nil {
		return nil, err
	}
	respell(words, tags)
	return oneEach(tags), nil
}

func (proseV3) tagSet() []string { return proseTags() }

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
