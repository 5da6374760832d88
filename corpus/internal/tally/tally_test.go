package tally

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"github.com/cyklab/cyklab/internal/testenv/random"
)

func TestCountsStayWithinSlack(t *testing.T) {
	random.Check(t, func(t *rapid.T) {
		capacity := rapid.IntRange(1, 30).Draw(t, "capacity")
		c, exact := New(capacity), map[string]int{}
		for _, term := range rapid.SliceOfN(rapid.StringMatching("[a-e]{1,2}"), 0, 300).Draw(t, "terms") {
			c.Add(term, NoGroup)
			exact[term]++
		}
		counted := map[string]int{}
		for _, count := range c.Top(math.MaxInt) {
			counted[count.Term] = count.N
		}
		if len(counted) > capacity || len(exact) <= capacity && c.Slack() > 0 {
			t.Fatalf("%d terms and a slack of %d", len(counted), c.Slack())
		}
		for term, want := range exact {
			if got := counted[term]; got > want || got < want-c.Slack() {
				t.Fatalf("%s: %d, want %d less at most %d", term, got, want, c.Slack())
			}
		}
	})
}

func TestKeys(t *testing.T) {
	c := New(10)
	for term, counts := range map[string][2]int{"late": {30, 10}, "the": {100, 300}, "rude": {3, 0}, "thanks": {1, 40}, "gate": {5, 9}} {
		for group, n := range counts {
			for range n {
				c.Add(term, group)
			}
		}
	}
	got := ""
	keys, tested := c.Keys(0, 1000, 3000)
	for _, k := range keys {
		low, high := k.Interval()
		got += fmt.Sprintf("%s G2=%.2f ×%.2f (%.2f–%.2f) %t; ", k.Term, k.G2, k.Ratio, low, high, k.P <= Threshold(keys, tested))
	}
	// For "late", 10 and 30 are expected: G2 = 2(30 ln 3 + 10 ln ⅓) = 40 ln 3.
	// The intervals were found by bisection on sums of binomial probabilities.
	const want = "late G2=43.94 ×9.00 (4.28–20.64) true; rude G2=8.32 ×18.00 (1.24–+Inf) true; gate G2=0.79 ×1.67 (0.44–5.54) false; "
	if got != want {
		t.Errorf("\n got %s\nwant %s", got, want)
	}
}

func TestChanceIsNotSignificant(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	words := rand.NewZipf(r, 1.1, 1, 5000)
	c := New(10_000)
	for i := range 100_000 {
		c.Add(strconv.FormatUint(words.Uint64(), 10), i%2)
	}
	if threshold := Threshold(c.Keys(0, 50_000, 50_000)); threshold >= 0 {
		t.Errorf("keys up to P = %v are significant", threshold)
	}
}
