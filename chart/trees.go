package chart

import (
	"cmp"
	"container/heap"
	"context"
	"iter"

	"github.com/cyklab/cyklab/tree"
)

// A Parse is a tree in the user's own rules.
type Parse struct {
	*tree.Tree
	// LogProb is the natural logarithm of the tree's probability, or 0 without weights.
	LogProb float64
}

// Trees yields the sentence's trees, the most probable first or, without
// weights, the smallest first. The order is fixed. There may be no end to them.
// An error ends the sequence.
//
// Each tree is found only when it is asked for, by Huang and Chiang's lazy
// algorithm ("Better k-best parsing", 2005).
func (c *Chart) Trees(ctx context.Context) iter.Seq2[Parse, error] {
	return func(yield func(Parse, error) bool) {
		root, accepted := c.root()
		if !accepted {
			return
		}
		best, err := c.viterbi(ctx)
		if err != nil {
			yield(Parse{}, err)
			return
		}
		k := kBest{viterbi: best, lists: map[int32]*ranking{}}
		for rank := 0; ; rank++ {
			d, found := k.derivation(root, rank)
			if !found {
				return
			}
			k.nodes = 0
			nodes := k.build(nil, root, rank)
			if k.nodes > c.limits.Entries/entriesPerNode {
				err = c.limits.tooManyEntries()
			}
			if err = cmp.Or(err, ctx.Err()); err != nil {
				yield(Parse{}, err)
				return
			}
			parse := Parse{Tree: nodes[0]}
			if c.parser.grammar.Weighted() {
				parse.LogProb = d.score
			}
			if !yield(parse, nil) {
				return
			}
		}
	}
}

// entriesPerNode is what a tree's node counts for against [Limits.Entries].
// Empty rules can make a tree exponentially larger than its grammar.
const entriesPerNode = 30

// A derivation of an item is one of its ways, with a rank for each part: which
// of that part's derivations to take.
type derivation struct {
	way   way
	ranks [2]int
	score float64
}

// A ranking holds an item's derivations: those found, and the candidates for the next.
type ranking struct {
	found      []derivation
	candidates candidates
	bonus      float64 // from a guide
	expanded   int     // how many of found have had their successors made candidates
}

type kBest struct {
	*viterbi
	lists map[int32]*ranking // by id; for an item with i == j, shared by all positions
	nodes int
}

// derivation returns an item's derivation of the given rank, if it has so many.
func (k *kBest) derivation(it item, rank int) (derivation, bool) {
	if k.chart.parser.isTerminal(it.symbol) {
		return derivation{score: k.byID[it.id]}, rank == 0
	}
	if rank == 0 {
		return derivation{way: k.bestWay(it), score: k.byID[it.id]}, true
	}
	list := k.ranking(it)
	for len(list.found) <= rank {
		// The next best differs from an earlier one by one rank in one part.
		if list.expanded < len(list.found) {
			last := list.found[list.expanded]
			list.expanded++
			for n := range last.way.count {
				if n == 0 && last.ranks[1] > 0 {
					continue // reached by raising the second rank instead
				}
				next := last
				next.ranks[n]++
				k.propose(list, next)
			}
		}
		if len(list.candidates) == 0 {
			return derivation{}, false
		}
		list.found = append(list.found, heap.Pop(&list.candidates).(derivation))
	}
	return list.found[rank], true
}

func (k *kBest) ranking(it item) *ranking {
	list := k.lists[it.id]
	if list == nil {
		best, _ := k.derivation(it, 0)
		list = &ranking{found: []derivation{best}}
		if k.bonus != nil {
			list.bonus = k.bonus[it.id]
		}
		k.lists[it.id] = list
		for w := range k.chart.ways(it) {
			if w != best.way {
				k.propose(list, derivation{way: w})
			}
		}
	}
	return list
}

// propose scores a derivation and makes it a candidate, if its parts have those ranks.
func (k *kBest) propose(list *ranking, d derivation) {
	d.score = k.logProbs[d.way.rule] + list.bonus
	for n, part := range d.way.parts[:d.way.count] {
		below, found := k.derivation(part, d.ranks[n])
		if !found {
			return
		}
		d.score += below.score
	}
	heap.Push(&list.candidates, d)
}

// build appends the tree of a derivation to siblings. A helper has no node, so
// its parts become siblings themselves.
func (k *kBest) build(siblings []*tree.Tree, it item, rank int) []*tree.Tree {
	p := k.chart.parser
	if k.nodes++; k.nodes > k.chart.limits.Entries/entriesPerNode {
		return siblings
	}
	if p.isTerminal(it.symbol) {
		return append(siblings, k.chart.tokens[it.i].Tree(p.name(it.symbol)))
	}
	var children []*tree.Tree
	if p.isHelper(it.symbol) {
		children = siblings
	}
	d, _ := k.derivation(it, rank)
	for n, part := range d.way.parts[:d.way.count] {
		children = k.build(children, part, d.ranks[n])
	}
	if p.isHelper(it.symbol) {
		return children
	}
	return append(siblings, tree.New(p.name(it.symbol), children...))
}

// candidates is a heap with the best derivation on top.
type candidates []derivation

func (h candidates) Len() int           { return len(h) }
func (h candidates) Less(a, b int) bool { return h[a].score > h[b].score }
func (h candidates) Swap(a, b int)      { h[a], h[b] = h[b], h[a] }
func (h *candidates) Push(d any)        { *h = append(*h, d.(derivation)) }
func (h *candidates) Pop() any {
	last := (*h)[len(*h)-1]
	*h = (*h)[:len(*h)-1]
	return last
}
