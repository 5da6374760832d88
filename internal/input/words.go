package input

import (
	"iter"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/cyklab/cyklab/internal/words/penn"
	"github.com/cyklab/cyklab/preprocess"
)

// isTag reports whether a text is taken as the name of a tag or of a class.
func (l *Lexicon) isTag(text string) bool {
	return l.Tagged && penn.IsWordTag(text) || l.classes[text].Names != nil
}

// IsWord reports whether a terminal stands for itself, and is not a tag such as CD or a class such as N.
func (l *Lexicon) IsWord(terminal string) bool { return l.Has(terminal) && !l.isTag(terminal) }

// straight returns a word with the keyboard's apostrophes, as the tokeniser gives them.
func straight(word string) string { return strings.ReplaceAll(word, "’", "'") }

// asTerminal returns a word that the user has cut, with its accents and apostrophes as the grammar has them.
func (l *Lexicon) asTerminal(word string) string {
	word = norm.NFC.String(word)
	if !strings.ContainsAny(word, "'’") {
		return word
	}
	spellings := []string{word, straight(word), strings.ReplaceAll(word, "'", "’")}
	return spellings[max(0, slices.IndexFunc(spellings, l.Has))]
}

// speltTag returns a word if the grammar has it as a tag or a class, and else "".
func (l *Lexicon) speltTag(word string) string {
	if l.isTag(word) && l.Has(word) {
		return word
	}
	return ""
}

func (l *Lexicon) indexWords() map[string][]string {
	words := map[string][]string{}
	for _, terminal := range l.grammar.Terminals() {
		if !l.IsWord(terminal) || penn.IsPunctuationTag(terminal) {
			continue
		}
		var pieces []string
		for _, token := range preprocess.Tokenize(terminal) {
			pieces = append(pieces, token.Text)
		}
		l.maxTokens = max(l.maxTokens, len(pieces))
		for _, key := range slices.Compact([]string{strings.ToLower(terminal), strings.ToLower(strings.Join(pieces, " "))}) {
			if terminal == key {
				words[key] = slices.Insert(words[key], 0, terminal)
			} else {
				words[key] = append(words[key], terminal)
			}
		}
	}
	return words
}

// matches returns the terminals for a word of a text, in any letter case.
func (l *Lexicon) matches(word string) []string { return l.words()[strings.ToLower(word)] }

// match returns the terminal that is nearest to a word of a text, or "".
func (l *Lexicon) match(word string) string {
	if l.IsWord(word) {
		return word
	}
	if others := l.matches(word); others != nil {
		return others[0]
	}
	return ""
}

// joinings yields each terminal that two or more of the first tokens spell together, such as
// "New York" or "don't", as a token. The shortest come first.
func (l *Lexicon) joinings(tokens []Token) iter.Seq[Token] {
	return func(yield func(Token) bool) {
		words := l.words()
		for count := 2; count <= min(len(tokens), l.maxTokens); count++ {
			pieces := tokens[:count]
			var key []string
			for _, piece := range pieces {
				key = append(key, strings.ToLower(piece.cut))
			}
			for _, terminal := range words[strings.Join(key, " ")] {
				joined := Token{Text: terminal, Word: terminal, Place: -1, Start: pieces[0].Start, End: pieces[count-1].End}
				joined.pieces = slices.Clone(pieces)
				if !yield(joined) {
					return
				}
			}
		}
	}
}

// joinPieces makes one token of the longest run that spells a terminal, unless
// the grammar knows each of its pieces by itself.
func (l *Lexicon) joinPieces(tokens []Token) []Token {
	isUnknown := func(piece Token) bool { return l.match(piece.cut) == "" }
	joined := make([]Token, 0, len(tokens))
	for len(tokens) > 0 {
		next := tokens[0]
		for longer := range l.joinings(tokens) {
			if !next.removed && len(longer.pieces) > len(next.pieces) && slices.ContainsFunc(longer.pieces, isUnknown) {
				next = longer
			}
		}
		joined = append(joined, next)
		tokens = tokens[max(1, len(next.pieces)):]
	}
	return joined
}
