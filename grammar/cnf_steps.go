package grammar

import (
	"slices"

	"github.com/cyklab/cyklab/internal/maths/digraph"
	"github.com/cyklab/cyklab/internal/maths/series"
)

// withoutMixed replaces each terminal in a rule of several symbols.
func (g *Grammar) withoutMixed(names *namer, prefix string) *Grammar {
	var rules, added []Rule
	standIns := map[Symbol]Symbol{}
	for _, rule := range g.rules {
		rule.Right = slices.Clone(rule.Right)
		for at, symbol := range rule.Right {
			if !symbol.Terminal || len(rule.Right) == 1 {
				continue
			}
			if _, known := standIns[symbol]; !known {
				standIns[symbol] = Nonterminal(names.fresh(prefix + safeName(symbol.Name)))
				added = append(added, Rule{standIns[symbol].Name, []Symbol{symbol}, 1})
			}
			rule.Right[at] = standIns[symbol]
		}
		rules = append(rules, rule)
	}
	return g.with(append(rules, added...))
}

// A side is the end of a long rule from which pairs are taken.
type side bool

const (
	fromLeft  side = true
	fromRight side = false
)

// withoutLong cuts long rules into pairs. The same pair gets the same name.
func (g *Grammar) withoutLong(names *namer, stem string, from side) *Grammar {
	var rules, added []Rule
	pairs := map[[2]Symbol]Symbol{}
	for _, rule := range g.rules {
		right := slices.Clone(rule.Right)
		for len(right) > 2 {
			at := len(right) - 2
			if from == fromLeft {
				at = 0
			}
			pair := [2]Symbol(right[at:])
			if _, known := pairs[pair]; !known {
				pairs[pair] = Nonterminal(names.numbered(stem))
				added = append(added, Rule{pairs[pair].Name, pair[:], 1})
			}
			if from == fromLeft {
				right = right[1:]
			} else {
				right = right[:at+1]
			}
			right[at] = pairs[pair]
		}
		rules = append(rules, Rule{rule.Left, right, rule.Weight})
	}
	return g.with(append(rules, added...))
}

// withoutEmpty removes the empty rules, but for one of the start symbol.
//
// Under weights, let e(A) be the probability that A derives ε. Afterwards A
// stands for "A, given that it is not empty". So a rule's weight is multiplied
// by e(B) for each B left out and by 1−e(B) for each B kept, and divided by
// 1−e(A). That keeps the weights' sums at one.
func (g *Grammar) withoutEmpty(maxSize sizeLimit) (*Grammar, error) {
	nullable := g.nullable()
	empty, err := g.emptyProbabilities(nullable)
	if err != nil {
		return nil, err
	}
	solid := func(symbol int) float64 {
		if symbol == 0 || empty[symbol] > 1-tolerance { // the start symbol keeps its ε
			return 1
		}
		return 1 - empty[symbol]
	}
	var rules []Rule
	size := 0
	for i, rule := range g.numbered {
		variants := []Rule{{Left: g.rules[i].Left, Weight: g.rules[i].Weight / solid(rule.Left)}}
		for _, symbol := range rule.Right {
			without := len(variants)
			if nullable[symbol] {
				variants = append(variants, variants...)
			}
			grown := size
			for v := range variants {
				if variant := &variants[v]; v < without {
					variant.Right, variant.Weight = append(variant.Right, g.symbols[symbol]), variant.Weight*solid(symbol)
				} else {
					variant.Right, variant.Weight = slices.Clone(variant.Right), variant.Weight*empty[symbol]
				}
				grown += len(variants[v].Right)
			}
			if err := maxSize.check(grown); err != nil {
				return nil, err
			}
			if nullable[symbol] && len(variants) > 8 { // A A A… has few variants that differ
				variants = build(g.Start(), variants, true).rules
			}
		}
		for _, variant := range variants {
			if len(variant.Right) > 0 {
				rules, size = append(rules, variant), size+len(variant.Right)
			}
		}
	}
	if nullable[0] {
		after := slices.IndexFunc(append(rules, Rule{}), func(r Rule) bool { return r.Left != g.Start() })
		rules = slices.Insert(rules, after, Rule{Left: g.Start(), Weight: empty[0]})
	}
	return g.with(rules), nil
}

