package shiftreduce

import (
	"fmt"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/internal/show"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/view/figure"
	"github.com/cyklab/cyklab/internal/view/viewer"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/render"
	"github.com/cyklab/cyklab/tree"
)

func (r *Result) view() render.View {
	algorithm := name
	if r.greedy {
		algorithm = "greedy " + name
	}
	found := show.Trees(r.Trees...)
	if r.Missed != nil {
		found = render.Join(doc.Note(doc.Caution, doc.Plain(r.Missed.String())), show.Trees(r.Missed.Tree))
	}
	return render.Join(show.Verdict(r.Accepted, algorithm, r.Steps, ""), found, r.Trace())
}

// String explains the miss in two sentences.
func (m *Miss) String() string {
	return wording.Terminal(fmt.Sprintf("The greedy parser missed a parse. At step %d, with %s on the stack, it chose to %s, and should have chosen to %s.",
		m.Step, onStack(m.Stack), m.Took, m.Instead))
}

func onStack(names []string) string {
	if len(names) == 0 {
		return "nothing"
	}
	return viewer.Tail(names)
}

func (p *parser) names(s *stack) []string {
	names := []string{}
	for _, entry := range s.entries() {
		names = append(names, p.symbols[entry.symbol].Name)
	}
	return names
}

// top names the top of a stack for a sentence, a terminal in quotes.
func (p *parser) top(s *stack) string {
	if p.symbols[s.symbol].Terminal {
		return wording.Quote(p.symbols[s.symbol].Name)
	}
	return p.symbols[s.symbol].Name
}

// filledIn names the empty phrases in the move that led to c.
func (p *parser) filledIn(c *configuration) (names []string) {
	for i, child := range c.stack.tree.Children {
		if c.rule != shifted && child == p.empty[p.rules[c.rule].Right[i]] {
			names = append(names, child.Label)
		}
	}
	return names
}

// describe names the move that led to c.
func (p *parser) describe(c *configuration) string {
	if c.rule == shifted {
		text := p.tokens[c.at-1].Text
		terminal := p.symbols[c.stack.symbol].Name
		if text == terminal {
			return "shift " + wording.Quote(text)
		}
		return "shift " + wording.Quote(text) + " as " + terminal
	}
	text := "reduce by " + p.grammar.Rules()[c.rule].String()
	if empty := p.filledIn(c); empty != nil {
		text += ", taking " + wording.Series(empty, "and") + " as empty"
	}
	return text
}

// Trace returns the steps of the search, with the stack and the input after
// each. After a search that went wrong somewhere, or filled in an empty phrase,
// its view ends with the textbook's table of the actions that build the first tree.
func (r *Result) Trace() *classic.Trace {
	p := r.parser
	words := show.Words(p.tokens)
	v := viewer.Viewer{Title: "Shift-reduce", Columns: []string{"Stack", "Input"}, Total: p.log.Total, Stage: p.stage}
	if r.greedy {
		v.Title = "Greedy shift-reduce"
	}
	for i, s := range p.log.Kept {
		step := p.explain(s)
		step.State = []string{viewer.Tail(p.names(s.stack)), viewer.Head(words[s.at:])}
		followsOn := i == 0 || s.previous == p.log.Kept[i-1].configuration
		switch {
		case s.action == move && !followsOn:
			step.Action = "backtrack"
			step.Explanation = "Back up to where " + onStack(p.names(s.previous.stack)) + " was on the stack. " + step.Explanation
		case r.Missed != nil && i+1 == r.Missed.Step:
			step.Tone = doc.Caution
			step.Explanation += " This choice loses the parse: it had to " + r.Missed.Instead + "."
		case i == v.Total-1 && !r.Accepted:
			step.Explanation += " Reject."
		}
		v.Steps = append(v.Steps, step)
	}
	trace := v.Trace()
	if r.Accepted {
		trace.View = render.Join(trace.View, doc.Lazy(r.actions))
	}
	return trace
}

