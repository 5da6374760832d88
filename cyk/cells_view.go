package cyk

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/view/figure"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/render"
)

func (t *Table) tableView() render.View {
	if len(t.tokens) == 0 {
		return render.Join()
	}
	view, err := t.drawTable()
	if err != nil {
		return doc.Note(doc.Caution, doc.Plain("The table is not drawn: "+t.front().Reword(err).Error()+"."))
	}
	return view
}

func (t *Table) drawTable() (render.View, error) {
	style, err := t.forest.cellStyle(t.ctx)
	if err != nil {
		return nil, err
	}
	var hidden []string // the fillers that were left out
	var chain string    // a label such as S+VP
	isHidden := func(entry chart.Entry) bool {
		isFiller := t.parser.isIdleFiller(entry, style.marked)
		if isFiller && !slices.Contains(hidden, entry.Symbol) {
			hidden = append(hidden, entry.Symbol)
		}
		isPhrase := !t.forest.isHelper(entry) && (style.marked(entry) || entry.Symbol != t.parser.grammar.Start())
		return isFiller || style.phrasesOnly && !isPhrase
	}
	cells := make([][]figure.Cell, len(t.tokens))
	for i := range t.tokens {
		for j := i + 1; j <= len(t.tokens); j++ {
			cell, err := t.drawCell(slices.DeleteFunc(t.chart.Entries(i, j), isHidden), style)
			if err != nil {
				return nil, err
			}
			if at := slices.IndexFunc(cell.Entries, func(e figure.Entry) bool { return strings.Contains(e.Label, "+") }); at >= 0 {
				chain = cmp.Or(chain, cell.Entries[at].Label)
			}
			cells[i] = append(cells[i], cell)
		}
	}
	triangle := t.blankTriangle(func(i, j int) figure.Cell { return cells[i][j-i-1] })
	for i := range t.tokens {
		if tags := t.drawTags(i, style); tags != nil {
			cells[i][0].Entries, triangle.Words[i].Tags = append(tags, cells[i][0].Entries...), nil
		}
	}
	triangle.Tone = doc.Bad
	if t.Accepted() {
		triangle.Tone = doc.Good
	}
	triangle.Legend = style.legend
	if parent, child, ok := strings.Cut(chain, "+"); ok && style.phrasesOnly {
		triangle.Legend += fmt.Sprintf(" In %s, %s has the only child %s.", chain, parent, child)
	}
	if hidden != nil {
		triangle.Legend += fmt.Sprintf("%s would fit many more cells.", wording.Series(hidden, "and"))
	}
	return triangle, nil
}

// isIdleFiller reports whether an entry is a symbol that fits nearly anywhere, and is in no parse here.
func (p *Parser) isIdleFiller(entry chart.Entry, isUsed func(chart.Entry) bool) bool {
	return slices.Contains(p.fillers, entry.Symbol) && !isUsed(entry)
}

// drawTags returns the tags and classes of the grammar that a token stands for.
func (t *Table) drawTags(at int, style cellStyle) (tags []figure.Entry) {
	token := t.tokens[at]
	for _, entry := range t.chart.Terminals(at) {
		if !slices.Contains(token.AllTags(), entry.Symbol) || style.phrasesOnly && !style.marked(entry) {
			continue
		}
		how := wording.Quote(token.Text) + " is not a word of the grammar"
		if len(token.Tags) > 0 {
			how = wording.Quote(token.Text) + " is tagged " + describeTag(cmp.Or(token.Tags...))
		}
		if slices.Contains(token.Tags, entry.Symbol) {
			how = wording.Quote(token.Text) + " is tagged " + describeTag(entry.Symbol)
		}
		tags = append(tags, figure.Entry{Label: entry.Symbol, Tag: true, Used: style.marked(entry), How: how, From: []figure.Part{{Start: at, End: at + 1, Word: true}}})
	}
	return tags
}

func (t *Table) drawCell(entries []chart.Entry, style cellStyle) (figure.Cell, error) {
	shown := t.chooseEntries(entries, style)
	cell := figure.Cell{More: len(entries) - len(shown)}
	for _, entry := range shown {
		way, err := t.chart.BestWay(t.ctx, entry)
		if err != nil {
			return cell, err
		}
		drawn := figure.Entry{
			Label: entry.Symbol, Score: style.scoreText(entry), Used: style.marked(entry), Helper: t.forest.isHelper(entry), How: t.how(entry, way),
		}
		for _, part := range way.Parts {
			if part.Start < part.End {
				drawn.From = append(drawn.From, figure.Part{Start: part.Start, End: part.End, Word: part.Terminal})
			}
		}
		cell.Entries = append(cell.Entries, drawn)
	}
	return cell, nil
}

// chooseEntries picks what a crowded cell lists: entries of a parse before
// others, the user's symbols before helpers, and then the best scores.
func (t *Table) chooseEntries(entries []chart.Entry, style cellStyle) []chart.Entry {
	const maxUnusedHelpers = 3
	const helper, unused = 1, 2 // what each adds to an entry's rank
	rank := func(entry chart.Entry) (rank int) {
		if t.forest.isHelper(entry) {
			rank += helper
		}
		if !style.marked(entry) {
			rank += unused
		}
		return rank
	}
	chosen := slices.SortedStableFunc(slices.Values(entries), func(a, b chart.Entry) int {
		return cmp.Or(rank(a)-rank(b), cmp.Compare(style.score(b), style.score(a)))
	})
	maxEntries := cmp.Or(t.parser.limits.Cell, style.maxEntries)
	firstUnusedHelper := slices.IndexFunc(chosen, func(e chart.Entry) bool { return rank(e) == helper+unused })
	if firstUnusedHelper >= 0 && t.parser.limits.Cell == 0 {
		maxEntries = min(maxEntries, firstUnusedHelper+maxUnusedHelpers)
	}
	chosen = chosen[:min(maxEntries, len(chosen))]
	if style.byScore {
		return chosen
	}
	return slices.DeleteFunc(slices.Clone(entries), func(e chart.Entry) bool { return !slices.Contains(chosen, e) })
}

// how tells an entry's best way, and the first few others.
func (t *Table) how(entry chart.Entry, best chart.Way) string {
	const maxWays = 3
	ways := []string{t.describe(best)}
	for way := range t.chart.Ways(entry) {
		if len(ways) == maxWays {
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
			parts = append(parts, wording.Quote(t.tokens[part.Start].Text))
		default:
			parts = append(parts, part.Symbol+" "+figure.CellName(t.layout, part.Start, part.End))
		}
	}
	return way.Rule.String() + ", from " + strings.Join(parts, " and ")
}
