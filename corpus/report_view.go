package corpus

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/corpus/internal/tally"
	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/internal/view/dashboard"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/internal/words/penn"
	"github.com/cyklab/cyklab/note"
	"github.com/cyklab/cyklab/preprocess"
	"github.com/cyklab/cyklab/render"
)

// Title names the corpus after its first file.
func (r *Report) Title() string {
	if len(r.Sources) == 0 {
		return "Tweets"
	}
	title := "Tweets in " + filepath.Base(r.Sources[0].File)
	if others := len(r.Sources) - 1; others > 0 {
		title += " and " + wording.Count(others, "other file")
	}
	return title
}

func (r *Report) page() render.View {
	return render.Join(doc.Heading(1, r.Title()), r.Overview(), r.Groups(), r.Phrases(), r.Marks(), r.Timeline(), r.Sketches(), r.Coverage(), r.Structure(), r.Examples())
}

// HTML returns the whole report as a fragment. [render.Page] makes a file of it.
func (r *Report) HTML() string { return r.page().HTML() }

// Markdown returns the whole report, with tables for plots.
func (r *Report) Markdown() string { return r.page().Markdown() }

// LaTeX returns the whole report, with tables for plots.
func (r *Report) LaTeX() string { return r.page().LaTeX() }

// String returns a short summary, for a terminal.
func (r *Report) String() string {
	var brief doc.Grid
	list := func(name string, counter *tally.Counter, n int) {
		var items []string
		for _, count := range counter.Top(n) {
			if count.N > 1 {
				items = append(items, count.Term+" "+number(count.N))
			}
		}
		if items != nil {
			brief.Add(name, strings.Join(items, ", "))
		}
	}
	if !r.lengths.empty() {
		brief.Add("Tokens a sentence", r.lengths.describe())
	}
	list("Tags", r.tags, 6)
	list("Noun phrases", r.terms[nounPhrases], 5)
	list("Verb phrases", r.terms[verbPhrases], 4)
	list("Hashtags", r.terms[hashtags], 5)
	if r.review != nil {
		name := "Rejections"
		for _, reason := range r.review.reasons.Top(3) {
			brief.Add(name, reason.Term+": "+number(reason.N))
			name = ""
		}
	}
	var note render.View
	if r.terms[nounPhrases].Total() > 0 && len(brief.Rows) > 2 {
		note = doc.Paragraph(doc.Muted("A phrase's figure counts the tweets in which it is parsed as one."))
	}
	return render.Join(doc.Paragraph(doc.Plain(r.Summary.String())), brief, note, r.briefGroups()).String()
}

// Overview shows the headline figures, how the files were read, and what was skipped.
func (r *Report) Overview() render.View {
	const listedSources = 10
	trees := dashboard.Tile{Figure: percent(r.Accepted, r.Sentences), Caption: "accepted by the grammar"}
	if !r.showsVerdicts() {
		trees = dashboard.Tile{Figure: number(r.depths.quantile(0.5)), Caption: "levels in the median tree"}
	}
	tiles := dashboard.Tiles(
		dashboard.Tile{Figure: number(r.Tweets), Caption: "tweets"},
		dashboard.Tile{Figure: number(r.Sentences), Caption: "sentences"},
		dashboard.Tile{Figure: number(r.lengths.quantile(0.5)), Caption: "tokens in the median sentence"},
		trees,
	)
	var notes []string
	for _, source := range r.Sources[:min(len(r.Sources), listedSources)] {
		source.File = filepath.Base(source.File)
		notes = append(notes, source.String())
	}
	notes = append(notes, r.warnings[:min(len(r.warnings), listedSources)]...)
	return render.Join(r.partialView(), tiles, r.leftOutView(), doc.Paragraph(doc.Muted(strings.Join(notes, " "))), r.skippedView())
}

