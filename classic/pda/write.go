package pda

import (
	"fmt"
	"strconv"
	"strings"
)

// String returns the machine in the text format, and [Parse] reads it back the same.
func (m *Machine) String() string {
	var lines []string
	header := func(name, value string) { lines = append(lines, strings.TrimSpace(name+": "+value)) }
	if unlisted := (&Machine{Start: m.Start, Final: m.Final, Transitions: m.Transitions}); len(unlisted.states()) < len(m.states()) {
		header("states", spellStates(m.states()))
	}
	header("start", spellState(m.Start))
	if len(m.Stack) > 0 {
		header("stack", spell(m.Stack))
	}
	if len(m.Final) > 0 || m.AcceptBy != EmptyStack {
		header("accept", spellStates(m.Final))
	}
	if m.AcceptBy != FinalState {
		header("accept by", m.AcceptBy.String())
	}
	if m.hasLongSymbols() {
		header("symbols", "words")
	}
	for _, t := range m.Transitions {
		lines = append(lines, t.String())
	}
	return strings.Join(lines, "\n")
}

// String returns the transition as a line of the text format: q2, 1, 0 → q3, ε.
func (t Transition) String() string {
	return fmt.Sprintf("%s, %s, %s → %s, %s", spellState(t.From), spell(t.Read), spell(t.Pop), spellState(t.To), spell(t.Push))
}

func spell(symbols []string) string {
	if len(symbols) == 0 {
		return "ε"
	}
	quoted := make([]string, len(symbols))
	for i, symbol := range symbols {
		quoted[i] = quote(symbol)
	}
	return strings.Join(quoted, " ")
}

// spellState also quotes a name that would make its line look like a header,
// a set or the δ notation.
func spellState(name string) string {
	if strings.ContainsAny(name, ":={}∅(") {
		return strconv.Quote(name)
	}
	return quote(name)
}

func spellStates(names []string) string {
	quoted := make([]string, len(names))
	for i, name := range names {
		quoted[i] = spellState(name)
	}
	return strings.Join(quoted, ", ")
}
