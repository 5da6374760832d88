package earley_test

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/earley"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/testenv"
)

func parse(rules, text string) *earley.Result {
	return testenv.Must(earley.Parse(context.Background(), testenv.Must(grammar.Parse(rules)), grammar.Tokens(strings.Fields(text)...), classic.Limits{}))
}

func ExampleParse() {
	g, _ := grammar.Parse("E -> E + n | n")
	result, _ := earley.Parse(context.Background(), g, grammar.Tokens("n", "+", "+"), classic.Limits{})
	for _, item := range result.Set(1) {
		fmt.Println(item)
	}
	fmt.Println(result.Accepted, result.Why())
	// Output:
	// E → n •, 0
	// E → E • + n, 0
	// false Token 3, “+”, does not fit: expected “n”.
}

// Without care, the second A comes to wait after A → ε has been completed.
func TestEmptyRuleCompletedBeforeItIsNeeded(t *testing.T) {
	result := parse("S -> A A x\nA -> ε", "x")
	var got []string
	for tree := range result.Trees() {
		got = append(got, tree.Brackets())
	}
	if want := []string{"(S (A) (A) x)"}; !slices.Equal(got, want) {
		t.Errorf("trees %v, want %v", got, want)
	}
}

func TestRejectionNamesThePlaceAndWhatWasExpected(t *testing.T) {
	for text, want := range map[string]string{
		"":        "The input ends too early, after 0 tokens: expected “(” or “n”.",
		"( n":     "The input ends too early, after 2 tokens: expected “)” or “+”.",
		"n n":     "Token 2, “n”, does not fit: expected the end of the input or “+”.",
		"n + cat": "Token 3, “cat”, does not fit: expected “(” or “n”.",
	} {
		if got := parse("E -> E '+' T | T\nT -> 'n' | '(' E ')'", text).Why(); got != want {
			t.Errorf("%q: %s", text, got)
		}
	}
}

func TestTokenWithSeveralTags(t *testing.T) {
	tokens := []grammar.Token{{Text: "fish", Tags: []string{"NN", "VB"}}, {Text: "fish", Word: "fish", Tags: []string{"VB"}}}
	result := testenv.Must(earley.Parse(t.Context(), testenv.Must(grammar.Parse("S -> NN VB | VB 'fish'")), tokens, classic.Limits{}))
	var got []string
	for tree := range result.Trees() {
		got = append(got, tree.Brackets())
	}
	if want := []string{"(S (NN fish) (VB fish))", "(S (VB fish) fish)"}; !slices.Equal(got, want) {
		t.Errorf("trees %v, want %v", got, want)
	}
}

func TestCancellation(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := parse("S -> S S | a", "a a a").Count(ctx); !errors.Is(err, context.Canceled) {
		t.Errorf("Count: %v", err)
	}
	if _, err := earley.Parse(ctx, testenv.Must(grammar.Parse("S -> a")), nil, classic.Limits{}); !errors.Is(err, context.Canceled) {
		t.Errorf("Parse: %v", err)
	}
}

func TestPublishedVerdictsAndCounts(t *testing.T) {
	for name, sentences := range map[string]int{"atis": 98, "commandtalk": 162} {
		g := testenv.Must(grammar.ReadFile(testenv.Shared(t, "grammars/"+name+".cfg")))
		checked := 0
		for line := range strings.Lines(string(testenv.Must(os.ReadFile(testenv.Shared(t, "grammars/"+name+"_sentences.txt"))))) {
			if want, text, found := strings.Cut(line, " : "); found && line[0] != '#' {
				checked++
				result := testenv.Must(earley.Parse(t.Context(), g, grammar.Tokens(strings.Fields(text)...), classic.Limits{}))
				if count := testenv.Must(result.Count(t.Context())); result.Accepted != (want != "0") || count.String() != want {
					t.Errorf("%s: accepted is %v, with %v trees, for %s", name, result.Accepted, count, line)
				}
			}
		}
		if checked != sentences {
			t.Errorf("%s has %d sentences, want %d", name, checked, sentences)
		}
	}
}
