package ll

import (
	"encoding/json"
	"fmt"
	"slices"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/internal/lookahead"
	"github.com/cyklab/cyklab/classic/internal/show"
	"github.com/cyklab/cyklab/classic/internal/steplog"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/view/viewer"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/render"
	"github.com/cyklab/cyklab/tree"
)

func (t *Table) entries(c cell) (rules []string) {
	for _, r := range t.rules[c] {
		rules = append(rules, t.sets.Rule(r))
	}
	return rules
}

func (t *Table) grid() show.Table {
	rows := t.sets.Nonterminals()
	columns := t.sets.Terminals()
	return show.Table{
		Header: append([]string{""}, t.sets.Names(columns)...), Rows: t.sets.Names(rows),
		Cell: func(row, column int) []string { return t.entries(cell{rows[row], columns[column]}) },
	}
}

func (t *Table) view() render.View {
	return render.Join(lookahead.Verdict(name, t.Conflicts, t.advice()), t.sets.View(), doc.Heading(3, "The "+name+" table"), t.grid().View())
}

// advice names a cause that the rules in some conflict have, if it is one that a rewriting cures.
func (t *Table) advice() string {
	recursive := t.sets.Grammar.Trim().LeftRecursive()
	for _, conflict := range t.Conflicts {
		if slices.Contains(recursive, conflict.Row) {
			return " " + conflict.Row + " is left-recursive, and removing left recursion may help."
		}
	}
	for _, a := range t.sets.Nonterminals() {
		for _, terminal := range t.sets.Terminals() {
			if t.beginAlike(t.rules[cell{a, terminal}]) {
				return " Some rules for " + t.sets.Name(a) + " begin alike, and left factoring may help."
			}
		}
	}
	return ""
}

// beginAlike reports whether two of some rules have the same first symbol.
func (t *Table) beginAlike(rules []int) bool {
	var firsts []int
	for _, r := range rules {
		right := t.sets.Rules[r].Right
		if len(right) == 0 {
			continue
		}
		if slices.Contains(firsts, right[0]) {
			return true
		}
		firsts = append(firsts, right[0])
	}
	return false
}

// MarshalJSON writes {"method", "first", "follow", "table", "conflicts"}. The
// table lists the rules for each nonterminal and terminal.
func (t *Table) MarshalJSON() ([]byte, error) {
	table := map[string]map[string][]string{}
	for c := range t.rules {
		row := t.sets.Name(c.nonterminal)
		if table[row] == nil {
			table[row] = map[string][]string{}
		}
		table[row][t.sets.Name(c.terminal)] = t.entries(c)
	}
	first, follow := t.sets.Listed()
	return json.Marshal(struct {
		Method    string                         `json:"method"`
		First     map[string][]string            `json:"first"`
		Follow    map[string][]string            `json:"follow"`
		Table     map[string]map[string][]string `json:"table"`
		Conflicts []classic.Conflict             `json:"conflicts"`
	}{"ll1", first, follow, table, append([]classic.Conflict{}, t.Conflicts...)})
}

// A log keeps the first moves of a run, to be shown.
type log struct {
	*steplog.Log[show.Move]
	*Table
	tokens        []grammar.Token
	rows, columns []int
}

func newLog(t *Table, tokens []grammar.Token, limits classic.Limits) *log {
	return &log{steplog.New[show.Move]("the "+name+" parser", limits), t, tokens, t.sets.Nonterminals(), t.sets.Terminals()}
}

func (l *log) add(stack []entry, at int, looked cell, step viewer.Step) {
	move := show.Move{Step: step, At: at, Row: slices.Index(l.rows, looked.nonterminal), Column: slices.Index(l.columns, looked.terminal)}
	for _, e := range stack[max(0, len(stack)-show.StackTop):] {
		move.Stack = append(move.Stack, l.sets.Name(e.symbol))
	}
	l.Add(move)
}

var noCell = cell{-1, -1}

func (l *log) match(stack []entry, at int) {
	l.add(stack, at, noCell, viewer.Step{Action: "match", Explanation: wording.Quote(l.tokens[at].Text) + " is on top of the stack and next in the input."})
}

func (l *log) predict(stack []entry, at, next, rule int) {
	top := stack[len(stack)-1].symbol
	why := fmt.Sprintf("For %s and %s the table has %s.", l.sets.Name(top), wording.Quote(l.sets.Name(next)), l.sets.Rule(rule))
	l.add(stack, at, cell{top, next}, viewer.Step{Action: "predict", Explanation: why})
}

// finish adds the last move. It accepts if there is a tree, and otherwise rejects for a reason.
func (l *log) finish(stack []entry, at int, root *tree.Tree, why string) *classic.Run {
	last := viewer.Step{Action: "accept", Tone: doc.Good, Explanation: "The stack and the input are both used up."}
	if root == nil {
		last = viewer.Step{Action: "reject", Tone: doc.Bad, Explanation: why}
	}
	l.add(stack, at, noCell, last)
	input := append(show.Words(l.tokens), l.sets.Name(l.sets.End))
	return show.Run("the "+name+" parser", root, why, l.grid().Trace(name, input, l.Log))
}
