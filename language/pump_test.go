package language_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/internal/testenv/random"
	"github.com/cyklab/cyklab/language"
)

func TestPumpCutsAtTheShortestRepetition(t *testing.T) {
	for _, c := range []struct{ rules, text, want string }{
		{"S → aSb | c", "aaacbbb", "aa|a|c|b|bb"},
		{"S → aS | b", "aab", "a|a|b||"},
		{"S → Sa | b", "baa", "||b|a|a"},
		{"S → AB; A → aAa | c; B → bB | d", "acabd", "aca|b|d||"},
		{"S → BA; A → aAa | c; B → bB | d", "bdaca", "|b|d||aca"},
	} {
		g := testenv.Must(grammar.Parse(c.rules))
		p := testenv.Must(language.Pump(t.Context(), g, grammar.Tokens(strings.Split(c.text, "")...)))
		var parts []string
		for _, part := range []language.Sentence{p.U, p.V, p.X, p.Y, p.Z} {
			parts = append(parts, strings.Join(part, ""))
		}
		if got := strings.Join(parts, "|"); got != c.want {
			t.Errorf("%s under %s: got %s, want %s", c.text, c.rules, got, c.want)
		}
	}
}

func TestPumpedSentencesAreInTheLanguage(t *testing.T) {
	random.Check(t, func(t *rapid.T) {
		g := random.Grammar(t)
		parser := chart.New(g, chart.Limits{})
		for _, words := range random.Strings(3) {
			p, err := language.Pump(t.Context(), g, grammar.Tokens(words...))
			if errors.Is(err, language.ErrNotASentence) {
				continue
			}
			if err != nil {
				t.Fatal(err)
			}
			if !p.Found {
				continue
			}
			if len(p.V)+len(p.Y) == 0 || !slices.Equal(p.Pumped[1], words) {
				t.Fatalf("%v\n%v is pumped as %v", g, words, p.Pumped)
			}
			for _, sentence := range p.Pumped {
				if !testenv.Must(parser.Fill(t.Context(), grammar.Tokens(sentence...))).Accepted() {
					t.Fatalf("%v\nrejects %v, which is pumped from %v", g, sentence, words)
				}
			}
		}
	})
}
