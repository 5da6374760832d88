package figure

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/render"
)

// A Triangle is a CYK table, ready to be drawn. It is a [render.View].
type Triangle struct {
	Layout render.Layout
	Words  []Word
	// Cell returns the cell between the fenceposts i and j.
	Cell func(i, j int) Cell
	// Tone colours the cell of the whole sentence, unless it is "".
	Tone doc.Tone
	// Legend follows the explanation of the marks.
	Legend string

	forPen bool // Its cells are blank, with room to write in.
}

// A Word heads a column or a row of a [Triangle].
type Word struct {
	Text string
	Tags []string
}

// A Cell is a cell of a [Triangle].
type Cell struct {
	Entries []Entry
	More    int    // how many entries are left out
	Attr    string // trusted HTML attributes, each after a space
}

// An Entry is a symbol in a [Cell].
type Entry struct {
	Label, Score string
	Used, Helper bool
	Tag          bool   // It is a tag or a class of the cell's word.
	How          string // shown on pointing
	From         []Part // lit up on pointing: one or two
	Attr         string // as in Cell
}

// A Part is a cell or a word from which an entry was made.
type Part struct {
	Start, End int
	Word       bool
}

// CellName returns the name that a layout gives to the cell [i,j].
func CellName(layout render.Layout, i, j int) string {
	if layout == render.StartLength {
		return fmt.Sprintf("(%d,%d)", i+1, j-i)
	}
	return fmt.Sprintf("[%d,%d]", i, j)
}

// A square is one place in the grid on which a layout draws the table.
type square struct {
	kind  squareKind
	i, j  int    // of a cell; a word has i only
	label string // of an axis, or above a word
}

type squareKind uint8

const (
	blankSquare squareKind = iota
	axisSquare
	wordSquare
	cellSquare
)

// squares lays the table out. This is all that the layouts differ in.
func (t Triangle) squares() [][]square {
	n := len(t.Words)
	grid := make([][]square, n+1)
	for r := range grid {
		grid[r] = make([]square, n+1)
	}
	axis := func(number int) square { return square{kind: axisSquare, label: strconv.Itoa(number)} }
	corner := func(label string) square { return square{kind: axisSquare, label: label} }
	for i := range n {
		word := square{kind: wordSquare, i: i}
		for j := i + 1; j <= n; j++ {
			cell, length := square{kind: cellSquare, i: i, j: j}, j-i
			switch t.Layout {
			case render.Pyramid:
				grid[n][0], grid[n][i+1] = corner("length"), word
				grid[n-length][0], grid[n-length][i+1] = axis(length), cell
			case render.Rows:
				grid[0][0], grid[0][i+1] = corner("length"), word
				grid[length][0], grid[length][i+1] = axis(length), cell
			case render.StartLength:
				word.label = strconv.Itoa(i + 1)
				grid[0][0], grid[i+1][0] = corner(`start \ length`), word
				grid[0][length], grid[i+1][length] = axis(length), cell
			default:
				word.label = strconv.Itoa(i + 1)
				grid[0][0], grid[0][i+1] = corner(`i \ j`), word
				grid[i+1][0], grid[i+1][j] = axis(i), cell
			}
		}
	}
	return grid
}

// items returns what a square holds, in styled pieces.
func (t Triangle) items(s square) []doc.Span {
	var items []doc.Span
	if s.label != "" {
		items = append(items, doc.Muted(s.label))
	}
	switch s.kind {
	case wordSquare:
		items = append(items, doc.Bold(t.Words[s.i].Text))
		if tags := t.Words[s.i].Tags; len(tags) > 0 {
			items = append(items, doc.Plain(strings.Join(tags, ",")))
		}
	case cellSquare:
		cell := t.Cell(s.i, s.j)
		for _, entry := range cell.Entries {
			item := doc.Plain(strings.TrimSpace(entry.Label + " " + entry.Score))
			if entry.Helper {
				item.Style = doc.Faint
			} else if entry.Used {
				item.Style = doc.Strong
			}
			items = append(items, item)
		}
		if cell.More > 0 {
			items = append(items, doc.Plainf("+%d", cell.More))
		}
	}
	return items
}

// legend explains the marks that the table has, as a format shows them.
func (t Triangle) legend(used, helper string) string {
	var hasUsed bool
	var aHelper string
	for i := range t.Words {
		for j := i + 1; j <= len(t.Words); j++ {
			for _, entry := range t.Cell(i, j).Entries {
				if hasUsed = hasUsed || entry.Used; entry.Helper && aHelper == "" {
					aHelper = entry.Label
				}
			}
		}
	}
	var parts []string
	if hasUsed {
		parts = append(parts, used+" take part in a parse.")
	}
	if aHelper != "" {
		parts = append(parts, fmt.Sprintf(helper, aHelper)+" is a part of a longer rule.")
	}
	return strings.TrimSpace(strings.Join(append(parts, t.Legend), " "))
}

// Markdown implements [render.View].
func (t Triangle) Markdown() string {
	var rows [][]string
	if t.Layout == render.Pyramid { // Markdown's first row is a header
		rows = append(rows, make([]string, len(t.Words)+1))
	}
	for _, squares := range t.squares() {
		var row []string
		for _, s := range squares {
			gap := " "
			if s.kind == cellSquare {
				gap = ", "
			}
			text := joinItems(t.items(s), doc.Line.Markdown, gap)
			if text == "" && s.kind == cellSquare {
				text = "·"
			}
			row = append(row, text)
		}
		rows = append(rows, row)
	}
	rows = slices.Insert(rows, 1, slices.Repeat([]string{":-:"}, len(t.Words)+1))
	return strings.TrimSpace(doc.MarkdownRows(rows) + "\n\n" + doc.EscapeMarkdown(t.legend("Entries in bold", "%s")))
}

func isCell(grid [][]square, r, c int) bool {
	return r >= 0 && r < len(grid) && c >= 0 && c < len(grid[r]) && grid[r][c].kind == cellSquare
}

func joinItems(items []doc.Span, format func(doc.Line) string, gap string) string {
	parts := make([]string, len(items))
	for n, item := range items {
		parts[n] = format(doc.Line{item})
	}
	return strings.Join(parts, gap)
}
