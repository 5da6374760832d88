package grammar

import (
	"slices"

	"github.com/cyklab/cyklab/tree"
)

// A Token is one place of a parser's input. It stands for a set of terminals,
// so that a grammar may mix words and tags.
type Token struct {
	// Text is what trees and tables show.
	Text string
	// Word is the terminal that the text itself matches, or "".
	Word string
	// Tags are further terminals. In a tree, a tag stands above the text.
	Tags []string
}

// Tokens makes each word a token that stands for the terminal of that name.
func Tokens(words ...string) []Token {
	tokens := make([]Token, len(words))
	for i, word := range words {
		tokens[i] = Token{Text: word, Word: word}
	}
	return tokens
}

// Matches reports whether the token stands for a terminal.
func (t Token) Matches(terminal string) bool {
	return terminal == t.Word || slices.Contains(t.Tags, terminal)
}

// Tree returns the token as the node for one of its terminals: a tag above a
// leaf, or the leaf alone.
func (t Token) Tree(terminal string) *tree.Tree {
	node := tree.Word(t.Text)
	if slices.Contains(t.Tags, terminal) {
		node = tree.New(terminal, node)
	}
	node.Terminal = terminal
	return node
}
