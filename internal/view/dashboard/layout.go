// Package dashboard holds the blocks that a report has beyond plain documents:
// headline figures, columns, rankings and plots. Each is a render.View that
// escapes its text, and becomes a plain table outside HTML.
package dashboard

import (
	_ "embed"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/render"
)

//go:embed dashboard.css
var css string

// withHTML returns plain with another look in HTML.
func withHTML(plain render.View, html func() string) render.View {
	return doc.Figure{
		AsText:     plain.String,
		OnScreen:   func(screen render.Screen) string { return screen.Text(plain) },
		AsMarkdown: plain.Markdown,
		AsLaTeX:    plain.LaTeX,
		// Join drops the styles that nested blocks repeat.
		AsHTML: render.Join(doc.Figure{AsHTML: func() string { return doc.Wrap(html(), css) }}).HTML,
	}
}

// A Tile is a headline figure and what it counts.
type Tile struct{ Figure, Caption string }

// Tiles shows headline figures side by side.
func Tiles(tiles ...Tile) render.View {
	grid := doc.Grid{Numeric: []int{0}}
	for _, t := range tiles {
		grid.Add(t.Figure, t.Caption)
	}
	return withHTML(grid, func() string {
		var out strings.Builder
		for _, t := range tiles {
			out.WriteString(`<div class="cyk-tile"><b>` + doc.EscapeHTML(t.Figure) + "</b> " + doc.EscapeHTML(t.Caption) + "</div>")
		}
		return `<div class="cyk-tiles">` + out.String() + "</div>"
	})
}

// Columns shows views side by side where there is room. It skips nil views.
func Columns(views ...render.View) render.View {
	views = slices.DeleteFunc(slices.Clone(views), func(v render.View) bool { return v == nil })
	return withHTML(render.Join(views...), func() string {
		var out strings.Builder
		for _, view := range views {
			out.WriteString("<div>" + view.HTML() + "</div>")
		}
		return `<div class="cyk-columns">` + out.String() + "</div>"
	})
}

// Card draws a frame around views.
func Card(views ...render.View) render.View {
	body := render.Join(views...)
	return withHTML(body, func() string { return `<section class="cyk-card">` + body.HTML() + "</section>" })
}
