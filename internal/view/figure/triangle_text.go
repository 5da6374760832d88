package figure

import (
	"regexp"
	"strings"
	"sync"

	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/render"
)

// String draws the table with box-drawing characters.
func (t Triangle) String() string { return t.Fit(render.Screen{}) }

// Fit draws the table as wide as a screen allows: with several entries to a line, or
// with one, or cut into bands of columns. Failing that, it lists the cells.
func (t Triangle) Fit(screen render.Screen) string {
	const tall = 10 // the width up to which entries share a line
	grid := t.squares()
	text := t.draw(grid, screen, tall)
	if !fits(text, screen) {
		text = t.bands(grid, screen)
	}
	if !fits(text, screen) {
		text = t.list(screen)
	}
	used := "Entries with *"
	if screen.Color {
		used = "Bright entries"
	}
	return strings.TrimRight(text+"\n"+doc.Line{doc.Muted(t.legend(used, "(%s)"))}.Fit(screen), "\n")
}

// bands draws as many columns as fit, then the next ones below them, each time with the row headings.
func (t Triangle) bands(grid [][]square, screen render.Screen) string {
	const padding = 3
	_, widths := t.measure(grid, screen, 0)
	var bands []string
	for from, to := 1, 1; from < len(widths); from = to {
		for width := widths[0] + padding - 1; to == from || to < len(widths) && width+widths[to]+padding <= screen.Width; to++ {
			width += widths[to] + padding
		}
		bands = append(bands, t.draw(bandOf(grid, from, to), screen, 0))
	}
	return strings.Join(bands, "\n")
}

func (t Triangle) list(screen render.Screen) string {
	var lines []string
	for length := 1; length <= len(t.Words); length++ {
		for i := 0; i+length <= len(t.Words); i++ {
			if entries := t.textLines(square{kind: cellSquare, i: i, j: i + length}, screen, 0); entries != nil {
				lines = append(lines, doc.Break(CellName(t.Layout, i, i+length)+" "+strings.Join(entries, " "), screen.Width)...)
			}
		}
	}
	return strings.Join(lines, "\n")
}

// measure returns the lines of each square, and the width of each column.
func (t Triangle) measure(grid [][]square, screen render.Screen, shared int) (texts [][][]string, widths []int) {
	texts, widths = make([][][]string, len(grid)), make([]int, len(grid[0]))
	for r, squares := range grid {
		texts[r] = make([][]string, len(squares))
		for c, s := range squares {
			texts[r][c] = t.textLines(s, screen, shared)
			for _, line := range texts[r][c] {
				widths[c] = max(widths[c], doc.Width(line))
			}
		}
	}
	return texts, widths
}

func (t Triangle) draw(grid [][]square, screen render.Screen, shared int) string {
	texts, widths := t.measure(grid, screen, shared)
	var lines []string
	for r := range len(grid) + 1 {
		if border := textBorder(grid, widths, r); border != "" {
			lines = append(lines, border)
		}
		if r < len(grid) {
			lines = append(lines, textRow(grid, widths, r, texts[r])...)
		}
	}
	text := strings.Join(lines, "\n")
	if screen.Color {
		text = rules().ReplaceAllStringFunc(text, func(rule string) string { return doc.Paint(rule, doc.Faint) })
	}
	return text
}

var rules = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`[─-┼]+`) })

// textLines sets a square's items in lines, which they share up to some width.
func (t Triangle) textLines(s square, screen render.Screen, shared int) []string {
	var lines []string
	for _, item := range t.items(s) {
		text := wording.Terminal(item.Text)
		if s.kind == cellSquare {
			text = entryText(text, item.Style, screen)
		} else if screen.Color {
			text = doc.Paint(text, item.Style)
		}
		switch last := len(lines) - 1; {
		case s.kind != cellSquare:
			lines = append(lines, text)
		case shared == 0 && !screen.Color:
			lines = append(lines, strings.Fields(text)...) // A score goes below its symbol.
		case last >= 0 && doc.Width(lines[last]+text) < shared && !strings.Contains(text, " "):
			lines[last] += " " + text
		default:
			lines = append(lines, text)
		}
	}
	return lines
}

func entryText(text string, style doc.Style, screen render.Screen) string {
	if style == doc.Faint {
		text = "(" + text + ")"
	}
	switch {
	case screen.Color && style == doc.Strong:
		return doc.Paint(text, doc.Accent)
	case screen.Color:
		return doc.Paint(text, doc.Faint)
	case style == doc.Strong:
		return "*" + text
	}
	return text
}

func textRow(grid [][]square, widths []int, r int, texts [][]string) []string {
	height := 1
	for _, text := range texts {
		height = max(height, len(text))
	}
	lines := make([]string, height)
	for n := range lines {
		var line strings.Builder
		for c, text := range texts {
			content := ""
			if n < len(text) {
				content = text[n]
			}
			if c == 0 && grid[r][c].kind == axisSquare {
				content = strings.Repeat(" ", widths[c]-doc.Width(content)) + content
			}
			line.WriteString(" " + doc.Pad(content, widths[c]) + " ")
			if isCell(grid, r, c) || isCell(grid, r, c+1) {
				line.WriteString("│")
			} else {
				line.WriteString(" ")
			}
		}
		lines[n] = strings.TrimRight(line.String()[1:], " ")
	}
	return lines
}

// textBorder draws the line above row r, wherever a cell lies on either side.
func textBorder(grid [][]square, widths []int, r int) string {
	junctions := []rune("   │ ┘┐┤ └┌├─┴┬┼") // by the arms up, down, left and right, as bits
	var line strings.Builder
	for c, width := range widths {
		aboveLeft, aboveRight := isCell(grid, r-1, c), isCell(grid, r-1, c+1)
		belowLeft, belowRight := isCell(grid, r, c), isCell(grid, r, c+1)
		arms := 0
		for bit, arm := range []bool{aboveLeft || aboveRight, belowLeft || belowRight, aboveLeft || belowLeft, aboveRight || belowRight} {
			if arm {
				arms |= 1 << bit
			}
		}
		stroke := " "
		if aboveLeft || belowLeft {
			stroke = "─"
		}
		line.WriteString(strings.Repeat(stroke, width+2) + string(junctions[arms]))
	}
	return strings.TrimRight(line.String()[1:], " ")
}
