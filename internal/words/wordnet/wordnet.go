// Package wordnet reads the word classes of English words from the database files
// of WordNet 3.0 (Princeton University), which Debian has as wordnet-base.
package wordnet

import (
	"fmt"
	"iter"
	"os"
	"path/filepath"
	"strconv"
	"strings"
)

// A Class is a part of speech, named as in the files' names.
type Class string

// WordNet has only the open classes.
const (
	Noun      Class = "noun"
	Verb      Class = "verb"
	Adjective Class = "adj"
	Adverb    Class = "adv"
)

// Some fields of meaning, by the numbers of WordNet's lexicographer files.
const (
	Animal   = 5
	Location = 15
	Person   = 18
	Plant    = 20
)

// A Sense is one meaning of a word.
type Sense struct {
	Word  string // with its capitals, and with "_" between the parts of a compound
	Class Class
	Field int // the number of its field of meaning
	Count int // how often it occurs in the texts that WordNet's makers tagged
}

// Read returns every sense of every word in a folder of WordNet's files.
func Read(folder string) ([]Sense, error) {
	counts := map[string]int{}
	rows, err := fieldsOf(filepath.Join(folder, "cntlist.rev"))
	if err != nil {
		return nil, err
	}
	for _, row := range rows { // word%class:field:number:head:number sense count
		if key := strings.Split(row[0], ":"); len(key) > 2 && len(row) == 3 {
			count, _ := strconv.Atoi(row[2]) // A count that is not a number is taken as 0.
			word, _, _ := strings.Cut(key[0], "%")
			counts[word+" "+key[1]] += count
		}
	}
	var senses []Sense
	for _, class := range []Class{Noun, Verb, Adjective, Adverb} {
		path := filepath.Join(folder, "data."+string(class))
		if rows, err = fieldsOf(path); err != nil {
			return nil, err
		}
		for line, row := range rows { // offset field class size word number word number …
			field, size, ok := readHead(row)
			if !ok {
				return nil, fmt.Errorf("%s:%d: the line is not a set of synonyms", path, line)
			}
			for i := range size {
				word, _, _ := strings.Cut(row[4+2*i], "(") // An adjective may be marked, as in "galore(ip)".
				senses = append(senses, Sense{word, class, field, counts[strings.ToLower(word)+" "+row[1]]})
			}
		}
	}
	return senses, nil
}

func readHead(row []string) (field, size int, ok bool) {
	if len(row) < 4 {
		return 0, 0, false
	}
	number, fieldErr := strconv.ParseUint(row[1], 10, 6)
	words, sizeErr := strconv.ParseUint(row[3], 16, 8)
	return int(number), int(words), fieldErr == nil && sizeErr == nil && len(row) >= 4+2*int(words)
}

// fieldsOf yields the fields of each line with its number. It skips the licence, which is indented.
func fieldsOf(path string) (iter.Seq2[int, []string], error) {
	data, err := os.ReadFile(path)
	return func(yield func(int, []string) bool) {
		for n, line := range strings.Split(string(data), "\n") {
			if fields := strings.Fields(line); len(fields) > 0 && line[0] != ' ' && !yield(n+1, fields) {
				return
			}
		}
	}, err
}
