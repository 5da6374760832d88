package cyk_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/pos"
)

func TestEachSymbolOfACellHasTheProbabilityOfItsOwnBestTree(t *testing.T) {
	const rules = "S -> A B [0.75] | B B [0.25]\nT -> B A [1]\nA -> a [0.5] | x [0.5]\nB -> a [0.2] | x [0.8]"
	table := testenv.Must(testenv.Must(cyk.FromText(rules)).Parse("a a"))
	var got []string
	for _, cell := range testenv.Must(table.Show(cyk.ShowTable)).Cells {
		got = append(got, fmt.Sprintf("[%d,%d] %v %v", cell.Start, cell.End, cell.Symbols, cell.LogProbs))
	}
	want := []string{"[0,1] [A B] [0.5 0.2]", "[0,2] [S T] [0.075 0.1]", "[1,2] [A B] [0.5 0.2]"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

// A fixedRanker has the same guesses for every text, a list for each word.
type fixedRanker [][]pos.Guess

func (r fixedRanker) Rank([]string) ([][]pos.Guess, error) { return r, nil }

func (r fixedRanker) Tag([]string) ([][]string, error) {
	var tags [][]string
	for _, guesses := range r {
		tags = append(tags, []string{guesses[0].Tag})
	}
	return tags, nil
}

func TestOnlyTheLikeliestRunnersUpThatHelpAreNamed(t *testing.T) {
	ranker := fixedRanker{
		{{Tag: "NN", Probability: 0.6}, {Tag: "VB", Probability: 0.3}, {Tag: "JJ", Probability: 0.1}},
		{{Tag: "NNS", Probability: 0.5}, {Tag: "VBZ", Probability: 0.4}},
	}
	for rules, want := range map[string]string{
		"S → JJ NNS | VB NNS": "[{0 VB 0.3}]",
		"S → VB NNS | NN VBZ": "[{1 VBZ 0.4}]",
		"S → JJ VBZ":          "[{0 JJ 0.1} {1 VBZ 0.4}]",
		"S → VBZ VB":          "[]",
	} {
		parser := testenv.Must(cyk.FromText(rules, cyk.WithTagger(ranker)))
		why := testenv.Must(testenv.Must(parser.Parse("time flies")).Why())
		if got := fmt.Sprint(why.RunnersUp); got != want {
			t.Errorf("%s: got %s, want %s", rules, got, want)
		}
	}
}
