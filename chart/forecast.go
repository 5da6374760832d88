package chart

import (
	"math/big"
	"math/bits"
)

// Counting a long and very ambiguous sentence could run for many seconds before
// it met its limit. So a count that has not ended after a short trial stops to
// foresee its whole cost, which takes about as long as filling the chart did.

// trialSteps is the length of that trial, a few tenths of a second.
const trialSteps = 50_000_000

// costOfProduct returns the steps that it takes to multiply two long numbers, of
// so many machine words, and to add the product to a sum.
func costOfProduct(a, b, sum int) int { return 50 + a*b/4 + sum/4 }

// foresee refuses the count if its estimated cost is past the limit. Otherwise
// the count may overrun by half, so that a low estimate brings no late refusal.
func (c *counter) foresee() error {
	if c.foreseen = true; len(c.chart.tokens) == 0 {
		return nil
	}
	estimate := c.chart.costOfCounting(c.bitsPerToken())
	if estimate/1_000_000 >= c.work.millions {
		return c.work.refusal()
	}
	c.work.steps -= estimate / 2
	return nil
}

// bitsPerToken tells how fast the counts so far grow with the length of an entry.
// The number of trees grows exponentially, so its length in bits grows linearly.
func (c *counter) bitsPerToken() float64 {
	var sumOfBits, sumOfTokens int
	var scratch big.Int
	for i := range c.chart.rows {
		row := &c.chart.rows[i]
		for at, slot := range row.slots {
			for j := range row.set(at).all() {
				if count := c.counts[int(slot.base)+j]; count != unknown && count != counting {
					sumOfBits += c.toBig(count, &scratch).BitLen() - 1
					sumOfTokens += j - i
				}
			}
		}
	}
	return float64(sumOfBits) / float64(max(1, sumOfTokens))
}

// costOfCounting estimates the steps of a count. It follows [Parser.Fill]
// backwards, from the root down, so that only the entries of some tree are paid for.
func (c *Chart) costOfCounting(bitsPerToken float64) (steps int) {
	p, n := c.parser, len(c.tokens)
	words := func(tokens int) int { return int(bitsPerToken*float64(tokens)+63) / 64 }
	used := make([]row, len(c.rows)) // the same slots as the chart's rows, with only the ends in use
	for i, r := range c.rows {
		used[i] = r
		used[i].sets = make([]uint64, len(r.sets))
	}
	used[0].ends(start).add(n)

	var cell []symbol
	for i := range n {
		for k := n; k > i; k-- {
			cell = c.rows[i].cell(cell[:0], k)
			for _, B := range cell {
				for _, r := range p.byLeft.of(B) {
					ways, middle := markRightParts(used[i].ends(r.parent), c.rows[k].ends(r.right), used[k].ends(r.right), k)
					if ways > 0 {
						used[i].ends(B).add(k)
					}
					if ways > 0 && words(middle-i) > 1 {
						steps += ways * costOfProduct(words(k-i), words(middle-k), words(middle-i))
					}
				}
			}
			for _, A := range c.markWithinCell(&used[i], i, k) {
				steps += c.costOfWays(item{symbol: A, i: int32(i), j: int32(k)})
			}
		}
	}
	return steps
}

// markRightParts applies a rule A → B C backwards at the split k: C is used at
// each end j where it stands and A is used. It returns how many such ends there
// are, and the one half way between the first and the last.
func markRightParts(usedA, allC, usedC bitset, k int) (ways, middle int) {
	if usedA == nil || allC == nil {
		return 0, 0
	}
	first, last := 0, 0
	for w := k / 64; w < len(allC); w++ {
		if ends := usedA[w] & allC[w]; ends != 0 {
			if ways == 0 {
				first = w*64 + bits.TrailingZeros64(ends)
			}
			usedC[w] |= ends
			ways, last = ways+bits.OnesCount64(ends), w*64+bits.Len64(ends)-1
		}
	}
	return ways, (first + last) / 2
}

// markWithinCell marks the symbols of the cell [i,k] from which a unit step
// leads to one that is used. It returns all the cell's used symbols.
func (c *Chart) markWithinCell(used *row, i, k int) []symbol {
	p, agenda := c.parser, used.cell(nil, k)
	mark := func(s symbol) {
		if _, found := c.item(s, i, k); found && !used.ends(s).has(k) {
			used.ends(s).add(k)
			agenda = append(agenda, s)
		}
	}
	for next := 0; next < len(agenda); next++ {
		for _, index := range p.byParent.of(agenda[next]) {
			r := p.rules[index]
			if r.left != none && (r.right == none || p.nullable[r.right]) {
				mark(r.left)
			}
			if r.right != none && p.nullable[r.left] {
				mark(r.right)
			}
		}
	}
	return agenda
}
