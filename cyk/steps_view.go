package cyk

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/view/figure"
	"github.com/cyklab/cyklab/internal/view/viewer"
	"github.com/cyklab/cyklab/internal/wording"
)

func (t *Table) stepsTrace(steps []split, total int) *classic.Trace {
	v := viewer.Viewer{
		Title: "CYK by " + string(cmp.Or(t.parser.order, ByLength)), Columns: []string{"Cell", "Split", "Pairs tried"},
		Total: total, Stage: func() string { return t.stage(steps) },
	}
	for _, s := range steps {
		v.Steps = append(v.Steps, t.explainSplit(s))
	}
	if len(steps) == total && total > 0 {
		last, start := &v.Steps[total-1], t.parser.grammar.Start()
		last.Tone = doc.Bad
		if t.Accepted() {
			last.Tone = doc.Good
			last.Explanation += " The cell of the whole input holds " + start + ": accept."
		} else {
			last.Explanation += " The cell of the whole input lacks " + start + ": reject."
		}
	}
	return v.Trace()
}

func (t *Table) cellName(i, j int) string { return figure.CellName(t.layout, i, j) }

func (t *Table) explainSplit(s split) viewer.Step {
	cell := t.cellName(s.i, s.j)
	step := viewer.Step{Action: "token", State: []string{cell, "", ""}}
	if s.k == s.i {
		step.Explanation = fmt.Sprintf("%s is the token %s: %s.", cell, t.quoteTagged(s.i), cmp.Or(rulesOf(s.fired), "no rule has it alone"))
	} else {
		left, right := t.cellName(s.i, s.k), t.cellName(s.k, s.j)
		pairs, fired := t.pairs(s), rulesOf(s.fired)
		step.Action, step.State = "split", []string{cell, left + " " + right, strings.Join(pairs, ", ")}
		step.Explanation = fmt.Sprintf("%s as %s and %s: ", cell, left, right)
		switch {
		case len(t.joinable(s.i, s.k)) == 0:
			step.Explanation += left + " is empty."
		case len(pairs) == 0:
			step.Explanation += right + " has nothing to pair."
		case fired == "":
			step.Explanation += "no rule fits."
		default:
			step.Explanation += "apply " + fired + "."
		}
	}
	if len(s.fired) > 0 {
		step.Tone = doc.Good
	}
	if len(s.closing) > 0 {
		step.Explanation += " Then, within the cell, apply " + rulesOf(s.closing) + "."
	}
	return step
}

// joinable returns the symbols that stand for a stretch of tokens. A lone token
// counts too where a longer rule has one of its terminals, as S → a S b has.
func (t *Table) joinable(i, j int) []chart.Entry {
	entries := t.chart.Entries(i, j)
	if j == i+1 {
		for _, terminal := range t.chart.Terminals(i) {
			if t.parser.inLongRule()[terminal.Symbol] {
				entries = append(entries, terminal)
			}
		}
	}
	return entries
}

// pairs lists the first few right sides that a split offers, and counts the rest.
func (t *Table) pairs(s split) (pairs []string) {
	const maximum = 12
	left := t.joinable(s.i, s.k)
	right := slices.DeleteFunc(t.joinable(s.k, s.j), func(e chart.Entry) bool { return e.Helper }) // a helper only begins a rule
	for n := range min(maximum, len(left)*len(right)) {
		pairs = append(pairs, left[n/len(right)].Symbol+" "+right[n%len(right)].Symbol)
	}
	if rest := len(left)*len(right) - maximum; rest > 0 {
		pairs = append(pairs, fmt.Sprintf("and %d more", rest))
	}
	return pairs
}

func rulesOf(firings []firing) string {
	rules := make([]string, len(firings))
	for n, f := range firings {
		rules[n] = f.Rule.String()
		for _, part := range f.Parts {
			if part.Start == part.End {
				rules[n] += " (with " + part.Symbol + " empty)"
			}
		}
	}
	return wording.Series(rules, "and")
}

// blankTriangle has the table's words and layout, and the given cells.
func (t *Table) blankTriangle(cell func(i, j int) figure.Cell) figure.Triangle {
	triangle := figure.Triangle{Layout: t.layout, Cell: cell}
	for _, token := range t.tokens {
		triangle.Words = append(triangle.Words, figure.Word{Text: token.Text, Tags: token.AllTags()})
	}
	return triangle
}

// stage draws the table once. An entry appears at the step that first makes
// it, and a step lights its cell and the two parts.
func (t *Table) stage(steps []split) string {
	const widest = 60
	if len(t.tokens) > widest {
		return fmt.Sprintf("<p>The player draws tables of up to %d tokens.</p>", widest)
	}
	type span [2]int
	cues := map[span]viewer.Cues{}
	entries := map[span][]figure.Entry{}
	seen := map[chart.Entry]bool{}
	light := func(at span, light viewer.Light, step int) {
		c := cues[at]
		c.Light(light, step)
		cues[at] = c
	}
	for n, s := range steps {
		at := span{s.i, s.j}
		light(at, viewer.Amber, n)
		if s.k > s.i {
			light(span{s.i, s.k}, viewer.Blue, n)
			light(span{s.k, s.j}, viewer.Green, n)
		}
		for _, f := range slices.Concat(s.fired, s.closing) {
			if !seen[f.entry] {
				seen[f.entry] = true
				entries[at] = append(entries[at], figure.Entry{Label: f.entry.Symbol, Helper: t.forest.isHelper(f.entry), Attr: viewer.Cues{From: n}.Attributes()})
			}
		}
	}
	triangle := t.blankTriangle(func(i, j int) figure.Cell {
		all := entries[span{i, j}]
		shown := all[:min(len(all), cmp.Or(t.parser.limits.Cell, DefaultMaxCell))]
		return figure.Cell{Entries: shown, More: len(all) - len(shown), Attr: cues[span{i, j}].Attributes()}
	})
	pairs := viewer.Frames(len(steps), func(n int) string {
		if steps[n].k == steps[n].i {
			return ""
		}
		return viewer.Chips(t.pairs(steps[n]), func(pair string) bool {
			return slices.ContainsFunc(steps[n].fired, func(f firing) bool { return pair == f.Parts[0].Symbol+" "+f.Parts[1].Symbol })
		})
	})
	return viewer.Panel("Pairs tried", pairs) + triangle.ScreenHTML()
}

// terminalsInLongRules returns the terminals that stand beside another symbol in some rule.
func (p *Parser) terminalsInLongRules() map[string]bool {
	found := map[string]bool{}
	for _, rule := range p.grammar.Rules() {
		for _, symbol := range rule.Right {
			if symbol.Terminal && len(rule.Right) > 1 {
				found[symbol.Name] = true
			}
		}
	}
	return found
}
