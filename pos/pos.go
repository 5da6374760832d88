// Package pos gives words their part-of-speech tags, which a grammar then
// uses as terminals.
//
// Three taggers are built in. [Tweets] is the most accurate on tweets and can
// rank the runners-up. [Prose] and [ProseV2] are the two generations of
// github.com/jdkato/prose. All three take a
// sentence that is already split into tokens, and spell tags as the Penn
// Treebank does: a bracket is -LRB- or -RRB-, and a hyphen is never its own
// tag.
//
// Getting a built-in tagger costs nothing: its model loads on first use, once
// for the process. All are safe for concurrent use.
package pos

import (
	"fmt"
	"os"
)

// A Tagger tags the words of one sentence. It returns each word's tags, best
// first. Every tag that it returns becomes a terminal for that word.
type Tagger interface {
	Tag(words []string) ([][]string, error)
}

// TaggerFunc makes a [Tagger] of an ordinary function.
type TaggerFunc func(words []string) ([][]string, error)

// Tag calls f.
func (f TaggerFunc) Tag(words []string) ([][]string, error) { return f(words) }

// A Guess is a tag that a word may have, and how likely that is, from 0 to 1.
type Guess struct {
	Tag         string
	Probability float64
}

// A Ranker is a [Tagger] that knows how sure it is.
type Ranker interface {
	Tagger

	// Rank returns, for each word, the best tag and then the plausible
	// runners-up.
	Rank(words []string) ([][]Guess, error)
}

// Named returns the tagger called tweets, prose or prose-v2. Any other name
// is the path of a trained model: its folder, or the weights file in it.
func Named(name string) (Tagger, error) {
	switch name {
	case "tweets":
		return Tweets(), nil
	case "prose":
		return Prose(), nil
	case "prose-v2":
		return ProseV2(), nil
	}
	if _, err := os.Stat(name); err != nil {
		return nil, fmt.Errorf("unknown tagger %q: choose tweets, prose or prose-v2, or give the path of a trained model", name)
	}
	return open(name)
}

// Tags returns, in sorted order, every tag that a built-in or trained tagger
// can give. For any other tagger it returns nil.
func Tags(t Tagger) []string {
	if t, ok := t.(interface{ tagSet() []string }); ok {
		return t.tagSet()
	}
	return nil
}

// oneEach puts each tag in a list of its own, as a [Tagger] returns them.
func oneEach(tags []string) [][]string {
	lists := make([][]string, len(tags))
	for i := range tags {
		lists[i] = tags[i : i+1 : i+1]
	}
	return lists
}
