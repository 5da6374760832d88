package figure_test

import (
	"fmt"
	"maps"
	"regexp"
	"strings"
	"testing"

	"golang.org/x/net/html"

	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/view/figure"
	"github.com/cyklab/cyklab/render"
)

func check(t *testing.T, what, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("%s\ngot\n%s\nwant\n%s", what, got, want)
	}
}

// elements returns the elements of one kind below a node, in the page's order.
func elements(root *html.Node, kind string) []*html.Node {
	var found []*html.Node
	for node := range root.Descendants() {
		if node.Type == html.ElementNode && node.Data == kind {
			found = append(found, node)
		}
	}
	return found
}

func parseHTML(text string) *html.Node { return testenv.Must(html.Parse(strings.NewReader(text))) }

func attribute(element *html.Node, name string) string {
	for _, a := range element.Attr {
		if a.Key == name {
			return a.Val
		}
	}
	return ""
}

// textOf returns the words in an element, with one space between them.
func textOf(element *html.Node) string {
	var words []string
	for node := range element.Descendants() {
		if node.Type == html.TextNode {
			words = append(words, strings.Fields(node.Data)...)
		}
	}
	return strings.Join(words, " ")
}

// spelling returns the table over "x y z" in which each cell holds its words in capitals.
func spelling(layout render.Layout) figure.Triangle {
	return figure.Triangle{
		Layout: layout,
		Words:  []figure.Word{{Text: "x"}, {Text: "y"}, {Text: "z"}},
		Cell: func(i, j int) figure.Cell {
			return figure.Cell{Entries: []figure.Entry{{Label: "XYZ"[i:j]}}}
		},
	}
}

// layouts has the table [spelling] in each layout: its squares between bars, and its drawing.
var layouts = []struct {
	layout           render.Layout
	squares, drawing string
}{
	{render.Fencepost, `
i \ j|1 x|2 y|3 z
0|X|XY|XYZ
1||Y|YZ
2|||Z`, `
i \ j   1   2    3
        x   y    z
      ┌───┬────┬─────┐
    0 │ X │ XY │ XYZ │
      └───┼────┼─────┤
    1     │ Y  │ YZ  │
          └────┼─────┤
    2          │ Z   │
               └─────┘`},
	{render.Pyramid, `
3|XYZ||
2|XY|YZ|
1|X|Y|Z
length|x|y|z`, `
       ┌─────┐
     3 │ XYZ │
       ├─────┼────┐
     2 │ XY  │ YZ │
       ├─────┼────┼───┐
     1 │ X   │ Y  │ Z │
       └─────┴────┴───┘
length   x     y    z`},
	{render.Rows, `
length|x|y|z
1|X|Y|Z
2|XY|YZ|
3|XYZ||`, `
length   x     y    z
       ┌─────┬────┬───┐
     1 │ X   │ Y  │ Z │
       ├─────┼────┼───┘
     2 │ XY  │ YZ │
       ├─────┼────┘
     3 │ XYZ │
       └─────┘`},
	{render.StartLength, `
start \ length|1|2|3
1 x|X|XY|XYZ
2 y|Y|YZ|
3 z|Z||`, `
start \ length   1   2    3
               ┌───┬────┬─────┐
1              │ X │ XY │ XYZ │
x              │   │    │     │
               ├───┼────┼─────┘
2              │ Y │ YZ │
y              │   │    │
               ├───┼────┘
3              │ Z │
z              │   │
               └───┘`},
}

func TestEachFormatPutsEachCellInItsSquare(t *testing.T) {
	for _, c := range layouts {
		table := spelling(c.layout)
		name := string(c.layout)
		check(t, name+" in text", "\n"+table.String(), c.drawing)
		check(t, name+" in HTML", htmlSquares(table.HTML()), c.squares)
		check(t, name+" in Markdown", markdownSquares(table.Markdown()), c.squares)
		check(t, name+" in LaTeX", latexSquares(table.LaTeX()), c.squares)
	}
}

// joinRow returns a new line with some squares between bars.
func joinRow(squares []string) string {
	for n, square := range squares {
		squares[n] = strings.TrimSpace(square)
	}
	return "\n" + strings.Join(squares, "|")
}

var cellName = regexp.MustCompile(`[\[(]\d,\d[\])]`)

func htmlSquares(fragment string) string {
	var rows string
	for _, row := range elements(parseHTML(fragment), "tr") {
		var squares []string
		for square := range row.ChildNodes() {
			squares = append(squares, cellName.ReplaceAllString(textOf(square), ""))
		}
		rows += joinRow(squares)
	}
	return rows
}

