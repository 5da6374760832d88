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
	unlisted := &Machine{Start: m.Start, Final: m.Final, Transitions: m.Transitions}
	if len(unlisted.states()) < len(m.states()) { // some state is named nowhere else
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
	return strings.Join(mapNames(symbols, quote), " ")
}

// spellState also quotes a name that would make its line look like a header,
// a set or the δ notation.
func spellState(name string) string {
	if strings.ContainsAny(name, ":={}∅(") {
		return strconv.Quote(name)
	}
	return quote(name)
}

func spellStates(names []string) string { return strings.Join(mapNames(names, spellState), ", ") }

// mapNames returns what a function makes of each name.
func mapNames(names []string, change func(string) string) (changed []string) {
	for _, name := range names {
		changed = append(changed, change(name))
	}
	return changed
}
