package english

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/cyklab/cyklab/internal/words/morph"
	"github.com/cyklab/cyklab/preprocess"
)

// IsOtherSentence is like [IsOther], but decides on fewer words. It suits the short
// sentences of a course, such as "Der Hund bellt", and is wrong a little more often.
func IsOtherSentence(text string) bool {
	if IsOther(text) {
		return true
	}
	words := wordsOf(text)
	if slices.ContainsFunc(words, func(word string) bool { return functionWords()[strings.ToLower(word)] == ours }) {
		return false
	}
	var english, foreign, otherScript int
	for _, word := range words {
		lower := strings.ToLower(word)
		isName := word != lower
		switch {
		case !strings.ContainsFunc(word, isLatin) && utf8.RuneCountInString(word) > 1:
			otherScript++
		case functionWords()[lower] == theirs && !slices.Contains(alsoEnglish, lower) && word != strings.ToUpper(word):
			foreign++
		case isKnown(lower):
			english++
		case len(word) < 3 || isName:
		case len(word) > utf8.RuneCountInString(word): // It has an accent, too.
			foreign += 2
		default:
			foreign++
		}
	}
	return 2*otherScript > len(words) || foreign >= 2 && foreign > english
}

// alsoEnglish are words of other languages that English tweets often have too.
var alsoEnglish = strings.Fields("ya yg dem")

// wordsOf returns a text's words, without marks, mentions, links and the like.
func wordsOf(text string) (words []string) {
	for _, token := range preprocess.Tokenize(text) {
		if token.Kind == preprocess.Word {
			words = append(words, token.Text)
		}
	}
	return words
}

func isLatin(r rune) bool { return unicode.Is(unicode.Latin, r) }

// isKnown reports whether a word in lower case is English, or has a sign inside so that one cannot tell.
func isKnown(word string) bool {
	hasSign := strings.ContainsFunc(word, func(r rune) bool { return !unicode.IsLetter(r) })
	isListed := morph.Known(morph.Shorten(word)) || morph.IsHeadword(word)
	isInflected := morph.Lemma(word) != word
	return hasSign || isListed || isInflected
}
