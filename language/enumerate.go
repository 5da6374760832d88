package language

import (
	"fmt"
	"iter"
	"maps"
	"slices"

	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/maths/digraph"
)

// A word is a string of terminals, three bytes to each. Words of one length
// compare as their terminals do in the alphabet.
type word string

// An alphabet is some terminals, sorted.
type alphabet []string

func (a alphabet) word(terminal string) (w word, ok bool) {
	n, ok := slices.BinarySearch(a, terminal)
	return word([]byte{byte(n >> 16), byte(n >> 8), byte(n)}), ok
}

func (a alphabet) sentence(w word) Sentence {
	sentence := Sentence{}
	for ; w != ""; w = w[3:] {
		sentence = append(sentence, a[int(w[0])<<16|int(w[1])<<8|int(w[2])])
	}
	return sentence
}

// representatives returns one terminal of each class of terminals that stand in
// just the same places of all the grammars. Swapping "cat" for "dog" changes no
// verdict and no count, so a search need only try one of them.
func representatives(grammars ...*grammar.Grammar) alphabet {
	type prefix struct {
		before int // the number of the prefix one symbol shorter
		symbol grammar.Symbol
	}
	type place struct{ grammar, before, after int }
	prefixes, places, placesOf := map[prefix]int{}, map[place]int{}, map[string][]int{}
	for n, g := range grammars {
		for _, rule := range g.Rules() {
			after := make([]int, len(rule.Right)+1) // suffixes are numbered as prefixes read backwards
			for at, symbol := range slices.Backward(rule.Right) {
				after[at] = number(prefixes, prefix{after[at+1], symbol})
			}
			before := number(prefixes, prefix{0, grammar.Nonterminal(rule.Left)})
			for at, symbol := range rule.Right {
				if symbol.Terminal {
					placesOf[symbol.Name] = append(placesOf[symbol.Name], number(places, place{n, before, after[at+1]}))
				}
				before = number(prefixes, prefix{before, symbol})
			}
		}
	}
	var chosen alphabet
	classes := map[string]bool{}
	for _, terminal := range slices.Sorted(maps.Keys(placesOf)) {
		slices.Sort(placesOf[terminal])
		if class := fmt.Sprint(placesOf[terminal]); !classes[class] {
			classes[class], chosen = true, append(chosen, terminal)
		}
	}
	return chosen
}

// number numbers keys from 1, as they come.
func number[K comparable](numbers map[K]int, key K) int {
	if numbers[key] == 0 {
		numbers[key] = len(numbers) + 1
	}
	return numbers[key]
}

// A node is a symbol, a prefix of a long rule, or a cycle of those that lead to
// each other by unit steps and so derive the same words.
type node struct {
	terminals []word
	units     []*node    // it derives what each of these does
	pairs     [][2]*node // and what each pair does together, neither part empty
	derives   []bool     // by length
	words     map[int][]word
}

// An enumerator finds a grammar's sentences, length by length. It is CYK run
// backwards: the words of A of length n are, for each rule A → B C and split k,
// those of B of length k followed by those of C of length n−k.
type enumerator struct {
	*budget
	nodes    []*node // each after its units
	start    *node
	nullable bool
	keep     int // only so many words of a node and length, the first in order; 0 for all
	longest  int // that any node derives, of the lengths so far
}