// leftOutView says which tweets take no part in findings.
func (s Summary) leftOutView() render.View {
	var views []render.View
	if warning := s.languageWarning(); warning != "" {
		views = append(views, doc.Note(doc.Caution, doc.Plain(warning)))
	} else if s.NotEnglish > 0 {
		views = append(views, doc.Paragraph(doc.Plain("Not English, and left out of findings: "+wording.Count(s.NotEnglish, "tweet")+".")))
	}
	if s.Copies > 0 {
		views = append(views, doc.Paragraph(doc.Plain("Retweets, copies and long quotations count once, which leaves out "+wording.Count(s.Copies, "tweet")+".")))
	}
	return render.Join(views...)
}

func (s Summary) partialView() render.View {
	if !s.Partial {
		return nil
	}
	return doc.Note(doc.Caution, doc.Bold(s.partialNote()))
}

func (s Summary) skippedView() render.View {
	if s.Skipped == 0 {
		return nil
	}
	var lines []string
	for _, problem := range s.Problems {
		lines = append(lines, wording.Shorten(problem.String(), maxSampleBytes))
	}
	if more := s.Skipped - len(s.Problems); more > 0 {
		lines = append(lines, "and "+number(more)+" more")
	}
	return doc.Details(doc.Line{doc.Marked(wording.Count(s.Skipped, "row") + " skipped")}, doc.List(doc.Lines(lines...)...))
}

// Phrases shows the noun phrases, verb phrases and words that the most tweets have.
func (r *Report) Phrases() render.View {
	return r.commonest("What the tweets say most", "A phrase counts in the tweets where it is parsed as one, so its words may stand together in more. "+
		"A noun phrase is counted without its determiner, and a verb phrase up to its first noun phrase. Stop words alone don't count.",
		nounPhrases, verbPhrases, words)
}

// Marks shows the hashtags, mentions and emoji that the most tweets have.
func (r *Report) Marks() render.View {
	return r.commonest("Hashtags, mentions and emoji", "Each counts once in a tweet, in any letter case.", hashtags, mentions, emoji)
}

func (r *Report) commonest(heading, text string, kinds ...int) render.View {
	const listed, atLeast = 15, 5
	var columns []render.View
	slack := 0
	for _, kind := range kinds {
		var ranks []dashboard.Rank
		for _, count := range r.terms[kind].Top(listed) {
			if count.N == 1 && len(ranks) >= atLeast {
				break
			}
			rank := countRank(doc.Line{doc.Plain(count.Term)}, count.N, r.counted)
			rank.Term, rank.Opens = count.Term, quoteLines(r.terms[kind].Quotes(count.Term, tally.NoGroup))
			ranks = append(ranks, rank)
		}
		if slack = max(slack, r.terms[kind].Slack()); ranks != nil {
			columns = append(columns, dashboard.Ranking([]string{termNames[kind], "Tweets", "Share"}, ranks))
		}
	}
	if columns == nil {
		return render.Join()
	}
	if slack > 0 {
		text += fmt.Sprintf(" Rare ones were forgotten on the way to save memory, so a count may be up to %s too low.", number(slack))
	}
	return render.Join(doc.Heading(2, heading), doc.Paragraph(doc.Muted(text)), dashboard.Columns(columns...))
}

func countRank(label doc.Line, n, total int) dashboard.Rank {
	return dashboard.Rank{Label: label, Weight: float64(n), Figures: []doc.Span{doc.Plain(number(n)), doc.Muted(percent(n, total))}}
}

func titled(title, caption string, body render.View) render.View {
	return render.Join(doc.Heading(3, title), doc.Paragraph(doc.Muted(caption)), body)
}

