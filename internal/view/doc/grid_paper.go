package doc

import (
	"fmt"
	"slices"
	"strings"
)

// The measures of a grid on paper, in ems.
const (
	columnGap      = 0.9
	narrowestWraps = 7.0 // No column is made to wrap at less than this.
)

// columnEms returns the width of each column, if no line is broken.
func (g Grid) columnEms(m Medium) []float64 {
	header, rows := g.cells(Line.String)
	ems := make([]float64, len(header))
	for _, row := range append(rows, header) {
		for i, cell := range row {
			ems[i] = max(ems[i], m.Ems(cell))
		}
	}
	return ems
}

// needed returns the room that each column needs with its lines broken, and its gap.
func needed(ems []float64) []float64 {
	room := make([]float64, len(ems))
	for i, width := range ems {
		room[i] = min(width, narrowestWraps) + columnGap
	}
	return room
}

// Sum adds some sizes up.
func Sum(values []float64) (total float64) {
	for _, value := range values {
		total += value
	}
	return total
}

// onPaper returns the size of type for a grid, and the grid itself or, if it has too many
// columns for a page, its parts. Each part begins with the first column.
func (g Grid) onPaper(m Medium) (size float64, parts []Grid) {
	ems := g.columnEms(m)
	room := needed(ems)
	switch {
	case (Sum(ems)+columnGap*float64(len(ems)))*FullSize <= PageWidth || len(ems) <= 2:
		return FullSize, []Grid{g}
	case Sum(room)*(SizeOfParts+1) <= PageWidth:
		return SizeOfParts + 1, []Grid{g}
	}
	for _, run := range Runs(room[1:], PageWidth/SizeOfParts-room[0]) {
		parts = append(parts, g.columns(run[0]+1, run[1]+1))
	}
	return SizeOfParts, parts
}

// columns returns a grid of the first column, and those from one index up to another.
func (g Grid) columns(from, to int) (part Grid) {
	part.Header = firstAndSome(g.Header, from, to)
	for _, row := range g.Rows {
		part.Rows = append(part.Rows, firstAndSome(row, from, to))
	}
	for _, column := range g.Numeric {
		if column == 0 {
			part.Numeric = append(part.Numeric, 0)
		} else if column >= from && column < to {
			part.Numeric = append(part.Numeric, column-from+1)
		}
	}
	return part
}

func firstAndSome[T any](row []T, from, to int) []T {
	end := len(row)
	return slices.Concat(row[:min(1, end)], row[min(from, end):min(to, end)])
}

// LaTeX implements [render.View]. The table may run over pages.
func (g Grid) LaTeX() string {
	hasCells := func(row []Line) bool { return len(row) > 0 }
	if len(g.Header) == 0 && !slices.ContainsFunc(g.Rows, hasCells) {
		return ""
	}
	size, parts := g.onPaper(TeX)
	var out strings.Builder
	out.WriteString(`\begingroup`)
	if size < FullSize {
		fmt.Fprintf(&out, `\fontsize{%g}{%g}\selectfont`, size, size+2)
	}
	out.WriteString(`\setlength{\tabcolsep}{.45em}`)
	for n, part := range parts {
		out.WriteString("\n" + `\begin{longtable}[l]{` + part.latexColumns(size) + "}\n")
		header, rows := part.cells(Line.LaTeX)
		if len(parts) > 1 {
			fmt.Fprintf(&out, `\multicolumn{%d}{l}{%s} \\`+"\n", len(header), partCaption(n, len(parts)).LaTeX())
		}
		if part.Header != nil {
			out.WriteString(strings.Join(header, " & ") + ` \\ \hline\endhead` + "\n")
		}
		for _, row := range rows {
			out.WriteString(strings.Join(row, " & ") + ` \\` + "\n")
		}
		out.WriteString(`\end{longtable}`)
	}
	return out.String() + `\endgroup`
}

// latexColumns lets the wide columns wrap where the table would pass the margin. They
// share the room that is to spare, each by how much more it would like.
func (g Grid) latexColumns(size float64) string {
	page := PageWidth / size
	ems := g.columnEms(TeX)
	room := needed(ems)
	spare := max(0, page-Sum(room))
	wanted := Sum(ems) + columnGap*float64(len(ems)) - Sum(room)
	var columns strings.Builder
	for i, width := range ems {
		switch {
		case width > narrowestWraps && wanted > spare:
			share := (narrowestWraps + (width-narrowestWraps)*spare/wanted) / page
			fmt.Fprintf(&columns, `>{\raggedright\arraybackslash}p{%.3f\linewidth}`, share)
		case g.numeric(i):
			columns.WriteByte('r')
		default:
			columns.WriteByte('l')
		}
	}
	return columns.String()
}
