package language_test

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/internal/testenv/random"
	"github.com/cyklab/cyklab/language"
)

// One round must give what counting the rules in every tree, weighted, gives.
func TestEstimateAgreesWithListingTrees(t *testing.T) {
	ctx, compared := t.Context(), 0
	random.Check(t, func(t *rapid.T) {
		g := random.Weighted(t)
		var sentences [][]grammar.Token
		uses, ofLeft := map[string]float64{}, map[string]float64{}
		for _, words := range random.Strings(3) {
			filled := testenv.Must(chart.New(g, chart.Limits{}).Fill(ctx, grammar.Tokens(words...)))
			if !filled.Accepted() || testenv.Must(filled.Count(ctx)).Exceeds(200) {
				continue
			}
			sentences = append(sentences, filled.Tokens())
			total := testenv.Must(filled.Inside(ctx)).Sentence()
			for parse, err := range filled.Trees(ctx) {
				for node := range testenv.Must(parse, err).All() {
					rule := grammar.Rule{Left: node.Label}
					for _, child := range node.Children {
						rule.Right = append(rule.Right, grammar.Symbol{Name: child.Label, Terminal: child.Leaf})
					}
					uses[rule.String()] += math.Exp(parse.LogProb - total)
					ofLeft[rule.Left] += math.Exp(parse.LogProb - total)
				}
			}
		}
		if sentences == nil {
			return
		}
		for _, rule := range testenv.Must(language.Estimate(ctx, g, sentences, 1)).Grammar.Rules() {
			if want := uses[rule.String()] / ofLeft[rule.Left]; ofLeft[rule.Left] > 0 && math.Abs(rule.Weight-want) > 1e-4 {
				t.Fatalf("%v has the weight %v, want %v, from\n%v", rule, rule.Weight, want, g)
			}
			compared++
		}
	})
	if compared < 100 {
		t.Errorf("only %d weights were compared", compared)
	}
}

func TestPumpedStringsAreSentences(t *testing.T) {
	ctx := t.Context()
	random.Check(t, func(t *rapid.T) {
		g := random.Grammar(t)
		p := testenv.Must(language.PumpShortest(ctx, g, language.Options{MaxLength: 30}))
		if p.Found == g.Finite() || p.Found && (len(p.V)+len(p.Y) == 0 || !slices.Equal(p.Tree.Words(), p.Pumped[1])) {
			t.Fatalf("got %v under\n%v", p, g)
		}
		for _, sentence := range p.Pumped {
			if !testenv.Must(chart.New(g, chart.Limits{}).Fill(ctx, grammar.Tokens(sentence...))).Accepted() {
				t.Fatalf("%v is no sentence of\n%v", sentence, g)
			}
		}
	})
}
