package chart_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"os"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/internal/testenv/random"
)

var ctx = context.Background()

func fill(g *grammar.Grammar, words []string) *chart.Chart {
	return testenv.Must(chart.New(g, chart.Limits{}).Fill(ctx, grammar.Tokens(words...)))
}

func fillText(rules, text string) *chart.Chart {
	return fill(testenv.Must(grammar.Parse(rules)), strings.Fields(text))
}

func countRules(p chart.Parse) int { return strings.Count(p.Brackets(), "(") }

func TestCellsAndCountsAgreeWithBruteForce(t *testing.T) {
	random.Check(t, func(t *rapid.T) {
		g := random.Grammar(t)
		for _, words := range random.Strings(3) {
			c, r := fill(g, words), reference{g, words}
			// A finite count has no tree taller than this, and an infinite one keeps growing.
			tallest := len(g.Nonterminals()) * (len(words) + 1)
			counts, _ := r.sums(tallest)
			later, _ := r.sums(3 * tallest)
			for _, at := range r.goals() {
				if got := slices.Contains(c.Cell(at.i, at.j), at.name); at.i < at.j && got != (counts[at] > 0) {
					t.Fatalf("%v\n%v: %v in its cell is %v", g, words, at, got)
				}
			}
			root := goal{"S", 0, len(words)}
			want := fmt.Sprintf("%.0f", counts[root])
			if later[root] > counts[root] {
				want = "infinite"
			}
			got := testenv.Must(c.Count(ctx))
			if counts[root] == tooMany && got.Exceeds(tooMany) {
				continue
			}
			if got.String() != want || c.Accepted() != (want != "0") {
				t.Fatalf("%v\n%v: count %v, accepted %v, want %s", g, words, got, c.Accepted(), want)
			}
		}
	})
}

func TestTreesAgreeWithBruteForce(t *testing.T) {
	const maximum = 6 // rules in a tree
	random.Check(t, func(t *rapid.T) {
		g := random.Grammar(t)
		for _, words := range random.Strings(3) {
			var got, want []string
			for parse, err := range fill(g, words).Trees(ctx) {
				if err != nil || countRules(parse) > maximum {
					break
				}
				got = append(got, parse.Brackets())
			}
			for _, tree := range (reference{g, words}).sentenceTrees(maximum) {
				want = append(want, tree.brackets)
			}
			slices.Sort(got)
			if slices.Sort(want); !slices.Equal(got, want) {
				t.Fatalf("%v\n%v:\n got %v\nwant %v", g, words, got, want)
			}
		}
	})
}

func TestKBestIsTheSortedListing(t *testing.T) {
	const maximum = 7
	random.Check(t, func(t *rapid.T) {
		g := random.Weighted(t)
		for _, words := range random.Strings(3) {
			want := reference{g, words}.sentenceTrees(maximum)
			logProbs := map[string]float64{}
			for _, tree := range want {
				logProbs[tree.brackets] = tree.logProb
			}
			previous, listed := 0.0, 0
			for parse, err := range fill(g, words).Trees(ctx) {
				if listed++; err != nil || listed > 30 {
					break
				}
				if parse.LogProb > previous+1e-9 {
					t.Fatalf("%v\n%v: %v comes too late", g, words, parse)
				}
				if previous = parse.LogProb; countRules(parse) > maximum {
					continue // the reference did not list it
				}
				logProb, fresh := logProbs[parse.Brackets()]
				if !fresh || math.Abs(logProb-parse.LogProb) > 1e-9 || math.Abs(want[0].logProb-logProb) > 1e-9 {
					t.Fatalf("%v\n%v: got %v at %g, want %v", g, words, parse, parse.LogProb, want)
				}
				delete(logProbs, parse.Brackets())
				want = want[1:]
			}
			if len(want) > 0 && (listed <= 30 || want[0].logProb > previous+1e-9) {
				t.Fatalf("%v\n%v: missed %v", g, words, want[0])
			}
		}
	})
}

func TestInsideAgreesWithSummingByHeight(t *testing.T) {
	compared := 0
	random.Check(t, func(t *rapid.T) {
		g := random.Weighted(t)
		for _, words := range random.Strings(2) {
			sums, settled := reference{g, words}.sums(300)
			if !settled {
				continue
			}
			scores, err := fill(g, words).Inside(ctx)
			if err != nil {
				t.Fatalf("%v\n%v: %v", g, words, err)
			}
			if got, want := math.Exp(scores.Sentence()), sums[goal{"S", 0, len(words)}]; math.Abs(got-want) > 1e-9*want {
				t.Fatalf("%v\n%v: probability %g, want %g", g, words, got, want)
			} else if want > 0 {
				compared++
			}
		}
	})
	if compared < 50 {
		t.Errorf("only %d sentences were compared", compared)
	}
}

