package descent_test

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/descent"
	"github.com/cyklab/cyklab/grammar"
)

func parse(t *testing.T, rules, text string, options descent.Options) (*descent.Result, error) {
	t.Helper()
	g, err := grammar.Parse(rules)
	if err != nil {
		t.Fatal(err)
	}
	return descent.Parse(t.Context(), g, grammar.Tokens(strings.Fields(text)...), options)
}

func ExampleParse() {
	g, _ := grammar.Parse("E -> E + n | n")
	result, _ := descent.Parse(context.Background(), g, grammar.Tokens("n", "+", "n"), descent.Options{})
	fmt.Println(result.Trees, result.Loops)
	// Output: [(E (E n) + n)] [E → E + n]
}

func TestStepsAreTheTextbooks(t *testing.T) {
	result, _ := parse(t, "S -> c A d\nA -> a b | a", "c a d", descent.Options{})
	var got []string
	for _, step := range result.Trace().Steps {
		got = append(got, step.Action+": "+step.State[0])
	}
	const want = "expand: c A d; match: A d; expand: a b d; match: b d; fail: b d; backtrack: a d; match: d; match: ε; accept: ε"
	if strings.Join(got, "; ") != want {
		t.Errorf("steps %q", got)
	}
}

func TestLeftRecursionIsNamedAndTheVerdictIsRight(t *testing.T) {
	for _, c := range []struct{ rules, good, bad, loops string }{
		{"S -> S a | b", "b a a", "b a b", "[S → S a]"},
		{"S -> A a | b\nA -> S c", "b c a", "b c", "[A → S c]"},
		{"S -> E S a | b\nE -> ε", "b a", "a", "[S → E S a]"},
		{"S -> S | a", "a", "a a", "[S → S]"},
	} {
		good, _ := parse(t, c.rules, c.good, descent.Options{})
		bad, _ := parse(t, c.rules, c.bad, descent.Options{})
		if !good.Accepted || bad.Accepted || fmt.Sprint(bad.Loops) != c.loops || !strings.Contains(good.String(), strings.Trim(c.loops, "[]")) {
			t.Errorf("%s: verdicts %v and %v, loops %v", c.rules, good.Accepted, bad.Accepted, bad.Loops)
		}
	}
}

func TestRunningOutIsAnErrorAndNoVerdict(t *testing.T) {
	options := descent.Options{Limits: classic.Limits{Budget: 1000}}
	result, err := parse(t, "S -> a S b | a S c | ε", strings.Repeat("a ", 20)+strings.Repeat("c ", 20), options)
	if budget := new(classic.BudgetError); result != nil || !errors.As(err, &budget) || !strings.Contains(err.Error(), "1,000 steps; raise it with Limits.Budget") {
		t.Errorf("result %v, error %v", result, err)
	}
}
