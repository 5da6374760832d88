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
	// P is the exact probability that so many of the occurrences, or more, fall
	// inside by chance: the tail of a binomial distribution.
	P float64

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

// Keys returns the terms that are commoner in a group than outside it, strongest
// evidence first, and how many terms were tested. The sizes are the amounts of
// text on each side.
func (c *Counter) Keys(group, sizeInside, sizeOutside int) (keys []Key, tested int) {
	if sizeInside == 0 || sizeOutside == 0 {
		return nil, 0
	}
	for term, e := range c.terms {
		if e.total < minTotal {
			continue
		}
		tested++
		if inside, outside := e.in(group), e.total-e.in(group); inside*sizeOutside > outside*sizeInside {
			keys = append(keys, compare(term, inside, outside, float64(sizeInside), float64(sizeOutside)))
		}
	}
	slices.SortFunc(keys, func(a, b Key) int { return cmp.Or(cmp.Compare(b.G2, a.G2), strings.Compare(a.Term, b.Term)) })
	return keys, tested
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
	p := distuv.Beta{Alpha: a, Beta: b + 1}.CDF(sizeInside / (sizeInside + sizeOutside))
	return Key{Term: term, P: p, Inside: inside, Outside: outside, G2: g2, Ratio: a / max(b, 0.5) * sizeRatio, sizeRatio: sizeRatio}
}

// Threshold returns the highest P that is significant by the procedure of
// Benjamini and Hochberg, or -1 if none is. To hold the rate for a whole report,
// it must be given the keys of all its lists, and the number of all its tests.
func Threshold(keys []Key, tested int) float64 {
	ranked := slices.SortedFunc(slices.Values(keys), func(a, b Key) int { return cmp.Compare(a.P, b.P) })
	for n := len(ranked); n > 0; n-- {
		if ranked[n-1].P <= FalseDiscoveryRate*float64(n)/float64(tested) {
			return ranked[n-1].P
		}
	}
	return -1
}
