package spans

import (
	"testing"

	"github.com/cyklab/cyklab/tree"
)

func parse(t *testing.T, brackets string) *tree.Tree {
	t.Helper()
	parsed, err := tree.Parse(brackets)
	if err != nil {
		t.Fatal(err)
	}
	return parsed
}

func TestCollapse(t *testing.T) {
	for in, want := range map[string]string{
		"(TOP (SBAR (S (VP (TO to) (VP (VB go))))))":          "(SBAR+S+VP (TO to) (VP (VB go)))",
		"(ROOT (NP (NP (NN tea))))":                           "(NP (NN tea))",
		"(S (NP (`` \") (NN tea) (, ,)) (VP (VBZ is) (. .)))": "(S (`` \") (NP (NN tea)) (, ,) (VP (VBZ is)) (. .))",
		"(S (X (. !)) (NP (NN tea)))":                         "(S (. !) (NP (NN tea)))",
		"(TOP (UH hi))":                                       "(FRAG (UH hi))",
		"(TOP (NP (NN tea)) (. !))":                           "(FRAG (NP (NN tea)) (. !))",
	} {
		if got := Collapse(Unroot(parse(t, in))).Brackets(); got != want {
			t.Errorf("%s: got %s, want %s", in, got, want)
		}
	}
}

func TestExpand(t *testing.T) {
	got := Expand(parse(t, "(TOP (S+VP (VP_ (VP_ (VB eat) (NP (NN a_))) (RB c+)) (RB now)))")).Brackets()
	if want := "(TOP (S (VP (VB eat) (NP (NN a_)) (RB c+) (RB now))))"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestIndexNumbersEverySpanOnce(t *testing.T) {
	const words = 7
	next := 0
	for end := 1; end <= words; end++ {
		for start := range end {
			if got := Index(start, end); got != next {
				t.Fatalf("Index(%d, %d) = %d, want %d", start, end, got, next)
			}
			next++
		}
	}
	if Count(words) != next {
		t.Errorf("Count = %d, want %d", Count(words), next)
	}
}
