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
	Tags []string

	kind preprocess.Kind
}

// MarshalJSON writes {"text": …, "tags": […]}.
func (t Token) MarshalJSON() ([]byte, error) {
	return json.Marshal(struct {
		Text string   `json:"text"`
		Tags []string `json:"tags"`
	}{t.Text, orEmpty(t.Tags)})
}

func exportTokens(tokens []input.Token) (exported []Token) {
	for _, token := range tokens {
		exported = append(exported, Token{Text: token.Text, Tags: token.Tags, kind: token.Kind})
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
