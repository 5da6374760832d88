package chart_test

import (
	"errors"
	"math/big"
	"slices"
	"testing"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/testenv"
)

func TestASentenceMayBeExactlyAsLongAsTheLimit(t *testing.T) {
	parser := chart.New(testenv.Must(grammar.Parse("S -> a S | a")), chart.Limits{Tokens: 3})
	if _, err := parser.Fill(t.Context(), grammar.Tokens("a", "a", "a")); err != nil {
		t.Errorf("at the limit: %v", err)
	}
	if _, err := parser.Fill(t.Context(), grammar.Tokens("a", "a", "a", "a")); !errors.Is(err, chart.ErrLimit) {
		t.Errorf("past the limit: got %v, want a refusal", err)
	}
}

// Each a has two trees, so a text with n of them has 2ⁿ. Each n lies near the size of a machine word.
func TestCountsStayExactWhereTheyOutgrowAMachineWord(t *testing.T) {
	const rules = "S -> L b L\nL -> a L | A L | ε\nA -> a"
	parser := chart.New(testenv.Must(grammar.Parse(rules)), chart.Limits{})
	for n := 61; n <= 67; n++ {
		// With b in front the count grows by sums, and with b in the middle by one product.
		for _, middle := range []int{0, n / 2} {
			words := slices.Insert(slices.Repeat([]string{"a"}, n), middle, "b")
			filled := testenv.Must(parser.Fill(t.Context(), grammar.Tokens(words...)))
			got := testenv.Must(filled.Count(t.Context())).Int()
			want := new(big.Int).Lsh(big.NewInt(1), uint(n))
			if got.Cmp(want) != 0 {
				t.Errorf("%v: got %v, want %v", words, got, want)
			}
		}
	}
}
