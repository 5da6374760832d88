package figure

import (
	"slices"
	"strings"

	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/render"
)

// fitTree draws a tree from the top down if the screen is wide enough, and otherwise as an outline.
func fitTree(root *Node, screen render.Screen) string {
	for _, gap := range []int{2, 1} {
		if text := treeText(root, screen, gap); fits(text, screen) {
			return text
		}
	}
	return strings.Join(outline(nil, root, screen, "", ""), "\n")
}

func fits(text string, screen render.Screen) bool {
	return screen.Width <= 0 || !slices.ContainsFunc(strings.Split(text, "\n"), func(line string) bool { return doc.Width(line) > screen.Width })
}

// outline appends a line for each node. A chain of only children shares one line.
func outline(lines []string, node *Node, screen render.Screen, first, rest string) []string {
	label := textLabel(node, screen)
	for len(node.Children) == 1 {
		node = node.Children[0]
		label += " " + textLabel(node, screen)
	}
	lines = append(lines, first+label)
	for n, child := range node.Children {
		if n < len(node.Children)-1 {
			lines = outline(lines, child, screen, rest+"├ ", rest+"│ ")
		} else {
			lines = outline(lines, child, screen, rest+"└ ", rest+"  ")
		}
	}
	return lines
}

// brackets writes a tree in brackets, with a line for each phrase that has phrases in it.
func brackets(root *Node) string {
	var out strings.Builder
	var write func(node *Node, depth int)
	write = func(node *Node, depth int) {
		if node.Word {
			out.WriteString(node.Label)
			return
		}
		isFlat := !slices.ContainsFunc(node.Children, func(child *Node) bool {
			return slices.ContainsFunc(child.Children, func(below *Node) bool { return !below.Word })
		})
		out.WriteString("(" + node.Label)
		for _, child := range node.Children {
			if isFlat {
				out.WriteString(" ")
			} else {
				out.WriteString("\n" + strings.Repeat("  ", min(depth+1, 40)))
			}
			write(child, depth+1)
		}
		out.WriteString(")")
	}
	write(root, 0)
	return out.String()
}

func textLabel(node *Node, screen render.Screen) string {
	label := wording.Terminal(node.Label)
	switch {
	case node.Marked && screen.Color:
		return doc.Paint(label, doc.Highlight)
	case node.Marked:
		return "*" + label
	case node.Tag && screen.Color:
		return doc.Paint(label, doc.Accent)
	}
	return label
}

func treeText(root *Node, screen render.Screen, gap int) string {
	type row struct {
		text  strings.Builder
		width int
	}
	var rows []*row
	write := func(at, column int, text string) {
		for len(rows) <= at {
			rows = append(rows, &row{})
		}
		rows[at].text.WriteString(strings.Repeat(" ", max(0, column-rows[at].width)) + text)
		rows[at].width = max(column, rows[at].width) + doc.Width(text)
	}
	width := func(node *Node) int { return max(1, doc.Width(textLabel(node, screen))) }
	place(root, width, gap).visit(0, 0, func(p *placed, left, depth int) {
		write(2*depth, left+p.x-width(p.Node)/2, textLabel(p.Node, screen))
		if len(p.children) > 0 {
			write(2*depth+1, left+p.children[0].left+p.children[0].x, branches(p))
		}
	})
	lines := make([]string, len(rows))
	for i, row := range rows {
		lines[i] = row.text.String()
	}
	return strings.Join(lines, "\n")
}

// branches draws the line that joins a node to its children: ┌──┴─┬──┐.
func branches(p *placed) string {
	if len(p.children) == 1 {
		return "│"
	}
	first, last := p.children[0], p.children[len(p.children)-1]
	from := first.left + first.x
	line := []rune(strings.Repeat("─", last.left+last.x-from+1))
	line[p.x-from] = '┴'
	for _, child := range p.children {
		if x := child.left + child.x; x == p.x {
			line[x-from] = '┼'
		} else {
			line[x-from] = '┬'
		}
	}
	line[0], line[len(line)-1] = '┌', '┐'
	return string(line)
}
