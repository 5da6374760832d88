package tree

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/view/figure"
	"github.com/cyklab/cyklab/internal/words/penn"
	"github.com/cyklab/cyklab/render"
)

// A fork is the place where several trees of one sentence part: the lowest
// node that holds all their differences.
type fork struct {
	// start and end are the fenceposts of the words below it.
	start, end int
	// nodes holds that node of each tree.
	nodes []*Tree
}

// findFork returns the place where trees of one sentence part. For trees that
// are all alike it returns their roots.
func findFork(trees ...*Tree) fork {
	fork := fork{nodes: trees}
	for len(trees) > 0 {
		first := fork.nodes[0]
		fork.end = fork.start + len(first.Words())
		differing := -1
		for _, other := range fork.nodes[1:] {
			if !slices.EqualFunc(first.Children, other.Children, samePhrase) {
				return fork
			}
			for at, child := range other.Children {
				if child.Equal(first.Children[at]) {
					continue
				}
				if differing >= 0 && differing != at {
					return fork
				}
				differing = at
			}
		}
		if differing < 0 {
			break
		}
		fork.start += len(New("", first.Children[:differing]...).Words())
		fork.nodes = slices.Clone(fork.nodes)
		for n, node := range fork.nodes {
			fork.nodes[n] = node.Children[differing]
		}
	}
	return fork
}

func samePhrase(a, b *Tree) bool {
	return a.Label == b.Label && a.Leaf == b.Leaf && len(a.Words()) == len(b.Words())
}

// Equal reports whether two trees have the same shape and labels.
func (t *Tree) Equal(other *Tree) bool {
	return t.Label == other.Label && t.Leaf == other.Leaf && slices.EqualFunc(t.Children, other.Children, (*Tree).Equal)
}

// SideBySide draws trees of one sentence next to each other, under their
// captions if there are any, and marks the span where they part.
func SideBySide(trees []*Tree, captions ...string) render.View {
	fork := findFork(trees...)
	titles, drawings := make([]doc.Line, len(trees)), make([]render.View, len(trees))
	for n, t := range trees {
		titles[n] = doc.Line{doc.Bold("Tree " + strconv.Itoa(n+1))}
		if len(trees) == 1 {
			titles[n][0].Text = "Tree"
		}
		if n < len(captions) && captions[n] != "" {
			titles[n] = append(titles[n], doc.Plain(", "+captions[n]))
		}
		if drawings[n] = t.Draw(); len(trees) > 1 {
			node := fork.nodes[n]
			drawings[n] = t.Draw(append([]*Tree{node}, node.Children...)...)
			titles[n] = append(titles[n], doc.Plain(": "), doc.Mono(node.Label+" → "+spell(symbols(node.Children), " ")))
		}
	}
	if len(trees) < 2 {
		return figure.Gallery(titles, drawings)
	}
	words, where := trees[0].Words(), doc.Line{doc.Plain("The trees differ at the marked nodes.")}
	if fork.end-fork.start < len(words) {
		where = doc.Line{
			doc.Plainf("The trees part at the marked %s over [%d,%d]: ", fork.nodes[0].Label, fork.start, fork.end),
			doc.Marked(cmp.Or(asTyped(words[fork.start:fork.end]), "ε")),
		}
	}
	return render.Join(doc.Paragraph(where...), figure.Gallery(titles, drawings))
}

// asTyped joins words as they are usually typed, and leaves a space between symbols such as a and (.
func asTyped(words []string) string {
	if slices.ContainsFunc(words, func(word string) bool { return len(word) > 2 }) {
		return penn.Spell(words)
	}
	return strings.Join(words, " ")
}
