package doc

import (
	"fmt"
	"strings"

	"github.com/cyklab/cyklab/internal/latex"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/render"
)

// The room for a figure on both A4 and Letter with margins of an inch, and the sizes of type. All are in points.
const (
	PageWidth    = 450.0
	PageHeight   = 570.0
	FullSize     = 10.0
	SmallestSize = 6.0 // to which a figure shrinks to stay in one piece
	SizeOfParts  = 7.0 // the least, once it has to be cut anyway
)

// EscapeLaTeX makes text safe in LaTeX's text mode.
func EscapeLaTeX(text string) string { return latex.Escape(wording.Terminal(text)) }

// Pixels estimates, generously, the width of text in a 14-pixel sans-serif face.
func Pixels(text string) int {
	text = wording.Terminal(text)
	width := 9 * Width(text)
	for _, r := range text {
		switch {
		case strings.ContainsRune("mwMW@%", r):
			width += 5
		case strings.ContainsRune("Ifijlrt.,:;'!|", r):
			width -= 3
		case r >= 'A' && r <= 'Z':
			width += 2
		}
	}
	return width
}

// A Medium is a way onto paper.
type Medium uint8

// A browser has a font for emoji. LaTeX has none, and prints their names.
const (
	Browser Medium = iota
	TeX
)

// Ems estimates the width of text as this medium prints it, as a multiple of its type's size.
func (m Medium) Ems(text string) float64 {
	ems := func(text string) float64 { return float64(Pixels(text)) / 14 }
	if m == TeX {
		return 0.9 * ems(latex.Printable(text)) // Its type is narrower.
	}
	return ems(text)
}

// Runs cuts a row of sizes into runs that each fit some room, and returns the start and the end
// of each. There are as few as can be, and they are about even. A size past the room stands alone.
func Runs(sizes []float64, room float64) [][2]int {
	cut := func(room float64) (runs [][2]int) {
		filled := 0.0
		for n, size := range sizes {
			if n == 0 || filled+size > room {
				runs = append(runs, [2]int{n, n})
				filled = 0
			}
			runs[len(runs)-1][1]++
			filled += size
		}
		return runs
	}
	runs := cut(room)
	for share := 0.95; share > 0.5 && len(runs) > 1; share -= 0.05 {
		if evener := cut(share * room); len(evener) == len(runs) {
			runs = evener
		}
	}
	return runs
}

// partCaption returns what stands above the nth part of a figure, counted from 0.
func partCaption(n, parts int) Line { return Line{Muted(fmt.Sprintf("Part %d of %d", n+1, parts))} }

// InPartsHTML returns a whole figure for the screen, and its parts for print. All are trusted HTML.
func InPartsHTML(whole string, parts []string) string {
	var out strings.Builder
	out.WriteString(`<div class="cyk-whole">` + whole + `</div><div class="cyk-parts" style="display:none">`)
	for n, part := range parts {
		out.WriteString(`<div class="cyk-part"><p>` + partCaption(n, len(parts)).HTML() + "</p>" + part + "</div>")
	}
	return out.String() + "</div>"
}

// InPartsLaTeX sets the parts of a figure below each other, each on the same page as its caption.
func InPartsLaTeX(parts []string) string {
	if len(parts) == 1 {
		return parts[0]
	}
	captioned := make([]string, len(parts))
	for n, part := range parts {
		captioned[n] = Lead(Paragraph(partCaption(n, len(parts))...)).LaTeX() + "\n" + part
	}
	return strings.Join(captioned, "\n\n")
}

// Lead returns a view that stays on the page of whatever follows it, as a verdict should with its table.
func Lead(view render.View) render.View {
	const noBreak = `\par\nopagebreak`
	return Figure{
		OnScreen:   func(s render.Screen) string { return s.Text(view) },
		AsHTML:     view.HTML,
		AsMarkdown: view.Markdown,
		AsLaTeX: func() string {
			text := view.LaTeX()
			if text == "" {
				return ""
			}
			return `{\interlinepenalty=10000 ` + strings.ReplaceAll(text, "\n\n", noBreak+"\n") + noBreak + "}"
		},
	}
}
