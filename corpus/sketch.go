package corpus

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/cyklab/cyklab/corpus/internal/tally"
	"github.com/cyklab/cyklab/internal/view/dashboard"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/internal/words/morph"
	"github.com/cyklab/cyklab/render"
)

// A Sketch shows the company that a word keeps in the trees of a corpus, as
// Sketch Engine's word sketches do. It needs trees with the Penn treebank's labels.
type Sketch struct {
	render.View
	Summary    Summary
	Word       string // the lemma
	Collocates []Collocate
}

// A Collocate is a lemma that stands in some relation to a sketch's word.
type Collocate struct {
	Group string `json:"group,omitempty"`
	// Relation is "modifiers", "modifies", "said of it", "said of", "subjects",
	// "subject of", "objects" or "object of".
	Relation string `json:"relation"`
	// Word has "not " before it where it is denied of the sketch's word.
	Word  string `json:"word"`
	Count int    `json:"count"`
	// LogDice is 14 for words that occur only together, and one less for each halving.
	LogDice    float64  `json:"logdice"`
	Quotations []string `json:"quotations"`

	quotes []tally.Quote
}

// DefaultSketchWords is how many words the command and the page list for each relation.
const DefaultSketchWords = 8

// Sketch finds the collocates of a word, at most perRelation of each kind. If
// by names a column, it does so for each of its values.
func (c Corpus) Sketch(ctx context.Context, word, by string, perRelation int) (*Sketch, error) {
	word = strings.ToLower(strings.TrimSpace(word))
	if len(strings.Fields(word)) != 1 {
		return nil, fmt.Errorf("a sketch needs a single word, not %s; search for a phrase instead", wording.Quote(word))
	}
	counts := newCollocations()
	groups := newGrouping(by)
	lemma := morph.Lemma(word)
	summary, err := pass[[]pair]{
		begin: groups.begin, prepare: pairsOf, treesSuffice: true, findings: true,
		use: func(t *Tweet, pairs []pair) error {
			if t.counts() {
				counts.add(pairs, groups.add(t, 0), []string{word, lemma})
			}
			return nil
		},
	}.run(ctx, c)
	if err != nil && !summary.Partial {
		return nil, err
	}
	// "Flights" means its lemma, but "building" may be a word in its own right.
	if 4*counts.words.Count(word, tally.NoGroup) < counts.words.Count(lemma, tally.NoGroup) {
		word = lemma
	}
	s := &Sketch{Summary: summary, Word: word}
	perRelation = max(perRelation, 0)
	if by == "" {
		s.Collocates = counts.of(word, tally.NoGroup, perRelation)
	}
	for _, in := range groups.largest() {
		for _, found := range counts.of(word, in.number, perRelation) {
			found.Group = in.name
			s.Collocates = append(s.Collocates, found)
		}
	}
	s.View = doc.Lazy(func() render.View { return s.view(&groups) })
	return s, err
}

func pairsOf(t *Tweet) (pairs []pair, err error) {
	sentences, err := t.parsed()
	for _, s := range sentences {
		if s.tree != nil && t.counts() {
			pairs = append(pairs, pairsIn(s)...)
		}
	}
	return pairs, err
}

// Export writes the collocates as [JSONLines] or [CSV].
func (s *Sketch) Export(w io.Writer, format Format) error {
	header := []string{"relation", "word", "group", "count", "logdice", "quotations"}
	return exportList(w, format, s.Summary, header, s.Collocates, func(c Collocate) (any, []string) {
		return c, []string{c.Relation, c.Word, c.Group, strconv.Itoa(c.Count), fmt.Sprintf("%.2f", c.LogDice), strings.Join(c.Quotations, "\n")}
	})
}

const logDiceNote = "Words are lemmas, ranked by logDice: 14 means that two occur only together, and each point less is half as much."

func (s *Sketch) view(groups *grouping) render.View {
	views := []render.View{doc.Heading(1, "A sketch of "+wording.Quote(s.Word)), s.Summary.partialView()}
	if len(s.Collocates) == 0 {
		return render.Join(append(views, doc.Paragraph(doc.Plainf("In %s, the word neither has nor is a modifier, subject or object.", wording.Count(s.Summary.Tweets, "tweet"))))...)
	}
	views = append(views, doc.Paragraph(doc.Muted("From "+s.Summary.String()+". "+logDiceNote)))
	if groups.asked == "" {
		return render.Join(append(views, dashboard.Columns(relationRankings(s.Word, s.Collocates)...))...)
	}
	for _, r := range allRelations {
		var columns []render.View
		for _, in := range groups.largest() {
			columns = append(columns, collocateRanking(in.name, s.Collocates, r.name, in.name))
		}
		if slices.ContainsFunc(columns, func(v render.View) bool { return v != nil }) {
			views = append(views, doc.Heading(2, r.titleFor(s.Word)), dashboard.Columns(columns...))
		}
	}
	return render.Join(append(views, groups.omissions())...)
}

func (r relation) titleFor(word string) string { return fmt.Sprintf(r.title, wording.Quote(word)) }

func relationRankings(word string, collocates []Collocate) (views []render.View) {
	for _, r := range allRelations {
		views = append(views, collocateRanking(r.titleFor(word), collocates, r.name, ""))
	}
	return views
}

// collocateRanking returns nil if there is nothing to rank.
func collocateRanking(title string, collocates []Collocate, relation, group string) render.View {
	var ranks []dashboard.Rank
	for _, c := range collocates {
		if c.Relation == relation && c.Group == group {
			ranks = append(ranks, dashboard.Rank{
				Label: doc.Line{doc.Plain(c.Word)}, Weight: max(c.LogDice, 1), Term: strings.TrimPrefix(c.Word, denial), Opens: quoteLines(c.quotes), Excerpt: true,
				Figures: []doc.Span{doc.Plain(number(c.Count)), doc.Muted(fmt.Sprintf("%.1f", c.LogDice))},
			})
		}
	}
	if ranks == nil {
		return nil
	}
	return dashboard.Ranking([]string{title, "Count", "logDice"}, ranks)
}

// Sketches shows short sketches of the commonest nouns.
func (r *Report) Sketches() render.View {
	const nouns, perRelation, fewestUses = 4, 5, 10
	var cards []render.View
	for _, noun := range r.collocations.nouns.Top(nouns) {
		found := slices.DeleteFunc(r.collocations.of(noun.Term, tally.NoGroup, perRelation), func(c Collocate) bool {
			return c.Count == 1 || c.Relation == "subjects" || c.Relation == "objects" || c.Relation == "said of"
		})
		if noun.N >= fewestUses && len(found) > 0 {
			cards = append(cards, dashboard.Card(doc.Heading(3, noun.Term), dashboard.Columns(relationRankings(noun.Term, found)...)))
		}
	}
	if cards == nil {
		return render.Join()
	}
	return render.Join(doc.Heading(2, "What is said about the commonest nouns"), doc.Paragraph(doc.Muted(logDiceNote)), render.Join(cards...))
}
