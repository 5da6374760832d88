package corpus

import (
	"fmt"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/grammar"

	"github.com/cyklab/cyklab/corpus/internal/tally"
	"github.com/cyklab/cyklab/internal/view/dashboard"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/render"
)

const (
	reasonCapacity    = 5000
	examplesPerReason = 2
)

// A band is a bar of a plot, for the values up to maximum.
type band struct {
	label   string
	maximum int
}

var (
	lengthBands = [...]band{
		{"1–3", 3}, {"4–6", 6}, {"7–9", 9}, {"10–12", 12}, {"13–16", 16}, {"17–20", 20}, {"21–30", 30}, {"31+", longestCounted},
	}
	// The last band takes all that is left.
	countBands = [...]band{{"1", 1}, {"2", 2}, {"3–10", 10}, {"11–100", 100}, {"101–1,000", 1000}, {"more", 0}}
)

// A review counts how well a grammar fits, for the person who writes it.
type review struct {
	grammar         *grammar.Grammar
	acceptedLengths histogram
	counts          [len(countBands)]int
	infinite        int
	usedRules       []bool
	reasons         *tally.Counter
	examples        map[string][]rejected
}

// A rejected sentence, and the index of the word where it goes wrong.
type rejected struct {
	words []string
	at    int
}

func newReview(g *grammar.Grammar) *review {
	return &review{grammar: g, usedRules: make([]bool, len(g.Rules())), reasons: tally.New(reasonCapacity), examples: map[string][]rejected{}}
}

func (v *review) add(s sentence) {
	if !s.accepted {
		v.addRejected(s)
		return
	}
	v.acceptedLengths.add(len(s.tokens))
	for n, used := range s.usedRules {
		v.usedRules[n] = v.usedRules[n] || used
	}
	i := 0
	for i < len(countBands)-1 && s.count.Exceeds(countBands[i].maximum) {
		i++
	}
	v.counts[i]++
	if s.count.Infinite() {
		v.infinite++
	}
}

// addRejected keeps the examples nearest to a length that shows the fault in
// its setting and is read at a glance.
func (v *review) addRejected(s sentence) {
	const ideal, context = 6, 12
	reason := s.why.Summary
	v.reasons.Add(reason, tally.NoGroup)
	examples, known := v.examples[reason]
	if len(s.tokens) == 0 || !known && len(v.examples) >= reasonCapacity {
		return
	}
	from := max(0, s.why.At-context)
	example := rejected{at: s.why.At - from}
	for _, token := range s.tokens[from:min(len(s.tokens), s.why.At+context)] {
		example.words = append(example.words, strings.Clone(wording.Shorten(token.Text, maxTermBytes)))
	}
	if slices.ContainsFunc(examples, func(e rejected) bool { return slices.Equal(e.words, example.words) }) {
		return
	}
	distance := func(e rejected) int { return max(len(e.words)-ideal, ideal-len(e.words)) }
	examples = append(examples, example)
	slices.SortStableFunc(examples, func(a, b rejected) int { return distance(a) - distance(b) })
	v.examples[reason] = examples[:min(len(examples), examplesPerReason)]
}

// Coverage shows how well the grammar fits the corpus: what it accepts by
// length, how ambiguous it is, why it rejects sentences, and which rules no tree
// uses. It is empty for a grammar that is [grammar.Grammar.Learned].
func (r *Report) Coverage() render.View {
	v := r.review
	if v == nil || r.Sentences == 0 {
		return render.Join()
	}
	return render.Join(
		doc.Heading(2, "How the grammar fits"),
		dashboard.Columns(r.coverageByLength(), r.ambiguity()),
		v.rejections(12),
		r.unusedRules(),
	)
}

func (r *Report) coverageByLength() render.View {
	var bars []dashboard.Bar
	least := 1
	for _, b := range lengthBands {
		if all := r.lengths.between(least, b.maximum); all > 0 {
			share := float64(r.review.acceptedLengths.between(least, b.maximum)) / float64(all)
			bars = append(bars, dashboard.Bar{Label: b.label, Value: 100 * share})
		}
		least = b.maximum + 1
	}
	return titled("Coverage by length",
		fmt.Sprintf("It accepts %s of %s (%s).", number(r.Accepted), wording.Count(r.Sentences, "sentence"), percent(r.Accepted, r.Sentences)),
		dashboard.Bars("Tokens", "Accepted (%)", bars))
}

func (r *Report) ambiguity() render.View {
	if r.Accepted == 0 {
		return nil
	}
	var bars []dashboard.Bar
	for i, b := range countBands {
		bars = append(bars, dashboard.Bar{Label: b.label, Value: float64(r.review.counts[i])})
	}
	text := percent(r.Accepted-r.review.counts[0], r.Accepted) + " of the accepted sentences have more than one tree."
	if r.review.infinite > 0 {
		text += " A cycle of rules gives " + number(r.review.infinite) + " of them infinitely many."
	}
	return titled("Ambiguity", text, dashboard.Bars("Trees", "Sentences", bars))
}

func (v *review) rejections(n int) render.View {
	var ranks []dashboard.Rank
	for _, reason := range v.reasons.Top(n) {
		rank := countRank(doc.Line{doc.Plain(reason.Term)}, reason.N, v.reasons.Total())
		for i, example := range v.examples[reason.Term] {
			if i > 0 {
				rank.Note = append(rank.Note, doc.Muted("; "))
			}
			rank.Note = append(rank.Note, example.line()...)
		}
		ranks = append(ranks, rank)
	}
	if ranks == nil {
		return nil
	}
	return titled("Why sentences are rejected", "The first reason is the rule to write next. ▸ marks where an example goes wrong.",
		dashboard.Ranking([]string{"Reason", "Sentences", "Share"}, ranks))
}

func (e rejected) line() doc.Line {
	at := min(e.at, len(e.words))
	before, after := strings.Join(e.words[:at], " "), strings.Join(e.words[at:], " ")
	return doc.Line{doc.Muted(before + " "), doc.Marked("▸"), doc.Muted(" " + after)}
}

func (r *Report) unusedRules() render.View {
	const listed, widest = 200, 200
	var unused []string
	rules := r.review.grammar.Rules()
	for n, rule := range rules {
		if !r.review.usedRules[n] {
			unused = append(unused, wording.Shorten(rule.String(), widest))
		}
	}
	if unused == nil {
		return titled("Rules never used", "Every rule takes part in some tree.", nil)
	}
	text := fmt.Sprintf("No tree of any sentence uses %s of the %s.", number(len(unused)), wording.Count(len(rules), "rule"))
	if len(unused) > listed {
		unused, text = unused[:listed], text+fmt.Sprintf(" These are the first %d.", listed)
	}
	return titled("Rules never used", text, doc.Code(strings.Join(unused, "\n")))
}
