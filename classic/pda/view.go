package pda

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/view/figure"
	"github.com/cyklab/cyklab/internal/view/viewer"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/render"
)

// HTML returns the state diagram, with a line on how the machine starts and accepts.
func (m *Machine) HTML() string { return m.view().HTML() }

// LaTeX returns the state diagram in TikZ, with the same line.
func (m *Machine) LaTeX() string { return m.view().LaTeX() }

// Markdown returns the text format in a code block.
func (m *Machine) Markdown() string { return doc.Code(m.String()).Markdown() }

// SVG returns the state diagram as an image file.
func (m *Machine) SVG() string { return m.diagram().SVG() }

func (m *Machine) view() render.View {
	stack := "empty"
	if len(m.Stack) > 0 {
		stack = "as " + viewer.Head(m.Stack)
	}
	return render.Join(m.diagram().View(m.String()), doc.Paragraph(doc.Muted(
		fmt.Sprintf("A label a, X → Y reads a, pops X and pushes Y. The stack starts %s. Accepts by %v.", stack, m.AcceptBy))))
}

// diagram has a state for each of m.states(), and a move for each transition.
func (m *Machine) diagram() figure.Diagram {
	var d figure.Diagram
	number := map[string]int{}
	final := setOf(m.Final)
	for i, name := range m.states() {
		number[name] = i
		d.States = append(d.States, figure.State{Name: name, Final: final[name] && m.AcceptBy != EmptyStack})
	}
	d.Start = number[m.Start]
	gap := ""
	if m.hasLongSymbols() {
		gap = " "
	}
	label := func(symbols []string) string {
		if len(symbols) == 0 {
			return "ε"
		}
		return wording.Shorten(strings.Join(visible(symbols), gap), 120)
	}
	for _, t := range m.Transitions {
		d.Moves = append(d.Moves, figure.Move{From: number[t.From], To: number[t.To], Label: label(t.Read) + ", " + label(t.Pop) + " → " + label(t.Push)})
	}
	return d
}

// visible shows each space in the symbols as ␣.
func visible(symbols []string) []string {
	return mapNames(symbols, func(symbol string) string { return strings.ReplaceAll(symbol, " ", "␣") })
}

func (r *Result) view() render.View { return render.Join(r.Verdict(), r.Trace()) }

// Verdict returns the verdict alone, with the reason for a rejection.
func (r *Result) Verdict() render.View {
	gap := " "
	if allCharacters(r.input) {
		gap = ""
	}
	text := wording.Shorten(cmp.Or(strings.Join(r.input, gap), "the empty string"), 200)
	if r.Accepted {
		return doc.Note(doc.Good, doc.Bold("Accepted"), doc.Plainf(" by %v: %s", r.machine.AcceptBy, text))
	}
	return doc.Note(doc.Bad, doc.Bold("Rejected"), doc.Plainf(": %s. %s", text, r.Why()))
}

// Why says in a sentence why the input is rejected. It is empty if it is accepted.
func (r *Result) Why() string {
	switch {
	case r.Accepted:
		return ""
	case r.Read < len(r.input) && !slices.Contains(r.machine.inputAlphabet(), r.input[r.Read]):
		return fmt.Sprintf("No transition reads %s, which is symbol %d of the input.", wording.Quote(r.input[r.Read]), r.Read+1)
	case r.Read < len(r.input):
		return fmt.Sprintf("No run can read symbol %d of the input, %s.", r.Read+1, wording.Quote(r.input[r.Read]))
	case r.machine.AcceptBy == EmptyStack:
		return "No run that reads all the input ends with an empty stack."
	case r.machine.AcceptBy == Both:
		return "No run that reads all the input ends in an accepting state with an empty stack."
	}
	return "No run that reads all the input ends in an accepting state."
}

// A configuration is where a run stands after a transition.
type configuration struct {
	move   int // the transition's index, or -1 at the start
	state  string
	read   int
	top    []string // as much of the stack as is shown, top first
	height int
	reads  int // how many symbols the transition read
	pushes int // and pushed
}

