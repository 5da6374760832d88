package dashboard

import (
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
}

// Ranking shows a table whose labels stand on bars. The header names the label
// and then each figure.
func Ranking(header []string, ranks []Rank) render.View {
	grid, most := doc.Grid{Header: header}, 0.0
	for i := 1; i < len(header); i++ {
		grid.Numeric = append(grid.Numeric, i)
	}
	for _, rank := range ranks {
		row := []doc.Line{rank.Label}
		for _, figure := range rank.Figures {
			row = append(row, doc.Line{figure})
		}
		if rank.Note != nil {
			row, grid.Header = append(row, rank.Note), append(slices.Clone(header), "")
		}
		grid.Rows, most = append(grid.Rows, row), max(most, rank.Weight)
	}
	return withHTML(grid, func() string {
		var out strings.Builder
		out.WriteString(`<table class="cyk-rank"><tr>`)
		for _, name := range header {
			out.WriteString("<th>" + doc.EscapeHTML(name) + "</th>")
		}
		for _, rank := range ranks {
			fmt.Fprintf(&out, "</tr>\n"+`<tr><td><div class="cyk-bar" style="--cyk-share:%.1f%%">%s</div>`, 100*rank.Weight/most, rank.Label.HTML())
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
