package eval_test

import (
	"testing"

	"github.com/cyklab/cyklab/eval"
	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/tree"
)

func TestHabitsOfATreebankChangeNoScoreOnEitherSide(t *testing.T) {
	const plain = "(S (NP (PRP we)) (VP (VBD gave) (ADVP (RP up))) (. !))"
	habits := []string{
		plain,
		"(TOP " + plain + ")",
		"(ROOT " + plain + ")",
		"(S (NP (PRP we)) (VP (VBD gave) (PRT (RP up))) (. !))",
		"(S (NP (PRP we)) (VP (VBD gave) (ADVP (RB up) (. !))))",
	}
	want := eval.Score{Gold: 4, Found: 4, Correct: 4}
	for _, gold := range habits {
		for _, parsed := range habits {
			goldTrees := []*tree.Tree{testenv.Must(tree.Parse(gold))}
			parsedTrees := []*tree.Tree{testenv.Must(tree.Parse(parsed))}
			report := testenv.Must(eval.Parsed(t.Context(), goldTrees, parsedTrees))
			if report.Phrases != want {
				t.Errorf("%s against %s: got %+v, want %+v", parsed, gold, report.Phrases, want)
			}
		}
	}
}
