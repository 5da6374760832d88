package dashboard

import (
	"fmt"
	"strings"

	"github.com/cyklab/cyklab/internal/doc"
	"github.com/cyklab/cyklab/render"
)

// A Rank is one row of a ranking.
type Rank struct {
	Label   doc.Line
	Weight  float64 // the length of its bar, in any unit
	Figures []doc.Span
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
		grid.Rows, most = append(grid.Rows, row), max(most, rank.Weight)
	}
	return withHTML(grid, func() string {
		var out strings.Builder
		out.WriteString(`<table class="cyk-rank"><tr>`)
		for _, name := range header {
			out.WriteString("<th>" + doc.EscapeHTML(name) + "</th>")
		}
		for i, row := range grid.Rows {
			fmt.Fprintf(&out, "</tr>\n"+`<tr><td><div class="cyk-bar" style="--cyk-share:%.1f%%">%s</div></td>`,
				100*ranks[i].Weight/most, row[0].HTML())
			for _, cell := range row[1:] {
				out.WriteString("<td>" + cell.HTML() + "</td>")
			}
		}
		return out.String() + "</tr></table>"
	})
}
