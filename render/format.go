package render

import "html"

// A Format is one of the four forms of a [View].
type Format string

// The formats, spelt as the command's --format option takes them.
const (
	Text     Format = "text"
	HTML     Format = "html"
	Markdown Format = "markdown"
	LaTeX    Format = "latex"
)

// Fragment returns the view in the given format, to go inside a larger
// document. An unknown format is taken as [Text].
func Fragment(view View, format Format) string {
	switch format {
	case HTML:
		return view.HTML()
	case Markdown:
		return view.Markdown()
	case LaTeX:
		return view.LaTeX()
	default:
		return view.String()
	}
}

// Page returns the view as a complete file: a web page that follows the
// reader's light or dark theme, a document for pdflatex, or plain Markdown or
// text. Only a web page shows the title, in its tab.
func Page(title string, view View, format Format) string {
	body := Fragment(view, format)
	switch format {
	case HTML:
		return htmlHead + "<title>" + html.EscapeString(title) + "</title>\n</head>\n<body>\n" + body + "\n</body>\n</html>\n"
	case LaTeX:
		return latexPreamble + body + "\n\\end{document}\n"
	default:
		return body + "\n"
	}
}

const htmlHead = `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<style>
:root{color-scheme:light dark}
body{margin:0 auto;padding:1.25rem;max-width:76rem;color:#1d2430;background:#fff}
@media (prefers-color-scheme:dark){body{color:#e3e7ee;background:#14171c}}
</style>
`

const latexPreamble = `\documentclass{article}
\usepackage[T1]{fontenc}
\usepackage[margin=2cm]{geometry}
\usepackage{amssymb,array,longtable,xcolor,adjustbox,forest}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\sloppy
\begin{document}
`
