package lr

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/internal/show"
	"github.com/cyklab/cyklab/classic/internal/steplog"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/view/viewer"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/tree"
)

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
	step := viewer.Step{Action: "accept", Tone: doc.Good, Explanation: "All the input is read, and reduced to " + l.sets.Name(0) + "."}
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
	return show.Run("the "+name+" parser", root, why, l.grid().Trace(name, show.Words(l.tokens), l.sets.Name(l.sets.End), l.Kept, l.Total))
}
