package morph

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/gertd/go-pluralize"
	"github.com/kljensen/snowball/english"
)

// Lemma returns the dictionary form of a word, in lower case if it differs
// from the word. It sees no context, so it takes a word in its usual part of
// speech: "left" is "leave", and "morning" stays.
func Lemma(word string) string {
	lower := strings.ToLower(word)
	if base := baseForm(lower, word != lower && word != strings.ToUpper(word)); base != lower && base != "" {
		return base
	}
	return word
}

func baseForm(word string, capitalised bool) string {
	if base, ok := irregular()[word]; ok {
		return base
	}
	e := lexicon()[word]
	tag := e.usualTag()
	if !e.known() && !capitalised { // an unknown word with a capital is likely a name
		tag = guessTag(word)
	}
	return byTag(word, tag)
}

// LemmaAs returns the dictionary form, in lower case, of a word with a known Penn tag.
func LemmaAs(word, tag string) string {
	word = strings.ToLower(word)
	if !slices.Contains([]string{"NNS", "VBZ", "VBP", "VBD", "VBN", "VBG", "JJR", "JJS", "RBR", "RBS"}, tag) {
		return word
	}
	if base, ok := irregular()[word]; ok {
		return base
	}
	if word == "'s" {
		return "be"
	}
	return cmp.Or(byTag(word, tag), word)
}

func byTag(word, tag string) string {
	switch tag {
	case "NNS", "VBZ":
		return withoutS(word)
	case "VBD", "VBN":
		return verbBase(word, "ed")
	case "VBG":
		return verbBase(word, "ing")
	case "JJR", "RBR":
		return commonest(word, candidates(word, "er"), "JJ", "RB")
	case "JJS", "RBS":
		return commonest(word, candidates(word, "est"), "JJ", "RB")
	}
	return word
}

func guessTag(word string) string {
	switch {
	case len(word) > 5 && strings.HasSuffix(word, "ing"):
		return "VBG"
	case len(word) > 4 && strings.HasSuffix(word, "ed"):
		return "VBD"
	case len(word) > 3 && strings.HasSuffix(word, "s") && !strings.HasSuffix(word, "ous"):
		return "NNS"
	}
	return ""
}

var nouns = sync.OnceValue(pluralize.NewClient)

func withoutS(word string) string {
	if stem, ok := strings.CutSuffix(word, "s"); ok && lexicon()[stem].canBe("NN", "VB") {
		return stem
	}
	stem, singular := strings.TrimSuffix(word, "s"), nouns().Singular(word)
	isWord := func(w string) bool { return headwords()[w] || lexicon()[w].known() }
	switch {
	case isWord(singular):
	case headwords()[stem], strings.HasSuffix(word, "ies") && !strings.HasSuffix(word, "ities") && !strings.HasSuffix(word, "ifies"):
		return stem // new words in -ies are nearly all like "selfies"
	}
	return singular
}

// verbBase undoes -ed or -ing. For a verb that the lexicon lacks it asks the
// Snowball stemmer, which knows when to restore an e or drop a doubled letter.
func verbBase(word, suffix string) string {
	choices := candidates(word, suffix)
	if base := commonest("", choices, "VB", "VBP"); base != "" {
		return base
	}
	if i := slices.IndexFunc(choices, func(c string) bool { return headwords()[c] }); i >= 0 {
		return choices[i]
	}
	if base := commonest("", choices, "NN", "JJ"); base != "" {
		return base
	}
	if len(choices) == 0 {
		return word
	}
	stem, snowball := choices[0], english.Stem(word, true)
	for _, choice := range choices[1:] {
		if choice == snowball {
			return choice
		}
	}
	for _, ending := range [...]string{"at", "iz", "is", "ur", "bl", "gl", "dl", "pl", "tl", "dg", "rg", "c", "v", "u"} {
		if strings.HasSuffix(stem, ending) && !strings.HasSuffix(stem, "our") && !strings.HasSuffix(stem, "eat") {
			return stem + "e"
		}
	}
	if suffix == "ed" && strings.HasSuffix(stem, "i") {
		return choices[len(choices)-1]
	}
	return stem
}

// candidates lists what word could have been before the suffix was added:
// walk-ed, hope-d, stop-p-ed, tri-ed, dy-ing.
func candidates(word, suffix string) []string {
	stem, ok := strings.CutSuffix(word, suffix)
	n := len(stem)
	if !ok || n < 2 {
		return nil
	}
	choices := []string{stem, stem + "e"}
	switch last := stem[n-1]; {
	case last == stem[n-2]:
		choices = append(choices, stem[:n-1])
	case last == 'i':
		choices = append(choices, stem[:n-1]+"y")
	case last == 'y' && n == 2:
		choices = append(choices, stem[:n-1]+"ie")
	case isShortSyllable(stem): // "hop" would have become "hopping"
		choices = []string{stem + "e"}
	}
	return choices
}

// isShortSyllable reports whether stem is consonants, one vowel and one
// consonant of the sort that doubles before a suffix.
func isShortSyllable(stem string) bool {
	const vowels = "aeiou"
	return strings.IndexAny(stem, vowels) == len(stem)-2 && !strings.ContainsAny(stem[len(stem)-1:], vowels+"wxy")
}

// commonest returns the most frequent of the choices that can have one of the
// tags, or else fallback.
func commonest(fallback string, choices []string, tags ...string) string {
	best := 0
	for _, choice := range choices {
		if e := lexicon()[choice]; e.canBe(tags...) && (best == 0 || e.rank < best) {
			fallback, best = choice, e.rank
		}
	}
	return fallback
}
