package pda

import (
	"fmt"
	"slices"

	"github.com/cyklab/cyklab/internal/wording"
)

// Warnings describes the machine's likely mistakes, in sentences.
func (m *Machine) Warnings() (warnings []string) {
	warnf := func(format string, args ...any) { warnings = append(warnings, fmt.Sprintf(format, args...)) }
	pushed := slices.Clone(m.Stack)
	var popped []string
	used := nameSet{} // the states that have a transition
	for _, t := range m.Transitions {
		pushed = append(pushed, t.Push...)
		popped = append(popped, t.Pop...)
		used[t.From], used[t.To] = true, true
	}
	advice := "The stack starts as " + wording.Quote(spell(m.Stack)) + "; to change that, add a “stack:” line to its text."
	if never := missingFrom(setOf(pushed), popped); len(never) > 0 {
		warnf("Popped but never pushed: %s. %s", wording.Series(never, "and"), advice)
	} else if needs := m.neededToStart(); len(needs) > 0 {
		warnf("The automaton cannot make a first move, for which it needs %s on the stack. %s", wording.Series(needs, "or"), advice)
	}
	long := slices.DeleteFunc(pushed, isCharacter)
	if never := missingFrom(setOf(popped), long); len(never) > 0 {
		warnf("Pushed as one symbol but never popped: %s. Put spaces between symbols.", wording.Series(never, "and"))
	}
	if alone := missingFrom(used, append([]string{m.Start}, m.Final...)); len(alone) > 0 && len(used) > 0 {
		warnf("No transition has the state %s.", wording.Series(alone, "or"))
	}
	return warnings
}

// neededToStart quotes what the start state's transitions pop, if the initial
// stack suits none of them. Some books write z where JFLAP has Z.
func (m *Machine) neededToStart() []string {
	var needs []string
	for _, t := range m.Transitions {
		if t.From == m.Start {
			if len(t.Pop) <= len(m.Stack) && slices.Equal(t.Pop, m.Stack[:len(t.Pop)]) {
				return nil
			}
			needs = append(needs, wording.Quote(spell(t.Pop)))
		}
	}
	return distinct(needs)
}

// missingFrom quotes the names that are not in a set.
func missingFrom(set nameSet, names []string) (quoted []string) {
	for _, name := range distinct(slices.Clone(names)) {
		if !set[name] {
			quoted = append(quoted, wording.Quote(name))
		}
	}
	return quoted
}
