package tregex

import (
	"regexp"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/preprocess"
	"github.com/cyklab/cyklab/tree"
)

var (
	// plainWord is a word as it stands in a sentence, with any punctuation after it.
	plainWord = regexp.MustCompile(`^[@#$]?[\pL\pN\p{So}'’][\pL\pM\pN\p{So}'’_%-]*([.:&/][\pL\pN]+)*[,.!?]*$`)
	// labelLike is what a treebank's labels look like: NP, PRP$, @VP.
	labelLike = regexp.MustCompile(`^@?(S|[A-Z]{2,6})\b`)
)

// plainWords returns the tokens of a pattern that is plain text, or else nil. A
// single word is not such a text, since it means the same in Tregex.
func plainWords(pattern string) []string {
	if n := len(pattern); n > 2 && pattern[0] == '"' && pattern[n-1] == '"' && strings.Count(pattern, `"`) == 2 {
		pattern = pattern[1 : n-1]
	}
	fields, labels := strings.Fields(pattern), 0
	for _, field := range fields {
		if !plainWord.MatchString(field) {
			return nil
		}
		if labelLike.MatchString(field) {
			labels++
		}
	}
	var words []string
	for _, token := range preprocess.Tokenize(pattern) {
		words = append(words, token.Text)
	}
	isLabel := len(words) == 1 && bareLabel(words[0]) == strings.TrimSpace(pattern)
	isRelation := len(fields) == 1 && len(words) == 3 && words[1] == "." // the.flight
	if isLabel || isRelation || labels == len(fields) && !strings.ContainsAny(pattern, "'’") || labels > 0 && slices.Contains(words, ",") {
		return nil
	}
	return words
}

// findWords finds the places where some words stand in a row.
func findWords(t *tree.Tree, want []string) (matches []Match) {
	words := t.Words()
	for start, end := 0, len(want); end <= len(words); start, end = start+1, end+1 {
		if !slices.EqualFunc(words[start:end], want, strings.EqualFold) {
			continue
		}
		match := Match{Start: start, End: end}
		for _, n := range index(t) {
			if n.before <= start && end <= n.before+n.words {
				match.Node = n.Tree
			}
		}
		matches = append(matches, match)
	}
	return matches
}
