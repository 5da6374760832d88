//go:build ignore

// Makelexicon writes lexicon.txt from a folder of Penn treebank files, and
// headwords.txt from a folder of WordNet's.
package main

import (
	"cmp"
	"fmt"
	"log"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/internal/words/wordnet"
)

func main() {
	if len(os.Args) != 3 {
		log.Fatal("usage: go run makelexicon.go TREEBANK WORDNET")
	}
	files, err := filepath.Glob(filepath.Join(os.Args[1], "*.mrg"))
	if err != nil || len(files) == 0 {
		log.Fatalf("no .mrg files in %s", os.Args[1])
	}
	leaf := regexp.MustCompile(`\(([A-Z$]+) ([A-Za-z]+)\)`)
	words, tags := map[string]int{}, map[string]map[string]int{}
	for _, file := range files {
		trees, err := os.ReadFile(file)
		if err != nil {
			log.Fatal(err)
		}
		for _, m := range leaf.FindAllStringSubmatch(string(trees), -1) {
			word := strings.ToLower(m[2])
			if words[word]++; words[word] == 1 {
				tags[word] = map[string]int{}
			}
			tags[word][m[1]]++
		}
	}
	var out strings.Builder
	for _, word := range commonestFirst(words) {
		if words[word] >= 2 {
			fmt.Fprintln(&out, word, strings.Join(commonestFirst(tags[word]), " "))
		}
	}
	if err := os.WriteFile("lexicon.txt", []byte(out.String()), 0o644); err != nil {
		log.Fatal(err)
	}
	if err := writeHeadwords(os.Args[2]); err != nil {
		log.Fatal(err)
	}
}

func writeHeadwords(folder string) error {
	senses, err := wordnet.Read(folder)
	if err != nil {
		return err
	}
	plain, doubtful := regexp.MustCompile(`^[a-z]{2,}$`), regexp.MustCompile(`([^aeiou]y|(i|s|x|z|ch|sh|v|o)e)$`)
	var words []string
	for _, s := range senses {
		if plain.MatchString(s.Word) && (s.Class == wordnet.Verb || s.Class == wordnet.Noun && doubtful.MatchString(s.Word)) {
			words = append(words, s.Word+"\n")
		}
	}
	slices.Sort(words)
	return os.WriteFile("headwords.txt", []byte(strings.Join(slices.Compact(words), "")), 0o644)
}

func commonestFirst(counts map[string]int) []string {
	return slices.SortedFunc(maps.Keys(counts), func(a, b string) int {
		return cmp.Or(counts[b]-counts[a], strings.Compare(a, b))
	})
}
