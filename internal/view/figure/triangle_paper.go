package figure

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/internal/latex"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/render"
)

// A sheet is the plan by which a table fits on paper. Its type shrinks first. Then
// the words are turned to read upwards, and at last the table is cut into parts.
type sheet struct {
	Triangle
	medium doc.Medium
	turned bool    // The words read upwards.
	size   float64 // of the type, in points
	parts  [][][]square
}

// The measures of a table on paper, in ems.
const (
	cellPadding = 0.7
	lineEms     = 1.35
	penWidth    = 4.5 // of a cell to write in
	penLines    = 3
)

// A link or an emoji's name is cut short in a heading, at so many characters in LaTeX and ems in a browser.
const longestHeading, widestHeading = 24, 13

func (t Triangle) onPaper(medium doc.Medium) sheet {
	grid := t.squares()
	if medium == doc.TeX {
		t.Words = slices.Clone(t.Words)
		for n, word := range t.Words {
			t.Words[n].Text = wording.Shorten(latex.Printable(word.Text), longestHeading)
		}
	}
	s := sheet{Triangle: t, medium: medium, parts: [][][]square{grid}}
	smallest, sizeOfParts := doc.SmallestSize, doc.SizeOfParts
	if t.forPen {
		smallest, sizeOfParts = doc.SizeOfParts+1, doc.FullSize-1
	}
	s.size = s.largestSize(grid)
	if s.size >= max(smallest, doc.SizeOfParts) {
		return s
	}
	s.turned = t.Layout != render.StartLength && !t.forPen
	s.size = s.largestSize(grid)
	if s.size >= smallest {
		return s
	}
	s.parts = s.cut(grid, sizeOfParts)
	s.size = doc.FullSize
	for _, part := range s.parts {
		s.size = min(s.size, max(sizeOfParts, s.largestSize(part)))
	}
	return s
}

// largestSize returns the size of type at which a grid fills a page, or else the full size.
func (s sheet) largestSize(grid [][]square) float64 {
	widths := s.widths(grid)
	return min(doc.FullSize, doc.PageWidth/doc.Sum(widths), doc.PageHeight/doc.Sum(s.heights(grid, widths)))
}

// cut makes bands of columns, and cuts a band that is too tall across. Each part keeps the headings.
func (s sheet) cut(grid [][]square, size float64) (parts [][][]square) {
	widths := s.widths(grid)
	for _, columns := range doc.Runs(widths[1:], doc.PageWidth/size-widths[0]) {
		band := bandOf(grid, columns[0]+1, columns[1]+1)
		heights := s.heights(band, s.widths(band))
		heading, first := 0, 1 // the rows of the heading, and of the first cells
		if s.Layout == render.Pyramid {
			heading, first = len(band)-1, 0
		}
		for _, rows := range doc.Runs(heights[first:first+len(band)-1], doc.PageHeight/size-heights[heading]) {
			part := slices.Clone(band[first+rows[0] : first+rows[1]])
			parts = append(parts, withoutBlankColumns(slices.Insert(part, min(heading, len(part)), band[heading])))
		}
	}
	return parts
}

// withoutBlankColumns keeps the row headings, and the columns that have a cell.
func withoutBlankColumns(grid [][]square) [][]square {
	from, to := len(grid[0]), 0
	for r, row := range grid {
		for c := range row {
			if isCell(grid, r, c) {
				from = min(from, c)
				to = max(to, c+1)
			}
		}
	}
	return bandOf(grid, from, to)
}

// bandOf returns the row headings and some columns, without the rows that are blank there.
func bandOf(grid [][]square, from, to int) (band [][]square) {
	for _, row := range grid {
		if slices.ContainsFunc(row[from:to], func(s square) bool { return s.kind != blankSquare }) {
			band = append(band, slices.Concat(row[:1], row[from:to]))
		}
	}
	return band
}

// isTurned reports whether an item of a square reads upwards. A number above a word does not.
func (s sheet) isTurned(at square, item doc.Span) bool {
	return s.turned && at.kind == wordSquare && item.Style != doc.Faint
}

// widths returns the width of each column. It is that of its widest item, but a
// short sentence has room for several entries side by side.
func (s sheet) widths(grid [][]square) []float64 {
	const widestShared = 14
	shared := min(widestShared, 0.8*doc.PageWidth/doc.FullSize/float64(len(s.Words)+1)-cellPadding)
	widths := make([]float64, len(grid[0]))
	for _, row := range grid {
		for c, at := range row {
			var widest, inOneLine, turned float64
			for _, item := range s.items(at) {
				if s.isTurned(at, item) {
					turned += lineEms
					continue
				}
				widest = max(widest, s.ems(at, item))
				inOneLine += s.ems(at, item) + entryGap
			}
			if at.kind == cellSquare {
				widest = max(widest, 1, min(shared, inOneLine-entryGap))
			}
			if at.kind == cellSquare && s.forPen {
				widest = penWidth
			}
			widths[c] = max(widths[c], widest+cellPadding, turned+cellPadding)
		}
	}
	return widths
}

