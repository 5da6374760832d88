package cyk_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/internal/testenv/random"
	"github.com/cyklab/cyklab/render"
)

// tableOf parses a text with a grammar's text.
func tableOf(t testing.TB, rules, text string, options ...cyk.Option) *cyk.Table {
	t.Helper()
	parser, err := cyk.FromText(rules, options...)
	if err != nil {
		t.Fatal(err)
	}
	table, err := parser.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	return table
}

// randomTable parses one to five tokens with a random grammar, in a random layout.
func randomTable(t *rapid.T, options ...cyk.Option) *cyk.Table {
	layout := rapid.SampledFrom([]render.Layout{render.Fencepost, render.Pyramid, render.Rows, render.StartLength}).Draw(t, "layout")
	parser, err := cyk.FromGrammar(random.Grammar(t), append(options, cyk.WithMode(cyk.AsTokens), cyk.WithLayout(layout))...)
	if err != nil {
		t.Fatal(err)
	}
	table, err := parser.Parse(strings.Join(rapid.SampledFrom(random.Strings(5)[1:]).Draw(t, "words"), " "))
	if err != nil {
		t.Fatal(err)
	}
	return table
}

func ExampleTable_Steps() {
	parser, _ := cyk.FromText("S -> A B\nA -> a\nB -> b")
	table, _ := parser.Parse("a b")
	trace, _ := table.Steps(cyk.CYK)
	for _, step := range trace.Steps {
		fmt.Println(step.Explanation)
	}
	// Output:
	// [0,1] is the token “a”: A → a.
	// [1,2] is the token “b”: B → b.
	// [0,2] as [0,1] and [1,2]: apply S → A B. The cell of the whole input holds S: accept.
}

func TestOrdersOfFilling(t *testing.T) {
	for order, want := range map[cyk.Order]string{
		cyk.ByLength: "[0,1] [1,2] [2,3] [0,2] [1,3] [0,3] [0,3]",
		cyk.ByColumn: "[0,1] [1,2] [0,2] [2,3] [1,3] [0,3] [0,3]",
	} {
		trace, _ := tableOf(t, "S -> S S | A\nA -> a", "a a a", cyk.WithOrder(order)).Steps(cyk.CYK)
		var cells []string
		for _, step := range trace.Steps {
			cells = append(cells, step.State[0])
		}
		if strings.Join(cells, " ") != want || !slices.Equal(trace.Steps[5].State, []string{"[0,3]", "[0,1] [1,3]", "A S, S S"}) {
			t.Errorf("by %s:\n%v", order, trace)
		}
	}
}

func TestStepsMakeEveryEntryOfTheTable(t *testing.T) {
	random.Check(t, func(t *rapid.T) {
		table := randomTable(t, cyk.WithOrder(rapid.SampledFrom([]cyk.Order{cyk.ByLength, cyk.ByColumn}).Draw(t, "order")))
		trace, err := table.Steps(cyk.CYK)
		if err != nil || len(trace.Steps) != trace.Total {
			t.Fatal(trace, err)
		}
		want, n := 0, len(table.Tokens())
		for i := range n {
			for j := i + 1; j <= n; j++ {
				want += min(len(table.Chart().Entries(i, j)), cyk.DefaultMaxCell)
			}
		}
		if got := strings.Count(trace.HTML(), `class="cyk-entry`); got != want {
			t.Fatalf("the steps make %d entries of %d:\n%v", got, want, trace)
		}
	})
}

var allAlgorithms = []cyk.Algorithm{cyk.CYK, cyk.Earley, cyk.Descent, cyk.ShiftReduce}

func TestAlgorithmsGiveTheSameTreesForTaggedText(t *testing.T) {
	const rules = "S -> NP VP [1]\nNP -> n [0.7] | NP PP [0.3]\nVP -> v NP [0.6] | VP PP [0.4]\nPP -> 'with' NP [1]"
	want := map[string]float64{
		"(S (NP (n cats)) (VP (VP (v eat) (NP (n fish))) (PP with (NP (n forks)))))": .7 * .7 * .7 * .6 * .4,
		"(S (NP (n cats)) (VP (v eat) (NP (NP (n fish)) (PP with (NP (n forks))))))": .7 * .7 * .7 * .6 * .3,
	}
	for _, algorithm := range allAlgorithms {
		table := tableOf(t, rules, "cats/n eat/v fish/v,n with/p forks/n", cyk.WithMode(cyk.AsTagged), cyk.WithAlgorithm(algorithm))
		result, err := table.Show(cyk.ShowCount, cyk.ShowTable, cyk.ShowTrees, cyk.ShowDerivation, cyk.ShowSteps)
		if err != nil || !result.Accepted || result.Count.String() != "2" || len(result.Trees) != 2 || result.Cells == nil || result.Leftmost == nil {
			t.Fatal(algorithm, result, err)
		}
		for _, tree := range result.Trees {
			if got := math.Exp(float64(*tree.LogProb)); math.Abs(got-want[tree.Brackets()]) > 1e-12 {
				t.Errorf("%s gives %v the probability %g", algorithm, tree.Tree, got)
			}
		}
		if len(result.Steps) != result.TotalSteps || result.TotalSteps == 0 {
			t.Errorf("%s shows %d of %d steps", algorithm, len(result.Steps), result.TotalSteps)
		}
	}
}

