package chart_test

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/grammar"
)

// reference parses by brute force, straight from the definition of a tree. It
// shares nothing with the chart: no binary rules, no closure, no linear algebra.
type reference struct {
	g     *grammar.Grammar
	words []string
}

type goal struct {
	name string
	i, j int
}

// A table holds a number for each goal: a count or a probability.
type table map[goal]float64

func (r reference) goals() []goal {
	var goals []goal
	for _, name := range r.g.Nonterminals() {
		for i := range len(r.words) + 1 {
			for j := i; j <= len(r.words); j++ {
				goals = append(goals, goal{name, i, j})
			}
		}
	}
	return goals
}

// sequence sums over all ways of sharing out the words i to j among symbols.
func (r reference) sequence(known table, symbols []grammar.Symbol, i, j int) float64 {
	if len(symbols) == 0 {
		if i == j {
			return 1
		}
		return 0
	}
	if symbols[0].Terminal {
		if i < j && r.words[i] == symbols[0].Name {
			return r.sequence(known, symbols[1:], i+1, j)
		}
		return 0
	}
	sum := 0.0
	for k := i; k <= j; k++ {
		if first := known[goal{symbols[0].Name, i, k}]; first > 0 {
			sum += first * r.sequence(known, symbols[1:], k, j)
		}
	}
	return sum
}

// tooMany is where the reference stops counting.
const tooMany = 1e15

// sums returns the summed weight of each goal's trees up to a height, and
// whether taller trees add nothing more.
func (r reference) sums(height int) (known table, settled bool) {
	for goals := r.goals(); height > 0 && !settled; height-- {
		next := table{}
		settled = true
		for _, at := range goals {
			for _, rule := range r.g.RulesFor(at.name) {
				next[at] = min(tooMany, next[at]+rule.Weight*r.sequence(known, rule.Right, at.i, at.j))
			}
			settled = settled && next[at]-known[at] <= 1e-15*next[at]
		}
		known = next
	}
	return known, settled
}

type listed struct {
	brackets string
	rules    int
	logProb  float64
}

// trees lists the trees of a sequence of symbols that use at most so many rules.
func (r reference) trees(derives table, symbols []grammar.Symbol, i, j, maximum int) []listed {
	if maximum < 0 || r.sequence(derives, symbols, i, j) == 0 {
		return nil
	}
	if len(symbols) == 0 {
		return []listed{{}}
	}
	var all []listed
	for k := i; k <= j; k++ {
		var firsts []listed
		if first := symbols[0]; first.Terminal && k == i+1 {
			firsts = []listed{{brackets: " " + first.Name}}
		} else if !first.Terminal && r.sequence(derives, symbols[1:], k, j) > 0 {
			for _, rule := range r.g.RulesFor(first.Name) {
				for _, t := range r.trees(derives, rule.Right, i, k, maximum-1) {
					firsts = append(firsts, listed{" (" + first.Name + t.brackets + ")", t.rules + 1, t.logProb + math.Log(rule.Weight)})
				}
			}
		}
		for _, first := range firsts {
			for _, rest := range r.trees(derives, symbols[1:], k, j, maximum-first.rules) {
				all = append(all, listed{first.brackets + rest.brackets, first.rules + rest.rules, first.logProb + rest.logProb})
			}
		}
	}
	return all
}

// sentenceTrees lists the sentence's trees of at most so many rules, best first.
func (r reference) sentenceTrees(maximum int) []listed {
	derives, _ := r.sums(30)
	all := r.trees(derives, []grammar.Symbol{grammar.Nonterminal(r.g.Start())}, 0, len(r.words), maximum)
	for i := range all {
		all[i].brackets = strings.TrimSpace(all[i].brackets)
	}
	slices.SortStableFunc(all, func(a, b listed) int { return cmp.Compare(b.logProb, a.logProb) })
	return all
}
