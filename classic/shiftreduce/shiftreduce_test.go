package shiftreduce_test

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/shiftreduce"
	"github.com/cyklab/cyklab/grammar"
)

func parse(t *testing.T, rules, text string, options shiftreduce.Options) (*shiftreduce.Result, error) {
	t.Helper()
	g, err := grammar.Parse(rules)
	if err != nil {
		t.Fatal(err)
	}
	return shiftreduce.Parse(t.Context(), g, grammar.Tokens(strings.Fields(text)...), options)
}

func ExampleParse() {
	g, _ := grammar.Parse("S -> NP VP\nVP -> V | V NP\nNP -> she | fish\nV -> eats")
	tokens := grammar.Tokens("she", "eats", "fish")
	full, _ := shiftreduce.Parse(context.Background(), g, tokens, shiftreduce.Options{})
	greedy, _ := shiftreduce.Parse(context.Background(), g, tokens, shiftreduce.Options{Greedy: true})
	fmt.Println(full.Trees)
	fmt.Println(greedy.Missed)
	// Output:
	// [(S (NP she) (VP (V eats) (NP fish)))]
	// The greedy parser missed a parse. At step 5, with NP V on the stack, it chose to reduce by VP → V, and should have chosen to shift “fish”.
}

func TestGreedyMisses(t *testing.T) {
	const rules = "S -> A x | B y\nA -> a\nB -> a"
	for text, want := range map[string]string{"a x": "accepted", "a a": "rejected", "a y": "2 reduce by A → a, reduce by B → a"} {
		result, _ := parse(t, rules, text, shiftreduce.Options{Greedy: true})
		got := map[bool]string{true: "accepted", false: "rejected"}[result.Accepted]
		if miss := result.Missed; miss != nil {
			got = fmt.Sprintf("%d %s, %s", miss.Step, miss.Took, miss.Instead)
		}
		if got != want {
			t.Errorf("%s: %s, want %s", text, got, want)
		}
	}
}

func TestEmptyRuleGetsItsOwnRowAmongTheActions(t *testing.T) {
	result, _ := parse(t, "S -> a S b | ε", "a b", shiftreduce.Options{})
	got := strings.Join(strings.Fields(result.Trace().String()), " ")
	for _, want := range []string{"taking S as empty", "ε a b shift a b reduce by S → ε a S b shift a S b ε reduce by S → a S b S ε accept"} {
		if !strings.Contains(got, want) {
			t.Errorf("no %q in %s", want, got)
		}
	}
}

func TestRunningOutIsAnErrorAndNoVerdict(t *testing.T) {
	options := shiftreduce.Options{Limits: classic.Limits{Budget: 1000}}
	result, err := parse(t, "S -> S S | A | B\nA -> a | A S\nB -> a | B S", strings.Repeat("a ", 20)+"b", options)
	if budget := new(classic.BudgetError); result != nil || !errors.As(err, &budget) {
		t.Errorf("result %v, error %v", result, err)
	}
}