func TestEachAlgorithmTellsItsTrouble(t *testing.T) {
	for _, c := range []struct {
		algorithm  cyk.Algorithm
		text, want string
	}{
		{cyk.Earley, "n + +", `"stuck":{"position":2,"expected":["n"],"could_end":false}`},
		{cyk.Descent, "n + n", "would loop for ever on E → E + n"},
		{cyk.Greedy, "n !", `"accepted":false,"algorithm":"greedy","missed":{"step":2,"stack":["n"],"took":"reduce by E → n","instead":"shift “!”"}`},
	} {
		result, err := tableOf(t, "E -> E '+' 'n' | 'n' | 'n' '!'", c.text, cyk.WithAlgorithm(c.algorithm)).Show(cyk.ShowVerdict)
		if got, _ := json.Marshal(result); err != nil || !strings.Contains(string(got), c.want) || !strings.Contains(result.String(), result.Warnings[0]) {
			t.Errorf("%s: %s, %v", c.algorithm, got, err)
		}
	}
}

func TestBudgetIsAnErrorUnlessOnlyFurtherTreesNeedIt(t *testing.T) {
	const rules, text = "S -> A | B\nA -> 'a' A | 'a'\nB -> 'a' B | 'a'", "a a a a a a"
	_, err := tableOf(t, rules, text, cyk.WithAlgorithm(cyk.Descent), cyk.WithLimits(cyk.Limits{Budget: 10})).Show()
	if budget := new(classic.BudgetError); !errors.As(err, &budget) || !errors.Is(err, cyk.ErrLimit) {
		t.Errorf("without a tree: %v", err)
	}
	result, err := tableOf(t, rules, text, cyk.WithAlgorithm(cyk.Descent), cyk.WithLimits(cyk.Limits{Budget: 30})).Show()
	if err != nil || len(result.Trees) != 1 || !strings.Contains(result.String(), "Only the first tree is listed") {
		t.Errorf("with one tree: %v, %v", result, err)
	}
}

func TestLongTracesAreCutAndSaySo(t *testing.T) {
	table := tableOf(t, "S -> S S | a", "a a a a", cyk.WithLimits(cyk.Limits{Steps: 5}))
	for _, algorithm := range allAlgorithms {
		trace, _ := table.Steps(algorithm)
		for _, format := range []render.Format{render.Text, render.HTML, render.Markdown, render.LaTeX} {
			if want := fmt.Sprintf("the first 5 of %d steps", trace.Total); len(trace.Steps) != 5 || !strings.Contains(render.Fragment(trace, format), want) {
				t.Errorf("%s in %s does not say %q", algorithm, format, want)
			}
		}
	}
}

func TestTreeWithExponentiallyManyEmptyNodes(t *testing.T) {
	rules := "S -> A0 'a'\nA40 -> ε\n"
	for i := range 40 {
		rules += fmt.Sprintf("A%d -> A%d A%[2]d\n", i, i+1)
	}
	for _, algorithm := range []cyk.Algorithm{cyk.Earley, cyk.ShiftReduce} {
		table := tableOf(t, rules, "a", cyk.WithAlgorithm(algorithm), cyk.WithLimits(cyk.Limits{Output: 1000}))
		if result, err := table.Show(cyk.ShowVerdict, cyk.ShowSteps); err != nil || !strings.Contains(result.HTML(), "Accepted") {
			t.Errorf("%s gives no verdict: %v", algorithm, err)
		}
		if _, err := table.Show(cyk.ShowTrees); !errors.Is(err, cyk.ErrLimit) {
			t.Errorf("%s lists the tree with the error %v", algorithm, err)
		}
	}
}
