package figure

import (
	"slices"
	"strings"

	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/render"
)

// WrongCell is a [Cell.Attr] that turns the cell red.
const WrongCell = ` style="--cyk-lit:rgba(226,76,76,.22)"`

// ForWriting draws a blank table with room for a pen in each cell, and with
// borders that survive printing.
func (t Triangle) ForWriting() render.View {
	t.forPen = true
	wide := t
	wide.Cell = func(_, _ int) Cell { return Cell{Entries: []Entry{{Label: "_____"}}} }
	return doc.Figure{AsText: wide.String, AsHTML: t.HTML, AsMarkdown: t.Markdown, AsLaTeX: t.LaTeX}
}

// Form returns the blank table as rows of text, with its name in each cell.
func (t Triangle) Form() (rows [][]string) {
	for _, squares := range t.squares() {
		row := make([]string, len(squares))
		for n, s := range squares {
			switch row[n] = s.label; s.kind {
			case wordSquare:
				row[n] = strings.TrimSpace(s.label + " " + t.Words[s.i].Text)
			case cellSquare:
				row[n] = CellName(t.Layout, s.i, s.j)
			}
		}
		rows = append(rows, row)
	}
	return rows
}

// ReadForm finds the table among some rows, by its axis and its words, and
// returns the text of each cell by its fenceposts.
func (t Triangle) ReadForm(rows [][]string) (cells map[[2]int]string, ok bool) {
	rows = slices.DeleteFunc(slices.Clone(rows), func(row []string) bool { return strings.TrimSpace(strings.Join(row, "")) == "" })
	grid := t.squares()
	for ; len(rows) >= len(grid) && !ok; rows = rows[1:] {
		cells, ok = t.readSquares(grid, rows)
	}
	return cells, ok
}

func (t Triangle) readSquares(grid [][]square, rows [][]string) (cells map[[2]int]string, ok bool) {
	cells = map[[2]int]string{}
	for r, squares := range grid {
		for c := range max(len(squares), len(rows[r])) {
			var s square
			var text string
			if c < len(squares) {
				s = squares[c]
			}
			if c < len(rows[r]) {
				text = strings.TrimSpace(rows[r][c])
			}
			switch {
			case s.kind == cellSquare:
				cells[[2]int{s.i, s.j}] = text
			case t.lacksWord(text, s), s.kind != wordSquare && text != s.label:
				return nil, false
			}
		}
	}
	return cells, true
}

// ReadDrawn is like [Triangle.ReadForm] for the table as a terminal shows it, in one piece.
// The bars need not stay in line.
func (t Triangle) ReadDrawn(text string) (cells map[[2]int]string, ok bool) {
	var rows [][]string // the texts of each row's cells
	var headings []string
	isNewRow := true
	for line := range strings.Lines(text) {
		pieces := strings.Split(line, "│")
		headings = append(headings, strings.TrimSpace(pieces[0]))
		if len(pieces) < 3 {
			isNewRow = true
			continue
		}
		pieces = pieces[1 : len(pieces)-1]
		if isNewRow {
			rows = append(rows, make([]string, len(pieces)))
			isNewRow = false
		}
		row := rows[len(rows)-1]
		if len(pieces) != len(row) {
			return nil, false
		}
		for n, piece := range pieces {
			row[n] += piece + " "
		}
	}
	cells = map[[2]int]string{}
	for _, squares := range t.squares() {
		hasHeading := func(heading string) bool { return strings.HasPrefix(heading, squares[0].label) }
		if !slices.ContainsFunc(headings, hasHeading) || slices.ContainsFunc(squares, func(s square) bool { return t.lacksWord(text, s) }) {
			return nil, false
		}
		squares = slices.DeleteFunc(squares, func(s square) bool { return s.kind != cellSquare })
		if len(squares) == 0 {
			continue
		}
		if len(rows) == 0 || len(rows[0]) != len(squares) {
			return nil, false
		}
		for n, s := range squares {
			cells[[2]int{s.i, s.j}] = rows[0][n]
		}
		rows = rows[1:]
	}
	return cells, len(rows) == 0
}

// lacksWord reports whether a square is a word that a text does not have.
func (t Triangle) lacksWord(text string, s square) bool {
	return s.kind == wordSquare && !strings.Contains(text, strings.Trim(t.Words[s.i].Text, "*`\\"))
}
