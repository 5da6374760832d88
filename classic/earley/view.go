package earley

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/internal/show"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/view/viewer"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/render"
)

// String returns the item as in "NP → Det • N, 0".
func (it Item) String() string { return fmt.Sprintf("%s, %d", it.dotted(), it.Origin) }

func (it Item) dotted() string {
	return strings.Join(slices.Concat([]string{it.Left, "→"}, it.Before, []string{"•"}, it.After), " ")
}

func (c *chart) spell(it item) Item {
	rule := c.grammar.Rules()[it.rule]
	return Item{Left: rule.Left, Before: show.Names(rule.Right[:it.dot]), After: show.Names(rule.Right[it.dot:]), Origin: it.origin}
}

func (r *Result) view() render.View {
	var first render.View
	for t := range r.Trees() {
		first = show.Trees(t)
		break
	}
	return render.Join(show.Verdict(r.Accepted, "Earley's parser", r.Steps, r.Why()), first, r.Trace())
}

// Why says in a sentence where a rejected input went wrong, and what was
// expected there. It is empty for an accepted input.
func (r *Result) Why() string {
	if r.Accepted {
		return ""
	}
	var expected []string
	if r.Stuck.CouldEnd {
		expected = append(expected, "the end of the input")
	}
	for _, terminal := range r.Stuck.Expected {
		expected = append(expected, wording.Quote(terminal))
	}
	wanted := "expected " + wording.Series(expected, "or")
	if len(expected) == 0 {
		wanted = "no rule can go on"
	}
	j := r.Stuck.Position
	if j == len(r.chart.tokens) {
		return fmt.Sprintf("The input ends too early, after %s: %s.", wording.Count(j, "token"), wanted)
	}
	token := r.chart.tokens[j]
	found := wording.Quote(token.Text)
	if len(token.Tags) > 0 {
		found += " (" + strings.Join(token.Tags, ", ") + ")"
	}
	return fmt.Sprintf("Token %d, %s, does not fit: %s.", j+1, found, wanted)
}

// Trace returns the items in the order in which they were added.
func (r *Result) Trace() *classic.Trace {
	c := r.chart
	v := viewer.Viewer{Title: "Earley", Columns: []string{"Set", "Item"}, Total: c.log.Total, Stage: c.stage}
	accepting := c.sentences(len(c.tokens))
	for _, x := range c.log.Kept {
		step := c.explain(x)
		step.State = []string{strconv.Itoa(x.set), c.spell(c.item(x)).String()}
		if slices.Contains(accepting, x) {
			step.Tone = doc.Good
			step.Explanation += " This " + c.grammar.Start() + " spans the whole input: accept."
		}
		v.Steps = append(v.Steps, step)
	}
	showsLastStep := v.Total > 0 && len(v.Steps) == v.Total
	if showsLastStep && !r.Accepted {
		v.Steps[v.Total-1].Explanation += " Nothing more can be added: reject. " + r.Why()
	}
	return v.Trace()
}

func (c *chart) explain(x ref) viewer.Step {
	it := c.spell(c.item(x))
	why := c.cause(x)
	step := func(action, format string, args ...any) viewer.Step {
		return viewer.Step{Action: action, Explanation: fmt.Sprintf(format, args...)}
	}
	if why.action == begin {
		return step("predict", "%s is the start symbol, so try %s from 0.", it.Left, it.dotted())
	}
	from := c.spell(c.item(why.from))
	switch why.action {
	case predict:
		return step("predict", "%s waits for %s, so try %s from %d.", from.dotted(), it.Left, it.dotted(), x.set)
	case scan:
		return step("scan", "%s waits for %s, and the next token, %s, matches: move the dot, into set %d.",
			from.dotted(), from.After[0], wording.Quote(c.tokens[why.from.set].Text), x.set)
	}
	span := fmt.Sprintf("from %d to %d", why.from.set, x.set)
	if why.from.set == x.set {
		span = fmt.Sprintf("and empty at %d", x.set)
	}
	return step("complete", "%s is complete %s, and %s in set %d waits for it: move the dot.", from.After[0], span, from.dotted(), why.from.set)
}

// stage draws the item sets. A step lights its new item, and those that it came from.
func (c *chart) stage() string {
	cues := map[ref]*viewer.Cues{}
	for step, x := range c.log.Kept {
		cues[x] = &viewer.Cues{From: step}
		cues[x].Light(viewer.Amber, step)
		if why := c.cause(x); why.action != begin {
			cues[why.from].Light(viewer.Blue, step)
			if why.action == complete {
				cues[why.child].Light(viewer.Green, step)
			}
		}
	}
	var sets []string
	for j := 0; cues[ref{j, 0}] != nil; j++ {
		caption := "Set 0"
		if j > 0 {
			caption = fmt.Sprintf("Set %d, after %s", j, wording.Quote(c.tokens[j-1].Text))
		}
		var items strings.Builder
		for x := (ref{j, 0}); cues[x] != nil; x.index++ {
			it := c.spell(c.item(x))
			fmt.Fprintf(&items, `<div class="cyk-item"%s>%s<i>%d</i></div>`, cues[x].Attributes(), doc.EscapeHTML(it.dotted()), it.Origin)
		}
		sets = append(sets, `<div class="cyk-set">`+viewer.Panel(caption, items.String())+"</div>")
	}
	return viewer.Row(sets...)
}
