// Package random makes small grammars and strings for property tests.
package random

import (
	"errors"
	"flag"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/cyklab/cyklab/grammar"
)

// Check runs a property test with a fixed seed, unless -rapid.seed gives another.
func Check(t *testing.T, property func(*rapid.T)) {
	t.Helper()
	if flag.Lookup("rapid.seed").Value.String() == "0" {
		if err := errors.Join(flag.Set("rapid.seed", "1"), flag.Set("rapid.nofailfile", "true")); err != nil {
			t.Fatal(err)
		}
	}
	rapid.Check(t, property)
}

func rules(t *rapid.T) []grammar.Rule {
	names := []string{"S", "A", "B", "C"}[:rapid.IntRange(1, 4).Draw(t, "nonterminals")]
	symbols := []grammar.Symbol{grammar.Terminal("a"), grammar.Terminal("b")}
	for _, name := range names {
		symbols = append(symbols, grammar.Nonterminal(name))
	}
	var rules []grammar.Rule
	for _, name := range names {
		for range rapid.IntRange(1, 4).Draw(t, "alternatives") {
			length := rapid.SampledFrom([]int{1, 2, 0, 2, 1, 3, 4}).Draw(t, "length")
			right := rapid.SliceOfN(rapid.SampledFrom(symbols), length, length).Draw(t, "right")
			rules = append(rules, grammar.Rule{Left: name, Right: right})
		}
	}
	return rules
}

// Grammar draws a grammar over a and b with up to four nonterminals. Empty
// rules, unit cycles, left recursion and useless symbols are all common.
func Grammar(t *rapid.T) *grammar.Grammar {
	g, err := grammar.New("S", rules(t))
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// Weighted is like [Grammar], with weights that sum to one for each left side.
func Weighted(t *rapid.T) *grammar.Grammar {
	rules, sums := rules(t), map[string]float64{}
	for i, rule := range rules {
		rules[i].Weight = float64(rapid.IntRange(1, 9).Draw(t, "weight"))
		sums[rule.Left] += rules[i].Weight
	}
	for i, rule := range rules {
		rules[i].Weight /= sums[rule.Left]
	}
	g, err := grammar.NewWeighted("S", rules)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// Strings returns every string over a and b of at most the given length, shortest first.
func Strings(longest int) [][]string {
	all := [][]string{{}}
	for i := 0; len(all[i]) < longest; i++ {
		all = append(all, slices.Concat(all[i], []string{"a"}), slices.Concat(all[i], []string{"b"}))
	}
	return all
}
