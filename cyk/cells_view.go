package cyk

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/view/figure"
	"github.com/cyklab/cyklab/render"
)

func (t *Table) tableView() render.View {
	if len(t.tokens) == 0 {
		return render.Join()
	}
	triangle, err := t.triangle()
	if err != nil {
		return doc.Note(doc.Caution, doc.Plain("The table is not drawn: "+err.Error()+"."))
	}
	if t.parser.guided {
		return render.Join(triangle, doc.Paragraph(doc.Muted(guidedLegend)))
	}
	return triangle
}

// triangle prepares the table for drawing.
func (t *Table) triangle() (figure.Triangle, error) {
	triangle := figure.Triangle{Layout: t.layout, Tone: doc.Bad}
	if t.Accepted() {
		triangle.Tone = doc.Good
	}
	used, err := t.marked()
	if err != nil {
		return triangle, err
	}
	best, err := t.chart.Best(t.ctx)
	if err != nil {
		return triangle, err
	}
	cells := make([][]figure.Cell, len(t.tokens))
	for i, token := range t.tokens {
		triangle.Words = append(triangle.Words, figure.Word{Text: token.Text, Tags: token.Tags})
		for j := i + 1; j <= len(t.tokens); j++ {
			cell, err := t.drawCell(t.chart.Entries(i, j), used, best)
			if err != nil {
				return triangle, err
			}
			cells[i] = append(cells[i], cell)
		}
	}
	triangle.Cell = func(i, j int) figure.Cell { return cells[i][j-i-1] }
	return triangle, nil
}

// marked returns a test for the entries that are drawn as parts of a parse.
func (t *Table) marked() (func(chart.Entry) bool, error) {
	if t.parser.guided {
		return t.inBestTree()
	}
	return t.chart.Used(t.ctx)
}

func (t *Table) drawCell(entries []chart.Entry, used func(chart.Entry) bool, best chart.Scores) (figure.Cell, error) {
	shown := t.chooseEntries(entries, used, best)
	cell := figure.Cell{More: len(entries) - len(shown)}
	for _, entry := range shown {
		way, err := t.chart.BestWay(t.ctx, entry)
		if err != nil {
			return cell, err
		}
		drawn := figure.Entry{Label: entry.Symbol, Used: used(entry), Helper: t.isHelper(entry), How: t.how(entry, way)}
		for _, part := range way.Parts {
			if part.Start < part.End {
				drawn.From = append(drawn.From, figure.Part{Start: part.Start, End: part.End, Word: part.Terminal})
			}
		}
		if t.parser.guided {
			drawn.Score = t.guidedScore(entry)
		} else if t.parser.grammar.Weighted() && !drawn.Helper {
			drawn.Score = doc.Probability(best.Of(entry))
		}
		cell.Entries = append(cell.Entries, drawn)
	}
	return cell, nil
}

// chooseEntries picks what a crowded cell lists: entries of a parse before
// others, the user's symbols before helpers, and then the best scores.
func (t *Table) chooseEntries(entries []chart.Entry, used func(chart.Entry) bool, best chart.Scores) []chart.Entry {
	const fewGuided, fewHelpers = 3, 3
	most := cmp.Or(t.parser.limits.Cell, DefaultMaxCell)
	if t.parser.guided {
		most = cmp.Or(t.parser.limits.Cell, fewGuided)
	}
	rank := func(entry chart.Entry) (rank int) {
		if t.isHelper(entry) {
			rank++
		}
		if !used(entry) {
			rank += 2
		}
		return rank
	}
	chosen := slices.SortedStableFunc(slices.Values(entries), func(a, b chart.Entry) int {
		if t.parser.guided {
			return cmp.Or(rank(a)-rank(b), cmp.Compare(t.probability(b), t.probability(a)))
		}
		return cmp.Or(rank(a)-rank(b), cmp.Compare(best.Of(b), best.Of(a)))
	})
	if idle := slices.IndexFunc(chosen, func(e chart.Entry) bool { return rank(e) == 3 }); idle >= 0 && t.parser.limits.Cell == 0 {
		most = min(most, idle+fewHelpers)
	}
	if chosen = chosen[:min(most, len(chosen))]; t.parser.guided {
		return chosen
	}
	return slices.DeleteFunc(slices.Clone(entries), func(e chart.Entry) bool { return !slices.Contains(chosen, e) })
}

// how tells an entry's best way, and the first few others.
func (t *Table) how(entry chart.Entry, best chart.Way) string {
	const most = 3
	ways := []string{t.describe(best)}
	for way := range t.chart.Ways(entry) {
		if len(ways) == most {
			return strings.Join(ways, "; or ") + "; …"
		}
		if !slices.Equal(way.Parts, best.Parts) {
			ways = append(ways, t.describe(way))
		}
	}
	return strings.Join(ways, "; or ")
}

func (t *Table) describe(way chart.Way) string {
	var parts []string
	for _, part := range way.Parts {
		switch {
		case part.Start == part.End:
			parts = append(parts, "an empty "+part.Symbol)
		case part.Terminal:
			parts = append(parts, doc.Quote(t.tokens[part.Start].Text))
		default:
			parts = append(parts, part.Symbol+" "+figure.CellName(t.layout, part.Start, part.End))
		}
	}
	return way.Rule.String() + ", from " + strings.Join(parts, " and ")
}
