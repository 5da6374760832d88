package chart

import (
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/testenv/random"
	"github.com/cyklab/cyklab/tree"
)

type place struct {
	symbol grammar.Symbol
	i, j   int
}

// guideScore adds up the guide's scores for a tree. A place without one is forbidden.
func guideScore(t *tree.Tree, i int, scores map[place]float64) float64 {
	sum, allowed := scores[place{grammar.Symbol{Name: t.Label, Terminal: t.Leaf}, i, i + len(t.Words())}]
	if !allowed {
		return math.Inf(-1)
	}
	for _, child := range t.Children {
		sum += guideScore(child, i, scores)
		i += len(child.Words())
	}
	return sum
}

func allParses(t *rapid.T, c *Chart, err error) (parses []Parse) {
	if err != nil {
		t.Fatal(err)
	}
	for parse, err := range c.Trees(t.Context()) {
		if err != nil {
			t.Fatal(err)
		}
		parses = append(parses, parse)
	}
	return parses
}

// The reference lists every tree without a guide, and scores each one itself.
func TestGuidedRanksExactlyTheAllowedTrees(t *testing.T) {
	const ruleWeight = 0.3
	g, err := grammar.Parse("S -> S S | A S | S A S | A | a a\nA -> A A | a S | S A a | B | a\nB -> a | B A")
	if err != nil {
		t.Fatal(err)
	}
	random.Check(t, func(t *rapid.T) {
		rules := slices.Clone(g.Rules())
		for n := range rules {
			rules[n].Weight = rapid.Float64Range(0.01, 1).Draw(t, "weight")
		}
		weighted, err := grammar.NewWeighted("S", rules)
		if err != nil {
			t.Fatal(err)
		}
		p := New(weighted, Limits{})
		guided, err := p.Guided(ruleWeight)
		if err != nil {
			t.Fatal(err)
		}
		tokens := grammar.Tokens(slices.Repeat([]string{"a"}, rapid.IntRange(0, 4).Draw(t, "length"))...)
		scores := map[place]float64{}
		c, err := guided.Fill(t.Context(), tokens, func(i, j int) (candidates []Candidate) {
			for n, symbol := range weighted.Symbols() {
				if rapid.IntRange(0, 5).Draw(t, "allowed") < 5 {
					candidates = append(candidates, Candidate{n, rapid.Float64Range(-3, 3).Draw(t, "score")})
					scores[place{symbol, i, j}] = candidates[len(candidates)-1].Score
				}
			}
			return candidates
		})
		got := allParses(t, c, err)

		want := map[string]float64{}
		whole, err := p.Fill(t.Context(), tokens)
		for _, parse := range allParses(t, whole, err) {
			if score := guideScore(parse.Tree, 0, scores); !math.IsInf(score, -1) {
				want[parse.Brackets()] = score + ruleWeight*parse.LogProb
			}
		}
		if count, _ := c.Count(t.Context()); len(got) != len(want) || count.Int().Int64() != int64(len(want)) {
			t.Fatalf("%d trees, counted as %v; want %d", len(got), count, len(want))
		}
		for n, parse := range got {
			if score, ok := want[parse.Brackets()]; !ok || math.Abs(score-parse.LogProb) > 1e-9 {
				t.Fatalf("%s scores %v, want %v (allowed: %v)", parse.Tree, parse.LogProb, score, ok)
			}
			if delete(want, parse.Brackets()); n > 0 && parse.LogProb > got[n-1].LogProb+1e-9 {
				t.Fatalf("tree %d is better than the one before", n)
			}
		}
	})
}

func TestGuidedRefusesGrammarsWithoutABestTree(t *testing.T) {
	for text, want := range map[string]string{"S -> a S | ε": "empty rule", "S -> A | a\nA -> S": "cycle"} {
		g, err := grammar.Parse(text)
		if err != nil {
			t.Fatal(err)
		}
		if _, err := New(g, Limits{}).Guided(1); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}
