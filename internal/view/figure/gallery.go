package figure

import (
	"cmp"
	"strings"

	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/render"
)

// Gallery shows figures side by side as far as the page allows, each under its caption.
func Gallery(captions []doc.Line, figures []render.View) render.View {
	framed := make([]render.View, len(figures))
	for n, figure := range figures {
		framed[n] = render.Join(doc.Lead(doc.Paragraph(captions[n]...)), figure)
	}
	stacked := render.Join(framed...)
	return doc.Figure{
		OnScreen:   func(s render.Screen) string { return sideBySide(framed, s) },
		AsMarkdown: stacked.Markdown,
		AsLaTeX:    stacked.LaTeX,
		AsHTML: func() string {
			var out strings.Builder
			for _, frame := range framed {
				out.WriteString(`<div style="min-width:0;break-inside:avoid">` + frame.HTML() + "</div>")
			}
			return doc.Wrap(`<div style="display:flex;flex-wrap:wrap;gap:0 2.5em">` + out.String() + "</div>")
		},
	}
}

// sideBySide sets texts next to each other, in rows that fit a terminal.
func sideBySide(views []render.View, screen render.Screen) string {
	const gap = 4
	terminal := cmp.Or(screen.Width, 100)
	var done, row []string
	left := 0
	for _, view := range views {
		lines, width := strings.Split(screen.Text(view), "\n"), 0
		for _, line := range lines {
			width = max(width, doc.Width(line))
		}
		if left > 0 && left+width > terminal {
			done, row, left = append(append(done, row...), ""), nil, 0
		}
		for n, line := range lines {
			if n == len(row) {
				row = append(row, "")
			}
			row[n] = strings.TrimRight(doc.Pad(row[n], left)+line, " ")
		}
		left += width + gap
	}
	return strings.Join(append(done, row...), "\n")
}
