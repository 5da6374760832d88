package chart

import (
	"math"
	"slices"
	"strings"
	"sync"

	"github.com/cyklab/cyklab/grammar"
)

// A symbol is an index into the grammar's symbols or, past their end, a helper.
type symbol = int32

const (
	start symbol = 0
	none  symbol = -1
)

// A rule has at most two symbols on its right: parent → left right.
type rule struct {
	parent, left, right symbol // a unit rule has no right, an empty rule neither
	source              int32  // the index of the user's rule, or none for a helper's
}

// A pair is a rule A → B C, seen from B.
type pair struct {
	parent, right symbol
	rule          int32
}

// A unitStep leads from an entry to another of the same cell, by a unit rule or by
// a rule whose other symbol is empty there.
type unitStep struct {
	parent    symbol
	rule      int32
	empty     symbol // the nullable sibling, or none
	emptyLeft bool
}

// A Parser holds a grammar in the binary form that CYK needs.
type Parser struct {
	grammar *grammar.Grammar
	limits  Limits

	firstHelper symbol
	symbols     int
	rules       []rule
	nullable    []bool
	anyNullable bool

	byLeft    groups[pair]     // the rules A → B C, by B
	byParent  groups[int32]    // all rules, by A
	unitSteps groups[unitStep] // by the symbol that they lead from

	logProbs func() []float64 // the logarithm of each rule's weight
	sums     func() *sums
	builders sync.Pool // holds idle *rowBuilder values
}

// New prepares a grammar for parsing, in time and space linear in its size.
//
// A rule A → B C D becomes B·C → B C and A → B·C D. Rules that begin alike
// share the helper B·C, and each tree of the grammar has exactly one binary form.
func New(g *grammar.Grammar, limits Limits) *Parser {
	p := &Parser{grammar: g, limits: limits.orDefaults(), symbols: len(g.Symbols())}
	p.firstHelper = symbol(p.symbols)
	p.rules = make([]rule, 0, 2*len(g.Rules()))

	helpers := make(map[[2]symbol]symbol, len(g.Rules())/2)
	helperFor := func(left, right symbol) symbol {
		helper, known := helpers[[2]symbol{left, right}]
		if !known {
			helper = symbol(p.symbols)
			p.symbols++
			helpers[[2]symbol{left, right}] = helper
			p.rules = append(p.rules, rule{helper, left, right, none})
		}
		return helper
	}
	for source, long := range g.Numbered() {
		r := rule{symbol(long.Left), none, none, int32(source)}
		for i, next := range long.Right {
			switch i {
			case 0:
				r.left = symbol(next)
			case 1:
				r.right = symbol(next)
			default:
				r.left, r.right = helperFor(r.left, r.right), symbol(next)
			}
		}
		p.rules = append(p.rules, r)
	}

	p.findNullable()
	p.index()
	p.logProbs = sync.OnceValue(p.findLogProbs)
	p.sums = sync.OnceValue(p.findSums)
	return p
}

func (p *Parser) findNullable() {
	p.nullable = make([]bool, p.symbols)
	for _, name := range p.grammar.Nullable() {
		n, _ := p.grammar.Index(grammar.Nonterminal(name))
		p.nullable[n], p.anyNullable = true, true
	}
	for _, r := range p.rules { // a helper's rule comes after those of its parts
		if r.source == none {
			p.nullable[r.parent] = p.nullable[r.left] && p.nullable[r.right]
		}
	}
}

func (p *Parser) index() {
	p.byParent = group(p.symbols, func(add func(symbol, int32)) {
		for i, r := range p.rules {
			add(r.parent, int32(i))
		}
	})
	p.byLeft = group(p.symbols, func(add func(symbol, pair)) {
		for i, r := range p.rules {
			if r.right != none {
				add(r.left, pair{r.parent, r.right, int32(i)})
			}
		}
	})
	p.unitSteps = group(p.symbols, func(add func(symbol, unitStep)) {
		for i, r := range p.rules {
			if r.left != none && (r.right == none || p.nullable[r.right]) {
				add(r.left, unitStep{r.parent, int32(i), r.right, false})
			}
			if r.right != none && p.nullable[r.left] {
				add(r.right, unitStep{r.parent, int32(i), r.left, true})
			}
		}
	})
}

// findLogProbs puts each rule's weight on the last of its binary rules. Without
// weights every rule costs the same, so the smallest tree is the best.
func (p *Parser) findLogProbs() []float64 {
	logProbs := make([]float64, len(p.rules))
	for i, r := range p.rules {
		switch {
		case r.source == none:
		case p.grammar.Weighted():
			logProbs[i] = math.Log(p.grammar.Rules()[r.source].Weight)
		default:
			logProbs[i] = -1
		}
	}
	return logProbs
}

func (p *Parser) isHelper(s symbol) bool { return s >= p.firstHelper }

func (p *Parser) isTerminal(s symbol) bool { return !p.isHelper(s) && p.grammar.Symbols()[s].Terminal }

// expand returns the user's symbols that a symbol stands for.
func (p *Parser) expand(s symbol) []grammar.Symbol {
	var symbols []grammar.Symbol
	for p.isHelper(s) {
		r := p.rules[p.byParent.of(s)[0]]
		symbols, s = append(symbols, p.grammar.Symbols()[r.right]), r.left
	}
	symbols = append(symbols, p.grammar.Symbols()[s])
	slices.Reverse(symbols)
	return symbols
}

func (p *Parser) name(s symbol) string {
	if !p.isHelper(s) {
		return p.grammar.Symbols()[s].Name
	}
	var names []string
	for _, part := range p.expand(s) {
		names = append(names, part.Name)
	}
	return strings.Join(names, "·")
}

// groups is a list of values for each symbol, in two flat arrays.
type groups[T any] struct {
	from   []int32
	values []T
}

func (g groups[T]) of(s symbol) []T { return g.values[g.from[s]:g.from[s+1]] }

// group runs each twice: to count the values, then to place them.
func group[T any](symbols int, each func(add func(symbol, T))) groups[T] {
	next := make([]int32, symbols+2)
	each(func(s symbol, _ T) { next[s+2]++ })
	for s := 1; s < len(next); s++ {
		next[s] += next[s-1]
	}
	values := make([]T, next[symbols+1])
	each(func(s symbol, value T) {
		values[next[s+1]] = value
		next[s+1]++
	})
	return groups[T]{next, values}
}
