package language_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"math"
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

var ctx = context.Background()

func count(g *grammar.Grammar, words []string) chart.Count {
	return testenv.Must(testenv.Must(chart.New(g, chart.Limits{}).Fill(ctx, grammar.Tokens(words...))).Count(ctx))
}

const longest = 5

var upToLongest = language.Options{MaxLength: longest}

// Each search is held against parsing every string over the alphabet.
func TestSearchesAgreeWithTryingEveryString(t *testing.T) {
	random.Check(t, func(t *rapid.T) {
		g, other := random.Grammar(t), random.Grammar(t)
		var sentences, ambiguous, different [][]string
		for _, words := range random.Strings(longest) {
			trees := count(g, words)
			if trees.Exceeds(0) {
				sentences = append(sentences, words)
			}
			if trees.Exceeds(1) {
				ambiguous = append(ambiguous, words)
			}
			if trees.Exceeds(0) != count(other, words).Exceeds(0) {
				different = append(different, words)
			}
		}
		n := rapid.IntRange(1, 70).Draw(t, "n")
		listing := testenv.Must(language.Shortest(ctx, g, n, upToLongest))
		if !slices.EqualFunc(listing.Sentences, sentences[:min(n, len(sentences))], func(a language.Sentence, b []string) bool { return slices.Equal(a, b) }) ||
			listing.Complete && !g.Finite() {
			t.Fatalf("%v\nlisted %v, complete %v, want %v", g, listing.Sentences, listing.Complete, sentences)
		}
		if a := testenv.Must(language.FindAmbiguity(ctx, g, upToLongest)); a.Ambiguous != (ambiguous != nil) || a.Ambiguous && !slices.Equal(a.Sentence, ambiguous[0]) {
			t.Fatalf("%v\n%v\nwant %v", g, a, ambiguous)
		}
		c := testenv.Must(language.Compare(ctx, g, other, upToLongest))
		if c.Different != (different != nil) || c.Different && (!slices.Equal(c.Sentence, different[0]) || (c.OnlyIn == "first") != count(g, c.Sentence).Exceeds(0)) {
			t.Fatalf("%v\nand\n%v\n%v\nwant %v", g, other, c, different)
		}
		for _, sentence := range testenv.Must(language.Sample(ctx, g, 3, 1, language.Options{})).Sentences {
			if !count(g, sentence).Exceeds(0) {
				t.Fatalf("%v\ndoes not derive the sample %v", g, sentence)
			}
		}
	})
}

func TestExpressionGrammars(t *testing.T) {
	loose := testenv.Must(grammar.Parse("E → E + E | E × E | (E) | a"))
	strict := testenv.Must(grammar.Parse("E → E + T | T\nT → T × F | F\nF → (E) | a"))
	if a := testenv.Must(language.FindAmbiguity(ctx, loose, language.Options{})); len(a.Sentence) != 5 || len(a.Trees) != 2 {
		t.Errorf("%v", a)
	}
	if a := testenv.Must(language.FindAmbiguity(ctx, strict, language.Options{})); a.Ambiguous || a.Complete || a.Searched != 10 {
		t.Errorf("%v", a)
	}
	if c := testenv.Must(language.Compare(ctx, loose, strict, language.Options{MaxLength: 9})); c.Different || c.Complete || c.Searched != 9 {
		t.Errorf("%v", c)
	}
}

func TestAStoppedSearchClaimsNoMoreThanItDid(t *testing.T) {
	g := testenv.Must(grammar.Parse("S → aS | bSS | c"))
	c := testenv.Must(language.Compare(ctx, g, g, language.Options{MaxLength: 50, MaxStrings: 1000}))
	if c.Searched >= 10 || !strings.Contains(c.String(), fmt.Sprintf("up to the length %d", c.Searched)) || !strings.Contains(c.Stopped, "MaxStrings") {
		t.Errorf("%+v", c.Search)
	}
	var doubling strings.Builder
	for n := range 40 {
		fmt.Fprintf(&doubling, "A%d -> A%d A%[2]d\n", n, n+1)
	}
	if _, err := language.Shortest(ctx, testenv.Must(grammar.Parse(doubling.String()+"A40 -> a")), 1, language.Options{MaxStrings: 50_000}); !errors.Is(err, chart.ErrLimit) {
		t.Errorf("a sentence of 2⁴⁰ tokens: %v", err)
	}
}

func TestSampleFollowsSeedAndWeights(t *testing.T) {
	g := testenv.Must(grammar.Parse("S → a S [0.25] | b [0.75]"))
	sample := func(seed uint64) []language.Sentence {
		return testenv.Must(language.Sample(ctx, g, 2000, seed, language.Options{})).Sentences
	}
	if first := fmt.Sprint(sample(1)); fmt.Sprint(sample(1)) != first || fmt.Sprint(sample(2)) == first {
		t.Error("the seed does not decide the sample")
	}
	short := slices.DeleteFunc(sample(1), func(s language.Sentence) bool { return len(s) > 1 })
	if share := float64(len(short)) / 2000; math.Abs(share-0.75) > 0.03 {
		t.Errorf("b is %g of the sample", share)
	}
}

func ExampleCompare() {
	model, err := grammar.Parse("S → aSb | ε")
	if err != nil {
		log.Fatal(err)
	}
	answer, err := grammar.Parse("S → aSb | SS | ε")
	if err != nil {
		log.Fatal(err)
	}
	comparison, err := language.Compare(context.Background(), model, answer, language.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(comparison.Sentence, "is only in the", comparison.OnlyIn)
	// Output: a b a b is only in the second
}