func TestPublishedCounts(t *testing.T) {
	for name, sentences := range map[string]int{"atis": 98, "commandtalk": 162} {
		p := chart.New(testenv.Must(grammar.ReadFile(testenv.Shared(t, "grammars/"+name+".cfg"))), chart.Limits{})
		for line := range strings.Lines(string(testenv.Must(os.ReadFile(testenv.Shared(t, "grammars/"+name+"_sentences.txt"))))) {
			want, text, found := strings.Cut(line, " : ")
			if !found || line[0] == '#' {
				continue
			}
			sentences--
			if got := testenv.Must(testenv.Must(p.Fill(ctx, grammar.Tokens(strings.Fields(text)...))).Count(ctx)); got.String() != want {
				t.Errorf("%s: %v trees for %s", name, got, line)
			}
		}
		if sentences != 0 {
			t.Errorf("%s: %d sentences were not read", name, sentences)
		}
	}
}

func TestSentencesLongerThanAMachineWord(t *testing.T) {
	const n = 140
	c := fillText("S -> S S [0.001] | a [0.001]", strings.Repeat("a ", n))
	catalan := new(big.Int).Binomial(2*(n-1), n-1)
	catalan.Div(catalan, big.NewInt(n))
	if got := testenv.Must(c.Count(ctx)).Int(); got.Cmp(catalan) != 0 {
		t.Errorf("count %v, want %v", got, catalan)
	}
	trees, _ := catalan.Float64()
	best := (2*n - 1) * math.Log(0.001) // far below the smallest float64
	if got := testenv.Must(c.Best(ctx)).Sentence(); math.Abs(got-best) > 1e-6 {
		t.Errorf("best %g, want %g", got, best)
	}
	if got, want := testenv.Must(c.Inside(ctx)).Sentence(), best+math.Log(trees); math.Abs(got-want) > 1e-6 {
		t.Errorf("inside %g, want %g", got, want)
	}
}

func TestDivergentWeightsAreAnError(t *testing.T) {
	for _, rules := range []string{"S -> S [1] | a [1]", "S -> S S [1] | a [1] | [1]"} {
		if _, err := fillText(rules, "a").Inside(ctx); err == nil || !strings.Contains(err.Error(), "infinity") {
			t.Errorf("%s: %v", rules, err)
		}
	}
}

func TestUsed(t *testing.T) {
	c := fillText("S -> A b c\nA -> a\nB -> a\nC -> b c", "a b c")
	used := testenv.Must(c.Used(ctx))
	var got []string
	for _, entry := range slices.Concat(c.Entries(0, 1), c.Entries(0, 2), c.Entries(1, 3), c.Entries(0, 3)) {
		got = append(got, fmt.Sprint(entry.Symbol, " ", used(entry)))
	}
	if want := []string{"A true", "B false", "A·b true", "C false", "S true"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestCoverAndDeadEnd(t *testing.T) {
	const rules = "S -> NP VP\nNP -> the N\nN -> dog\nVP -> V | V NP\nV -> saw"
	for text, want := range map[string]string{
		"the dog the dog saw": "[{0 2 [NP]} {2 5 [S]}] {2 [VP] [saw]}",
		"the dog saw the":     "[{0 3 [S]} {3 4 []}] {4 [N] [dog]}",
		"saw":                 "[{0 1 [V VP]}] {0 [S] [the]}",
	} {
		if c := fillText(rules, text); fmt.Sprint(c.Cover(), c.DeadEnd()) != want {
			t.Errorf("%s: got %v %v, want %s", text, c.Cover(), c.DeadEnd(), want)
		}
	}
}

func TestLimits(t *testing.T) {
	g := testenv.Must(grammar.Parse("S -> S S | a"))
	tokens := grammar.Tokens(strings.Fields(strings.Repeat("a ", 300))...)
	for option, limits := range map[string]chart.Limits{
		"Limits.Tokens": {Tokens: 299}, "Limits.Entries": {Entries: 10_000}, "Limits.Work": {Work: 1},
	} {
		c, err := chart.New(g, limits).Fill(ctx, tokens)
		if err == nil {
			_, err = c.Count(ctx)
		}
		if !errors.Is(err, chart.ErrLimit) || !strings.Contains(err.Error(), option) {
			t.Errorf("%s: %v", option, err)
		}
	}
	cancelled, cancel := context.WithCancel(ctx)
	cancel()
	if _, err := chart.New(g, chart.Limits{}).Fill(cancelled, tokens); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: %v", err)
	}
}

// Each A has two of the next, so the only tree has 2⁴⁰ nodes.
func TestExponentialEmptyTreesAreRefused(t *testing.T) {
	var rules strings.Builder
	for n := range 40 {
		fmt.Fprintf(&rules, "A%d -> A%d A%[2]d\n", n, n+1)
	}
	for _, err := range fillText(rules.String()+"A40 -> ε", "").Trees(ctx) {
		if !errors.Is(err, chart.ErrLimit) {
			t.Errorf("tree: %v", err)
		}
	}
	if _, err := fillText(rules.String()+"A40 -> ε | B\nB -> ε", "").Count(ctx); !errors.Is(err, chart.ErrLimit) {
		t.Errorf("count: %v", err)
	}
}
