package figure_test

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/internal/testenv/random"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/view/figure"
	"github.com/cyklab/cyklab/render"
)

func phrase(label string, children ...*figure.Node) *figure.Node {
	return &figure.Node{Label: label, Children: children}
}

func word(text string) *figure.Node { return &figure.Node{Label: text, Word: true} }

func TestATreeInEachFormat(t *testing.T) {
	marked := phrase("B", word("y"), word("z"))
	marked.Marked = true
	view := figure.Tree(phrase("S", phrase("A", word("x")), marked))
	const drawing = `  S
┌─┴─┐
A  *B
│  ┌┴─┐
x  y  z`
	check(t, "text", view.String(), drawing)
	check(t, "Markdown", view.Markdown(), "```text\n"+drawing+"\n```")
	check(t, "a narrow screen", render.Screen{Width: 4}.Text(view), "S\n├ A x\n└ *B\n  ├ y\n  └ z")
	check(t, "HTML without pictures", textOf(elements(parseHTML(view.HTML()), "pre")[0]), "(S (A x) (B y z))")
	check(t, "LaTeX", strings.Split(view.LaTeX(), "\n")[2], `[{S} [{A} [{\textit{x}}]] [{B}, draw [{\textit{y}}] [{\textit{z}}]]]`)
}

// A box is the room that a label takes on its level of a drawing.
type box struct{ level, left, right int }

// randomTree draws a tree whose labels differ from each other, and vary much in length.
func randomTree(t *rapid.T) *figure.Node {
	var nodes []*figure.Node
	for n := range rapid.IntRange(1, 16).Draw(t, "nodes") {
		node := phrase(strconv.Itoa(n) + strings.Repeat("n", rapid.IntRange(0, 12).Draw(t, "length")))
		if n > 0 {
			parent := nodes[rapid.IntRange(0, n-1).Draw(t, "parent")]
			parent.Children = append(parent.Children, node)
		}
		nodes = append(nodes, node)
	}
	return nodes[0]
}

func textBoxes(root *figure.Node) map[string]box {
	boxes := map[string]box{}
	for n, line := range strings.Split(figure.Tree(root).String(), "\n") {
		if n%2 == 1 {
			continue // a line of branches
		}
		for name := range strings.FieldsSeq(line) {
			left := strings.Index(" "+line+" ", " "+name+" ")
			boxes[name] = box{level: n / 2, left: left, right: left + len(name)}
		}
	}
	return boxes
}

// svgBoxes also fails the test if a label lies outside the picture.
func svgBoxes(t *rapid.T, root *figure.Node) map[string]box {
	const letterWidth = 8 // of a digit or an n, in pixels
	svg := elements(parseHTML(figure.TreeSVG(root)), "svg")[0]
	width := testenv.Must(strconv.Atoi(attribute(svg, "width")))
	var heights []int
	boxes := map[string]box{}
	for _, text := range elements(svg, "text") {
		x := testenv.Must(strconv.Atoi(attribute(text, "x")))
		y := testenv.Must(strconv.Atoi(attribute(text, "y")))
		if !slices.Contains(heights, y) {
			heights = append(heights, y)
		}
		name := textOf(text)
		half := letterWidth * len(name) / 2
		if x-half < 0 || x+half > width {
			t.Fatalf("%s at %d lies outside a picture of the width %d", name, x, width)
		}
		boxes[name] = box{level: slices.Index(heights, y), left: x - half, right: x + half}
	}
	return boxes
}

// checkPlaces goes through a tree level by level, from left to right.
func checkPlaces(t *rapid.T, root *figure.Node, boxes map[string]box) {
	nodes := []*figure.Node{root}
	for level := 0; len(nodes) > 0; level++ {
		var below []*figure.Node
		taken := -1
		for _, node := range nodes {
			b, drawn := boxes[node.Label]
			if !drawn || b.level != level {
				t.Fatalf("%s is not on level %d of\n%v", node.Label, level, figure.Tree(root))
			}
			if b.left <= taken {
				t.Fatalf("%s is not to the right of its neighbour in\n%v", node.Label, figure.Tree(root))
			}
			if !standsOverChildren(node, boxes) {
				t.Fatalf("%s is not above its children in\n%v", node.Label, figure.Tree(root))
			}
			taken = b.right
			below = append(below, node.Children...)
		}
		nodes = below
	}
}

func standsOverChildren(node *figure.Node, boxes map[string]box) bool {
	if len(node.Children) == 0 {
		return true
	}
	own := boxes[node.Label]
	first := boxes[node.Children[0].Label]
	last := boxes[node.Children[len(node.Children)-1].Label]
	centre := (own.left + own.right) / 2
	return first.left <= centre && centre <= last.right
}

func TestNodesStandInOrderAndDoNotOverlap(t *testing.T) {
	random.Check(t, func(t *rapid.T) {
		root := randomTree(t)
		checkPlaces(t, root, textBoxes(root))
		checkPlaces(t, root, svgBoxes(t, root))
	})
}

func TestAGalleryStartsANewRowWhereTheScreenEnds(t *testing.T) {
	captions := []doc.Line{{doc.Plain("one")}, {doc.Plain("two")}}
	gallery := figure.Gallery(captions, []render.View{figure.Tree(word("x")), figure.Tree(word("y"))})
	check(t, "wide enough", render.Screen{Width: 10}.Text(gallery), "one    two\n\nx      y")
	check(t, "too narrow", render.Screen{Width: 9}.Text(gallery), "one\n\nx\n\ntwo\n\ny")
}
