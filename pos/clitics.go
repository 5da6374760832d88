package pos

import (
	"slices"
	"strings"

	"github.com/cyklab/cyklab/internal/model/builtin"
)

// The treebank splits "can't" into "ca" and "n't". prose v3 learned from whole words and
// can only guess at such halves, so it is shown the words that they stand for.

// fullForms has the halves that always stand for one word.
var fullForms = map[string]string{"n't": "not", "'ll": "will", "'m": "am", "'re": "are", "'ve": "have", "'d": "would"}

// fullPairs has the halves that need their partner to be understood.
var fullPairs = map[[2]string][2]string{
	{"ca", "not"}: {"can", "not"}, {"wo", "not"}: {"will", "not"}, {"sha", "not"}: {"shall", "not"}, {"ai", "not"}: {"is", "not"},
	{"gon", "na"}: {"going", "to"}, {"wan", "na"}: {"want", "to"}, {"got", "ta"}: {"got", "to"}, {"let", "'s"}: {"let", "us"},
}

var (
	pronouns = strings.Fields("he she it that there here what who where when how why")
	// afterIs are words that follow "is" and hardly ever a possessive.
	afterIs = strings.Fields("a an the not so too in on at been got gon going my your his her our their")
)

// inFull returns the words with each half of a contraction written out. A possessive
// 's becomes "his", which stands before the same words.
func inFull(words []string) []string {
	full := slices.Clone(words)
	lower := func(i int) string {
		if i < 0 || i >= len(full) {
			return ""
		}
		return strings.ToLower(strings.ReplaceAll(full[i], "’", "'"))
	}
	for i := range full {
		if form, found := fullForms[lower(i)]; found {
			full[i] = form
		}
		if full[i] == "nt" && i > 0 { // but not Windows NT
			full[i] = "not"
		}
		if pair, found := fullPairs[[2]string{lower(i - 1), lower(i)}]; found {
			copy(full[i-1:], pair[:])
		}
		if lower(i) == "'s" {
			full[i] = "his"
			if slices.Contains(pronouns, lower(i-1)) || slices.Contains(afterIs, lower(i+1)) {
				full[i] = "is"
			}
		}
	}
	return full
}

// tagWithV3 is prose v3, for words that are split as in the treebank.
func tagWithV3(words []string) ([]string, error) {
	full := inFull(words)
	tags, err := builtin.Prose(full)
	if err != nil {
		return nil, err
	}
	for i := range words {
		if full[i] == "his" && !strings.EqualFold(words[i], "his") {
			tags[i] = "POS"
		}
	}
	return tags, nil
}
