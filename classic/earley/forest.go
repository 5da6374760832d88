package earley

import (
	"context"
	"iter"
	"math/big"
	"slices"

	"github.com/cyklab/cyklab/tree"
)

// ways yields each way in which the dot of an item came to be where it is.
// The way that first made the item comes first. It rests on older items only,
// so following first ways never goes round a cycle.
func (c *chart) ways(x ref) iter.Seq[cause] {
	return func(yield func(cause) bool) {
		it, first := c.item(x), c.cause(x)
		if !yield(first) || first.action == scan {
			return
		}
		it.dot--
		b, _ := c.next(it)
		for _, done := range c.sets[x.set].completed[b] {
			k := c.item(done).origin
			index, found := c.sets[k].index[it]
			if way := (cause{complete, ref{k, index}, done}); found && way != first && !yield(way) {
				return
			}
		}
	}
}

// Trees yields the parse trees, each once, in a fixed order. A grammar with a
// cycle may give no end of them. Trees share their common parts.
func (r *Result) Trees() iter.Seq[*tree.Tree] {
	return func(yield func(*tree.Tree) bool) {
		for _, root := range r.chart.sentences(len(r.chart.tokens)) {
			if !r.chart.trees(root, yield) {
				return
			}
		}
	}
}

// trees yields the trees of a completed item, and reports whether more are wanted.
func (c *chart) trees(done ref, yield func(*tree.Tree) bool) bool {
	label := c.symbols[c.rules[c.item(done).rule].Left].Name
	return c.children(done, func(children []*tree.Tree) bool { return yield(tree.New(label, children...)) })
}

// children yields each row of trees for the symbols before an item's dot.
func (c *chart) children(x ref, yield func([]*tree.Tree) bool) bool {
	if c.item(x).dot == 0 {
		return yield(nil)
	}
	for way := range c.ways(x) {
		more := c.children(way.from, func(before []*tree.Tree) bool {
			with := func(last *tree.Tree) bool { return yield(append(slices.Clip(before), last)) }
			if way.action == scan {
				a, _ := c.next(c.item(way.from))
				return with(c.tokens[way.from.set].Tree(c.symbols[a].Name))
			}
			return c.trees(way.child, with)
		})
		if !more {
			return false
		}
	}
	return true
}

// Count returns the number of parse trees, or nil if there are infinitely
// many. It lists none of them, and takes O(n³) multiplications.
func (r *Result) Count(ctx context.Context) (*big.Int, error) {
	c, one := r.chart, big.NewInt(1)
	counts := map[ref]*big.Int{} // nil while an item is being counted
	var count func(x ref) *big.Int
	count = func(x ref) *big.Int {
		if c.item(x).dot == 0 {
			return one
		}
		if n, seen := counts[x]; seen || ctx.Err() != nil {
			return n
		}
		counts[x] = nil
		sum := new(big.Int)
		for way := range c.ways(x) {
			before, last := count(way.from), one
			if way.action == complete {
				last = count(way.child)
			}
			if before == nil || last == nil {
				return nil
			}
			sum.Add(sum, new(big.Int).Mul(before, last))
		}
		counts[x] = sum
		return sum
	}
	total := new(big.Int)
	for _, root := range c.sentences(len(c.tokens)) {
		n := count(root)
		if n == nil {
			return nil, ctx.Err()
		}
		total.Add(total, n)
	}
	return total, nil
}
