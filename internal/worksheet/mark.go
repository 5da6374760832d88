package worksheet

import (
	"fmt"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/internal/wording"
)

// A Marking compares a student's table with the right one.
type Marking struct {
	Cells    int // in the table
	Mistakes []Mistake

	exercise *Exercise
	written  answers
}

// A Mistake is a wrong cell, between the fenceposts Start and End.
type Mistake struct {
	Start, End  int
	Missing     []Omission
	Extra       []string
	Explanation string
}

// An Omission is a nonterminal that a cell lacks. Package cyk documents its fields.
type Omission struct {
	Symbol, Rule string
	Split        int
	Inherited    bool
}

// Mark reads a student's answers, and checks each cell.
func (e *Exercise) Mark(text string) (*Marking, error) {
	written, err := e.readAnswers(text)
	if err != nil {
		return nil, err
	}
	m := &Marking{exercise: e, written: written}
	for i, j := range e.Cells {
		m.Cells++
		if mistake := e.checkCell(i, j, written); mistake.Explanation != "" {
			m.Mistakes = append(m.Mistakes, mistake)
		}
	}
	return m, nil
}

func (e *Exercise) checkCell(i, j int, written answers) Mistake {
	m := Mistake{Start: i, End: j}
	var sentences, right []string
	for _, entry := range e.Chart.Entries(i, j) {
		right = append(right, entry.Symbol)
		if e.lacks(written, entry) {
			omission, sentence := e.omission(entry, written)
			m.Missing, sentences = append(m.Missing, omission), append(sentences, sentence)
		}
	}
	if j == i+1 {
		token := e.Chart.Tokens()[i]
		right = append(append(right, token.Word, token.Text), token.Tags...)
	}
	for _, symbol := range written[[2]int{i, j}] {
		if slices.Contains(right, symbol) {
			continue
		}
		if m.Extra = append(m.Extra, symbol); e.isNonterminal(symbol) {
			sentences = append(sentences, fmt.Sprintf("%s does not belong: it does not derive %s.", symbol, e.Quote(i, j)))
		} else {
			sentences = append(sentences, wording.Quote(symbol)+" is not a nonterminal of the grammar.")
		}
	}
	m.Explanation = strings.Join(sentences, " ")
	return m
}

// omission explains a missing entry by a way whose parts the student had, if there is one.
func (e *Exercise) omission(entry chart.Entry, written answers) (Omission, string) {
	var chosen chart.Way
	inherited := true
	for way := range e.Chart.Ways(entry) {
		if had := e.hadParts(way, written); had || chosen.Parts == nil {
			if chosen, inherited = way, !had; had {
				break
			}
		}
	}
	omission := Omission{Symbol: entry.Symbol, Rule: chosen.Rule.String(), Inherited: inherited}
	sentence := entry.Symbol + " is missing: " + e.Describe(chosen)
	if k, ok := SplitPoint(chosen); ok {
		omission.Split = k
		sentence = fmt.Sprintf("%s is missing: the split into %s and %s gives it by %v",
			entry.Symbol, e.cellName(entry.Start, k), e.cellName(k, entry.End), chosen.Rule)
	}
	if inherited {
		sentence += " (this follows from another mistake)"
	}
	return omission, sentence + "."
}

// hadParts reports whether a student had all that a way needs. Nobody need
// write a helper, so it stands for its own parts.
func (e *Exercise) hadParts(way chart.Way, written answers) bool {
	had := map[chart.Entry]bool{}
	var has func(part chart.Entry) bool
	lacks := func(part chart.Entry) bool { return !has(part) }
	has = func(part chart.Entry) bool {
		if !part.Helper || part.Start == part.End {
			return !e.lacks(written, part)
		}
		if _, known := had[part]; !known {
			for inner := range e.Chart.Ways(part) {
				had[part] = had[part] || !slices.ContainsFunc(inner.Parts, lacks)
			}
		}
		return had[part]
	}
	return !slices.ContainsFunc(way.Parts, lacks)
}
