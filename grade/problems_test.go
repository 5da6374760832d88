package grade_test

import (
	"slices"
	"testing"

	"github.com/cyklab/cyklab/grade"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/language"
)

// checkProblems marks an answer that equals the reference as far as the search goes.
// So its problems alone decide whether it passes.
func checkProblems(t *testing.T, task grade.Task, answer string, want []string) {
	t.Helper()
	marks := testenv.Must(task.Mark(t.Context(), []grade.Submission{grade.Text("answer", answer)}))
	mark := marks.Rows[0]
	if mark.Err != nil || mark.Comparison.Different {
		t.Fatalf("%s: %v", answer, mark)
	}
	if !slices.Equal(mark.Problems, want) {
		t.Errorf("%s\n got %q\nwant %q", answer, mark.Problems, want)
	}
	if mark.Passed() != (want == nil) {
		t.Errorf("%s: Passed is %t, with the problems %q", answer, mark.Passed(), want)
	}
}

func TestEachTextOfATaskIsTried(t *testing.T) {
	task := grade.Task{
		Reference: testenv.Must(grammar.Parse("S → aS | a")),
		Search:    language.Options{MaxLength: 2},
		Pass:      []string{"aaa", "aaaa"},
		Fail:      []string{"aab", "aaab"},
	}
	for answer, want := range map[string][]string{
		"S → Sa | a":        nil,
		"S → a | aa | aaaa": {"It rejects “aaa”, which must pass."},
		"S → a | aa | aaa":  {"It rejects “aaaa”, which must pass."},
		"S → Sa | a | aab":  {"It accepts “aab”, which must fail."},
		"S → Sa | a | aaab": {"It accepts “aaab”, which must fail."},
	} {
		checkProblems(t, task, answer, want)
	}
}

func TestTheRightLanguageInTheWrongFormFails(t *testing.T) {
	for _, c := range []struct {
		form                  grade.Form
		right, wrong, problem string
	}{
		{grade.CNF, "S → SS | a", "S → aS | a", "It is not in Chomsky normal form: S → a S."},
		{grade.GNF, "S → aS | a", "S → Sa | a", "It is not in Greibach normal form."},
		{grade.Unambiguous, "S → Sa | a", "S → SS | a", "It is ambiguous: “a a a” has more than one tree."},
	} {
		task := grade.Task{Reference: testenv.Must(grammar.Parse("S → aS | a")), Forms: []grade.Form{c.form}}
		checkProblems(t, task, c.right, nil)
		checkProblems(t, task, c.wrong, []string{c.problem})
	}
}
