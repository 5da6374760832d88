// Package show holds the pieces that the classic algorithms' views share.
package show

import (
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/view/figure"
	"github.com/cyklab/cyklab/internal/wording"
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

// Node returns a finished part of a tree, to go into the drawing of an
// unfinished one. Of a large part it has the root alone.
func Node(t *tree.Tree) *figure.Node {
	const maximum = 200
	node := &figure.Node{Label: t.Label, Word: t.Leaf, Tag: !t.Leaf && t.Terminal != ""}
	switch {
	case larger(t, maximum):
		node.Children = []*figure.Node{{Label: "…", Word: true}}
	case !t.Leaf && len(t.Children) == 0:
		node.Children = []*figure.Node{Empty()}
	default:
		node.Children = Nodes(t.Children)
	}
	return node
}

// larger reports whether a tree has more than so many nodes.
func larger(t *tree.Tree, nodes int) bool {
	for range t.All() {
		nodes--
		if nodes < 0 {
			return true
		}
	}
	return false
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
	return doc.Note(tone, doc.Bold(word), doc.Plainf(" by %s in %s.%s", algorithm, wording.Count(steps, "step"), reason))
}

// Trees draws trees one below the other.
func Trees(trees ...*tree.Tree) render.View {
	const maximum = 10_000
	views := make([]render.View, len(trees))
	for i, t := range trees {
		if larger(t, maximum) {
			views[i] = doc.Note(doc.Caution, doc.Plainf("A tree of more than %s is not drawn.", wording.Count(maximum, "node")))
		} else {
			views[i] = t.Draw()
		}
	}
	return render.Join(views...)
}
