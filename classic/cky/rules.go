package cky

import (
	"fmt"
	"slices"

	"github.com/cyklab/cyklab/grammar"
)

// cnfRules are the rules of a grammar in Chomsky normal form, by their shape.
type cnfRules struct {
	lexical map[string][]string // for each word, the A of each rule A → word
	binary  []grammar.Rule      // A → B C
	empty   bool                // whether there is S → ε
}

// sortRules sorts the rules by shape, and so checks that the grammar is in Chomsky normal form.
func sortRules(g *grammar.Grammar) (*cnfRules, error) {
	rules := &cnfRules{lexical: map[string][]string{}}
	for _, rule := range g.Rules() {
		right := rule.Right
		hasTerminal := slices.ContainsFunc(right, func(s grammar.Symbol) bool { return s.Terminal })
		switch {
		case len(right) == 1 && hasTerminal:
			rules.lexical[right[0].Name] = append(rules.lexical[right[0].Name], rule.Left)
		case len(right) == 2 && !hasTerminal:
			rules.binary = append(rules.binary, rule)
		case len(right) == 0 && rule.Left == g.Start():
			rules.empty = true
		default:
			return nil, fmt.Errorf("the rule %v is not in Chomsky normal form; convert the grammar with its method CNF", rule)
		}
	}
	for _, rule := range rules.binary {
		if rules.empty && slices.Contains(rule.Right, grammar.Nonterminal(g.Start())) {
			return nil, fmt.Errorf("%s derives ε and appears on the right side of %v, which Chomsky normal form forbids; convert the grammar with its method CNF", g.Start(), rule)
		}
	}
	return rules, nil
}
