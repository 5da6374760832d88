package pda

import (
	"slices"
	"strings"

	"github.com/cyklab/cyklab/grammar"
)

// tidy makes a short grammar of the triple construction's productions.
func tidy(whole *task, productions []production, terminals []string) (*grammar.Grammar, error) {
	taken := setOf(terminals)
	start := taken.fresh("S")
	if len(whole.ends) == 0 {
		g, err := grammar.New(start, []grammar.Rule{{Left: start, Right: []grammar.Symbol{grammar.Nonterminal(start)}}})
		if err != nil {
			return nil, err
		}
		return g.Trim(), nil // the usual spelling of the empty language
	}
	t := &tidier{
		byLeft: map[triple][]production{}, spelt: map[triple][]grammar.Symbol{}, taken: taken,
		named: []triple{{whole, whole.ends[0]}}, // every run ends in the same state
	}
	for _, p := range productions {
		t.byLeft[p.left] = append(t.byLeft[p.left], p)
	}
	t.spelt[t.named[0]] = []grammar.Symbol{grammar.Nonterminal(start)}

	// Naming a triple queues its rules, so only reachable ones are written.
	var rules []grammar.Rule
	for i := 0; i < len(t.named); i++ {
		left := t.spelt[t.named[i]]
		for _, p := range t.byLeft[t.named[i]] {
			right := t.rightSide(p)
			if !slices.Equal(right, left) { // A → A adds nothing
				rules = append(rules, grammar.Rule{Left: left[0].Name, Right: right})
			}
		}
	}
	return grammar.New(start, rules)
}

type tidier struct {
	byLeft map[triple][]production
	spelt  map[triple][]grammar.Symbol // what stands for a triple in a right side
	named  []triple                    // those that are nonterminals of the result
	taken  nameSet
}

func (t *tidier) rightSide(p production) []grammar.Symbol {
	var right []grammar.Symbol
	for _, a := range p.reads {
		right = append(right, grammar.Terminal(a))
	}
	for _, next := range p.right {
		right = append(right, t.spell(next)...)
	}
	return right
}

// spell returns a triple's only right side if that is short, or else its name.
// Every triple derives something, so those with one rule form no cycle.
func (t *tidier) spell(x triple) []grammar.Symbol {
	const short = 8
	if symbols, known := t.spelt[x]; known {
		return symbols
	}
	if only := t.byLeft[x]; len(only) == 1 {
		right := t.rightSide(only[0])
		if len(right) <= short {
			t.spelt[x] = right
			return right
		}
	}
	parts := []string{x.state}
	for s := x.symbols; s != nil && len(parts) <= short; s = s.rest {
		parts = append(parts, s.top)
	}
	// Made safe for NLTK, a $ would look like an S.
	name := strings.ReplaceAll(strings.Join(append(parts, x.end), "_"), "$", "dollar")
	t.spelt[x] = []grammar.Symbol{grammar.Nonterminal(t.taken.fresh(name))}
	t.named = append(t.named, x)
	return t.spelt[x]
}
