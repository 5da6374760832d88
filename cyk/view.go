package cyk

import (
	"fmt"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/render"
	"github.com/cyklab/cyklab/tree"
)

// resultView sets the parts of a result below each other.
func (t *Table) resultView(r *Result, parts []Part) render.View {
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
	for _, warning := range r.Warnings {
		views = append(views, doc.Note(doc.Caution, doc.Plain(warning)))
	}
	views = append(views, r.figures[ShowTable], t.treesView(r))
	if r.Leftmost != nil {
		views = append(views, r.Leftmost, r.Rightmost)
	}
	if views = append(views, r.figures[ShowSteps]); r.Why != nil {
		views = append(views, r.Why)
	}
	if view := render.Join(views...); r.Accepted || slices.ContainsFunc(views, func(v render.View) bool { return v != nil }) {
		return view
	}
	return t.verdictView(r) // there is no tree to show, so say why
}

func (t *Table) verdictView(r *Result) render.View {
	tone, line := doc.Bad, doc.Line{doc.Bold("Rejected")}
	if r.Accepted {
		tone, line = doc.Good, doc.Line{doc.Bold("Accepted")}
	}
	line = append(line, doc.Plain(r.by()))
	if r.Count != nil && r.Accepted && !t.parser.guided {
		line = append(line, doc.Plain(", with "+countInWords(*r.Count)))
	}
	if r.LogProb != nil && r.Accepted {
		line = append(line, doc.Plainf(" and the probability %v", *r.LogProb))
	}
	if text := strings.TrimSpace(t.Text()); text == "" {
		line = append(line, doc.Plain(": the empty string"))
	} else {
		line = append(line, doc.Plain(": "+doc.Shorten(text, 600)))
	}
	return doc.Note(tone, line...)
}

func countInWords(count chart.Count) string {
	switch {
	case count.Infinite():
		return "infinitely many trees"
	case count.Exceeds(1):
		return doc.Thousands(count.String()) + " trees"
	}
	return "1 tree"
}

func (t *Table) treesView(r *Result) render.View {
	if len(r.Trees) == 0 {
		return nil
	}
	trees, captions := make([]*tree.Tree, len(r.Trees)), make([]string, len(r.Trees))
	var brackets []string
	for n, listed := range r.Trees {
		trees[n], brackets = listed.Tree, append(brackets, listed.Brackets())
		if t.parser.guided {
			captions[n] = fmt.Sprintf("score %.1f", float64(*listed.LogProb))
		} else if listed.LogProb != nil {
			captions[n] = "probability " + listed.LogProb.String()
		}
	}
	var rest render.View
	if r.Count != nil && r.Count.Exceeds(len(trees)) && !t.parser.guided {
		rest = doc.Paragraph(doc.Muted(fmt.Sprintf("Showing %d of %s.", len(trees), countInWords(*r.Count))))
	}
	return render.Join(tree.SideBySide(trees, captions...), doc.Code(strings.Join(brackets, "\n")), rest)
}
