package lr

import (
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/internal/lookahead"
	"github.com/cyklab/cyklab/classic/internal/show"
	"github.com/cyklab/cyklab/classic/internal/steplog"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/view/figure"
	"github.com/cyklab/cyklab/internal/view/viewer"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/render"
	"github.com/cyklab/cyklab/tree"
)

// itemText spells an item as in "E → E · + T".
func (t *Table) itemText(it item) string {
	dotted := func(right ...int) string { return strings.Join(slices.Insert(t.sets.Names(right), it.dot, "·"), " ") }
	if it.rule != augmented {
		rule := t.sets.Rules[it.rule]
		return t.sets.Name(rule.Left) + " → " + dotted(rule.Right...)
	}
	left := t.sets.Name(start) + "'"
	for slices.Contains(t.sets.Grammar.Symbols(), grammar.Nonterminal(left)) { // the grammar may have its own S'
		left += "'"
	}
	return left + " → " + dotted(start)
}

func (t *Table) itemTexts(s *state) []string {
	texts := make([]string, len(s.items))
	for i, it := range s.items {
		texts[i] = t.itemText(it)
		if t.method.hasLookaheads() {
			texts[i] += ",  " + strings.Join(t.sets.Names(slices.Collect(s.lookaheads[it].All())), " ")
		}
	}
	return texts
}

// entries spells a cell of ACTION or GOTO as the textbook does: s5, r2, acc or 3.
func (t *Table) entries(s *state, symbol int) (entries []string) {
	if !t.sets.IsTerminal(symbol) {
		if next, ok := s.next[symbol]; ok {
			return []string{strconv.Itoa(next)}
		}
		return nil
	}
	for _, a := range t.actions(s, symbol) {
		switch {
		case a.shifts:
			entries = append(entries, "s"+strconv.Itoa(a.number))
		case a.number == augmented:
			entries = append(entries, "acc")
		default:
			entries = append(entries, "r"+strconv.Itoa(a.number+1))
		}
	}
	return entries
}

func (t *Table) grid() show.Table {
	columns := append(t.sets.Terminals(), t.sets.Nonterminals()...)
	grid := show.Table{
		Header: append([]string{"State"}, t.sets.Names(columns)...),
		Cell:   func(row, column int) []string { return t.entries(t.states[row], columns[column]) },
	}
	for n := range t.states {
		grid.Rows = append(grid.Rows, strconv.Itoa(n))
	}
	return grid
}

func (t *Table) view() render.View {
	var rules []string
	for r := range t.sets.Rules {
		rules = append(rules, fmt.Sprintf("(%d) %s", r+1, t.sets.Rule(r)))
	}
	return render.Join(
		lookahead.Verdict(names[t.method], t.Conflicts, ""), t.sets.View(),
		doc.Heading(3, "The sets of items"), t.itemSets(), t.automaton(),
		doc.Heading(3, "The "+names[t.method]+" table"), doc.Code(strings.Join(rules, "\n")),
		doc.Paragraph(doc.Muted("s5 shifts and goes to state 5, and r2 reduces by rule 2. Under a nonterminal is the state after a reduction to it.")),
		t.grid().View())
}

func (t *Table) itemSets() render.View {
	var captions []doc.Line
	var listings []render.View
	for n, s := range t.states {
		lines := t.itemTexts(s)
		for _, symbol := range s.symbols {
			lines = append(lines, fmt.Sprintf("  on %s go to %d", t.sets.Name(symbol), s.next[symbol]))
		}
		captions = append(captions, doc.Line{doc.Bold("State " + strconv.Itoa(n))})
		listings = append(listings, doc.Code(strings.Join(lines, "\n")))
	}
	return figure.Gallery(captions, listings)
}

