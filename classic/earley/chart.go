package earley

import (
	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/internal/steplog"
	"github.com/cyklab/cyklab/grammar"
)

// start is the number of the start symbol.
const start = 0

// A chart holds the item sets of one input.
type chart struct {
	grammar *grammar.Grammar
	symbols []grammar.Symbol
	rules   []grammar.Numbered
	rulesOf [][]int // by left side
	dotted  []int   // for each rule, how many dotted rules come before its own
	tokens  []grammar.Token
	sets    []itemSet
	log     *steplog.Log[ref]
}

// An itemSet holds the items that end at one place between the tokens.
type itemSet struct {
	items     []item
	causes    []cause          // how each item first came about
	index     map[uint64]int32 // by key
	waiting   map[int][]ref    // the items dealt with so far, by the nonterminal after the dot
	completed map[int][]ref    // those with nothing after the dot, by left side
}

// A ref is the place of an item.
type ref struct{ set, index int }

type action uint8

const (
	begin action = iota
	predict
	scan
	complete
)

// A cause is a way to get an item.
type cause struct {
	action action
	from   ref // the item that predicted it, or whose dot was moved
	child  ref // the completed item that the dot was moved over
}

func newChart(g *grammar.Grammar, tokens []grammar.Token, limits classic.Limits) *chart {
	c := &chart{
		grammar: g, symbols: g.Symbols(), rules: g.Numbered(), rulesOf: make([][]int, len(g.Symbols())),
		tokens: tokens, sets: make([]itemSet, len(tokens)+1), log: steplog.New[ref]("Earley's parser", limits),
	}
	c.dotted = make([]int, len(c.rules)+1)
	for i, rule := range c.rules {
		c.dotted[i+1] = c.dotted[i] + len(rule.Right) + 1
		c.rulesOf[rule.Left] = append(c.rulesOf[rule.Left], i)
	}
	return c
}

// key packs an item into one word, which a map hashes fastest.
func (c *chart) key(it item) uint64 { return uint64(c.dotted[it.rule]+it.dot)<<32 | uint64(it.origin) }

func (c *chart) item(x ref) item { return c.sets[x.set].items[x.index] }

func (c *chart) cause(x ref) cause { return c.sets[x.set].causes[x.index] }

// next returns the symbol after the dot, if there is one.
func (c *chart) next(it item) (symbol int, ok bool) {
	if right := c.rules[it.rule].Right; it.dot < len(right) {
		return right[it.dot], true
	}
	return 0, false
}

// add puts an item into set j, unless it is there.
func (c *chart) add(j int, it item, why cause) {
	set := &c.sets[j]
	if _, known := set.index[c.key(it)]; known {
		return
	}
	if set.index == nil {
		*set = itemSet{index: map[uint64]int32{}, waiting: map[int][]ref{}, completed: map[int][]ref{}}
	}
	c.log.Add(ref{j, len(set.items)})
	set.index[c.key(it)] = int32(len(set.items))
	set.items = append(set.items, it)
	set.causes = append(set.causes, why)
}
