// Package pda reads, runs, draws and converts nondeterministic pushdown automata.
//
// An automaton is typed one transition a line, in Sipser's order: the state,
// what it reads and what it pops, then the next state and what it pushes.
//
//	start: q1
//	accept: q1, q4
//	q1, ε, ε → q2, $
//	q2, 0, ε → q2, 0
//	q2, 1, 0 → q3, ε
//	q3, 1, 0 → q3, ε
//	q3, ε, $ → q4, ε
//
// [Parse] and [ReadFile] take that, and JFLAP's .jff files too. The file
// docs/automata.md is the full reference.
package pda

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// A Machine is a pushdown automaton. Wherever it lists stack symbols, the top
// of the stack comes first. Its methods do not change it.
type Machine struct {
	// States may list states, to fix their order or to keep one that has no
	// transition. A state that is named in another field need not be listed.
	States []string `json:"states,omitempty"`
	Start  string   `json:"start"`
	// Stack is on the stack at the start: nothing in Sipser's form, Z in JFLAP's.
	Stack       []string     `json:"stack,omitempty"`
	Final       []string     `json:"final,omitempty"`
	AcceptBy    Acceptance   `json:"accept_by"`
	Transitions []Transition `json:"transitions"`
	// Notes tells, wherever the machine's text could be read in two ways,
	// which was taken.
	Notes []string `json:"-"`
}

// A Transition leads from one state to another, if Read is next in the input
// and Pop is on top of the stack. Each of Read, Pop and Push may be empty.
type Transition struct {
	From string   `json:"from"`
	Read []string `json:"read,omitempty"`
	Pop  []string `json:"pop,omitempty"`
	To   string   `json:"to"`
	Push []string `json:"push,omitempty"`
}

// An Acceptance is what must hold, once all the input is read, for a run to accept.
type Acceptance int

// The ways to accept.
const (
	FinalState Acceptance = iota
	EmptyStack
	// Both wants a final state and an empty stack at once.
	Both
)

func (a Acceptance) String() string {
	switch a {
	case EmptyStack:
		return "empty stack"
	case Both:
		return "final state and empty stack"
	}
	return "final state"
}

// MarshalText writes the acceptance in JSON as its name.
func (a Acceptance) MarshalText() ([]byte, error) { return []byte(a.String()), nil }

// ParseAcceptance reads "final state" or "empty stack", with a space or a
// hyphen, or the first word alone; and "both", or the two joined by "and".
func ParseAcceptance(name string) (Acceptance, error) {
	switch asWords(name) {
	case "final state", "final":
		return FinalState, nil
	case "empty stack", "empty":
		return EmptyStack, nil
	case "both", "final state and empty stack", "empty stack and final state", "final and empty":
		return Both, nil
	}
	return 0, fmt.Errorf("cannot accept by %q: choose final-state, empty-stack or both", name)
}

// asWords spells "Final-State" and "final_state" as "final state".
func asWords(name string) string {
	return strings.ToLower(strings.NewReplacer("-", " ", "_", " ").Replace(name))
}

// states returns every state once.
func (m *Machine) states() []string {
	names := append(slices.Clone(m.States), m.Start)
	for _, t := range m.Transitions {
		names = append(names, t.From, t.To)
	}
	return distinct(append(names, m.Final...))
}

// inputAlphabet returns Σ.
func (m *Machine) inputAlphabet() []string {
	var symbols []string
	for _, t := range m.Transitions {
		symbols = append(symbols, t.Read...)
	}
	return distinct(symbols)
}

// stackAlphabet returns Γ.
func (m *Machine) stackAlphabet() []string {
	symbols := slices.Clone(m.Stack)
	for _, t := range m.Transitions {
		symbols = append(symbols, slices.Concat(t.Pop, t.Push)...)
	}
	return distinct(symbols)
}

func (m *Machine) hasLongSymbols() bool {
	return !allCharacters(m.inputAlphabet()) || !allCharacters(m.stackAlphabet())
}

// distinct keeps the first of each name. It takes over the slice.
func distinct(names []string) []string {
	seen := nameSet{}
	return slices.DeleteFunc(names, func(name string) bool {
		repeated := seen[name]
		seen[name] = true
		return repeated
	})
}

type nameSet map[string]bool

func setOf(names []string) nameSet {
	set := make(nameSet, len(names))
	for _, name := range names {
		set[name] = true
	}
	return set
}

// fresh adds a name to the set, with a prime or a number if that is needed to make it new.
func (s nameSet) fresh(stem string) string {
	name := stem
	if s[name] {
		name += "'"
	}
	for n := len(s); s[name]; n++ {
		name = stem + "_" + strconv.Itoa(n)
	}
	s[name] = true
	return name
}
