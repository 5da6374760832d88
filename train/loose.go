package train

import (
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/internal/files/textfile"
	"github.com/cyklab/cyklab/internal/model/nn"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/preprocess"
)

// A looseWord has no tag, but a label that narrows its tag down.
type looseWord struct {
	text string
	// tags has spaces between the tags that it may have. Empty allows any, and
	// notAName any but a name's.
	tags string
}

const (
	notAName = "not a name"
	nameTags = "NNP NNPS"
)

// arkTags has the Penn tags for each of the tags of Gimpel and others (2011).
// Their contractions, such as L for "I'm", are here the tags of the first part.
var arkTags = map[string]string{
	"N": "NN NNS", "^": nameTags, "S": "NN NNS", "Z": nameTags, "M": nameTags, "O": "PRP WP WDT DT NN EX",
	"V": "VB VBD VBG VBN VBP VBZ MD", "A": "JJ JJR JJS", "R": "RB RBR RBS WRB EX", "!": "UH",
	"D": "DT PRP$ WDT WP$ WP", "P": "IN TO", "&": "CC", "T": "RP", "X": "EX PDT", "Y": "EX",
	"L": "PRP WP DT EX WDT WRB VB NN", "$": "CD JJ $", ",": ". , : `` '' -LRB- -RRB- HYPH NFP",
	"#": "ADD", "@": "ADD", "U": "ADD", "E": "UH", "~": "", "G": "",
}

// readLoose reads a word, a tab and a label on each line, with an empty line
// after each tweet. The labels are ARK's tags, or they mark names as B-, I- and O.
func readLoose(path string) ([][]looseWord, error) {
	text, err := readText(path)
	if err != nil {
		return nil, err
	}
	marksNames := strings.Contains(text, "\tB-")
	tweets := [][]looseWord{nil}
	for n, line := range strings.Split(text, "\n") {
		if strings.TrimSpace(line) == "" {
			tweets = append(tweets, nil)
			continue
		}
		word, label, _ := strings.Cut(line, "\t")
		tags, ok := arkTags[label]
		if marksNames {
			tags, ok = tagsInName(word, label)
		}
		if !ok || word == "" {
			return nil, fmt.Errorf("%s:%d: expected a word, a tab, and an ARK tag or one of B-…, I-… and O, but the line is %s", path, n+1, wording.Quote(line))
		}
		last := &tweets[len(tweets)-1]
		*last = appendWord(*last, looseWord{word, tags})
	}
	return slices.DeleteFunc(tweets, func(words []looseWord) bool { return len(words) == 0 || len(words) > MaxWords }), nil
}

// readText reads a file in any common text encoding.
func readText(path string) (string, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return "", err
	}
	text, _, err := textfile.Decode(data)
	if err != nil {
		return "", fmt.Errorf("%s: %w", path, err)
	}
	return text, nil
}

// tagsInName returns what the mark of a name says about a word's tag. Only
// persons, places and organisations are marked, so an unmarked word with a
// capital may still be a name, such as that of a film.
func tagsInName(word, label string) (tags string, ok bool) {
	switch {
	case label != "O" && !strings.HasPrefix(label, "B-") && !strings.HasPrefix(label, "I-"):
		return "", false
	case preprocess.KindOf(word) != preprocess.Word:
		return "", true
	case label == "O" && word == strings.ToLower(word):
		return notAName, true
	case label == "O" || slices.Contains([]string{"the", "of", "and", "for", "in", "on", "'s"}, strings.ToLower(word)):
		return "", true
	}
	return nameTags, true
}

// appendWord adds a word to a tweet, and joins it to a "@" or "#" that stands by itself.
func appendWord(tweet []looseWord, word looseWord) []looseWord {
	if last := len(tweet) - 1; last >= 0 && (tweet[last].text == "@" && word.text == "user" || tweet[last].text == "#") {
		tweet[last] = looseWord{text: tweet[last].text + word.text}
		return tweet
	}
	return append(tweet, word)
}

// splitContractions cuts "won't" into "wo" and "n't", as the tokeniser does. The
// first part keeps the label.
func splitContractions(tweet []looseWord) []looseWord {
	var split []looseWord
	for _, word := range tweet {
		pieces := preprocess.Tokenize(word.text)
		if len(pieces) != 2 || pieces[0].Kind != preprocess.Word || pieces[1].Kind != preprocess.Word {
			split = append(split, word)
			continue
		}
		split = append(split, looseWord{pieces[0].Text, word.tags}, looseWord{text: pieces[1].Text})
	}
	return split
}

// allowed returns the numbers of the tags that a word may have.
func (v inventory) allowed(word looseWord) (set nn.ClassSet) {
	listed := strings.Fields(word.tags)
	names := strings.Fields(nameTags)
	for i, tag := range v.tags[:min(len(v.tags), nn.MaxClasses)] {
		fitsOtherWord := word.tags == notAName && !slices.Contains(names, tag)
		if fitsOtherWord || slices.Contains(listed, tag) {
			set.Add(i)
		}
	}
	return set
}
