// Package figure draws trees, CYK tables and the like from plain data. It
// knows nothing of grammars or parsers.
package figure

import (
	"fmt"
	"strings"

	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/render"
)

// A Node is a node of a tree to be drawn.
type Node struct {
	Label    string
	Children []*Node
	Word     bool // drawn as a word; a node without children need not be one
	Tag      bool
	Marked   bool
}

// Tree draws a tree with its root at the top.
func Tree(root *Node) render.View {
	return doc.Figure{
		OnScreen: func(s render.Screen) string { return fitTree(root, s) },
		AsHTML:   func() string { return treeHTML(root) },
		AsLaTeX:  func() string { return treeLaTeX(root) },
	}
}

// A placed node has its place in the drawing.
type placed struct {
	*Node
	children []*placed
	width    int // of the whole subtree
	x        int // of the label's centre, from the subtree's left edge
	left     int // of the subtree's left edge, from the parent's left edge
}

// place gives each subtree a column of its own, and centres each label above
// its children as far as its column allows.
func place(node *Node, labelWidth func(*Node) int, gap int) *placed {
	p := &placed{Node: node}
	row := -gap
	for _, child := range node.Children {
		c := place(child, labelWidth, gap)
		c.left = row + gap
		row += gap + c.width
		p.children = append(p.children, c)
	}
	label := labelWidth(node)
	p.width, p.x = label, label/2
	if len(p.children) > 0 {
		first, last := p.children[0], p.children[len(p.children)-1]
		p.x = (first.left + first.x + last.left + last.x) / 2
		overhang := max(0, label/2-p.x)
		for _, c := range p.children {
			c.left += overhang
		}
		p.x += overhang
		p.width = max(row+overhang, p.x+label-label/2)
	}
	return p
}

// visit calls f for each node, with its subtree's left edge and its depth.
func (p *placed) visit(left, depth int, f func(p *placed, left, depth int)) {
	f(p, left, depth)
	for _, child := range p.children {
		child.visit(left+child.left, depth+1, f)
	}
}

// The measures of a drawn tree, in pixels.
const typePixels, levelPixels, labelPadding, labelGap = 14, 44, 8, 6

// TreeSVG draws a tree as an svg element in the colour of the text around it.
// It uses no style sheet.
func TreeSVG(root *Node) string {
	const margin = 8
	width := func(node *Node) int { return doc.Pixels(node.Label) + labelPadding }
	top := place(root, width, labelGap)
	var lines, labels strings.Builder
	height := 0
	top.visit(margin, 0, func(p *placed, left, depth int) {
		x, y := left+p.x, 18+depth*levelPixels
		height = max(height, y+12)
		for _, child := range p.children {
			fmt.Fprintf(&lines, "M%d %dL%d %d", x, y+6, left+child.left+child.x, y+levelPixels-15)
		}
		if w := width(p.Node); p.Marked {
			fmt.Fprintf(&labels, `<rect x="%d" y="%d" width="%d" height="20" rx="5" fill="#e89614" fill-opacity=".35"/>`, x-w/2, y-15, w)
		}
		look := ` font-weight="600"`
		if p.Word {
			look = ` font-style="italic"`
		} else if p.Tag {
			look = ` fill="#3d84ea"`
		}
		fmt.Fprintf(&labels, `<text x="%d" y="%d"%s>%s</text> `, x, y, look, doc.EscapeHTML(p.Label))
	})
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="parse tree" width="%d" height="%d"`+
		` viewBox="0 0 %[1]d %[2]d" style="max-width:none" font-family="system-ui,Liberation Sans,sans-serif" font-size="14" text-anchor="middle" fill="currentColor">`+
		`<path d="%s" fill="none" stroke="currentColor" stroke-opacity=".45" stroke-linecap="round"/>%s</svg>`,
		top.width+2*margin, height, &lines, &labels)
}