func markdownSquares(markdown string) string {
	unmark := strings.NewReplacer("*", "", `\\`, `\`)
	var rows string
	for line := range strings.SplitSeq(markdown, "\n") {
		if strings.Trim(line, "|:- ") == "" {
			continue // the line below the header, or an empty header
		}
		rows += joinRow(strings.Split(unmark.Replace(line[1:len(line)-1]), "|"))
	}
	return rows
}

func latexSquares(latex string) string {
	unmark := strings.NewReplacer(
		`\multicolumn{1}{c|}{`, "", `\begin{tabular}{@{}c@{}}`, "", `\begin{tabular}[b]{@{}c@{}}`, "", `\end{tabular}`, "",
		`\textcolor{gray}{`, "", `\textbf{`, "", `\textbackslash{}`, `\`, `\\`, " ", "}", "",
	)
	var rows string
	for line := range strings.SplitSeq(latex, "\n") {
		if strings.HasSuffix(line, `\\`) {
			rows += joinRow(strings.Split(unmark.Replace(line), "&"))
		}
	}
	return rows
}

func TestLaTeXDrawsLinesAboveAndBelowTheCellsOnly(t *testing.T) {
	line := regexp.MustCompile(`\\cline\{(.*?)\}`)
	for layout, want := range map[render.Layout]string{
		render.Fencepost:   "2-4 2-4 3-4 4-4",
		render.Pyramid:     "2-2 2-3 2-4 2-4",
		render.Rows:        "2-4 2-4 2-3 2-2",
		render.StartLength: "2-4 2-4 2-3 2-2",
	} {
		var columns []string
		for _, match := range line.FindAllStringSubmatch(spelling(layout).LaTeX(), -1) {
			columns = append(columns, match[1])
		}
		check(t, string(layout), strings.Join(columns, " "), want)
	}
}

func TestTheToneColoursTheCellOfTheWholeSentenceOnly(t *testing.T) {
	table := spelling(render.Fencepost)
	table.Tone = doc.Good
	var coloured []string
	for _, cell := range elements(parseHTML(table.HTML()), "td") {
		if strings.Contains(attribute(cell, "class"), "cyk-good") {
			coloured = append(coloured, textOf(cell))
		}
	}
	check(t, "coloured", strings.Join(coloured, "; "), "[0,3] XYZ")
}

func TestHTMLNamesEachCellAsItsLayoutDoes(t *testing.T) {
	for layout, want := range map[render.Layout]string{
		render.Fencepost:   "[0,1] X; [0,2] XY; [0,3] XYZ; [1,2] Y; [1,3] YZ; [2,3] Z",
		render.StartLength: "(1,1) X; (1,2) XY; (1,3) XYZ; (2,1) Y; (2,2) YZ; (3,1) Z",
	} {
		var cells []string
		for _, cell := range elements(parseHTML(spelling(layout).HTML()), "td") {
			if cell.FirstChild != nil {
				cells = append(cells, textOf(cell))
			}
		}
		check(t, string(layout), strings.Join(cells, "; "), want)
	}
}

func TestANarrowScreenGetsBandsAndThenAList(t *testing.T) {
	table := spelling(render.Rows)
	check(t, "just wide enough", table.Fit(render.Screen{Width: 23}), table.String())
	check(t, "bands", "\n"+table.Fit(render.Screen{Width: 22}), `
length   x     y
       ┌─────┬────┐
     1 │ X   │ Y  │
       ├─────┼────┤
     2 │ XY  │ YZ │
       ├─────┼────┘
     3 │ XYZ │
       └─────┘
length   z
       ┌───┐
     1 │ Z │
       └───┘`)
	check(t, "a list", table.Fit(render.Screen{Width: 10}), "[0,1] X\n[1,2] Y\n[2,3] Z\n[0,2] XY\n[1,3] YZ\n[0,3] XYZ")
}

func TestEntriesAreMarkedAndTheMarksExplained(t *testing.T) {
	cell := figure.Cell{
		Entries: []figure.Entry{{Label: "S", Score: "0.5", Used: true}, {Label: "T"}, {Label: "A·B", Helper: true}},
		More:    2,
	}
	table := figure.Triangle{
		Layout: render.Rows,
		Words:  []figure.Word{{Text: "saw", Tags: []string{"VBD", "NN"}}},
		Cell:   func(_, _ int) figure.Cell { return cell },
	}
	check(t, "Markdown", table.Markdown(), `| *length* | **saw** VBD,NN |
| :-: | :-: |
| *1* | **S 0.5**, T, *A·B*, \+2 |

Entries in bold take part in a parse. A·B is a part of a longer rule.`)
}

func TestAnEntryPointsAtTheSquaresOfItsParts(t *testing.T) {
	table := spelling(render.Pyramid)
	plainCell := table.Cell
	table.Cell = func(i, j int) figure.Cell {
		cell := plainCell(i, j)
		if j-i == 3 {
			cell.Entries[0].Used = true
			cell.Entries[0].From = []figure.Part{{Start: 0, End: 2}, {Start: 2, End: 3, Word: true}}
		}
		return cell
	}
	page := parseHTML(table.HTML())
	squares := map[string]string{}
	for node := range page.Descendants() {
		squares[attribute(node, "data-at")] = textOf(node)
	}
	entry := elements(page, "b")[0]
	check(t, "the left part", squares[attribute(entry, "data-a")], "[0,2] XY")
	check(t, "the right part", squares[attribute(entry, "data-b")], "z")
}

func TestAFormReadsBackInItsOwnLayoutOnly(t *testing.T) {
	for _, written := range layouts {
		form := spelling(written.layout).Form()
		want := map[[2]int]string{}
		for i := range 3 {
			for j := i + 1; j <= 3; j++ {
				want[[2]int{i, j}] = figure.CellName(written.layout, i, j)
			}
		}
		for _, read := range layouts {
			what := fmt.Sprintf("%s read as %s", written.layout, read.layout)
			got, ok := spelling(read.layout).ReadForm(form)
			if ok != (read.layout == written.layout) {
				t.Errorf("%s: found is %t", what, ok)
			}
			if ok && !maps.Equal(got, want) {
				t.Errorf("%s: got %v, want %v", what, got, want)
			}
		}
	}
}
