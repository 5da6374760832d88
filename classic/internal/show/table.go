package show

import (
	"strings"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/internal/steplog"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/view/viewer"
	"github.com/cyklab/cyklab/render"
	"github.com/cyklab/cyklab/tree"
)

// A Table is the table of an LL or LR parser.
type Table struct {
	Header []string // the corner, then the columns
	Rows   []string
	Cell   func(row, column int) []string
}

// View shows the table with its conflicts marked. A very wide one is a list of its entries.
func (t Table) View() render.View {
	const widest = 60
	grid := doc.Grid{Header: t.Header}
	list := doc.Grid{Header: []string{t.Header[0], "Symbol", "Entry"}}
	for r, name := range t.Rows {
		row := []doc.Line{{doc.Bold(name)}}
		for c, symbol := range t.Header[1:] {
			cell := cellLine(t.Cell(r, c))
			if len(t.Header) <= widest {
				row = append(row, cell)
			} else if cell != nil {
				list.Rows = append(list.Rows, []doc.Line{row[0], {doc.Mono(symbol)}, cell})
			}
		}
		grid.Rows = append(grid.Rows, row)
	}
	if len(t.Header) > widest {
		return list
	}
	return grid
}

// cellLine joins the entries of a cell, and highlights them if they conflict.
func cellLine(entries []string) doc.Line {
	if len(entries) == 0 {
		return nil
	}
	text := doc.Mono(strings.Join(entries, " / "))
	if len(entries) > 1 {
		text.Style |= doc.Highlight
	}
	return doc.Line{text}
}

// A Move is a step of a table-driven parser, with its configuration before the step.
type Move struct {
	viewer.Step
	Stack       []string // the top of it, bottom first
	At          int      // the tokens read
	Row, Column int      // the cell that was looked up; Row is -1 if none was
}

// StackTop is how many entries of a stack are kept for a step.
const StackTop = 40

// Trace shows the moves of a run, beside the table if that is small. The input includes its end marker.
func (t Table) Trace(title string, input []string, log *steplog.Log[Move]) *classic.Trace {
	moves := log.Kept
	v := viewer.Viewer{Title: title, Columns: []string{"Stack", "Input"}, Total: log.Total}
	for _, move := range moves {
		move.State = []string{viewer.Tail(move.Stack), viewer.Head(input[move.At:])}
		v.Steps = append(v.Steps, move.Step)
	}
	v.Stage = func() string {
		tape := viewer.Frames(len(moves), func(i int) string { return viewer.Tape(input, moves[i].At, viewer.Amber, moves[i].At, moves[i].At+1) })
		stack := viewer.Frames(len(moves), func(i int) string { return viewer.Chips(moves[i].Stack, func(string) bool { return false }) })
		return viewer.Panel("Input", tape) + viewer.Panel("Stack, with its top on the right", stack) + t.litHTML(moves)
	}
	return v.Trace()
}

// litHTML draws the table for the player, which lights the cell that each move looks up.
func (t Table) litHTML(moves []Move) string {
	const largest = 1200 // cells
	if len(t.Rows)*len(t.Header) > largest {
		return ""
	}
	cues := map[[2]int]viewer.Cues{}
	for step, move := range moves {
		cue := cues[[2]int{move.Row, move.Column}]
		cue.Light(viewer.Amber, step)
		cues[[2]int{move.Row, move.Column}] = cue
	}
	var out strings.Builder
	out.WriteString(`<div class="cyk-scroll"><table class="cyk-grid"><tr>`)
	for _, name := range t.Header {
		out.WriteString("<th>" + doc.EscapeHTML(name) + "</th>")
	}
	for r, name := range t.Rows {
		out.WriteString("</tr><tr><th>" + doc.EscapeHTML(name) + "</th>")
		for c := range t.Header[1:] {
			out.WriteString("<td" + cues[[2]int{r, c}].Attributes() + ">" + doc.EscapeHTML(strings.Join(t.Cell(r, c), " / ")) + "</td>")
		}
	}
	return viewer.Panel("Table", out.String()+"</tr></table></div>")
}

// Run completes the result of a run. Without a tree, why is the reason.
func Run(algorithm string, root *tree.Tree, why string, trace *classic.Trace) *classic.Run {
	return &classic.Run{Accepted: root != nil, Tree: root, Why: why, Trace: trace, View: doc.Lazy(func() render.View {
		var drawn render.View
		if root != nil {
			drawn = Trees(root)
		}
		return render.Join(Verdict(root != nil, algorithm, trace.Total, why), drawn, trace)
	})}
}
