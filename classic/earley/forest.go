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
		first := c.cause(x)
		if !yield(first) || first.action == scan {
			return
		}
		// [A → α B • β, i] comes from any B that ends here and begins in a set with [A → α • B β, i].
		before := c.item(x)
		before.dot--
		b, _ := c.next(before)
		for _, done := range c.sets[x.set].completed[b] {
			k := c.item(done).origin
			index, found := c.sets[k].index[c.key(before)]
			way := cause{action: complete, from: ref{k, int(index)}, child: done}
			isAnother := found && way != first
			if isAnother && !yield(way) {
				return
			}
		}
	}
}

// Trees yields the parse trees, each once, in a fixed order. A grammar with a
// cycle may give no end of them. Trees share their common parts.
func (r *Result) Trees() iter.Seq[*tree.Tree] {
	return func(yield func(*tree.Tree) bool) {
		c := lister{r.chart, map[ref]*tree.Tree{}}
		for _, root := range c.sentences(len(c.tokens)) {
			if !c.trees(root, yield) {
				return
			}
		}
	}
}

// A lister reads trees off a chart.
type lister struct {
	*chart
	first map[ref]*tree.Tree // of each empty phrase met
}

// trees yields the trees of a completed item, and reports whether more are
// wanted. An empty phrase can have exponentially many nodes, all but a few of
// them repeats, so its first tree is built only once.
func (c lister) trees(done ref, yield func(*tree.Tree) bool) bool {
	if c.item(done).origin < done.set {
		return c.build(done, yield)
	}
	if c.first[done] == nil {
		c.build(done, func(t *tree.Tree) bool {
			c.first[done] = t
			return false
		})
	}
	if !yield(c.first[done]) {
		return false
	}
	built := 0
	return c.build(done, func(t *tree.Tree) bool {
		built++
		return built == 1 || yield(t) // the first has been yielded above
	})
}

// build puts the item's left side above each row of its children.
func (c lister) build(done ref, yield func(*tree.Tree) bool) bool {
	label := c.symbols[c.rules[c.item(done).rule].Left].Name
	return c.children(done, func(children []*tree.Tree) bool { return yield(tree.New(label, children...)) })
}

// children yields each row of trees for the symbols before an item's dot.
func (c lister) children(x ref, yield func([]*tree.Tree) bool) bool {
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
	c := r.chart
	one := big.NewInt(1)
	counts := map[ref]*big.Int{} // nil while an item is being counted: to meet it then is to find a cycle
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
			before := count(way.from) // the trees of all but the last symbol before the dot
			last := one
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
