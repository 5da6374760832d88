package grammar_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/limit"
	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/internal/testenv/random"
)

var methods = []grammar.Method{grammar.Efficient, grammar.Sipser, grammar.JurafskyMartin}

func fill(g *grammar.Grammar, words []string) *chart.Chart {
	return testenv.Must(chart.New(g, chart.Limits{}).Fill(context.Background(), grammar.Tokens(words...)))
}

func TestCNFKeepsTheLanguage(t *testing.T) {
	random.Check(t, func(t *rapid.T) {
		g := random.Grammar(t)
		for _, method := range methods {
			cnf := testenv.Must(g.CNF(grammar.CNFOptions{Method: method})).Grammar
			if report := cnf.Check(); !report.CNF || report.StartOnRight && method != grammar.JurafskyMartin {
				t.Fatalf("%s makes of\n%v\nthis:\n%v", method, g, report)
			}
			for _, words := range random.Strings(5) {
				if fill(g, words).Accepted() != fill(cnf, words).Accepted() {
					t.Fatalf("%s: %v differs between\n%v\nand\n%v", method, words, g, cnf)
				}
			}
		}
	})
}

func TestCNFKeepsProbabilities(t *testing.T) {
	probability := func(g *grammar.Grammar, words []string) float64 {
		return math.Exp(testenv.Must(fill(g, words).Inside(context.Background())).Sentence())
	}
	random.Check(t, func(t *rapid.T) {
		g := random.Weighted(t)
		for _, method := range methods {
			cnf := testenv.Must(g.CNF(grammar.CNFOptions{Method: method})).Grammar
			for _, words := range random.Strings(3) {
				if got, want := probability(cnf, words), probability(g, words); math.Abs(got-want) > 1e-6*want {
					t.Fatalf("%s: %v has %g, want %g, from\n%v\nto\n%v", method, words, got, want, g, cnf)
				}
			}
			if !hasWarning(g, grammar.Unproductive) && hasWarning(cnf, grammar.WeightSum) {
				t.Fatalf("%s: the weights no longer sum to one, from\n%v\nto\n%v", method, g, cnf)
			}
		}
	})
}

func hasWarning(g *grammar.Grammar, kind grammar.WarningKind) bool {
	return slices.ContainsFunc(g.Warnings(), func(w grammar.Warning) bool { return w.Kind == kind })
}

func sortedRules(rules []grammar.Rule) string {
	var lines []string
	for _, rule := range rules {
		lines = append(lines, rule.String())
	}
	slices.Sort(lines)
	return strings.Join(lines, ", ")
}

func TestSipsersExample(t *testing.T) {
	c := testenv.Must(testenv.Must(grammar.Parse("S → ASA | aB\nA → B | S\nB → b | ε")).CNF(grammar.CNFOptions{Method: grammar.Sipser}))
	const long, short = "A S A | a B | a | S A | A S", "A A1 | U_a B | a | S A | A S"
	for n, want := range map[int]string{
		0: "S0 → S\nS → A S A | a B\nA → B | S\nB → b | ε",
		1: "S0 → S\nS → " + long + " | S\nA → B | S\nB → b",
		2: "S0 → " + long + "\nS → " + long + "\nA → b | " + long + "\nB → b",
		4: "S0 → " + short + "\nS → " + short + "\nA → b | " + short + "\nA1 → S A\nU_a → a\nB → b",
	} {
		if got, want := sortedRules(c.Stages[n].After.Rules()), sortedRules(testenv.Must(grammar.Parse(want)).Rules()); got != want {
			t.Errorf("%s:\n got %s\nwant %s", c.Stages[n].Title, got, want)
		}
	}
	if added, removed := sortedRules(c.Stages[1].Added()), sortedRules(c.Stages[1].Removed()); added != "S → A S, S → S, S → S A, S → a" || removed != "B → ε" {
		t.Errorf("added %s; removed %s", added, removed)
	}
}

func TestJurafskyAndMartinAddNoStart(t *testing.T) {
	g := testenv.Must(grammar.Parse("S → VP | S and S\nVP → V NP PP | V\nV → go\nNP → it\nPP → up"))
	got := oneLine(testenv.Must(g.CNF(grammar.CNFOptions{Method: grammar.JurafskyMartin})).Grammar)
	want := "S -> X1 PP | 'go' | X2 S; VP -> X1 PP | 'go'; V -> 'go'; NP -> 'it'; PP -> 'up'; T_and -> 'and'; X1 -> V NP; X2 -> S T_and"
	if got != want {
		t.Errorf("\n got %s\nwant %s", got, want)
	}
}

func TestFortyOptionalSymbols(t *testing.T) {
	start, rest := "S ->", ""
	for n := range 40 {
		start, rest = start+fmt.Sprintf(" A%d", n), rest+fmt.Sprintf("\nA%d -> 'a%[1]d' |", n)
	}
	g := testenv.Must(grammar.Parse(start + rest))
	if rules := len(testenv.Must(g.CNF(grammar.CNFOptions{})).Grammar.Rules()); rules > 2000 {
		t.Errorf("%d rules", rules)
	}
	if _, err := g.CNF(grammar.CNFOptions{Method: grammar.Sipser, MaxSymbols: 10_000}); !errors.Is(err, limit.Err) {
		t.Errorf("Sipser's method: %v", err)
	}
}