// emptyProbabilities returns e(A) for each symbol, or zeros without weights.
func (g *Grammar) emptyProbabilities(nullable []bool) ([]float64, error) {
	terms := make([][]series.Term, len(g.symbols))
	for i, rule := range g.numbered {
		if g.weighted && !slices.ContainsFunc(rule.Right, func(s int) bool { return !nullable[s] }) {
			terms[rule.Left] = append(terms[rule.Left], series.Term{Weight: g.rules[i].Weight, Unknowns: rule.Right})
		}
	}
	return series.Solve(terms)
}

func isUnit(rule Rule) bool { return len(rule.Right) == 1 && !rule.Right[0].Terminal }

// withoutUnits replaces each rule A → B by the rules of B, working upwards so
// that B has no unit rules left by then. The symbols of a cycle share their rules.
func (g *Grammar) withoutUnits(maxSize sizeLimit) (*Grammar, error) {
	productive := g.productive()
	units := make(digraph.Graph, len(g.symbols))
	for i, rule := range g.numbered {
		if isUnit(g.rules[i]) && productive[rule.Right[0]] {
			units.Add(rule.Left, rule.Right[0])
		}
	}
	done := make([][]Rule, len(g.symbols))
	size := 0
	for _, members := range units.Components() {
		own, inner := g.expandUnits(members, done)
		paths, err := g.pathsWithin(len(members), inner)
		if err != nil {
			return nil, err
		}
		givers := slices.DeleteFunc(indices(len(members)), func(n int) bool { return own[n] == nil })
		for a, A := range members {
			for _, b := range givers {
				for _, rule := range own[b] {
					done[A] = append(done[A], Rule{g.symbols[A].Name, rule.Right, paths(a, b) * rule.Weight})
					size += 1 + len(rule.Right)
				}
			}
			if err := maxSize.check(size); err != nil {
				return nil, err
			}
			if len(units[A]) > 0 {
				done[A] = build(g.Start(), done[A], g.weighted).rules // merges repeats
			}
		}
	}
	var rules []Rule
	for _, rule := range g.numbered { // in the order of the left sides
		rules, done[rule.Left] = append(rules, done[rule.Left]...), nil
	}
	return g.with(rules), nil
}

func indices(n int) []int {
	all := make([]int, n)
	for i := range all {
		all[i] = i
	}
	return all
}

// expandUnits returns the rules of each member of a component, with the unit
// rules that leave it expanded, and apart from them the unit rules within it.
func (g *Grammar) expandUnits(members []int, done [][]Rule) (own [][]Rule, inner []series.Edge) {
	own = make([][]Rule, len(members))
	for a, A := range members {
		for _, i := range g.byLeft()[A] {
			rule := g.rules[i]
			if !isUnit(rule) {
				own[a] = append(own[a], rule)
				continue
			}
			B := g.numbered[i].Right[0]
			if b, within := slices.BinarySearch(members, B); within {
				inner = append(inner, series.Edge{Row: a, Column: b, Weight: rule.Weight})
			}
			for _, lower := range done[B] {
				own[a] = append(own[a], Rule{rule.Left, lower.Right, rule.Weight * lower.Weight})
			}
		}
	}
	if !slices.ContainsFunc(own, func(rules []Rule) bool { return rules != nil }) {
		return own, nil // a cycle with no way out
	}
	return own, inner
}

// pathsWithin returns the summed weight of all ways from one member of a
// component to another.
func (g *Grammar) pathsWithin(members int, edges []series.Edge) (func(from, to int) float64, error) {
	if !g.weighted || edges == nil {
		return func(_, _ int) float64 { return 1 }, nil
	}
	star, err := series.Star(members, edges)
	if err != nil {
		return nil, err
	}
	return star.At, nil
}

// withoutDead removes the rules with a symbol that derives no string. A grammar
// needs a rule, so an empty language comes out as S → X X and X → X X.
func (g *Grammar) withoutDead() *Grammar {
	productive := g.productive()
	if !productive[0] {
		endless := Nonterminal(newNamer(g).fresh("X"))
		return g.with([]Rule{{g.Start(), []Symbol{endless, endless}, 1}, {endless.Name, []Symbol{endless, endless}, 1}})
	}
	return g.filter(func(rule Numbered) bool {
		return !slices.ContainsFunc(rule.Right, func(s int) bool { return !productive[s] })
	})
}
