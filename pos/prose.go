package pos

import (
	"fmt"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/internal/model/builtin"
)

// Prose returns the tagger of github.com/jdkato/prose/v3, an averaged
// perceptron. It gives one tag a word.
func Prose() Tagger { return proseV3 }

// ProseV2 returns the tagger of github.com/jdkato/prose/v2. It gives one tag a
// word. It is less accurate than [Prose] and far slower, and its model
// takes a noticeable part of a second to load.
func ProseV2() Tagger { return proseV2 }

// A proseTagger is one generation of prose's tagger.
type proseTagger struct {
	tag   func(words []string) ([]string, error)
	known []string // sorted
}

var (
	proseV3 = &proseTagger{tagWithV3, slices.Sorted(strings.FieldsSeq(newspaperTags + " ADD AFX GW HYPH NFP XX"))}
	proseV2 = &proseTagger{tagWithV2, slices.Sorted(strings.FieldsSeq(newspaperTags + " #"))}
)

func tagWithV2(words []string) ([]string, error) {
	tags, err := builtin.ProseV2(words)
	if err != nil {
		return nil, fmt.Errorf("prose v2: %w", err)
	}
	return tags, nil
}

func (p *proseTagger) Tag(words []string) ([][]string, error) {
	tags, err := p.tag(words)
	if err != nil {
		return nil, err
	}
	respell(words, tags, p.known)
	return oneEach(tags), nil
}

func (p *proseTagger) tagSet() []string { return slices.Clone(p.known) }

// newspaperTags are the tags of both generations of prose, after respell.
const newspaperTags = "$ '' , -LRB- -RRB- . : CC CD DT EX FW IN JJ JJR JJS LS MD NN NNP NNPS NNS " +
	"PDT POS PRP PRP$ RB RBR RBS RP SYM TO UH VB VBD VBG VBN VBP VBZ WDT WP WP$ WRB ``"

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
