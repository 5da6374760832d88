package pda

import (
	"context"
	"slices"

	"github.com/cyklab/cyklab/internal/option"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/note"
)

// Warnings returns the [Machine.LikelyMistakes] as sentences.
func (m *Machine) Warnings() []string {
	return note.FrontOf(context.Background()).SayAll(m.LikelyMistakes())
}

// LikelyMistakes points at what is allowed in a machine, but seldom meant.
func (m *Machine) LikelyMistakes() (warnings []note.Note) {
	warn := func(text string, cure note.Cure) {
		warnings = append(warnings, note.Note{Kind: note.Warning, Text: text, Cure: cure})
	}
	pushed := slices.Clone(m.Stack)
	var popped []string
	used := nameSet{} // the states that have a transition
	for _, t := range m.Transitions {
		pushed = append(pushed, t.Push...)
		popped = append(popped, t.Pop...)
		used[t.From], used[t.To] = true, true
	}
	aboutStack := " The stack starts as " + wording.Quote(spell(m.Stack)) + "."
	otherStack := note.Cure{Advice: "To change that, use", Option: option.Stack}
	if never := missingFrom(setOf(pushed), popped); len(never) > 0 {
		warn("Popped but never pushed: "+wording.Series(never, "and")+"."+aboutStack, otherStack)
	} else if needs := m.neededToStart(); len(needs) > 0 {
		warn("The automaton cannot make a first move, for which it needs "+wording.Series(needs, "or")+" on the stack."+aboutStack, otherStack)
	}
	long := slices.DeleteFunc(pushed, isCharacter)
	if never := missingFrom(setOf(popped), long); len(never) > 0 {
		warn("Pushed as one symbol but never popped: "+wording.Series(never, "and")+". Put spaces between symbols.", note.Cure{})
	}
	if alone := missingFrom(used, append([]string{m.Start}, m.Final...)); len(alone) > 0 && len(used) > 0 {
		warn("No transition has the state "+wording.Series(alone, "or")+".", note.Cure{})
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
