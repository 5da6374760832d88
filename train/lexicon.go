package train

import (
	"fmt"
	"os"
	"strings"
	"unicode"

	"github.com/cyklab/cyklab/internal/model/tagger"
	"github.com/cyklab/cyklab/internal/words/wordnet"
)

// listedField is the field of meaning of a word that only a word list has.
const listedField = 63

// readLexicon derives the tagger's lexicon from folders of WordNet and from word lists.
func readLexicon(paths []string) ([]byte, error) {
	entries := map[string]tagger.Entry{}
	var listed []string
	for _, path := range paths {
		if info, err := os.Stat(path); err == nil && info.IsDir() {
			senses, err := wordnet.Read(path)
			if err != nil {
				return nil, fmt.Errorf("reading WordNet: %w", err)
			}
			addSenses(entries, senses)
			continue
		}
		text, err := readText(path)
		if err != nil {
			return nil, err
		}
		listed = append(listed, strings.Fields(text)...)
	}
	addListed(entries, listed)
	return tagger.EncodeLexicon(entries), nil
}

func addSenses(entries map[string]tagger.Entry, senses []wordnet.Sense) {
	usual := map[string]int{} // the count of each word's commonest field
	for _, s := range senses {
		if s.Class == wordnet.Noun && isCapitalised(s.Word) {
			addName(entries, s)
			continue
		}
		word := strings.ToLower(s.Word)
		if strings.Contains(word, "_") {
			continue
		}
		e := entries[word]
		level := map[wordnet.Class]*uint8{wordnet.Noun: &e.Noun, wordnet.Verb: &e.Verb, wordnet.Adjective: &e.Adjective, wordnet.Adverb: &e.Adverb}[s.Class]
		*level = max(*level, commonness(s.Count))
		if e.Field == 0 || s.Count > usual[word] {
			e.Field, usual[word] = uint8(min(s.Field+1, listedField)), s.Count
		}
		entries[word] = e
	}
}

func commonness(count int) uint8 {
	switch {
	case count >= 10:
		return 3
	case count >= 1:
		return 2
	}
	return 1
}

// addName notes a name. Of a longer one it keeps the parts only if it is a
// person's, and it leaves out the Latin names of animals and plants.
func addName(entries map[string]tagger.Entry, s wordnet.Sense) {
	parts, kind := strings.Split(s.Word, "_"), uint8(tagger.OtherName)
	switch {
	case s.Field == wordnet.Person:
		kind = tagger.PersonName
	case s.Field == wordnet.Animal || s.Field == wordnet.Plant || len(parts) > 1:
		return
	case s.Field == wordnet.Location:
		kind = tagger.PlaceName
	}
	for _, part := range parts {
		word := strings.ToLower(part)
		if e := entries[word]; isCapitalised(part) && (len(parts) == 1 || e.Name == tagger.NoName) {
			e.Name = max(e.Name, kind)
			entries[word] = e
		}
	}
}

// addListed notes the names in a word list, and the words that are not yet known in any form.
func addListed(entries map[string]tagger.Entry, words []string) {
	known := tagger.DecodeLexicon(tagger.EncodeLexicon(entries))
	for _, typed := range words {
		word := strings.ToLower(typed)
		e := entries[word]
		switch {
		case strings.Contains(word, "'"):
			continue
		case typed != word:
			e.Name = max(e.Name, tagger.OtherName)
		case e.Field == 0 && !known.Derives(word):
			e.Field = listedField
		default:
			continue
		}
		entries[word] = e
	}
}

func isCapitalised(word string) bool { return strings.IndexFunc(word, unicode.IsUpper) == 0 }
