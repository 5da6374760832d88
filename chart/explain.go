package chart

import (
	"cmp"
	"slices"
)

// A Phrase is a stretch of tokens that the grammar can make sense of.
type Phrase struct {
	Start int `json:"start"`
	End   int `json:"end"`
	// Symbols are the nonterminals that derive it, those nearest to the tokens
	// first. A lone token may have none.
	Symbols []string `json:"symbols,omitempty"`
}

// Cover returns the fewest phrases that cover the sentence. Of several such
// covers it takes the one whose early phrases are longest.
func (c *Chart) Cover() []Phrase {
	n := len(c.tokens)
	fewest, end := make([]int, n+1), make([]int, n+1) // of the cover from each position on
	for i := n - 1; i >= 0; i-- {
		row := &c.rows[i]
		ends := make(bitset, wordsFor(n))
		ends.add(i + 1)
		for at, slot := range row.slots {
			if !c.parser.isHelper(slot.symbol) {
				for w, word := range row.set(at) {
					ends[w] |= word
				}
			}
		}
		fewest[i] = n
		for j := range ends.all() {
			if 1+fewest[j] <= fewest[i] {
				fewest[i], end[i] = 1+fewest[j], j
			}
		}
	}
	var cover []Phrase
	for i := 0; i < n; i = end[i] {
		cover = append(cover, Phrase{i, end[i], c.bottomUp(i, end[i])})
	}
	return cover
}

// bottomUp returns a cell's nonterminals, first those that no other leads to.
func (c *Chart) bottomUp(i, j int) []string {
	p := c.parser
	cell := slices.DeleteFunc(c.rows[i].cell(nil, j), func(s symbol) bool { return p.isHelper(s) || p.isTerminal(s) })
	sources := map[symbol]int{}
	for _, B := range cell {
		for _, step := range p.unitSteps.of(B) {
			sources[step.parent]++
		}
	}
	// Grammars are written from the top down, so a later symbol is likely lower.
	slices.SortFunc(cell, func(a, b symbol) int { return cmp.Or(min(sources[a], 1)-min(sources[b], 1), int(b-a)) })
	var names []string
	for _, s := range cell {
		names = append(names, p.name(s))
	}
	return names
}

// A DeadEnd is the place where a rejected sentence goes wrong: the tokens
// before it could begin a sentence, but not together with the token at it.
type DeadEnd struct {
	// At is the token's index, or the sentence's length if it ends too soon.
	At int
	// Wanted are the symbols that some rule in progress needs there.
	Wanted []string
	// Terminals are those that could stand there.
	Terminals []string
}

// DeadEnd reads the chart from left to right, keeping only the entries that
// the start symbol could use, to find where a rejected sentence goes wrong.
func (c *Chart) DeadEnd() DeadEnd {
	p, n := c.parser, len(c.tokens)
	wanted := make([]bitset, n+1)
	for k := range wanted {
		wanted[k] = make(bitset, wordsFor(p.symbols))
	}
	wanted[0].add(int(start))
	for i := 0; ; i++ {
		possible := p.leftCorners(wanted[i])
		if i == n || !slices.ContainsFunc(p.terminalsOf(c.tokens[i]), func(t symbol) bool { return possible.has(int(t)) }) {
			end := DeadEnd{At: i}
			for s := range possible.all() {
				if wanted[i].has(s) {
					end.Wanted = append(end.Wanted, p.name(symbol(s)))
				}
				if p.isTerminal(symbol(s)) {
					end.Terminals = append(end.Terminals, p.name(symbol(s)))
				}
			}
			return end
		}
		for at, B := range c.rows[i].slots {
			for _, r := range p.byLeft.of(B.symbol) {
				if possible.has(int(r.parent)) {
					for k := range c.rows[i].set(at).all() {
						wanted[k].add(int(r.right))
					}
				}
			}
		}
	}
}

// leftCorners returns the symbols that can begin one of the given symbols.
func (p *Parser) leftCorners(of bitset) bitset {
	corners := slices.Clone(of)
	agenda := slices.Collect(of.all())
	add := func(s symbol) {
		if s != none && !corners.has(int(s)) {
			corners.add(int(s))
			agenda = append(agenda, int(s))
		}
	}
	for next := 0; next < len(agenda); next++ {
		for _, index := range p.byParent.of(symbol(agenda[next])) {
			r := p.rules[index]
			if add(r.left); r.left != none && p.nullable[r.left] {
				add(r.right)
			}
		}
	}
	return corners
}
