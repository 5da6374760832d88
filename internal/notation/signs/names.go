package signs

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/cyklab/cyklab/internal/words/classes"
	"github.com/cyklab/cyklab/internal/words/penn"
)

// IsWordRune reports whether a character can be part of a word or a name.
func IsWordRune(r rune) bool {
	return unicode.IsLetter(r) || unicode.IsNumber(r) || unicode.IsMark(r) || r == '_'
}

// HasWord reports whether text has two letters in a row.
func HasWord(text string) bool {
	afterLetter := false
	for _, r := range text {
		if afterLetter && unicode.IsLetter(r) {
			return true
		}
		afterLetter = unicode.IsLetter(r)
	}
	return false
}

// IsLetterName reports whether a name is one capital with at most an index:
// S, S0, A', X₁, Ta, T_a.
func IsLetterName(name string) bool {
	first, size := utf8.DecodeRuneInString(name)
	index := strings.TrimRight(name[size:], "0123456789₀₁₂₃₄₅₆₇₈₉'")
	return unicode.IsUpper(first) && (index == "" || len(index) == 1 && index[0] >= 'a' || index[0] == '_' && len(index) <= 4)
}

// IsTag reports whether a name is a tag of the Penn Treebank or of Universal Dependencies.
// X is left out, since textbooks use it as a variable.
func IsTag(name string) bool {
	return penn.IsTag(name) || name != "X" && slices.Contains(classes.UniversalTags, name)
}