func (r *Result) configurations() (all []configuration) {
	const shown = 30
	var stack []string // top last
	read := 0
	take := func(move int, t Transition) {
		read += len(t.Read)
		stack = stack[:len(stack)-len(t.Pop)]
		for _, symbol := range slices.Backward(t.Push) {
			stack = append(stack, symbol)
		}
		top := visible(stack[max(0, len(stack)-shown):])
		slices.Reverse(top)
		all = append(all, configuration{move, t.To, read, top, len(stack), len(t.Read), len(t.Push)})
	}
	take(-1, Transition{To: r.machine.Start, Push: r.machine.Stack})
	for move := range r.moves() {
		if len(all) >= r.maxSteps {
			break
		}
		take(move, r.machine.Transitions[move])
	}
	return all
}

// Trace returns the run's configurations: the state, the unread input and the
// stack, at the start and after each transition.
func (r *Result) Trace() *classic.Trace {
	all := r.configurations()
	input := visible(r.input)
	v := viewer.Viewer{Title: "An accepting run", Columns: []string{"State", "Input", "Stack"}, Total: 1 + r.length()}
	if !r.Accepted {
		v.Title = "A run that reads as far as any"
	}
	for _, c := range all {
		step := viewer.Step{Action: "start", Explanation: "Start in " + c.state + "."}
		if c.move >= 0 {
			step = viewer.Step{Action: "move", Explanation: explain(r.machine.Transitions[c.move])}
		}
		step.State = []string{c.state, viewer.Head(input[c.read:]), viewer.Head(c.top)}
		v.Steps = append(v.Steps, step)
	}
	if len(all) == v.Total {
		r.conclude(&v.Steps[len(all)-1])
	}
	v.Stage = func() string { return r.stage(all, input) }
	return v.Trace()
}

// conclude adds the verdict to the last step of the run.
func (r *Result) conclude(last *viewer.Step) {
	last.Action, last.Tone = "accept", doc.Good
	switch {
	case !r.Accepted:
		last.Action, last.Tone = "reject", doc.Bad
		last.Explanation += " " + r.Why()
	case r.machine.AcceptBy == EmptyStack:
		last.Explanation += " The input is read and the stack is empty."
	case r.machine.AcceptBy == Both:
		last.Explanation += " The input is read, the state accepts and the stack is empty."
	default:
		last.Explanation += " The input is read and the state accepts."
	}
}

func explain(t Transition) string {
	var parts []string
	add := func(verb string, symbols []string) {
		if len(symbols) > 0 {
			parts = append(parts, verb+" "+viewer.Head(visible(symbols)))
		}
	}
	add("read", t.Read)
	add("pop", t.Pop)
	add("push", t.Push)
	if t.From == t.To {
		parts = append(parts, "stay in "+t.To)
	} else {
		parts = append(parts, "go to "+t.To)
	}
	text := wording.Series(parts, "and")
	return strings.ToUpper(text[:1]) + text[1:] + "."
}

func (r *Result) stage(all []configuration, input []string) string {
	d := r.machine.diagram()
	states := r.machine.states()
	stateCues := make([]viewer.Cues, len(d.States))
	moveCues := make([]viewer.Cues, len(d.Moves))
	for step, c := range all {
		stateCues[slices.Index(states, c.state)].Light(viewer.Amber, step)
		if c.move >= 0 {
			moveCues[c.move].Light(viewer.Blue, step)
		}
	}
	for i, cues := range stateCues {
		d.States[i].Attr = cues.Attributes()
	}
	for i, cues := range moveCues {
		d.Moves[i].Attr = cues.Attributes()
	}
	tape := viewer.Frames(len(all), func(i int) string {
		return viewer.Tape(input, all[i].read, viewer.Blue, all[i].read-all[i].reads, all[i].read)
	})
	stack := viewer.Frames(len(all), func(i int) string { return viewer.Stack(all[i].top, all[i].height, all[i].pushes) })
	panels := []string{viewer.Panel("Stack", stack)}
	if d.Drawable() {
		panels = append(panels, viewer.Panel("States", d.SVG()))
	}
	return viewer.Panel("Input", tape) + viewer.Row(panels...)
}
