package cyk

import (
	"errors"
	"fmt"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/internal/view/figure"
	"github.com/cyklab/cyklab/internal/worksheet"
	"github.com/cyklab/cyklab/render"
)

// A Worksheet is a table with its cells left blank, below the grammar.
type Worksheet struct {
	render.View `json:"-"`
	// Rows is the blank table as a spreadsheet holds it, with its name in each cell.
	Rows [][]string `json:"rows"`
}

// exercise returns the table as something to fill in.
func (t *Table) exercise() (*worksheet.Exercise, error) {
	n := len(t.tokens)
	if err := t.parser.engine.checkExact(); err != nil {
		return nil, fmt.Errorf("%w, so it makes no worksheet", err)
	}
	if n == 0 {
		return nil, errors.New("a text without tokens has no cells to fill")
	}
	exercise := &worksheet.Exercise{
		Grammar: t.parser.grammar, Chart: t.chart, Blank: t.blankTriangle(func(_, _ int) figure.Cell { return figure.Cell{} }),
		Cells: t.parser.order.cells(n), Quote: t.quote, Describe: t.describe,
	}
	if t.parser.fillers != nil {
		isUsed, err := t.chart.Used(t.ctx)
		if err != nil {
			return nil, err
		}
		exercise.IsHidden = func(entry chart.Entry) bool { return t.parser.isIdleFiller(entry, isUsed) }
	}
	return exercise, t.spend(&Result{outputLeft: t.parser.limits.Output}, n*n)
}

// Worksheet returns the exercise whose solution is the table.
func (t *Table) Worksheet() (*Worksheet, error) {
	exercise, err := t.exercise()
	if err != nil {
		return nil, err
	}
	return &Worksheet{View: exercise.View(), Rows: exercise.Blank.Form()}, nil
}

// A Marking compares a student's table with the right one.
type Marking struct {
	render.View `json:"-"`
	// Cells is the number of cells in the table.
	Cells int `json:"cells"`
	// Mistakes are the wrong cells, in the order of filling.
	Mistakes []Mistake `json:"mistakes"`
}

// A Mistake is a wrong cell, between the fenceposts Start and End.
type Mistake struct {
	Start   int        `json:"start"`
	End     int        `json:"end"`
	Missing []Omission `json:"missing"`
	Extra   []string   `json:"extra"`
	// Explanation says it all in sentences.
	Explanation string `json:"explanation"`
}

// An Omission is a nonterminal that a cell lacks, with a way to make it.
type Omission struct {
	Symbol string `json:"symbol"`
	Rule   string `json:"rule"`
	// Split is the fencepost at which the rule joins two cells. It is 0 if the
	// rule rests on the token, or on another symbol of the same cell.
	Split int `json:"split,omitempty"`
	// Inherited is set if every way to make it needs another missing symbol.
	Inherited bool `json:"inherited,omitempty"`
}

// Check marks a filled-in table. The answers are either a line for each cell
// that is not empty,
//
//	[0,1] NP
//	[1,3] VP, S
//
// or the [Worksheet] itself, filled in as CSV or Markdown. Helper symbols and a
// token's own terminals may be written or left out.
func (t *Table) Check(answers string) (*Marking, error) {
	exercise, err := t.exercise()
	if err != nil {
		return nil, err
	}
	marked, err := exercise.Mark(answers)
	if err != nil {
		return nil, err
	}
	m := &Marking{View: marked.View(), Cells: marked.Cells, Mistakes: []Mistake{}}
	for _, wrong := range marked.Mistakes {
		mistake := Mistake{Start: wrong.Start, End: wrong.End, Missing: []Omission{}, Extra: orEmpty(wrong.Extra), Explanation: wrong.Explanation}
		for _, omission := range wrong.Missing {
			mistake.Missing = append(mistake.Missing, Omission(omission))
		}
		m.Mistakes = append(m.Mistakes, mistake)
	}
	return m, nil
}
