package cyk

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/view/figure"
	"github.com/cyklab/cyklab/render"
)

// A Worksheet is a table with its cells left blank, below the grammar.
type Worksheet struct {
	render.View `json:"-"`
	// Rows is the blank table as a spreadsheet holds it, with its name in each cell.
	Rows [][]string `json:"rows"`
}

func (t *Table) checkFitForWorksheet() error {
	switch n := len(t.tokens); {
	case t.parser.guided:
		return errors.New("the table of a learned grammar is pruned by its model, so it makes no worksheet")
	case n == 0:
		return errors.New("a text without tokens has no cells to fill")
	default:
		return t.spend(&Result{room: t.parser.limits.Output}, n*n)
	}
}

// Worksheet returns the exercise whose solution is the table.
func (t *Table) Worksheet() (*Worksheet, error) {
	if err := t.checkFitForWorksheet(); err != nil {
		return nil, err
	}
	blank := t.blankTriangle(func(_, _ int) figure.Cell { return figure.Cell{} })
	task := doc.Paragraph(doc.Bold("Fill in the CYK table."), doc.Plainf(
		" Write in each cell every nonterminal that derives its tokens. Does %s derive the whole input?", t.parser.grammar.Start()))
	return &Worksheet{View: render.Join(task, t.parser.grammar, blank.ForWriting()), Rows: blank.Form()}, nil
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
	if err := t.checkFitForWorksheet(); err != nil {
		return nil, err
	}
	written, err := t.readAnswers(answers)
	if err != nil {
		return nil, err
	}
	n := len(t.tokens)
	m := &Marking{Cells: n * (n + 1) / 2, Mistakes: []Mistake{}}
	for i, j := range t.parser.order.cells(n) {
		if mistake := t.checkCell(i, j, written); mistake.Explanation != "" {
			m.Mistakes = append(m.Mistakes, mistake)
		}
	}
	m.View = doc.Lazy(func() render.View { return t.markingView(m, written) })
	return m, nil
}

func (t *Table) checkCell(i, j int, written answers) Mistake {
	m := Mistake{Start: i, End: j, Missing: []Omission{}, Extra: []string{}}
	var sentences, right []string
	for _, entry := range t.chart.Entries(i, j) {
		if right = append(right, entry.Symbol); written.lacks(entry) {
			omission, sentence := t.omission(entry, written)
			m.Missing, sentences = append(m.Missing, omission), append(sentences, sentence)
		}
	}
	if j == i+1 {
		right = append(append(right, t.tokens[i].word, t.tokens[i].Text), t.tokens[i].Tags...)
	}
	for _, symbol := range written[[2]int{i, j}] {
		if slices.Contains(right, symbol) {
			continue
		}
		if m.Extra = append(m.Extra, symbol); t.isNonterminal(symbol) {
			sentences = append(sentences, fmt.Sprintf("%s does not belong: it does not derive %s.", symbol, t.quote(i, j)))
		} else {
			sentences = append(sentences, doc.Quote(symbol)+" is not a nonterminal of the grammar.")
		}
	}
	m.Explanation = strings.Join(sentences, " ")
	return m
}

// omission explains a missing entry by a way whose parts the student had, if there is one.
func (t *Table) omission(entry chart.Entry, written answers) (Omission, string) {
	var chosen firing
	inherited := true
	for way := range t.chart.Ways(entry) {
		if had := t.hadParts(way, written); had || chosen.Parts == nil {
			if chosen, inherited = (firing{entry, way}), !had; had {
				break
			}
		}
	}
	omission := Omission{Symbol: entry.Symbol, Rule: chosen.Rule.String(), Inherited: inherited}
	sentence := entry.Symbol + " is missing: " + t.describe(chosen.Way)
	if k, ok := chosen.splitPoint(); ok {
		omission.Split = k
		sentence = fmt.Sprintf("%s is missing: the split into %s and %s gives it by %v",
			entry.Symbol, t.cellName(entry.Start, k), t.cellName(k, entry.End), chosen.Rule)
	}
	if inherited {
		sentence += " (this follows from another mistake)"
	}
	return omission, sentence + "."
}

// hadParts reports whether a student had all that a way needs. Nobody need
// write a helper, so it stands for its own parts.
func (t *Table) hadParts(way chart.Way, written answers) bool {
	had := map[chart.Entry]bool{}
	var has func(part chart.Entry) bool
	lacks := func(part chart.Entry) bool { return !has(part) }
	has = func(part chart.Entry) bool {
		if !part.Helper || part.Start == part.End {
			return !written.lacks(part)
		}
		if _, known := had[part]; !known {
			for inner := range t.chart.Ways(part) {
				had[part] = had[part] || !slices.ContainsFunc(inner.Parts, lacks)
			}
		}
		return had[part]
	}
	return !slices.ContainsFunc(way.Parts, lacks)
}

func (t *Table) markingView(m *Marking, written answers) render.View {
	if len(m.Mistakes) == 0 {
		return doc.Note(doc.Good, doc.Bold("Correct"), doc.Plainf(": no mistake in %s.", doc.Count(m.Cells, "cell")))
	}
	var items []doc.Line
	wrong := map[[2]int]bool{}
	for _, mistake := range m.Mistakes {
		wrong[[2]int{mistake.Start, mistake.End}] = true
		items = append(items, doc.Line{doc.Bold(t.cellName(mistake.Start, mistake.End)), doc.Plain(" " + mistake.Explanation)})
	}
	asWritten := t.blankTriangle(func(i, j int) (cell figure.Cell) {
		for _, symbol := range written[[2]int{i, j}] {
			cell.Entries = append(cell.Entries, figure.Entry{Label: symbol})
		}
		if wrong[[2]int{i, j}] {
			cell.Entries, cell.Attr = append(cell.Entries, figure.Entry{Label: "✗"}), figure.WrongCell
		}
		return cell
	})
	verdict := doc.Note(doc.Bad, doc.Bold("Not yet"), doc.Plainf(": mistakes in %d of %s.", len(m.Mistakes), doc.Count(m.Cells, "cell")))
	return render.Join(verdict, asWritten, doc.List(items...))
}
