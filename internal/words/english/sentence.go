package english

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/cyklab/cyklab/internal/words/morph"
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
var alsoEnglish = strings.Fields("im ya yg dem")

// wordsOf returns a text's words without the marks round them. It leaves out mentions, links and the like.
func wordsOf(text string) (words []string) {
	isMark := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsMark(r) }
	for field := range strings.FieldsSeq(text) {
		word := strings.TrimFunc(field, isMark)
		if word != "" && !strings.ContainsAny(field, "@#/&") {
			words = append(words, word)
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
