package grammar_test

import (
	"context"
	"errors"
	"fmt"
	"testing"

	"pgregory.net/rapid"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/testenv/random"
)

func ExampleGrammar_RemoveLeftRecursion() {
	g, _ := grammar.Parse("S -> A a | b\nA -> A c | S d | ε")
	g, _ = g.RemoveLeftRecursion(0)
	for _, rule := range g.Rules() {
		fmt.Println(rule)
	}
	// Output:
	// S → A a
	// S → b
	// A → b d A'
	// A → A'
	// A' → c A'
	// A' → a d A'
	// A' → ε
}

func TestRemovingLeftRecursionKeepsTheLanguage(t *testing.T) {
	random.Check(t, func(t *rapid.T) {
		g := random.Grammar(t)
		result, err := g.RemoveLeftRecursion(20_000)
		if errors.Is(err, chart.ErrLimit) || g.Empty() {
			t.Skip("there is no result to compare")
		}
		if err != nil || result.LeftRecursive() != nil {
			t.Fatalf("%v\nbecame\n%v\n%v", g, result, err)
		}
		before, after := chart.New(g, chart.Limits{}), chart.New(result, chart.Limits{})
		for _, words := range random.Strings(5) {
			want, _ := before.Fill(context.Background(), grammar.Tokens(words...))
			got, _ := after.Fill(context.Background(), grammar.Tokens(words...))
			if got.Accepted() != want.Accepted() {
				t.Fatalf("%v\nand\n%v\ndiffer on %v", g, result, words)
			}
		}
	})
}

func TestRemovingLeftRecursionHasALimit(t *testing.T) {
	text := "A0 -> A40 'a' | 'b'\n"
	for i := range 40 {
		text += fmt.Sprintf("A%d -> A%d 'a' | A%[2]d 'b'\n", i+1, i)
	}
	g, _ := grammar.Parse(text)
	if _, err := g.RemoveLeftRecursion(10_000); !errors.Is(err, chart.ErrLimit) {
		t.Errorf("got the error %v", err)
	}
}
