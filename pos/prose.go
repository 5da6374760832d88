package pos

import (
	"slices"
	"strings"
	"sync"

	"github.com/cyklab/cyklab/internal/model/builtin"
)

// Prose returns the tagger of github.com/jdkato/prose/v3, an averaged
// perceptron. It gives one tag a word.
func Prose() Tagger { return proseV3{} }

type proseV3 struct{}

func (proseV3) Tag(words []string) ([][]string, error) {
	tags, err := builtin.Prose(words)
	if err != nil {
		return nil, err
	}
	respell(words, tags, v3Tags())
	return oneEach(tags), nil
}

func (proseV3) tagSet() []string { return slices.Clone(v3Tags()) }

// newspaperTags are the tags of both generations of prose, after respell.
const newspaperTags = "$ '' , -LRB- -RRB- . : CC CD DT EX FW IN JJ JJR JJS LS MD NN NNP NNPS NNS " +
	"PDT POS PRP PRP$ RB RBR RBS RP SYM TO UH VB VBD VBG VBN VBP VBZ WDT WP WP$ WRB ``"

var v3Tags = tagList(newspaperTags + " ADD AFX GW HYPH NFP XX")

func tagList(tags string) func() []string {
	return sync.OnceValue(func() []string { return slices.Sorted(strings.FieldsSeq(tags)) })
}

// respell rewrites prose's tags as the treebank spells them. prose is unsure
// of brackets and quotes, gives a hyphen the tag "-", and takes "0" and "*" for
// the treebank's empty elements. A tag that is not known becomes SYM.
func respell(words, tags, known []string) {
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
			if _, ok := slices.BinarySearch(known, tags[i]); !ok {
				tags[i] = "SYM"
			}
		}
	}
}
