package render

import "github.com/cyklab/cyklab/internal/latex"

// Bundle returns a view as a notebook stores it: HTML for the screen, LaTeX for
// “Export as PDF”, and plain text for all else, each under its MIME type. The LaTeX
// compiles under nbconvert's own template. On the GoNB kernel, display it with
//
//	gonbui.SendData(&protocol.DisplayData{Data: render.Bundle[protocol.MIMEType](view)})
//
// The values are strings. The map has the type that Go's kernels take.
func Bundle[MIMEType ~string](view View) map[MIMEType]any {
	text := view.String()
	return map[MIMEType]any{
		"text/html":  view.HTML(),
		"text/latex": latex.ForNotebook(view.LaTeX(), text),
		"text/plain": text,
	}
}
