package input

import (
	"iter"
	"slices"

	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/preprocess"
)

// A Token is a word or a sign, with its tags.
type Token struct {
	Text string
	// Tags are the terminals that it stands for besides its text, best first.
	Tags []string
	// Word is the terminal that its text matches, or its text.
	Word string
	Kind preprocess.Kind
	// Place is its index among the words that the tagger saw, or -1.
	Place int

	aside bool
	edge  edge
}

// An edge marks a mention, hashtag or link that touches the words of a
// sentence, and so may or may not be a part of it.
type edge uint8

const (
	leading edge = 1 << iota
	trailing
)

// An Input is a text as tokens, some of them set aside.
type Input struct {
	Text   string
	Mode   Mode
	Tokens []Token
	Seen   [][]string // the words that the tagger saw, sentence by sentence
}

// Readings yields the input, and then again with its edges decided the other way.
func (in Input) Readings() iter.Seq[Input] {
	return func(yield func(Input) bool) {
		var present edge
		for _, token := range in.Tokens {
			present |= token.edge
		}
		for flipped := range (leading | trailing) + 1 {
			if flipped&^present != 0 {
				continue
			}
			reading := in
			if flipped != 0 {
				reading.Tokens = slices.Clone(in.Tokens)
				for n, token := range in.Tokens {
					reading.Tokens[n].aside = token.aside != (token.edge&flipped != 0)
				}
			}
			if !yield(reading) {
				return
			}
		}
	}
}

// Split returns the tokens to parse and those set aside.
func (in Input) Split() (kept, aside []Token) {
	kept = make([]Token, 0, len(in.Tokens))
	for _, token := range in.Tokens {
		if token.aside {
			aside = append(aside, token)
		} else {
			kept = append(kept, token)
		}
	}
	return kept, aside
}

// Terminals returns tokens in the form that the parsing algorithms take.
func Terminals(tokens []Token) []grammar.Token {
	converted := make([]grammar.Token, len(tokens))
	for n, token := range tokens {
		converted[n] = grammar.Token{Text: token.Text, Word: token.Word, Tags: token.Tags}
	}
	return converted
}
