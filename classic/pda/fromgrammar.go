package pda

import "github.com/cyklab/cyklab/grammar"

// FromGrammar returns a machine for a grammar's language, by Sipser's
// construction. The machine keeps the unmatched part of a leftmost derivation on
// its stack: it replaces a nonterminal by a right side, and pops a terminal as it
// reads it. It has three states, and a transition for each rule and terminal.
func FromGrammar(g *grammar.Grammar) *Machine {
	const start, loop, accept = "q_start", "q_loop", "q_accept"

	// A terminal and a nonterminal may be spelt alike, but stack symbols may not.
	taken := setOf(g.Terminals())
	onStack := map[grammar.Symbol]string{}
	for _, symbol := range g.Symbols() {
		onStack[symbol] = symbol.Name
		if !symbol.Terminal {
			onStack[symbol] = taken.fresh(symbol.Name)
		}
	}
	bottom := taken.fresh("$")

	m := &Machine{Start: start, Final: []string{accept}}
	add := func(t Transition) { m.Transitions = append(m.Transitions, t) }
	add(Transition{From: start, To: loop, Push: []string{onStack[grammar.Nonterminal(g.Start())], bottom}})
	for _, rule := range g.Rules() { // ε, A → w for each rule A → w
		t := Transition{From: loop, Pop: []string{onStack[grammar.Nonterminal(rule.Left)]}, To: loop}
		for _, symbol := range rule.Right {
			t.Push = append(t.Push, onStack[symbol])
		}
		add(t)
	}
	for _, a := range g.Terminals() { // a, a → ε for each terminal a
		add(Transition{From: loop, Read: []string{a}, Pop: []string{a}, To: loop})
	}
	add(Transition{From: loop, Pop: []string{bottom}, To: accept}) // nothing is left to match
	return m
}