func newEnumerator(g *grammar.Grammar, letters alphabet, b *budget) *enumerator {
	g = g.Trim()
	nullable := make([]bool, len(g.Symbols()))
	for _, name := range g.Nullable() {
		n, _ := g.Index(grammar.Nonterminal(name))
		nullable[n] = true
	}
	units := make(digraph.Graph, len(nullable))
	var pairs [][3]int // parent, left, right
	for _, rule := range g.Numbered() {
		if len(rule.Right) == 0 {
			continue
		}
		left := rule.Right[0]
		for _, right := range rule.Right[1:] {
			pair := len(units)
			units, nullable = append(units, nil), append(nullable, nullable[left] && nullable[right])
			pairs = append(pairs, [3]int{pair, left, right})
			if nullable[left] {
				units.Add(pair, right)
			}
			if nullable[right] {
				units.Add(pair, left)
			}
			left = pair
		}
		units.Add(rule.Left, left)
	}

	e := &enumerator{budget: b, nullable: nullable[0]}
	nodeOf := make([]*node, len(units))
	for _, members := range units.Components() {
		n := &node{derives: []bool{false}}
		for _, member := range members {
			for _, unit := range units[member] {
				if below := nodeOf[unit]; below != nil && below != n {
					n.units = append(n.units, below)
				}
			}
			nodeOf[member] = n
		}
		e.nodes = append(e.nodes, n)
	}
	for _, pair := range pairs {
		nodeOf[pair[0]].pairs = append(nodeOf[pair[0]].pairs, [2]*node{nodeOf[pair[1]], nodeOf[pair[2]]})
	}
	for at, symbol := range g.Symbols() {
		if w, ok := letters.word(symbol.Name); ok && symbol.Terminal {
			nodeOf[at].terminals = []word{w}
		}
	}
	e.start = nodeOf[0]
	return e
}

// sentences returns the sentences of a length, sorted. It must be called for
// 0, 1, 2, … in turn, and its answer counts only if the budget has no error.
func (e *enumerator) sentences(length int) []word {
	if length == 0 {
		if e.nullable {
			return []word{""}
		}
		return nil
	}
	for _, n := range e.nodes {
		derives := length == 1 && n.terminals != nil || slices.ContainsFunc(n.units, func(u *node) bool { return u.derives[length] })
		for range n.splits(length) {
			derives = true
			break
		}
		if n.derives = append(n.derives, derives); derives {
			e.longest = length
		}
	}
	e.spend(len(e.nodes) * (length + 20) / 200)
	return e.words(e.start, length)
}

// exhausted reports whether there is no sentence of this length or more. A
// longer word would have a part of at least half its length.
func (e *enumerator) exhausted(length int) bool { return length > max(1, 2*e.longest) }

// splits yields each pair with each length of its left part for which both parts have words.
func (n *node) splits(length int) iter.Seq2[[2]*node, int] {
	return func(yield func([2]*node, int) bool) {
		for _, pair := range n.pairs {
			for k := 1; k < length; k++ {
				if pair[0].derives[k] && pair[1].derives[length-k] && !yield(pair, k) {
					return
				}
			}
		}
	}
}

func (e *enumerator) words(n *node, length int) []word {
	if words, known := n.words[length]; known || !n.derives[length] || e.err != nil {
		return words
	}
	if n.pairs == nil && len(n.units) == 1 {
		return e.words(n.units[0], length)
	}
	var words []word
	if length == 1 {
		words = append(words, n.terminals...)
	}
	for _, unit := range n.units {
		if below := e.words(unit, length); e.spend(len(below)) {
			words = append(words, below...)
		}
	}
	for pair, k := range n.splits(length) {
		words = e.appendProducts(words, e.words(pair[0], k), e.words(pair[1], length-k))
	}
	if e.err != nil {
		return nil
	}
	slices.Sort(words)
	if words = slices.Compact(words); e.keep > 0 {
		words = words[:min(len(words), e.keep)]
	}
	words = slices.Clone(words) // lets go of the repeats
	if n.words == nil {
		n.words = map[int][]word{}
	}
	n.words[length] = words
	return words
}

func (e *enumerator) appendProducts(words, lefts, rights []word) []word {
	count := len(lefts) * len(rights)
	if e.keep > 0 {
		count = min(count, e.keep)
	}
	if count == 0 || !e.spend(count*(1+len(lefts[0]+rights[0])/100)) {
		return words
	}
	for n := range count {
		words = append(words, lefts[n/len(rights)]+rights[n%len(rights)])
	}
	return words
}
