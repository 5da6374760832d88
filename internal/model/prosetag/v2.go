package prosetag

import (
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	prose "github.com/jdkato/prose/v2"
)

// loadV2 takes the model from an empty document. A document that is not
// given a model decodes a new one.
var loadV2 = sync.OnceValues(func() (*prose.Model, error) {
	doc, err := prose.NewDocument("", prose.WithSegmentation(false), prose.WithExtraction(false))
	if err != nil {
		return nil, err
	}
	return doc.Model, nil
})

// V2 tags a sentence with prose v2. It gives a repeated word its own tag at each place.
//
// v2 keeps one token for all copies of a word, so they all end with the tag of
// the last; only a text's final word always has a token to itself. v2 reads
// from left to right and looks two words ahead, so an earlier copy is tagged
// again in a text that stops there.
func V2(words []string) ([]string, error) {
	const lookBack, lookAhead = 12, 2

	tags, err := alignedV2Tags(words)
	if err != nil {
		return nil, err
	}
	last := make(map[string]int, len(words))
	for i, word := range words {
		last[word] = i
	}
	for i, word := range words {
		if last[word] == i {
			continue
		}
		start, end := max(0, i-lookBack), min(len(words), i+1+lookAhead)
		if words[i+1] == word {
			end = i + 2
		}
		again, err := alignedV2Tags(words[start:end])
		if err != nil {
			return nil, err
		}
		tags[i] = again[i-start]
	}
	return tags, nil
}

// alignedV2Tags returns one tag for each word. v2 takes only running text and
// may split a word further; the word then gets the tag of its longest piece.
func alignedV2Tags(words []string) ([]string, error) {
	tagged, err := v2Tokens(strings.Join(words, " "), true)
	if err != nil {
		return nil, err
	}
	tags := make([]string, len(words))
	for i, word := range words {
		pieces, err := v2Tokens(word, false)
		if err != nil {
			return nil, err
		}
		count, longest := min(len(pieces), len(tagged)), 0
		for _, piece := range tagged[:count] {
			if len(piece.Text) > longest {
				tags[i], longest = piece.Tag, len(piece.Text)
			}
		}
		tagged = tagged[count:]
	}
	return tags, nil
}

func v2Tokens(text string, withTags bool) ([]prose.Token, error) {
	model, err := loadV2()
	if err != nil {
		return nil, err
	}
	doc, err := prose.NewDocument(strings.Map(sameWidthCase, text), prose.UsingModel(model),
		prose.WithTagging(withTags), prose.WithSegmentation(false), prose.WithExtraction(false))
	if err != nil {
		return nil, err
	}
	return doc.Tokens(), nil
}

// sameWidthCase lower-cases the few letters whose two cases differ in length.
// v2 cuts a word at offsets that it finds in the lower-case copy, and would
// panic on them.
func sameWidthCase(r rune) rune {
	if lower := unicode.ToLower(r); utf8.RuneLen(lower) != utf8.RuneLen(r) {
		return lower
	}
	return r
}