// automaton draws a small automaton in HTML and LaTeX. Otherwise the sets of items list its moves.
func (t *Table) automaton() render.View {
	const legible = 24
	var d figure.Diagram
	for n, s := range t.states {
		d.States = append(d.States, figure.State{Name: strconv.Itoa(n), Final: slices.Contains(s.complete, item{augmented, 1})})
		for _, symbol := range s.symbols {
			d.Moves = append(d.Moves, figure.Move{From: n, To: s.next[symbol], Label: t.sets.Name(symbol)})
		}
	}
	if len(d.States) > legible || !d.Drawable() {
		return nil
	}
	drawing := d.View("The automaton's moves are listed with the states.")
	nothing := func() string { return "" }
	return doc.Figure{AsHTML: drawing.HTML, AsLaTeX: drawing.LaTeX, AsText: nothing, AsMarkdown: nothing}
}

// MarshalJSON writes {"method", "first", "follow", "rules", "states", "conflicts"}.
// A state has "items", "action" and "goto". Rules count from 1.
func (t *Table) MarshalJSON() ([]byte, error) {
	type jsonState struct {
		Items  []string            `json:"items"`
		Action map[string][]string `json:"action"`
		Goto   map[string]int      `json:"goto"`
	}
	states := make([]jsonState, len(t.states))
	terminals := t.sets.Terminals()
	for n, s := range t.states {
		states[n] = jsonState{t.itemTexts(s), map[string][]string{}, map[string]int{}}
		for _, terminal := range terminals {
			if entries := t.entries(s, terminal); entries != nil {
				states[n].Action[t.sets.Name(terminal)] = entries
			}
		}
		for symbol, next := range s.next {
			if !t.sets.IsTerminal(symbol) {
				states[n].Goto[t.sets.Name(symbol)] = next
			}
		}
	}
	rules := make([]string, len(t.sets.Rules))
	for r := range rules {
		rules[r] = t.sets.Rule(r)
	}
	first, follow := t.sets.Listed()
	return json.Marshal(struct {
		Method    Method              `json:"method"`
		First     map[string][]string `json:"first"`
		Follow    map[string][]string `json:"follow"`
		Rules     []string            `json:"rules"`
		States    []jsonState         `json:"states"`
		Conflicts []classic.Conflict  `json:"conflicts"`
	}{t.method, first, follow, rules, states, append([]classic.Conflict{}, t.Conflicts...)})
}

// A log keeps the first moves of a run, to be shown.
type log struct {
	*steplog.Log[show.Move]
	*Table
	tokens  []grammar.Token
	columns []int
}

func newLog(t *Table, tokens []grammar.Token, limits classic.Limits) *log {
	return &log{steplog.New[show.Move]("the "+names[t.method]+" parser", limits), t, tokens, t.sets.Terminals()}
}

func (l *log) note(stack []entry, at, next int, step viewer.Step) {
	move := show.Move{Step: step, At: at, Row: stack[len(stack)-1].state, Column: slices.Index(l.columns, next)}
	for _, e := range stack[max(0, len(stack)-show.StackTop):] {
		if e.node != nil {
			move.Stack = append(move.Stack, l.sets.Name(e.symbol))
		}
		move.Stack = append(move.Stack, strconv.Itoa(e.state))
	}
	l.Add(move)
}

func (l *log) add(stack []entry, at, next int, a action) {
	step := viewer.Step{Action: "accept", Tone: doc.Good, Explanation: "All the input is read, and reduced to " + l.sets.Name(start) + "."}
	if a.shifts {
		step = viewer.Step{Action: "shift", Explanation: fmt.Sprintf("Shift %s, and go to state %d.", wording.Quote(l.tokens[at].Text), a.number)}
	} else if a.number != augmented {
		step = viewer.Step{Action: "reduce", Explanation: "Reduce by " + l.sets.Rule(a.number) + "."}
	}
	l.note(stack, at, next, step)
}

func (l *log) reject(stack []entry, at int, why string) *classic.Run {
	l.note(stack, at, -1, viewer.Step{Action: "reject", Tone: doc.Bad, Explanation: why})
	return l.finish(nil, why)
}

func (l *log) finish(root *tree.Tree, why string) *classic.Run {
	name := names[l.method]
	input := append(show.Words(l.tokens), l.sets.Name(l.sets.End))
	return show.Run("the "+name+" parser", root, why, l.grid().Trace(name, input, l.Log))
}