// Structure shows sentence lengths, tree depths, and the commonest tags, phrase
// types and rules.
func (r *Report) Structure() render.View {
	if r.lengths.empty() {
		return render.Join()
	}
	var depths render.View
	if !r.depths.empty() {
		depths = titled("Tree depth", r.depths.describe(), dashboard.Bars("Levels from root to word", "Sentences", r.depths.bars()))
	}
	return render.Join(
		doc.Heading(2, "How the sentences are built"),
		dashboard.Columns(
			titled("Sentence length", r.lengths.describe(), dashboard.Bars("Tokens", "Sentences", r.lengths.bars())),
			depths),
		dashboard.Columns(
			symbolRanking("Tag", r.tags, penn.Describe),
			symbolRanking("Phrase type", r.phraseTypes, func(label string) string { return phraseNames[label] }),
			symbolRanking("Rule", r.rules, func(string) string { return "" })),
	)
}

var phraseNames = map[string]string{
	"S": "clause", "SBAR": "subordinate clause", "SBARQ": "wh-question", "SQ": "yes-no question", "SINV": "inverted clause",
	"NP": "noun phrase", "VP": "verb phrase", "PP": "prepositional phrase", "ADJP": "adjective phrase", "ADVP": "adverb phrase",
	"FRAG": "fragment", "INTJ": "interjection", "NML": "nominal modifier", "PRN": "parenthesis", "PRT": "particle",
	"QP": "quantity", "REF": "reference", "UCP": "unlike parts joined", "WHNP": "wh-noun phrase", "WHADVP": "wh-adverb phrase",
}

func symbolRanking(name string, counter *tally.Counter, describe func(string) string) render.View {
	const listed = 15
	var ranks []dashboard.Rank
	for _, count := range counter.Top(listed) {
		label := doc.Line{doc.Mono(wording.Shorten(count.Term, maxTermBytes))}
		if meaning := describe(count.Term); meaning != "" {
			label = append(label, doc.Muted(" "+meaning))
		}
		ranks = append(ranks, countRank(label, count.N, counter.Total()))
	}
	if ranks == nil {
		return nil
	}
	return dashboard.Ranking([]string{name, "Count", "Share"}, ranks)
}

// Examples shows a few tweets, some of them rejected if any were. In HTML each
// opens to its tables and trees.
func (r *Report) Examples() render.View {
	const accepted, rejected = 6, 3
	capacity := 3 << 20 // bytes of HTML, which keeps the page under 5 MB
	var views []render.View
	for _, text := range slices.Concat(middling(r.accepted, accepted), middling(r.rejected, rejected)) {
		view := r.example(text)
		if size := len(view.HTML()); size <= capacity {
			views, capacity = append(views, view), capacity-size
		}
	}
	if views == nil {
		return render.Join()
	}
	return render.Join(doc.Heading(2, "Examples"), render.Join(views...))
}

// middling takes the n texts nearest to a length whose table fits a screen.
func middling(s sample, n int) []string {
	const idealBytes = 45
	var texts []string
	for _, e := range s {
		texts = append(texts, e.text)
	}
	distance := func(text string) int { return max(len(text)-idealBytes, idealBytes-len(text)) }
	slices.SortStableFunc(texts, func(a, b string) int { return distance(a) - distance(b) })
	return texts[:min(n, len(texts))]
}

// example parses a text again, since a report keeps no tables.
func (r *Report) example(text string) render.View {
	summary := doc.Line{doc.Plain(preprocess.Unescape(text))}
	var tables []*cyk.Table
	parser, err := r.parser()
	if err == nil {
		tables, err = parser.ParseSentences(note.WithFront(context.Background(), r.front), text)
	}
	if err != nil {
		return doc.Details(summary, doc.Note(doc.Caution, doc.Plain(r.front.Reword(err).Error())))
	}
	var body []render.View
	for _, table := range tables {
		body = append(body, table)
		if best, err := table.Best(); err == nil {
			body = append(body, best.Draw())
		}
	}
	if slices.ContainsFunc(tables, func(t *cyk.Table) bool { return !t.Accepted() }) {
		summary = append(summary, doc.Muted(" (rejected)"))
	}
	return doc.Details(summary, body...)
}
