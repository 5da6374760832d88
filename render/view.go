// Package render names the ways in which cyklab shows its results.
//
// Whatever a person would look at is a [View]: a table, a tree, a grammar, a
// report. A notebook displays its HTML, a terminal prints its String, and its
// Markdown or LaTeX goes into a hand-in. Users' text stays text in all four.
package render

import "strings"

// A View is a result that can be shown in four formats.
type View interface {
	// String is plain text for a terminal, without escape codes.
	String() string
	// HTML is a fragment that carries its own styles and needs no network.
	HTML() string
	// Markdown is GitHub-flavoured Markdown.
	Markdown() string
	// LaTeX is a fragment for a document with the preamble that [Page] writes.
	LaTeX() string
}

// Join shows views one below the other. It skips nil views.
func Join(views ...View) View { return joined(views) }

type joined []View

func (j joined) String() string      { return j.join(View.String, "\n\n") }
func (j joined) Fit(s Screen) string { return j.join(s.Text, "\n\n") }
func (j joined) Markdown() string    { return j.join(View.Markdown, "\n\n") }
func (j joined) LaTeX() string       { return j.join(View.LaTeX, "\n\n") }
func (j joined) HTML() string        { return dropRepeatedStyles(j.join(View.HTML, "\n")) }

func (j joined) join(format func(View) string, gap string) string {
	var parts []string
	for _, view := range j {
		if view == nil {
			continue
		}
		if part := format(view); part != "" {
			parts = append(parts, part)
		}
	}
	return strings.Join(parts, gap)
}

// dropRepeatedStyles keeps the first of each set of identical style elements.
// Users' text is escaped, so every "<style>" in a fragment is one of ours.
func dropRepeatedStyles(html string) string {
	var out strings.Builder
	seen := map[string]bool{}
	for {
		before, rest, found := strings.Cut(html, "<style>")
		out.WriteString(before)
		if !found {
			return out.String()
		}
		var css string
		css, html, _ = strings.Cut(rest, "</style>")
		if !seen[css] {
			seen[css] = true
			out.WriteString("<style>" + css + "</style>")
		}
	}
}