func (p *parser) explain(s step) viewer.Step {
	deadEnd := func(why string) viewer.Step { return viewer.Step{Action: "dead end", Tone: doc.Bad, Explanation: why} }
	switch {
	case s.action == move:
		text := p.describe(s.configuration)
		action, _, _ := strings.Cut(text, " ")
		return viewer.Step{Action: action, Explanation: strings.ToUpper(text[:1]) + text[1:] + "."}
	case s.action == accept && s.stack == nil:
		return viewer.Step{Action: "accept", Tone: doc.Good, Explanation: "There is no input, and " + p.grammar.Start() + " can be empty."}
	case s.action == accept:
		return viewer.Step{Action: "accept", Tone: doc.Good, Explanation: "All the input is read, and the stack holds " + p.grammar.Start() + " alone."}
	case s.action == repeat:
		return deadEnd("This stack has been tried before at this place.")
	case s.action == misfit && s.stack.below == nil:
		return deadEnd(fmt.Sprintf("No %s begins with %s.", p.grammar.Start(), p.top(s.stack)))
	case s.action == misfit:
		return deadEnd(fmt.Sprintf("No rule lets %s follow %s, so they could never be reduced.", p.top(s.stack), p.top(s.stack.below)))
	case s.at == len(p.tokens):
		return deadEnd("Nothing is left to shift, and no reduction leads anywhere new.")
	case len(p.terminals[s.at]) == 0:
		return deadEnd("The grammar has no terminal for " + wording.Quote(p.tokens[s.at].Text) + ".")
	}
	return deadEnd("Every move from here has been tried before.")
}

// detoured reports whether the steps differ from the moves that build the first tree.
func (r *Result) detoured() bool {
	path := r.parser.first.path()
	fillsIn := func(c *configuration) bool { return r.parser.filledIn(c) != nil }
	hasEmptyPhrase := len(r.parser.tokens) == 0 || slices.ContainsFunc(path[1:], fillsIn)
	return len(path) != r.Steps || hasEmptyPhrase
}

// actions reads the moves off the first tree, children before parents. It is
// empty where the trace shows just those moves.
func (r *Result) actions() render.View {
	if !r.detoured() {
		return render.Join()
	}
	words := show.Words(r.parser.tokens)
	grid := doc.Grid{Header: []string{"Stack", "Input", "Action"}}
	var stack []string
	var moves, read int
	maximum := max(len(r.parser.log.Kept), classic.DefaultMaxSteps)
	row := func(action string) {
		moves++
		if moves <= maximum {
			grid.Add(viewer.Tail(stack), viewer.Head(words[read:]), action)
		}
	}
	var build func(t *tree.Tree)
	build = func(t *tree.Tree) {
		if moves > maximum {
			return
		}
		if t.Terminal != "" {
			row("shift")
			stack = append(stack, t.Terminal)
			read++
			return
		}
		height := len(stack)
		for _, child := range t.Children {
			build(child)
		}
		row("reduce by " + t.Label + " → " + viewer.Head(stack[height:]))
		stack = append(stack[:height], t.Label)
	}
	build(r.Trees[0])
	row("accept")
	if moves > len(grid.Rows) {
		grid.Add("…", "…", "cut after "+wording.Count(maximum, "action"))
	}
	return doc.Details(doc.Line{doc.Bold("The actions that build the tree"), doc.Plain(", without the search")}, grid)
}

func (p *parser) stage() string {
	steps := p.log.Kept
	words := show.Words(p.tokens)
	tape := viewer.Frames(len(steps), func(i int) string {
		if s := steps[i]; s.action == move && s.rule == shifted {
			return viewer.Tape(words, s.at, viewer.Amber, s.at-1, s.at)
		}
		return viewer.Tape(words, steps[i].at, "", 0, 0)
	})
	stacks := viewer.Frames(len(steps), func(i int) string {
		var entries []string
		for entry := steps[i].stack; entry != nil; entry = entry.below {
			var class viewer.Light
			if entry == steps[i].stack {
				class = "cyk-" + lights[steps[i].action]
			}
			entries = append(entries, fmt.Sprintf(`<div class="%s">%s</div>`, class, figure.TreeSVG(show.Node(entry.tree))))
		}
		slices.Reverse(entries)
		return `<div class="cyk-forest">` + strings.Join(entries, "") + "</div>"
	})
	return viewer.Panel("Input", tape) + viewer.Panel("Stack, with its top on the right", stacks)
}

// lights has the colour of the top of the stack after each action.
var lights = [...]viewer.Light{move: viewer.Amber, repeat: viewer.Red, misfit: viewer.Red, stuck: viewer.Red, accept: viewer.Green}
