package preprocess

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/kljensen/snowball/english"

	"github.com/cyklab/cyklab/internal/words/morph"
)

// A Step is one of the classic clean-up operations on tokens. Steps compose:
// each works on what the one before it left.
type Step int

// The steps, with the names that [ParseStep] takes.
const (
	Lowercase         Step = iota // lowercase: all but links and emoticons, where case has meaning
	Shorten                       // shorten: sooooo → so, goooood → good
	RemoveLinks                   // no-links: links and e-mail addresses
	RemoveMentions                // no-mentions: mentions and the RT mark
	RemoveEmoji                   // no-emoji: emoji and emoticons
	RemovePunctuation             // no-punctuation
	RemoveStopWords               // no-stop-words: the, of, was
	Stem                          // stem: Snowball's English stemmer, flies → fli
	Lemma                         // lemma: the dictionary form, flew → fly
)

var stepNames = [...]string{
	"lowercase", "shorten", "no-links", "no-mentions", "no-emoji",
	"no-punctuation", "no-stop-words", "stem", "lemma",
}

// ParseStep returns the step of the given name. Letter case and hyphens make
// no difference, and "remove-" may stand for "no-".
func ParseStep(name string) (Step, error) {
	plain := strings.NewReplacer("-", "", "_", "", " ", "", "remove", "no").Replace
	for s, known := range stepNames {
		if plain(known) == plain(strings.ToLower(name)) {
			return Step(s), nil
		}
	}
	return 0, fmt.Errorf("unknown preprocessing step %q: choose from %s", name, strings.Join(stepNames[:], ", "))
}

// String returns the name that [ParseStep] takes.
func (s Step) String() string {
	if s < 0 || int(s) >= len(stepNames) {
		return fmt.Sprintf("Step(%d)", int(s))
	}
	return stepNames[s]
}

// Apply returns the token as the step leaves it, and whether it is kept.
// Offsets and kind never change.
func (s Step) Apply(t Token) (out Token, keep bool) {
	switch s {
	case RemoveLinks:
		return t, t.Kind != Link && t.Kind != Email
	case RemoveMentions:
		return t, t.Kind != Mention && t.Kind != Retweet
	case RemoveEmoji:
		return t, t.Kind != Emoji && t.Kind != Emoticon
	case RemovePunctuation:
		return t, t.Kind != Punctuation
	case RemoveStopWords:
		return t, t.Kind != Word || !isStopWord(t.Text)
	case Lowercase:
		if t.Kind != Link && t.Kind != Emoticon && t.Kind != Emoji {
			t.Text = strings.ToLower(t.Text)
		}
	case Shorten:
		t.Text = ifWord(t, morph.Shorten)
	case Stem:
		t.Text = ifWord(t, stem)
	case Lemma:
		t.Text = ifWord(t, morph.Lemma)
	}
	return t, true
}

func ifWord(t Token, change func(string) string) string {
	if t.Kind != Word {
		return t.Text
	}
	return change(t.Text)
}

// isStopWord uses Snowball's list of function words, and adds the pieces that
// contractions are split into.
func isStopWord(word string) bool {
	return english.IsStopWord(strings.ToLower(word)) || clitics().has(word) || contractionPieces().has(word)
}

var contractionPieces = list(`n't nt ca wo ai na ta m re ve ll d '`)

func stem(word string) string {
	if !unicode.IsLetter(firstRune(word)) {
		return word // the stemmer would take the apostrophe from 's
	}
	return english.Stem(word, true)
}
