package cyk

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/internal/option"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/internal/words/classes"
	"github.com/cyklab/cyklab/internal/words/penn"
	"github.com/cyklab/cyklab/note"
	"github.com/cyklab/cyklab/render"
	"github.com/cyklab/cyklab/tree"
)

// resultView sets the parts of a result below each other.
func (t *Table) resultView(r *Result, parts []Part) render.View {
	if t.parser.engine.checkExact() != nil {
		uncounted := *r
		uncounted.Count = nil // a count of the trees that survive pruning tells a reader nothing
		r = &uncounted
	}
	var views []render.View
	if slices.Contains(parts, ShowVerdict) || slices.Contains(parts, ShowCount) {
		views = append(views, t.verdictView(r))
	}
	if len(r.Ignored) > 0 {
		line := doc.Line{doc.Muted("Set aside:")}
		for _, token := range r.Ignored {
			line = append(line, doc.Plain(" "), doc.Mono(token.Text))
		}
		views = append(views, doc.Paragraph(line...))
	}
	views = append(views, warningsView(r.Warnings))
	if r.figures[ShowTable] != nil {
		views = []render.View{doc.Lead(render.Join(views...)), r.figures[ShowTable]}
	}
	views = append(views, t.treesView(r))
	if r.Leftmost != nil && r.Leftmost.Chain() == r.Rightmost.Chain() {
		views = append(views, r.Leftmost, doc.Paragraph(doc.Muted("The rightmost derivation is the same.")))
	} else if r.Leftmost != nil {
		views = append(views, r.Leftmost, r.Rightmost)
	}
	views = append(views, r.figures[ShowSteps])
	if r.Why != nil {
		views = append(views, r.Why)
	}
	if view := render.Join(views...); r.Accepted || slices.ContainsFunc(views, func(v render.View) bool { return v != nil }) {
		return view
	}
	return t.verdictView(r) // there is no tree to show, so say why
}

func (r *Result) verdict() string {
	if r.Accepted {
		return "Accepted"
	}
	return "Rejected"
}

func (t *Table) verdictView(r *Result) render.View {
	tone, line := doc.Bad, doc.Line{doc.Bold(r.verdict()), doc.Plain(r.by())}
	if r.Accepted {
		tone = doc.Good
	}
	if r.Count != nil && r.Accepted {
		line = append(line, doc.Plain(", with "+countInWords(*r.Count)))
	}
	if r.LogProb != nil && r.Accepted {
		line = append(line, doc.Plainf(" and the probability %v", *r.LogProb))
	}
	if text := strings.TrimSpace(t.Text()); text == "" {
		line = append(line, doc.Plain(": the empty string"))
	} else {
		line = append(line, doc.Plain(": "+wording.Shorten(text, 600)))
	}
	return doc.Note(tone, line...)
}

func countInWords(count chart.Count) string {
	switch {
	case count.Infinite():
		return "infinitely many trees"
	case count.Exceeds(1):
		return wording.Thousands(count.String()) + " trees"
	}
	return "1 tree"
}

func (t *Table) treesView(r *Result) render.View {
	if len(r.Trees) == 0 {
		return nil
	}
	drawn := r.Trees
	if t.parser.engine.checkExact() != nil && !t.parser.treesChosen {
		drawn = drawn[:1] // The runners-up of a learned grammar look much alike.
	}
	trees, captions := make([]*tree.Tree, len(drawn)), make([]string, len(drawn))
	var brackets []string
	for n, listed := range drawn {
		trees[n] = listed.Tree
		brackets = append(brackets, listed.Brackets())
		if listed.LogProb != nil {
			captions[n] = t.forest.caption(*listed.LogProb)
		}
	}
	return render.Join(tree.SideBySide(trees, captions...), doc.Wrapped(strings.Join(brackets, "\n")), t.otherTreesView(r))
}

// otherTreesView says how many trees are not drawn, and how to get them. It is nil if there are none.
func (t *Table) otherTreesView(r *Result) render.View {
	hasListedAll := r.found == nil && len(r.Trees) < t.parser.trees
	if t.parser.engine.checkExact() != nil || hasListedAll {
		return nil
	}
	count, err := t.countFor(r)
	if err == nil && !count.Exceeds(len(r.Trees)) {
		return nil
	}
	n := note.Note{Kind: note.Outcome, Text: fmt.Sprintf("Showing the first %s.", wording.Count(len(r.Trees), "tree"))}
	if err == nil {
		n.Text = fmt.Sprintf("Showing %d of %s.", len(r.Trees), countInWords(count))
	}
	if len(r.Trees) == t.parser.trees {
		n.Cure = note.Cure{Advice: "To see more, use", Option: option.Trees}
	} else if r.found != nil {
		n.Text += " CYK can list the others."
	}
	return doc.Paragraph(doc.Muted(t.front().Say(n)))
}

// countFor returns the number of trees, and counts them only if the result has not.
func (t *Table) countFor(r *Result) (chart.Count, error) {
	if r.Count != nil {
		return *r.Count, nil
	}
	return t.Count()
}

func (why *Rejection) view() render.View {
	lines := doc.Lines(why.Explanation...)
	for _, warning := range why.Warnings {
		lines = append(lines, doc.Line{doc.Plain("In the grammar: " + warning.Message)})
	}
	return render.Join(doc.Paragraph(doc.Bold("Why not?")), doc.List(lines...))
}

func (t *Tagging) view() render.View {
	if len(t.Tokens) == 0 {
		return doc.Paragraph(doc.Plain("There are no tokens to tag."))
	}
	grid := doc.Grid{Header: []string{"Token", "Tag", "Meaning"}}
	for _, token := range t.Tokens {
		meaning := ""
		if len(token.Tags) > 0 {
			meaning = cmp.Or(penn.Describe(token.Tags[0]), classes.Describe(token.Tags[0]))
		}
		grid.Rows = append(grid.Rows, []doc.Line{{doc.Plain(token.Text)}, {doc.Mono(strings.Join(token.Tags, ", "))}, {doc.Muted(meaning)}})
	}
	return render.Join(grid, warningsView(t.Warnings))
}

// warningsView returns nil without warnings.
func warningsView(warnings []string) render.View {
	if len(warnings) == 0 {
		return nil
	}
	var views []render.View
	for _, warning := range warnings {
		views = append(views, doc.Note(doc.Caution, doc.Plain(warning)))
	}
	return render.Join(views...)
}
