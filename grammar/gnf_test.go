package grammar_test

import (
	"testing"

	"pgregory.net/rapid"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/internal/testenv/random"
)

func TestGreibachFormAndFactoringKeepTheLanguage(t *testing.T) {
	ctx := t.Context()
	random.Check(t, func(t *rapid.T) {
		g := random.Grammar(t)
		if g.Empty() {
			return
		}
		gnf, factored := testenv.Must(g.GNF(0)).Grammar, g.LeftFactor()
		if !gnf.IsGNF() || factored.LeftFactor() != factored {
			t.Fatalf("%v\nbecomes\n%v\nand\n%v", g, gnf, factored)
		}
		parsers := []*chart.Parser{chart.New(g, chart.Limits{}), chart.New(gnf, chart.Limits{}), chart.New(factored, chart.Limits{})}
		for _, words := range random.Strings(5) {
			accepts := func(i int) bool { return testenv.Must(parsers[i].Fill(ctx, grammar.Tokens(words...))).Accepted() }
			if want := accepts(0); accepts(1) != want || accepts(2) != want {
				t.Fatalf("the verdict on %v changes under\n%v", words, g)
			}
		}
	})
}

func TestGreibachFormOfADenseGrammar(t *testing.T) {
	g := testenv.Must(grammar.Parse("S → AB | BC | CD | a; A → BS | CC | DA | b; B → SA | DD | CB | a; C → AD | SS | BA | b; D → SB | AC | CS | a"))
	gnf := testenv.Must(g.GNF(0)).Grammar
	before, after := chart.New(g, chart.Limits{}), chart.New(gnf, chart.Limits{})
	for _, words := range random.Strings(5) {
		tokens := grammar.Tokens(words...)
		if !gnf.IsGNF() || testenv.Must(before.Fill(t.Context(), tokens)).Accepted() != testenv.Must(after.Fill(t.Context(), tokens)).Accepted() {
			t.Fatalf("the verdict on %v changes", words)
		}
	}
}
