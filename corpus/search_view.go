package corpus

import (
	"fmt"
	"path/filepath"
	"strings"

	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/internal/words/penn"

	"github.com/cyklab/cyklab/internal/view/dashboard"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/render"
)

// contextWidth is the room for each side of a match, in terminal columns.
const contextWidth = 32

// context returns the whole words next to a match that fit contextWidth, with the space between.
func (m Match) context() (before, after string) {
	before, after = wording.Terminal(m.typed[0]), wording.Terminal(m.typed[2])
	for rest := before; doc.Width(before) > contextWidth+1; before = "…" + rest {
		_, rest, _ = strings.Cut(rest, " ")
	}
	for rest := after; doc.Width(after) > contextWidth+1; after = rest + "…" {
		rest = rest[:max(0, strings.LastIndexByte(rest, ' '))]
	}
	return before, after
}

func (m Match) place() string {
	if m.File == "" {
		return fmt.Sprint(m.Row)
	}
	return fmt.Sprintf("%s:%d", wording.Terminal(filepath.Base(m.File)), m.Row)
}

// line is the match as a line of a concordance.
func (m Match) line() string {
	before, after := m.context()
	gap := strings.Repeat(" ", contextWidth+1-doc.Width(before))
	return strings.TrimRight(fmt.Sprintf("%6s  %s%s[%s]%s", m.place(), gap, before, wording.Terminal(m.typed[1]), after), " ")
}

func (h *Hits) String() string { return h.concordance().String() }

// HTML returns the concordance as a fragment.
func (h *Hits) HTML() string { return h.concordance().HTML() }

// Markdown returns the concordance as a table.
func (h *Hits) Markdown() string { return h.concordance().Markdown() }

// LaTeX returns the concordance as a table.
func (h *Hits) LaTeX() string { return h.concordance().LaTeX() }

func (h *Hits) heading(note string) render.View {
	return render.Join(h.partialView(), doc.Paragraph(
		doc.Mono(h.query.Pattern.String()),
		doc.Plainf(" is found %s in the %s of %s.%s", wording.Count(h.Total, "time"), wording.Count(h.Accepted, "tree"), wording.Count(h.Tweets, "tweet"), note)), h.groupsView())
}

func (h *Hits) groupsView() render.View {
	var ranks []dashboard.Rank
	for _, in := range h.groups.largest() {
		ranks = append(ranks, dashboard.Rank{Label: doc.Line{doc.Plain(in.name)}, Weight: float64(in.matchedTweets) / float64(in.tweets), Figures: []doc.Span{
			doc.Plain(number(in.matches)), doc.Plain(number(in.matchedTweets)), doc.Muted(number(in.tweets)), doc.Bold(percent(in.matchedTweets, in.tweets)),
		}})
	}
	if ranks == nil {
		return nil
	}
	return render.Join(dashboard.Ranking([]string{h.groups.column, "Matches", "Tweets", "Out of", "Share"}, ranks), h.groups.omissions())
}

func (h *Hits) concordance() render.View {
	grid := doc.Grid{Header: []string{"Row", "Before", "Match", "After"}, Numeric: []int{0, 1}}
	if h.query.By != "" {
		grid.Header = append(grid.Header, h.groups.column)
	}
	for _, m := range h.Matches {
		if len(h.Sources) == 1 {
			m.File = ""
		}
		before, after := m.context()
		row := []doc.Line{{doc.Muted(m.place())}, {doc.Plain(strings.TrimSpace(before))}, {doc.Marked(m.typed[1])}, {doc.Plain(strings.TrimSpace(after))}}
		if h.query.By != "" {
			row = append(row, doc.Line{doc.Muted(wording.Shorten(m.group, maxTermBytes))})
		}
		grid.Rows = append(grid.Rows, row)
	}
	switch len(h.Matches) {
	case 0:
		return render.Join(h.heading(""), h.skippedView())
	case h.Total:
		return render.Join(h.heading(""), grid, h.skippedView())
	}
	return render.Join(h.heading(" These are the first "+number(len(h.Matches))+"."), grid, h.skippedView())
}

// FrequencyList shows the matched phrases, commonest first.
func (h *Hits) FrequencyList() render.View {
	var ranks []dashboard.Rank
	listed := 0
	for _, f := range h.Frequencies() {
		rank := countRank(doc.Line{doc.Plain(penn.Spell(strings.Fields(f.Words)))}, f.Count, h.Total)
		for _, in := range h.groups.largest() {
			rank.Figures = append(rank.Figures, doc.Plain(number(h.phrases.Count(f.Words, in.number))))
		}
		ranks, listed = append(ranks, rank), listed+f.Count
	}
	if ranks == nil {
		return render.Join(h.heading(""), h.skippedView())
	}
	note := ""
	if listed < h.Total {
		note = " These are the " + number(len(ranks)) + " commonest phrases."
	}
	if slack := h.phrases.Slack(); slack > 0 {
		note += " Rare ones were forgotten on the way, so a count may be up to " + number(slack) + " too low."
	}
	header := []string{"Match", "Count", "Share"}
	for _, in := range h.groups.largest() {
		header = append(header, in.name)
	}
	return render.Join(h.heading(note), dashboard.Ranking(header, ranks), h.skippedView())
}
