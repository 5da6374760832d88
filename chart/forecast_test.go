package chart

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/testenv"
)

// The estimate is close to the steps that counting then takes.
func TestForecastIsCloseToTheCost(t *testing.T) {
	for rules, text := range map[string]string{
		"S → S S | a":                               strings.Repeat("a", 170),
		"E → E + E | T; T → a | ( E )":              strings.Repeat("a+", 130) + "a",
		"S → a S | a; X → X X | a":                  strings.Repeat("a", 200),
		"S → A S A | a S b | a; A → S B | a; B → b": strings.Repeat("aab", 80) + "a",
	} {
		p := New(testenv.Must(grammar.Parse(rules)), Limits{})
		c := testenv.Must(p.Fill(t.Context(), grammar.Tokens(strings.Split(text, "")...)))
		root, accepted := c.root()
		counter := counter{chart: c, counts: make([]number, c.ids), work: p.budget(t.Context()), foreseen: true}
		if _, err := counter.count(root); err != nil || !accepted {
			t.Fatal(rules, accepted, err)
		}
		if estimate, cost := c.costOfCounting(counter.bitsPerToken()), counter.work.steps; estimate < cost*3/4 || estimate > cost*5/4 {
			t.Errorf("%s: estimated %d steps, and took %d", rules, estimate, cost)
		}
	}
}

func TestHopelessCountEndsAfterItsTrial(t *testing.T) {
	p := New(testenv.Must(grammar.Parse("S → S S | a")), Limits{})
	c := testenv.Must(p.Fill(t.Context(), grammar.Tokens(slices.Repeat([]string{"a"}, 800)...)))
	root, _ := c.root()
	counter := counter{chart: c, counts: make([]number, c.ids), work: p.budget(t.Context())}
	if _, err := counter.count(root); !errors.Is(err, ErrLimit) || counter.work.steps > 2*trialSteps {
		t.Errorf("after %d steps: %v", counter.work.steps, err)
	}
}
