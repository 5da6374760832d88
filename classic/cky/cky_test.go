package cky_test

import (
	"fmt"
	"log"
	"maps"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/classic/cky"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/internal/testenv/random"
)

func Example() {
	g, err := grammar.Parse("S → NP VP; VP → V NP; NP → she | fish; V → eats")
	if err != nil {
		log.Fatal(err)
	}
	table, err := cky.Parse(g, []string{"she", "eats", "fish"})
	if err != nil {
		log.Fatal(err)
	}
	for parse := range table.Trees("S", 0, 3) {
		fmt.Println(parse.Brackets())
	}
	// Output: (S (NP she) (VP (V eats) (NP fish)))
}

func TestAgreesWithTheEngine(t *testing.T) {
	random.Check(t, func(r *rapid.T) {
		g := testenv.Must(random.Grammar(r).CNF(grammar.CNFOptions{})).Grammar
		engine := chart.New(g, chart.Limits{})
		for _, words := range random.Strings(4) {
			table, want := testenv.Must(cky.Parse(g, words)), testenv.Must(engine.Fill(t.Context(), grammar.Tokens(words...)))
			for j := range len(words) + 1 {
				for i := range j {
					if got := slices.Sorted(maps.Keys(table[i][j])); !slices.Equal(got, want.Cell(i, j)) {
						r.Fatalf("%v on %q: [%d,%d] has %v, want %v", g, words, i, j, got, want.Cell(i, j))
					}
				}
			}
			if testenv.Must(want.Count(t.Context())).Exceeds(200) {
				continue
			}
			var got, wanted []string
			for parse := range table.Trees(g.Start(), 0, len(words)) {
				got = append(got, parse.Brackets())
			}
			for parse, err := range want.Trees(t.Context()) {
				wanted = append(wanted, testenv.Must(parse, err).Brackets())
			}
			if slices.Sort(got); !slices.Equal(got, slices.Sorted(slices.Values(wanted))) {
				r.Fatalf("%v on %q: got %q, want %q", g, words, got, wanted)
			}
		}
	})
}

func TestRefusesOtherGrammars(t *testing.T) {
	for _, rules := range []string{"S → a S", "S → A; A → a", "S → A A; A → ε", "S → S S | a | ε"} {
		if _, err := cky.Parse(testenv.Must(grammar.Parse(rules)), nil); err == nil || !strings.Contains(err.Error(), "Chomsky normal form") {
			t.Errorf("%s: %v", rules, err)
		}
	}
}
