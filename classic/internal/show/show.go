// Package show holds the pieces that the classic algorithms' views share.
package show

import (
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/doc"
	"github.com/cyklab/cyklab/internal/figure"
	"github.com/cyklab/cyklab/render"
	"github.com/cyklab/cyklab/tree"
)

// Words returns the text of each token.
func Words(tokens []grammar.Token) []string {
	words := make([]string, len(tokens))
	for i, token := range tokens {
		words[i] = token.Text
	}
	return words
}

// Names returns the name of each symbol.
func Names(symbols []grammar.Symbol) []string {
	names := make([]string, len(symbols))
	for i, symbol := range symbols {
		names[i] = symbol.Name
	}
	return names
}

// Node returns a finished part of a tree, to go into the drawing of an unfinished one.
func Node(t *tree.Tree) *figure.Node {
	if !t.Leaf && len(t.Children) == 0 {
		return &figure.Node{Label: t.Label, Children: []*figure.Node{Empty()}}
	}
	return &figure.Node{Label: t.Label, Word: t.Leaf, Tag: !t.Leaf && t.Terminal != "", Children: Nodes(t.Children)}
}

// Nodes returns the [Node] of each tree.
func Nodes(trees []*tree.Tree) []*figure.Node {
	var nodes []*figure.Node
	for _, t := range trees {
		nodes = append(nodes, Node(t))
	}
	return nodes
}

// Empty returns the leaf below a nonterminal that derives nothing.
func Empty() *figure.Node { return &figure.Node{Label: "ε", Word: true} }

// Verdict returns a note such as "Accepted by recursive descent in 12 steps.",
// with the reason after it, if there is one.
func Verdict(accepted bool, algorithm string, steps int, reason string) render.View {
	tone, word := doc.Bad, "Rejected"
	if accepted {
		tone, word = doc.Good, "Accepted"
	}
	if reason != "" {
		reason = " " + reason
	}
	return doc.Note(tone, doc.Bold(word), doc.Plainf(" by %s in %s.%s", algorithm, doc.Count(steps, "step"), reason))
}

// Trees draws trees one below the other.
func Trees(trees []*tree.Tree) render.View {
	views := make([]render.View, len(trees))
	for i, t := range trees {
		views[i] = t.Draw()
	}
	return render.Join(views...)
}
