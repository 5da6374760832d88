package grammar_test

import (
	"slices"
	"testing"

	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/testenv"
)

func TestEachShapeOfRuleIsInNormalFormOrHasItsReason(t *testing.T) {
	for text, want := range map[string][]string{
		"S → AA | a | ε; A → a": nil,
		"S → SS | a":            nil,
		"S → SS | a | ε":        {"S → ε: an empty rule, while S stands on a right side"},
		"S → AA; A → a | ε":     {"A → ε: an empty rule, and not the start symbol's"},
		"S → A; A → a":          {"S → A: a unit rule"},
		"S → AAA; A → a":        {"S → A A A: 3 symbols on the right"},
		"S → aA | Aa; A → a": {
			"S → a A: a terminal that does not stand alone",
			"S → A a: a terminal that does not stand alone",
		},
	} {
		report := testenv.Must(grammar.Parse(text)).Check()
		var got []string
		for _, violation := range report.NotCNF {
			got = append(got, violation.Rule.String()+": "+violation.Reason)
		}
		if !slices.Equal(got, want) || report.CNF != (want == nil) {
			t.Errorf("%s: CNF is %t\n got %q\nwant %q", text, report.CNF, got, want)
		}
	}
}