const entryGap = 0.6

// ems returns the width of an item of a square.
func (s sheet) ems(at square, item doc.Span) float64 {
	width := s.medium.Ems(item.Text)
	if item.Style == doc.Strong {
		width *= 1.08
	}
	if at.kind == wordSquare && s.medium == doc.Browser {
		return min(width, widestHeading)
	}
	return width
}

func (s sheet) heights(grid [][]square, widths []float64) []float64 {
	const rowPadding = 0.2
	heights := make([]float64, len(grid))
	for r, row := range grid {
		for c, at := range row {
			height := lineEms * float64(max(1, len(s.lines(at, widths[c]))))
			for _, item := range s.items(at) {
				if s.isTurned(at, item) {
					height = max(height, lineEms+s.ems(at, item))
				}
			}
			if at.kind == cellSquare && s.forPen {
				height = penLines * lineEms
			}
			heights[r] = max(heights[r], height+rowPadding)
		}
	}
	return heights
}

// lines sets a square's items in lines. A cell's entries share a line as far as its column allows.
func (s sheet) lines(at square, width float64) (lines [][]doc.Span) {
	filled := math.Inf(1)
	for _, item := range s.items(at) {
		if at.kind != cellSquare || filled+s.ems(at, item) > width-cellPadding+0.01 {
			lines = append(lines, nil)
			filled = 0
		}
		lines[len(lines)-1] = append(lines[len(lines)-1], item)
		filled += s.ems(at, item) + entryGap
	}
	return lines
}

// LaTeX implements [render.View].
func (t Triangle) LaTeX() string {
	s := t.onPaper(doc.TeX)
	var parts []string
	for _, part := range s.parts {
		parts = append(parts, fitPage(s.tabular(part), s.size))
	}
	return strings.TrimSpace(doc.InPartsLaTeX(parts) + "\n\n" + doc.EscapeLaTeX(t.legend("Entries in bold", "%s")))
}

func (s sheet) tabular(grid [][]square) string {
	widths := s.widths(grid)
	var out strings.Builder
	fmt.Fprintf(&out, `\setlength{\tabcolsep}{.35em}\renewcommand{\arraystretch}{1.15}\begin{tabular}{*{%d}{c}}`+"\n", len(widths))
	for r := range len(grid) + 1 {
		var lined []int // the columns with a line above this row
		for c := range widths {
			if isCell(grid, r-1, c) || isCell(grid, r, c) {
				lined = append(lined, c+1)
			}
		}
		if lined != nil {
			fmt.Fprintf(&out, "\\cline{%d-%d}\n", lined[0], lined[len(lined)-1])
		}
		if r == len(grid) {
			break
		}
		var row []string
		for c, at := range grid[r] {
			text := s.squareLaTeX(at, widths[c])
			if isCell(grid, r, c) || isCell(grid, r, c+1) {
				text = `\multicolumn{1}{c|}{` + text + "}"
			}
			row = append(row, text)
		}
		out.WriteString(strings.Join(row, " & ") + " \\\\\n")
	}
	return out.String() + `\end{tabular}`
}

func (s sheet) squareLaTeX(at square, width float64) string {
	if at.kind == cellSquare && s.forPen {
		return `\makebox[4.5em]{\rule[-3ex]{0pt}{8ex}}`
	}
	var lines, turned []string
	for _, line := range s.lines(at, width) {
		text := joinItems(line, doc.Line.LaTeX, ", ")
		switch {
		case !s.isTurned(at, line[0]):
			lines = append(lines, text)
		case s.Layout == render.Pyramid: // The word hangs from its cell.
			turned = append(turned, `\raisebox{\dimexpr1ex-\height}{\rotatebox{90}{`+text+"}}")
		default:
			turned = append(turned, `\rotatebox{90}{`+text+"}")
		}
	}
	if turned != nil {
		lines = slices.Insert(lines, 0, strings.Join(turned, `\,`))
	}
	if len(lines) < 2 {
		return strings.Join(lines, "")
	}
	alignment := ""
	switch {
	case at.kind == wordSquare && s.Layout == render.Pyramid:
		alignment = "[t]"
	case at.kind == wordSquare && s.Layout != render.StartLength:
		alignment = "[b]"
	}
	return `\begin{tabular}` + alignment + `{@{}c@{}}` + strings.Join(lines, `\\`) + `\end{tabular}`
}

// fitPage sets LaTeX in some size of type, and shrinks it further if it is wider or taller than the page.
func fitPage(figure string, size float64) string {
	scale := ""
	if size < doc.FullSize {
		scale = fmt.Sprintf("scale=%.2f,", size/doc.FullSize)
	}
	return `\begin{adjustbox}{` + scale + `max width=\linewidth,max totalheight=.9\textheight}` + "\n" + figure + "\n" + `\end{adjustbox}`
}
