package grammar

import "slices"

// LeftFactor returns a grammar of the same language in which no two rules of a
// nonterminal begin alike: A → α β | α γ becomes A → α A' and A' → β | γ. Weights
// are dropped. A grammar with nothing to factor is returned as it is.
func (g *Grammar) LeftFactor() *Grammar {
	names := newNamer(g)
	var rules []Rule
	var factor func(left string, rights [][]Symbol)
	factor = func(left string, rights [][]Symbol) {
		var later []func()
		for _, alike := range byFirstSymbol(rights) {
			if len(alike) == 1 {
				rules = append(rules, Rule{left, alike[0], 1})
				continue
			}
			n, prime := commonPrefix(alike), names.primed(left)
			rules = append(rules, Rule{left, append(slices.Clone(alike[0][:n]), Nonterminal(prime)), 1})
			for i := range alike {
				alike[i] = alike[i][n:]
			}
			later = append(later, func() { factor(prime, alike) })
		}
		for _, f := range later {
			f()
		}
	}
	for _, left := range g.Nonterminals() {
		var rights [][]Symbol
		for _, rule := range g.RulesFor(left) {
			rights = append(rights, rule.Right)
		}
		factor(left, rights)
	}
	if len(rules) == len(g.rules) {
		return g
	}
	return build(g.Start(), rules, false)
}

// byFirstSymbol groups right sides in the order of their first members.
func byFirstSymbol(rights [][]Symbol) (groups [][][]Symbol) {
	index := map[Symbol]int{}
	for _, right := range rights {
		var first Symbol
		if len(right) > 0 {
			first = right[0]
		}
		if _, known := index[first]; !known {
			index[first], groups = len(groups), append(groups, nil)
		}
		groups[index[first]] = append(groups[index[first]], right)
	}
	return groups
}

func commonPrefix(rights [][]Symbol) (n int) {
	for !slices.ContainsFunc(rights, func(right []Symbol) bool { return n == len(right) || right[n] != rights[0][n] }) {
		n++
	}
	return n
}
