package corpus

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/corpus/internal/tally"
	"github.com/cyklab/cyklab/internal/view/dashboard"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/preprocess"
	"github.com/cyklab/cyklab/render"
)

var termNames = [termKinds]string{"Noun phrase", "Verb phrase", "Word"}

// Groups shows the phrases and words that set each group of tweets apart from
// the others. They are ranked by log-likelihood, with the ratio of their rates
// as the size of the effect. Without a column to group by, it suggests some.
func (r *Report) Groups() render.View {
	g := &r.groups
	if g.asked == "" {
		if columns := g.suggestions(r.Tweets); len(columns) > 0 {
			return doc.Paragraph(doc.Plain("To see what sets groups of tweets apart, give "), doc.Mono("--by"),
				doc.Plain(" a column: "+doc.Series(columns, "or")+"."))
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
			"† marks what may be chance, at a false discovery rate of %.0f%%.", 100*tally.FalseDiscoveryRate))))
	for _, in := range g.largest() {
		views = append(views, r.groupCard(in))
	}
	return render.Join(append(views, g.omissions())...)
}

func (g *grouping) heading() render.View {
	return doc.Heading(2, "What sets each "+doc.Quote(g.column)+" apart")
}

func (g *grouping) omissions() render.View {
	text := ""
	if hidden := len(g.groups) - maxShownGroups; hidden > 0 {
		text = fmt.Sprintf("Not shown: %s.", doc.Count(hidden, "smaller group"))
	}
	if g.ungrouped > 0 {
		text += fmt.Sprintf(" Only the first %d values of the column were told apart, which leaves %s in no group.",
			maxGroups, doc.Count(g.ungrouped, "tweet"))
	}
	if text == "" {
		return nil
	}
	return doc.Note(doc.Caution, doc.Plain(text))
}

func (r *Report) groupTitle(in *group) string {
	return fmt.Sprintf("%s: %s (%s)", in.name, doc.Count(in.tweets, "tweet"), percent(in.tweets, r.Tweets))
}

func (r *Report) groupCard(in *group) render.View {
	const listed, quoted = 12, 3
	var columns []render.View
	var quotable []string
	for kind, name := range termNames {
		keys := r.keys(in, kind, listed)
		if len(keys) == 0 {
			continue
		}
		columns = append(columns, keyRanking(name, keys))
		for _, key := range keys[:min(len(keys), quoted)] {
			quotable = append(quotable, key.Term)
		}
	}
	if columns == nil {
		columns = append(columns, doc.Paragraph(doc.Muted("Nothing stands out.")))
	}
	return dashboard.Card(doc.Heading(3, r.groupTitle(in)), dashboard.Columns(columns...), doc.List(in.quotes(quotable, quoted)...))
}

func keyRanking(name string, keys []tally.Key) render.View {
	var ranks []dashboard.Rank
	for _, key := range keys {
		low, high := key.Interval()
		label := doc.Line{doc.Plain(key.Term)}
		if !key.Significant {
			label = doc.Line{doc.Muted(key.Term + " †")}
		}
		ranks = append(ranks, dashboard.Rank{Label: label, Weight: key.G2, Figures: []doc.Span{
			doc.Plain(number(key.Inside)), doc.Bold(times(key)), doc.Muted(rounded(low) + "–" + rounded(high)),
		}})
	}
	return dashboard.Ranking([]string{name, "Tweets", "Ratio", "95% range"}, ranks)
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

// quotes finds up to n of the group's tweets, each with another of the terms marked.
func (in *group) quotes(terms []string, n int) []doc.Line {
	var quotes []doc.Line
	unused := slices.Clone(in.texts)
	for _, term := range terms {
		pattern := regexp.MustCompile(`(?i)(?:^|[^\pL\pN@#])(` + regexp.QuoteMeta(term) + `)(?:$|[^\pL\pN])`)
		for i, candidate := range unused {
			text := preprocess.Unescape(candidate.text)
			if at := pattern.FindStringSubmatchIndex(text); at != nil && len(quotes) < n {
				quotes = append(quotes, doc.Line{doc.Muted(text[:at[2]]), doc.Marked(text[at[2]:at[3]]), doc.Muted(text[at[3]:])})
				unused = slices.Delete(unused, i, i+1)
				break
			}
		}
	}
	return quotes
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
		for kind := range termKinds {
			var keys []string
			for _, key := range r.keys(in, kind, listed) {
				if key.Significant {
					keys = append(keys, key.Term+" ("+times(key)+")")
				}
			}
			if keys != nil {
				lines = append(lines, doc.Line{doc.Plain(strings.Join(keys, ", "))})
			}
		}
		if lines == nil {
			lines = doc.Lines("nothing beyond chance")
		}
		views = append(views, doc.Figure{AsText: func() string {
			return doc.Terminal(r.groupTitle(in)) + "\n" + doc.List(lines...).String()
		}})
	}
	return render.Join(append(views, r.groups.omissions())...)
}
