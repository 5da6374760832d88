package tree_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/tree"
)

func TestEachStepSaysWhatItRewritesAndWhere(t *testing.T) {
	root := testenv.Must(tree.Parse("(S (A x (E)) (B y z))"))
	for _, c := range []struct {
		derivation *tree.Derivation
		want       []string
	}{
		{root.Leftmost(), []string{
			"S → [A B] at 0 gives [A B]",
			"A → [x E] at 0 gives [x E B]",
			"E → [] at 1 gives [x B]",
			"B → [y z] at 1 gives [x y z]",
		}},
		{root.Rightmost(), []string{
			"S → [A B] at 0 gives [A B]",
			"B → [y z] at 1 gives [A y z]",
			"A → [x E] at 0 gives [x E y z]",
			"E → [] at 1 gives [x y z]",
		}},
	} {
		var got []string
		for _, step := range c.derivation.Steps {
			got = append(got, fmt.Sprintf("%s → %v at %d gives %v", step.Left, step.Right, step.At, step.Form))
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("\n got %q\nwant %q", got, c.want)
		}
	}
}
