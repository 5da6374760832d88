package figure

import (
	"fmt"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/internal/view/doc"
)

// treeParts returns the tree itself if it is legible on one page. Otherwise it cuts phrases off,
// to be drawn by themselves. A phrase's place is then marked, as in "NP (part 2)".
func treeParts(root *Node, medium doc.Medium) []*Node {
	whole := treeCutter{medium: medium, size: doc.SmallestSize}
	if whole.width(root) <= whole.widest() && levels(root) <= whole.deepest() {
		return []*Node{root}
	}
	c := treeCutter{medium: medium, size: doc.SizeOfParts, cutOff: map[*Node]*Node{}}
	var parts []*Node
	var number func(node *Node)
	number = func(node *Node) {
		if part, isCut := c.cutOff[node]; isCut {
			parts = append(parts, part)
			node.Label = fmt.Sprintf("%s (part %d)", part.Label, len(parts))
			node = part
		}
		for _, child := range node.Children {
			number(child)
		}
	}
	number(c.cut(c.prune(root)))
	return parts
}

// A treeCutter cuts a tree into parts that fit a page in some size of type.
type treeCutter struct {
	medium doc.Medium
	size   float64
	cutOff map[*Node]*Node // each part, by the node that marks its place
}

func (c treeCutter) widest() float64 { return doc.PageWidth / c.size }
func (c treeCutter) deepest() int    { return int(doc.PageHeight / c.size * typePixels / levelPixels) }

// width is in ems.
func (c treeCutter) width(root *Node) float64 {
	label := func(node *Node) int { return int(c.medium.Ems(node.Label)*typePixels) + labelPadding }
	return float64(place(root, label, labelGap).width) / typePixels
}

func levels(node *Node) (deepest int) {
	for _, child := range node.Children {
		deepest = max(deepest, levels(child))
	}
	return deepest + 1
}

// cut makes a part of a tree, and returns the mark for its place.
func (c treeCutter) cut(part *Node) *Node {
	mark := &Node{Label: part.Label + " (part 00)", Marked: part.Marked}
	c.cutOff[mark] = part
	return mark
}

// prune returns a copy of a tree that fits, with its largest phrases cut off as need be.
func (c treeCutter) prune(original *Node) *Node {
	node := *original
	node.Children = make([]*Node, len(original.Children))
	widths := make([]float64, len(node.Children))
	for n, child := range original.Children {
		child = c.prune(child)
		if levels(child) >= c.deepest() {
			child = c.cut(child)
		}
		node.Children[n] = child
		widths[n] = c.width(child)
	}
	for len(node.Children) > 1 && c.width(&node) > c.widest() {
		largest := slices.Index(widths, slices.Max(widths))
		child := node.Children[largest]
		if len(child.Children) == 0 || widths[largest] < c.widest()/4 {
			return c.groupChildren(&node, widths)
		}
		node.Children[largest] = c.cut(child)
		widths[largest] = c.width(node.Children[largest])
	}
	return &node
}

// groupChildren cuts a long row of small children into parts, each under a node "…".
func (c treeCutter) groupChildren(node *Node, widths []float64) *Node {
	for n := range widths {
		widths[n] += float64(labelGap) / typePixels
	}
	runs := doc.Runs(widths, c.widest())
	if len(runs) == 1 || len(runs) == len(node.Children) {
		return node // Its labels alone are too wide, so it can only be scaled.
	}
	children := node.Children
	node.Children = nil
	widths = nil
	for _, run := range runs {
		mark := c.cut(&Node{Label: "…", Children: children[run[0]:run[1]]})
		node.Children = append(node.Children, mark)
		widths = append(widths, c.width(mark))
	}
	return c.groupChildren(node, widths)
}

func treeHTML(root *Node) string {
	whole := doc.Drawing(TreeSVG(root), brackets(root))
	var parts []string
	if cut := treeParts(root, doc.Browser); len(cut) > 1 {
		for _, part := range cut {
			parts = append(parts, TreeSVG(part))
		}
		whole = doc.InPartsHTML(whole, parts)
	}
	return doc.Wrap(whole)
}

func treeLaTeX(root *Node) string {
	var parts []string
	for _, part := range treeParts(root, doc.TeX) {
		var out strings.Builder
		writeForest(&out, part)
		parts = append(parts, fitPage("\\begin{forest}\n"+out.String()+"\n\\end{forest}", doc.FullSize))
	}
	return doc.InPartsLaTeX(parts)
}

// writeForest writes a tree in the brackets of the package forest. In a notebook they
// are read by internal/latex/tree.tex, which knows no option but ", draw".
func writeForest(out *strings.Builder, node *Node) {
	label := doc.EscapeLaTeX(node.Label)
	if node.Word {
		label = `\textit{` + label + "}"
	}
	out.WriteString("[{" + label + "}")
	if node.Marked {
		out.WriteString(", draw")
	}
	for _, child := range node.Children {
		out.WriteByte(' ')
		writeForest(out, child)
	}
	out.WriteByte(']')
}
