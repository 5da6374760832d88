package cyk

import (
	"encoding/json"

	"github.com/cyklab/cyklab/internal/input"
	"github.com/cyklab/cyklab/preprocess"
)

// A Token is a word or a sign, with its tags.
type Token struct {
	Text string
	// Tags are the terminals that it stands for besides its text, best first.
	// The tagger's tags come before the grammar's word classes.
	Tags []string
	// Kind says what sort of thing it is. Start and End are its offsets in the
	// text, in bytes. [Parser.ParseTokens] does not read these three.
	Kind       preprocess.Kind
	Start, End int
}

// MarshalJSON writes {"text": …, "tags": […], "kind": …, "start": …, "end": …}.
func (t Token) MarshalJSON() ([]byte, error) {
	return json.Marshal(struct {
		Text  string   `json:"text"`
		Tags  []string `json:"tags"`
		Kind  string   `json:"kind"`
		Start int      `json:"start"`
		End   int      `json:"end"`
	}{t.Text, orEmpty(t.Tags), t.Kind.String(), t.Start, t.End})
}

// exportTokens counts the offsets from some place before the input's own text.
func exportTokens(in input.Input, tokens []input.Token, offset int) (exported []Token) {
	for _, token := range tokens {
		if in.Mode != input.AsText {
			token.Kind = preprocess.KindOf(token.Text)
		}
		exported = append(exported, Token{token.Text, token.AllTags(), token.Kind, offset + token.Start, offset + token.End})
	}
	return exported
}

// orEmpty keeps a list from becoming null in JSON.
func orEmpty[T any](list []T) []T {
	if list == nil {
		return []T{}
	}
	return list
}
