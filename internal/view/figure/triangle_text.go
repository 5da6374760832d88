package figure

import (
	"strings"

	"github.com/cyklab/cyklab/internal/view/doc"
)

// String draws the table with box-drawing characters.
func (t Triangle) String() string {
	grid := t.squares()
	texts := make([][][]string, len(grid)) // the lines of each square
	widths := make([]int, len(grid))
	for r, squares := range grid {
		texts[r] = make([][]string, len(grid))
		for c, s := range squares {
			texts[r][c] = t.textLines(s)
			for _, line := range texts[r][c] {
				widths[c] = max(widths[c], doc.Width(line))
			}
		}
	}
	var lines []string
	for r := range len(grid) + 1 {
		if border := textBorder(grid, widths, r); border != "" {
			lines = append(lines, border)
		}
		if r < len(grid) {
			lines = append(lines, textRow(grid, widths, r, texts[r])...)
		}
	}
	return strings.TrimRight(strings.Join(lines, "\n")+"\n"+doc.Terminal(t.legend("Entries with *", "(%s)")), "\n")
}

// textLines wraps a square's items to a narrow column.
func (t Triangle) textLines(s square) []string {
	const narrow = 10
	var lines []string
	for _, item := range t.items(s) {
		text := doc.Terminal(item.Text)
		if s.kind != cellSquare {
			lines = append(lines, text)
			continue
		}
		switch item.Style {
		case doc.Strong:
			text = "*" + text
		case doc.Faint:
			text = "(" + text + ")"
		}
		if last := len(lines) - 1; last >= 0 && doc.Width(lines[last]+text) < narrow && !strings.Contains(text, " ") {
			lines[last] += " " + text
		} else {
			lines = append(lines, text)
		}
	}
	return lines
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
