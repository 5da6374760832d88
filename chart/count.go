package chart

import (
	"cmp"
	"context"
	"errors"
	"math/big"
	"math/bits"
)

// A Count is a number of trees: exact at any size, or infinite. The zero value is 0.
type Count struct {
	exact    *big.Int
	infinite bool
}

// Infinite reports whether a cycle of rules gives trees without end.
func (c Count) Infinite() bool { return c.infinite }

// Int returns the number, or nil if it is infinite.
func (c Count) Int() *big.Int {
	switch {
	case c.infinite:
		return nil
	case c.exact == nil:
		return new(big.Int)
	}
	return new(big.Int).Set(c.exact)
}

// Exceeds reports whether there are more than n trees.
func (c Count) Exceeds(n int) bool { return c.infinite || c.Int().Cmp(big.NewInt(int64(n))) > 0 }

// String returns the number's digits, or "infinite".
func (c Count) String() string {
	if c.infinite {
		return "infinite"
	}
	return c.Int().String()
}

// MarshalText makes a count a string in JSON, where a number would lose digits.
func (c Count) MarshalText() ([]byte, error) { return []byte(c.String()), nil }

// Count returns the number of trees, without listing them: an entry has, summed
// over its ways, the product of its parts' counts.
func (c *Chart) Count(ctx context.Context) (Count, error) {
	root, accepted := c.root()
	if !accepted {
		return Count{}, nil
	}
	counts, err := perEntry[number](c)
	if err != nil {
		return Count{}, err
	}
	counter := counter{chart: c, counts: counts, work: c.parser.budget(ctx)}
	total, err := counter.count(root)
	if errors.Is(err, errCycle) {
		return Count{infinite: true}, nil
	}
	if err != nil {
		return Count{}, err
	}
	return Count{exact: counter.toBig(total, new(big.Int))}, nil
}

// errCycle ends the counting. Every entry has a tree, so an entry that is a
// part of itself has trees without end, and so has the root above it.
var errCycle = errors.New("an entry is a part of itself")

// A number is a count in a machine word or, from large upwards, an index into
// the counter's big numbers.
type number uint64

const (
	unknown  number = 0
	large    number = 1 << 63
	counting number = 1<<64 - 1
)

type counter struct {
	chart   *Chart
	counts  []number // for each entry, by its id
	bigs    []*big.Int
	scratch [3]big.Int
	work    *budget

	foreseen bool // The cost of the whole count has been estimated.
}

func (c *counter) count(it item) (number, error) {
	switch known := c.counts[it.id]; {
	case known == counting:
		return 0, errCycle
	case known != unknown:
		return known, nil
	case c.chart.parser.isTerminal(it.symbol):
		return 1, nil
	}
	c.counts[it.id] = counting
	var sum number
	var err error
	for w := range c.chart.ways(it) {
		factors := [2]number{1, 1}
		for n := 0; n < int(w.count) && err == nil; n++ {
			factors[n], err = c.count(w.parts[n])
		}
		if err == nil {
			sum, err = c.addProduct(sum, factors[0], factors[1])
		}
		if err != nil {
			return 0, err
		}
	}
	c.counts[it.id] = sum
	if c.work.steps > trialSteps && !c.foreseen {
		err = c.foresee()
	}
	return sum, cmp.Or(err, c.work.check(c.chart.costOfWays(it)))
}

// addProduct returns sum + a·b. A large sum is changed in place.
func (c *counter) addProduct(sum, a, b number) (number, error) {
	high, low := bits.Mul64(uint64(a), uint64(b))
	if product := number(low); high == 0 && (a|b|product|sum|(sum+product)) < large {
		return sum + product, nil
	}
	if sum < large {
		c.bigs = append(c.bigs, c.toBig(sum, new(big.Int)))
		sum = large + number(len(c.bigs)-1)
	}
	x, y, total := c.toBig(a, &c.scratch[0]), c.toBig(b, &c.scratch[1]), c.bigs[sum-large]
	if err := c.work.check(costOfProduct(len(x.Bits()), len(y.Bits()), len(total.Bits()))); err != nil {
		return 0, err
	}
	total.Add(total, c.scratch[2].Mul(x, y))
	return sum, nil
}

func (c *counter) toBig(n number, scratch *big.Int) *big.Int {
	if n >= large {
		return c.bigs[n-large]
	}
	return scratch.SetUint64(uint64(n))
}
