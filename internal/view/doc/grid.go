package doc

import (
	"fmt"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/render"
)

// A Grid is a plain table. A row may be shorter than the others.
type Grid struct {
	Header  []string // may be nil
	Rows    [][]Line
	Numeric []int // the columns that are aligned right
}

// Add appends a row of plain cells.
func (g *Grid) Add(cells ...string) { g.Rows = append(g.Rows, Lines(cells...)) }

// cells returns the header and the rows in one format, all of one length.
func (g Grid) cells(format func(Line) string) (header []string, rows [][]string) {
	columns := len(g.Header)
	for _, row := range g.Rows {
		columns = max(columns, len(row))
	}
	convert := func(row []Line) []string {
		cells := make([]string, columns)
		for i, cell := range row {
			cells[i] = format(cell)
		}
		return cells
	}
	for _, row := range g.Rows {
		rows = append(rows, convert(row))
	}
	return convert(Lines(g.Header...)), rows
}

func (g Grid) numeric(column int) bool { return slices.Contains(g.Numeric, column) }

// widths returns the width of the widest cell in each column.
func widths(header []string, rows [][]string) []int {
	widths := make([]int, len(header))
	for _, row := range append(rows, header) {
		for i, cell := range row {
			widths[i] = max(widths[i], Width(cell))
		}
	}
	return widths
}

func (g Grid) String() string { return g.Fit(render.Screen{}) }

// Fit breaks the lines of the widest columns until the table fits a screen.
func (g Grid) Fit(screen render.Screen) string {
	const gap, narrowest = 2, 10
	header, rows := g.cells(Line.String)
	widths := widths(header, rows)
	excess := -screen.Width - gap
	for _, width := range widths {
		excess += width + gap
	}
	for ; screen.Width > 0 && excess > 0 && slices.Max(widths) > narrowest; excess-- {
		widths[slices.Index(widths, slices.Max(widths))]--
	}
	if g.Header != nil {
		rule := make([]string, len(header))
		for i, width := range widths {
			rule[i] = strings.Repeat("─", width)
		}
		rows = append([][]string{header, rule}, rows...)
	}
	var lines []string
	for _, row := range rows {
		lines = append(lines, g.textRow(row, widths)...)
	}
	return strings.Join(lines, "\n")
}

func (g Grid) textRow(row []string, widths []int) (lines []string) {
	broken, height := make([][]string, len(row)), 1
	for i, cell := range row {
		broken[i] = Break(cell, widths[i])
		height = max(height, len(broken[i]))
	}
	for n := range height {
		for i := range row {
			if row[i] = ""; n < len(broken[i]) {
				row[i] = broken[i][n]
			}
			if g.numeric(i) {
				row[i] = Pad("", widths[i]-Width(row[i])) + row[i]
			} else if i < len(row)-1 {
				row[i] = Pad(row[i], widths[i])
			}
		}
		lines = append(lines, strings.TrimRight(strings.Join(row, "  "), " "))
	}
	return lines
}

// HTML implements [render.View].
func (g Grid) HTML() string {
	size, cut := g.onPaper(Browser)
	whole := `<div class="cyk-scroll">` + g.tableHTML(size) + "</div>"
	if len(cut) < 2 {
		return Wrap(whole)
	}
	var parts []string
	for _, part := range cut {
		parts = append(parts, part.tableHTML(size))
	}
	return Wrap(InPartsHTML(whole, parts))
}

// tableHTML returns a table element that is printed in the given size of type.
func (g Grid) tableHTML(size float64) string {
	header, rows := g.cells(Line.HTML)
	var out strings.Builder
	writeRow := func(element string, row []string) {
		out.WriteString("<tr>")
		for i, cell := range row {
			// The style keeps a cell's line and alignment where style elements are stripped.
			look := ` style="border-bottom:1px solid #999;text-align:left"`
			if g.numeric(i) {
				look = ` class="cyk-number" style="border-bottom:1px solid #999"`
			}
			fmt.Fprintf(&out, "<%s%s>%s</%[1]s>", element, look, cell)
		}
		out.WriteString("</tr>\n")
	}
	if g.Header != nil {
		writeRow("th", header)
	}
	for _, row := range rows {
		writeRow("td", row)
	}
	style := ""
	if size < FullSize {
		style = fmt.Sprintf(` style="--cyk-size:%gpt"`, size)
	}
	return `<table class="cyk-grid"` + style + ">" + out.String() + "</table>"
}

// Markdown implements [render.View].
func (g Grid) Markdown() string {
	header, rows := g.cells(Line.Markdown)
	rule := make([]string, len(header))
	for i := range rule {
		rule[i] = "---"
		if g.numeric(i) {
			rule[i] = "--:"
		}
	}
	return MarkdownRows(append([][]string{header, rule}, rows...))
}

// MarkdownRows writes rows of escaped cells as the lines of a Markdown table.
func MarkdownRows(rows [][]string) string {
	lines := make([]string, len(rows))
	for i, row := range rows {
		lines[i] = "| " + strings.Join(row, " | ") + " |"
	}
	return strings.Join(lines, "\n")
}
