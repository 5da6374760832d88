package tree

import (
	"encoding/json"

	"github.com/cyklab/cyklab/internal/view/figure"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/render"
)

// String returns the tree in Penn brackets, with control characters spelt out.
// [Tree.Draw] gives a drawing in text.
func (t *Tree) String() string { return wording.Terminal(t.Brackets()) }

// MarshalJSON writes [Tree.Brackets] as a string.
func (t *Tree) MarshalJSON() ([]byte, error) { return json.Marshal(t.Brackets()) }

// HTML returns the tree drawn in SVG.
func (t *Tree) HTML() string { return t.Draw().HTML() }

// Markdown returns the tree drawn in text, in a code block.
func (t *Tree) Markdown() string { return t.Draw().Markdown() }

// LaTeX returns the tree for the package forest.
func (t *Tree) LaTeX() string { return t.Draw().LaTeX() }

// Draw returns a drawing of the tree, in which the marked nodes stand out.
func (t *Tree) Draw(marked ...*Tree) render.View {
	isMarked := make(map[*Tree]bool, len(marked))
	for _, node := range marked {
		isMarked[node] = true
	}
	var convert func(t *Tree) *figure.Node
	convert = func(t *Tree) *figure.Node {
		node := &figure.Node{Label: t.Label, Word: t.Leaf, Tag: !t.Leaf && t.Terminal != "", Marked: isMarked[t]}
		for _, child := range t.Children {
			node.Children = append(node.Children, convert(child))
		}
		if !t.Leaf && t.Terminal == "" && len(t.Children) == 0 {
			node.Children = []*figure.Node{{Label: "ε", Word: true}}
		}
		return node
	}
	return figure.Tree(convert(t))
}
