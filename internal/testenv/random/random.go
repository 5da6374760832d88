// Package random makes small grammars and strings for property tests.
package random

import (
	"errors"
	"flag"
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/testenv"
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

// CheckOften is like [Check] with more than the usual hundred cases, unless -rapid.checks asks for still more.
func CheckOften(t *testing.T, cases int, property func(*rapid.T)) {
	t.Helper()
	checks := flag.Lookup("rapid.checks").Value
	usual := checks.String()
	if asked, _ := strconv.Atoi(usual); asked < cases {
		testenv.Check(t, checks.Set(strconv.Itoa(cases)))
		defer func() { testenv.Check(t, checks.Set(usual)) }()
	}
	Check(t, property)
}

func rules(t *rapid.T, names, terminals []string) []grammar.Rule {
	names = names[:rapid.IntRange(1, len(names)).Draw(t, "nonterminals")]
	var symbols []grammar.Symbol
	for _, terminal := range terminals {
		symbols = append(symbols, grammar.Terminal(terminal))
	}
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
	return Over(t, []string{"S", "A", "B", "C"}, []string{"a", "b"})
}

// Over is like [Grammar] with other symbols. The first name is the start symbol.
func Over(t *rapid.T, names, terminals []string) *grammar.Grammar {
	return testenv.Must(grammar.New(names[0], rules(t, names, terminals)))
}

// Weighted is like [Grammar], with weights that sum to one for each left side.
func Weighted(t *rapid.T) *grammar.Grammar { return WithWeights(t, Grammar(t)) }

// WithWeights gives a grammar weights that sum to one for each left side.
func WithWeights(t *rapid.T, g *grammar.Grammar) *grammar.Grammar {
	rules := slices.Clone(g.Rules())
	sums := map[string]float64{}
	for i, rule := range rules {
		rules[i].Weight = float64(rapid.IntRange(1, 9).Draw(t, "weight"))
		sums[rule.Left] += rules[i].Weight
	}
	for i, rule := range rules {
		rules[i].Weight /= sums[rule.Left]
	}
	return testenv.Must(grammar.NewWeighted(g.Start(), rules))
}

// Strings returns every string over a and b of at most the given length, shortest first.
func Strings(longest int) [][]string {
	all := [][]string{{}}
	for i := 0; len(all[i]) < longest; i++ {
		all = append(all, slices.Concat(all[i], []string{"a"}), slices.Concat(all[i], []string{"b"}))
	}
	return all
}
