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
	return Wrap(`<div class="cyk-scroll"><table class="cyk-grid">` + out.String() + "</table></div>")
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

// LaTeX implements [render.View]. The table may run over pages.
func (g Grid) LaTeX() string {
	header, rows := g.cells(Line.LaTeX)
	if len(header) == 0 {
		return ""
	}
	var out strings.Builder
	out.WriteString(`\begin{longtable}[l]{` + g.latexColumns() + "}\n")
	if g.Header != nil {
		out.WriteString(strings.Join(header, " & ") + " \\\\ \\hline\\endhead\n")
	}
	for _, row := range rows {
		out.WriteString(strings.Join(row, " & ") + " \\\\\n")
	}
	return out.String() + `\end{longtable}`
}

// latexColumns lets the wide columns wrap where the table would pass the margin.
func (g Grid) latexColumns() string {
	const page, narrow, gap = 90.0, 12, 3 // in characters
	widths := widths(g.cells(Line.String))
	capacity, wide := page, 0.0
	for _, width := range widths {
		if capacity -= gap; width <= narrow {
			capacity -= float64(width)
		} else {
			wide += float64(width)
		}
	}
	var columns strings.Builder
	for i, width := range widths {
		switch {
		case width > narrow && wide > capacity:
			share := max(narrow, capacity*float64(width)/wide) / page
			fmt.Fprintf(&columns, `>{\raggedright\arraybackslash}p{%.2f\linewidth}`, share)
		case g.numeric(i):
			columns.WriteByte('r')
		default:
			columns.WriteByte('l')
		}
	}
	return columns.String()
}
