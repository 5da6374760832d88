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
	all := append(Ending(1, 3), Ending(4, 7)...)
	for i, span := range all {
		if span.Index() != i {
			t.Errorf("%v has the index %d, want %d", span, span.Index(), i)
		}
	}
	if len(all) != 28 || Count(7) != 28 {
		t.Errorf("7 words have %d spans, counted as %d; want 28", len(all), Count(7))
	}
}
