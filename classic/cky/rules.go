package cky

import (
	"fmt"
	"slices"

	"github.com/cyklab/cyklab/grammar"
)

// sortRules checks that a grammar is in Chomsky normal form. It returns the left
// sides A of the rules A → word, the rules A → B C, and whether there is S → ε.
func sortRules(g *grammar.Grammar) (lexical map[string][]string, binary []grammar.Rule, empty bool, err error) {
	lexical = map[string][]string{}
	for _, rule := range g.Rules() {
		switch right := rule.Right; {
		case len(right) == 1 && right[0].Terminal:
			lexical[right[0].Name] = append(lexical[right[0].Name], rule.Left)
		case len(right) == 2 && !right[0].Terminal && !right[1].Terminal:
			binary = append(binary, rule)
		case len(right) == 0 && rule.Left == g.Start():
			empty = true
		default:
			return nil, nil, false, fmt.Errorf("the rule %v is not in Chomsky normal form; convert the grammar with its method CNF", rule)
		}
	}
	hasStart := func(rule grammar.Rule) bool { return slices.Contains(rule.Right, grammar.Nonterminal(g.Start())) }
	if at := slices.IndexFunc(binary, hasStart); empty && at >= 0 {
		return nil, nil, false, fmt.Errorf("%s derives ε and stands in the rule %v, which Chomsky normal form forbids; convert the grammar with its method CNF", g.Start(), binary[at])
	}
	return lexical, binary, empty, nil
}
