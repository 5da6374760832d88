// Package morph knows the forms of English words: it finds a word's lemma, and
// the word behind a stretched spelling.
//
// Both propose candidates by rule and check them against a lexicon: the words
// that occur at least twice in the MASC treebank (American National Corpus
// project), with their tags. Rarer words are checked against a list from WordNet
// 3.0 (see data/NOTICE.md). Both load on first use.
package morph

import (
	_ "embed"
	"slices"
	"strings"
	"sync"
)

//go:generate go run makelexicon.go $CYKLAB_DATA/treebank/train /usr/share/wordnet

// lexiconFile has a line for each word, commonest first: the word in lower
// case, then its tags, commonest first.
//
//go:embed lexicon.txt
var lexiconFile string

type entry struct {
	rank int // 1 for the commonest word, 0 for an unknown one
	tags string
}

func (e entry) known() bool { return e.rank > 0 }

func (e entry) usualTag() string {
	tag, _, _ := strings.Cut(e.tags, " ")
	return tag
}

func (e entry) canBe(tags ...string) bool {
	for tag := range strings.FieldsSeq(e.tags) {
		if slices.Contains(tags, tag) {
			return true
		}
	}
	return false
}

var lexicon = sync.OnceValue(func() map[string]entry {
	words := make(map[string]entry, strings.Count(lexiconFile, "\n"))
	for line := range strings.Lines(lexiconFile) {
		word, tags, _ := strings.Cut(strings.TrimSpace(line), " ")
		words[word] = entry{len(words) + 1, tags}
	}
	return words
})

// headwordsFile has WordNet's verbs, and those of its nouns whose plural could be undone in two ways.
//
//go:embed headwords.txt
var headwordsFile string

var headwords = sync.OnceValue(func() map[string]bool {
	words := map[string]bool{}
	for word := range strings.FieldsSeq(headwordsFile) {
		words[word] = true
	}
	return words
})

// IsHeadword reports whether a word in lower case is one of WordNet's verbs or listed nouns.
func IsHeadword(word string) bool { return headwords()[word] }

// Known reports whether a word in lower case is in the lexicon.
func Known(word string) bool { return lexicon()[word].known() }
