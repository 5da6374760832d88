package corpus

import (
	"fmt"
	"math"
	"strings"

	"github.com/cyklab/cyklab/corpus/internal/tally"
	"github.com/cyklab/cyklab/internal/option"
	"github.com/cyklab/cyklab/internal/view/dashboard"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/note"
	"github.com/cyklab/cyklab/render"
)

var termNames = [termKinds]string{"Noun phrase", "Verb phrase", "Word", "Hashtag", "Mention", "Emoji"}

// Groups shows the phrases and words that set each group of tweets apart from
// the others. They are ranked by log-likelihood, with the ratio of their rates
// as the size of the effect. Without a column to group by, it suggests some.
func (r *Report) Groups() render.View {
	g := &r.groups
	if g.asked == "" {
		if columns := g.suggestions(r.Tweets); len(columns) > 0 {
			return doc.Paragraph(doc.Plain(r.front.Say(note.Note{
				Kind: note.Outcome,
				Text: "The tweets can be grouped by " + wording.Series(columns, "or") + ".",
				Cure: note.Cure{Advice: "To see what sets the groups apart, use", Option: option.By},
			})))
		}
		return render.Join()
	}
	views := []render.View{g.heading()}
	if len(g.groups) < 2 {
		return render.Join(views[0], doc.Paragraph(doc.Plain("The column has fewer than two values, so there is nothing to compare.")))
	}
	views = append(views, doc.Paragraph(
		doc.Plain("What each group says more often than all other tweets do. “Ratio” is how many times as often, for the same amount of text; "+
			"“only” means that it was counted nowhere else. "),
		doc.Muted(fmt.Sprintf("The order and the bars show the strength of the evidence (log-likelihood, G²). "+
			"Only what is beyond chance is shown, at a false discovery rate of %.0f%% for the whole report.", 100*tally.FalseDiscoveryRate))))
	for _, in := range g.largest() {
		views = append(views, r.groupCard(in))
	}
	return render.Join(append(views, g.omissions())...)
}

func (g *grouping) heading() render.View {
	return doc.Heading(2, "What sets each "+wording.Quote(g.column)+" apart")
}

func (g *grouping) omissions() render.View {
	text := ""
	if hidden := len(g.groups) - maxShownGroups; hidden > 0 {
		text = fmt.Sprintf("Not shown: %s.", wording.Count(hidden, "smaller group"))
	}
	if g.ungrouped > 0 {
		text += fmt.Sprintf(" Only the first %d values of the column were told apart, which leaves %s in no group.",
			maxGroups, wording.Count(g.ungrouped, "tweet"))
	}
	if text == "" {
		return nil
	}
	return doc.Note(doc.Caution, doc.Plain(text))
}

func (r *Report) groupTitle(in *group) string {
	return fmt.Sprintf("%s: %s (%s)", in.name, wording.Count(in.tweets, "tweet"), percent(in.tweets, r.counted))
}

func (r *Report) groupCard(in *group) render.View {
	const listed = 12
	var columns []render.View
	for kind, name := range termNames[:comparedKinds] {
		var ranks []dashboard.Rank
		for _, key := range in.firstKeys(kind, listed) {
			low, high := key.Interval()
			ranks = append(ranks, dashboard.Rank{
				Label: doc.Line{doc.Plain(key.Term)}, Term: key.Term, Weight: key.G2, Opens: quoteLines(r.terms[kind].Quotes(key.Term, in.number)),
				Figures: []doc.Span{doc.Plain(number(key.Inside)), doc.Bold(times(key)), doc.Muted(rounded(low) + "–" + rounded(high))},
			})
		}
		if ranks != nil {
			columns = append(columns, dashboard.Ranking([]string{name, "Tweets", "Ratio", "95% range"}, ranks))
		}
	}
	if columns == nil {
		columns = append(columns, doc.Paragraph(doc.Muted("Nothing beyond chance.")))
	}
	return dashboard.Card(doc.Heading(3, r.groupTitle(in)), dashboard.Columns(columns...))
}

func times(key tally.Key) string {
	if key.Outside == 0 {
		return "only"
	}
	return "×" + rounded(key.Ratio)
}

func rounded(ratio float64) string {
	switch {
	case math.IsInf(ratio, 1):
		return "∞"
	case ratio < 9.95:
		return fmt.Sprintf("%.1f", ratio)
	}
	return fmt.Sprintf("%.0f", ratio)
}

// briefGroups gives each group's first few significant keys, for a terminal.
func (r *Report) briefGroups() render.View {
	const listed = 3
	if len(r.groups.groups) < 2 {
		return r.Groups()
	}
	views := []render.View{r.groups.heading()}
	for _, in := range r.groups.largest() {
		var lines []doc.Line
		for kind := range comparedKinds {
			var keys []string
			for _, key := range in.firstKeys(kind, listed) {
				keys = append(keys, key.Term+" ("+times(key)+")")
			}
			if keys != nil {
				lines = append(lines, doc.Line{doc.Plain(strings.Join(keys, ", "))})
			}
		}
		if lines == nil {
			lines = doc.Lines("nothing beyond chance")
		}
		views = append(views, doc.Figure{AsText: func() string {
			return wording.Terminal(r.groupTitle(in)) + "\n" + doc.List(lines...).String()
		}})
	}
	return render.Join(append(views, r.groups.omissions())...)
}
