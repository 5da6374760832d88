package cyk

import (
	"encoding/json"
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

	word  string // the terminal that its text matches, or its text
	kind  preprocess.Kind
	aside bool
	edge  edge
	place int // in the words that the tagger saw
}

// MarshalJSON writes {"text": …, "tags": […]}.
func (t Token) MarshalJSON() ([]byte, error) {
	return json.Marshal(struct {
		Text string   `json:"text"`
		Tags []string `json:"tags"`
	}{t.Text, orEmpty(t.Tags)})
}

// orEmpty keeps a list from becoming null in JSON.
func orEmpty[T any](list []T) []T {
	if list == nil {
		return []T{}
	}
	return list
}

// An edge marks a mention, hashtag or link that touches the words of a
// sentence, and so may or may not be a part of it.
type edge uint8

const (
	leading edge = 1 << iota
	trailing
)

// An input is a text as tokens, some of them set aside.
type input struct {
	text   string
	mode   Mode
	tokens []Token
	seen   [][]string // the words that the tagger saw, sentence by sentence
}

// readings yields the input, and then again with its edges decided the other way.
func (in input) readings() iter.Seq[input] {
	return func(yield func(input) bool) {
		var present edge
		for _, token := range in.tokens {
			present |= token.edge
		}
		for flipped := range (leading | trailing) + 1 {
			if flipped&^present != 0 {
				continue
			}
			reading := in
			if flipped != 0 {
				reading.tokens = slices.Clone(in.tokens)
				for n, token := range in.tokens {
					reading.tokens[n].aside = token.aside != (token.edge&flipped != 0)
				}
			}
			if !yield(reading) {
				return
			}
		}
	}
}

// split returns the tokens to parse and those set aside.
func (in input) split() (kept, aside []Token) {
	kept = make([]Token, 0, len(in.tokens))
	for _, token := range in.tokens {
		if token.aside {
			aside = append(aside, token)
		} else {
			kept = append(kept, token)
		}
	}
	return kept, aside
}

// terminals returns tokens in the form that the parsing algorithms take.
func terminals(tokens []Token) []grammar.Token {
	converted := make([]grammar.Token, len(tokens))
	for n, token := range tokens {
		converted[n] = grammar.Token{Text: token.Text, Word: token.word, Tags: token.Tags}
	}
	return converted
}
