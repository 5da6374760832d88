package dashboard

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/render"
)

// A Rank is one row of a ranking.
type Rank struct {
	Label   doc.Line
	Weight  float64 // the length of its bar, in any unit
	Figures []doc.Span
	Note    doc.Line // optional; it stands below the label
	// In HTML, the label opens to these lines. Term is what a page may search for.
	Opens []doc.Line
	Term  string
	// Excerpt shows a piece of the first of those lines in the other formats.
	Excerpt bool
}

// Ranking shows a table whose labels stand on bars. The header names the label
// and then each figure.
func Ranking(header []string, ranks []Rank) render.View {
	grid, heaviest := doc.Grid{Header: header}, 0.0
	for i := 1; i < len(header); i++ {
		grid.Numeric = append(grid.Numeric, i)
	}
	for _, rank := range ranks {
		row := []doc.Line{rank.Label}
		for _, figure := range rank.Figures {
			row = append(row, doc.Line{figure})
		}
		if rank.Excerpt && len(rank.Opens) > 0 {
			rank.Note = excerpt(rank.Opens[0])
		}
		if rank.Note != nil {
			row, grid.Header = append(row, rank.Note), append(slices.Clone(header), "")
		}
		grid.Rows, heaviest = append(grid.Rows, row), max(heaviest, rank.Weight)
	}
	return withHTML(grid, func() string {
		var out strings.Builder
		out.WriteString(`<table class="cyk-rank"><tr>`)
		for _, name := range header {
			out.WriteString("<th>" + doc.EscapeHTML(name) + "</th>")
		}
		for _, rank := range ranks {
			out.WriteString("</tr>\n<tr><td>" + rank.labelHTML(heaviest))
			if rank.Note != nil {
				out.WriteString(`<div class="cyk-aside">` + rank.Note.HTML() + "</div>")
			}
			out.WriteString("</td>")
			for _, figure := range rank.Figures {
				out.WriteString("<td>" + doc.Line{figure}.HTML() + "</td>")
			}
		}
		return out.String() + "</tr></table>"
	})
}

func (r Rank) labelHTML(heaviest float64) string {
	bar := fmt.Sprintf(`class="cyk-bar" style="--cyk-share:%.1f%%">%s`, 100*r.Weight/cmp.Or(heaviest, 1), r.Label.HTML())
	if len(r.Opens) == 0 {
		return "<div " + bar + "</div>"
	}
	html := `<details data-term="` + doc.EscapeHTML(r.Term) + `"><summary ` + bar + "</summary>"
	for _, line := range r.Opens {
		html += `<div class="cyk-aside">` + line.HTML() + "</div>"
	}
	return html + "</details>"
}

// excerpt keeps what is marked in a line, and a few words round it.
func excerpt(line doc.Line) doc.Line {
	const kept = 2
	line = slices.Clone(line)
	for i, span := range line {
		words := strings.Split(span.Text, " ")
		head, tail := strings.Join(words[:min(len(words), kept+1)], " "), strings.Join(words[max(0, len(words)-kept-1):], " ")
		switch {
		case span.Style == doc.Highlight:
			line[i].Style = doc.Strong
		case len(words) <= kept+1:
		case i == 0 && len(line) > 1:
			line[i].Text = "…" + tail
		case i == len(line)-1:
			line[i].Text = head + "…"
		case len(words) > 2*kept+2:
			line[i].Text = head + " … " + tail
		}
	}
	return line
}
