package tally

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"
)

const (
	// FalseDiscoveryRate is the share of significant keys that may be chance.
	FalseDiscoveryRate = 0.05
	// minTotal is the count below which a term is not tested at all.
	minTotal = 3
)

// A Key is a term that one group uses more than the others do.
type Key struct {
	Term            string
	Inside, Outside int
	// G2 is Dunning's log-likelihood ratio: how strong the evidence is.
	G2 float64
	// Ratio is the effect size, the rate inside over the rate outside. If the
	// term never occurs outside, it is taken to occur half a time.
	Ratio float64
	// Significant is set if the key passes the Benjamini–Hochberg procedure.
	Significant bool

	sizeRatio float64 // outside over inside
}

// Interval returns the exact 95% confidence interval of the ratio, from Clopper
// and Pearson's for the share of occurrences that are inside. For a term that
// never occurs outside, high is infinite.
func (k Key) Interval() (low, high float64) {
	a, b := float64(k.Inside), float64(k.Outside)
	ratio := func(share float64) float64 { return share / (1 - share) * k.sizeRatio }
	low, high = ratio(distuv.Beta{Alpha: a, Beta: b + 1}.Quantile(0.025)), math.Inf(1)
	if b > 0 {
		high = ratio(distuv.Beta{Alpha: a + 1, Beta: b}.Quantile(0.975))
	}
	return low, high
}

// Keys returns the terms that are commoner in a group than outside it,
// strongest evidence first. The sizes are the amounts of text on each side.
func (c *Counter) Keys(group, sizeInside, sizeOutside int) []Key {
	if sizeInside == 0 || sizeOutside == 0 {
		return nil
	}
	var tested []Key
	for term, e := range c.terms {
		if e.total >= minTotal {
			inside := e.in(group)
			tested = append(tested, compare(term, inside, e.total-inside, float64(sizeInside), float64(sizeOutside)))
		}
	}
	slices.SortFunc(tested, func(a, b Key) int { return cmp.Or(cmp.Compare(b.G2, a.G2), strings.Compare(a.Term, b.Term)) })
	for i := range discoveries(tested) {
		tested[i].Significant = true
	}
	return slices.DeleteFunc(tested, func(k Key) bool { return k.Inside*sizeOutside <= k.Outside*sizeInside })
}

func (e *entry) in(group int) int {
	for _, g := range e.groups {
		if int(g.group) == group {
			return int(g.n)
		}
	}
	return 0
}

func compare(term string, inside, outside int, sizeInside, sizeOutside float64) Key {
	a, b := float64(inside), float64(outside)
	rate := (a + b) / (sizeInside + sizeOutside)
	g2 := 2 * stat.KullbackLeibler([]float64{a, b}, []float64{rate * sizeInside, rate * sizeOutside})
	sizeRatio := sizeOutside / sizeInside
	return Key{Term: term, Inside: inside, Outside: outside, G2: g2, Ratio: a / max(b, 0.5) * sizeRatio, sizeRatio: sizeRatio}
}

// discoveries returns how many of the ranked tests are significant: up to the
// last whose p-value is within its rank's share of the false discovery rate.
func discoveries(ranked []Key) int {
	for n := len(ranked); n > 0; n-- {
		p := distuv.ChiSquared{K: 1}.Survival(max(ranked[n-1].G2, 0))
		if p <= FalseDiscoveryRate*float64(n)/float64(len(ranked)) {
			return n
		}
	}
	return 0
}
