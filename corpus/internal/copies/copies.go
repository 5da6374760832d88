// Package copies tells which posts repeat an earlier one: retweets, copies and
// long quotations. It remembers hashes of runs of words in a table of fixed size,
// so after some 100,000 posts it begins to forget old ones.
package copies

import (
	"hash/fnv"
	"regexp"
	"strings"

	"github.com/cyklab/cyklab/preprocess"
)

const (
	tableSize = 1 << 22
	// runWords is the length of the runs that are compared.
	runWords = 6
	// A post is a copy if so many of its words are in runs that were seen before.
	// Different people hardly ever write as many alike.
	longQuotation = 10
	// openingWords are how many words identify what a retweet quotes.
	openingWords = 4
	// A shorter post, such as "thank you", may be anyone's own.
	fewestWords = 4
)

// A Detector remembers posts. Its zero value is ready.
type Detector struct{ table []uint32 }

// see remembers a sequence of words, and reports whether it was known.
func (d *Detector) see(kind string, words []string) bool {
	if d.table == nil {
		d.table = make([]uint32, tableSize)
	}
	hash := fnv.New64a()
	_, _ = hash.Write([]byte(kind + strings.Join(words, " "))) // a hash never fails
	sum := hash.Sum64()
	check := uint32(sum>>32) | 1
	bucket := d.table[sum%tableSize&^3:][:4]
	for _, other := range bucket {
		if other == check {
			return true
		}
	}
	copy(bucket[1:], bucket)
	bucket[0] = check
	return false
}

// quoting is how a post begins to quote another: RT @sam: …, or “@sam: …”.
var quoting = regexp.MustCompile(`(?i)\b[RM]T:? ?@\w+:?|["“]@\w+:`)

// IsCopy reports whether a text repeats one that the detector has been given.
func (d *Detector) IsCopy(text string) bool {
	words := wordsOf(text)
	isCopy := len(words) >= fewestWords && d.see("all:", words)
	if at := quoting.FindStringIndex(text); at != nil {
		quoted := wordsOf(text[at[1]:])
		source := strings.ToLower(strings.TrimSuffix(text[at[0]+strings.IndexByte(text[at[0]:], '@'):at[1]], ":"))
		isCopy = d.see(source, quoted[:min(len(quoted), openingWords)]) && len(quoted) > 0 || isCopy
	}
	repeated, coveredTo := 0, 0
	for start := 0; start+runWords <= len(words); start++ {
		if d.see("run:", words[start:start+runWords]) {
			repeated += start + runWords - max(start, coveredTo)
			coveredTo = start + runWords
		}
	}
	nearlyAll := repeated >= runWords+2 && repeated >= len(words)-1 // a retweet's last word may be cut short
	return isCopy || nearlyAll || repeated >= longQuotation
}

// wordsOf leaves out what copies differ in: case, mentions, links and punctuation.
func wordsOf(text string) (words []string) {
	for _, token := range preprocess.Tokenize(text) {
		switch token.Kind {
		case preprocess.Word, preprocess.Number, preprocess.Hashtag:
			words = append(words, strings.ToLower(token.Text))
		}
	}
	return words
}
