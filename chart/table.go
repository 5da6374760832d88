package chart

import (
	"iter"
	"math/bits"
)

// A bitset is a set of small numbers.
type bitset []uint64

func wordsFor(numbers int) int { return numbers/64 + 1 }

func (b bitset) has(n int) bool { return b[uint(n)/64]>>(uint(n)%64)&1 != 0 }
func (b bitset) add(n int)      { b[uint(n)/64] |= 1 << (uint(n) % 64) }

// all yields the numbers in rising order.
func (b bitset) all() iter.Seq[int] {
	return func(yield func(int) bool) {
		for w, word := range b {
			for ; word != 0; word &= word - 1 {
				if !yield(w*64 + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}

// bounds returns the least and the greatest number of a set that is not empty.
func (b bitset) bounds() (least, greatest int) {
	first, last := 0, len(b)-1
	for b[first] == 0 {
		first++
	}
	for b[last] == 0 {
		last--
	}
	return first*64 + bits.TrailingZeros64(b[first]), last*64 + bits.Len64(b[last]) - 1
}

// A row holds the cells [i,j] of one start i. It is stored by symbol: for each
// symbol that occurs in the row, the set of ends j at which it does.
type row struct {
	present bitset   // the symbols that occur in the row
	before  []int32  // for each word of present, how many symbols precede it
	slots   []slot   // one for each present symbol, in order
	sets    []uint64 // their sets of ends, one after the other
	words   int      // the number of 64-bit words in one set
}

// A slot numbers the entries of one symbol in one row: the entry that ends at j
// has the id base+j. Ids index the arrays of counts and scores.
type slot struct {
	symbol symbol
	base   int32
}

// find returns the symbol's index in slots, or -1.
func (r *row) find(s symbol) int {
	w, bit := uint32(s)/64, uint64(1)<<(uint32(s)%64)
	if r.present[w]&bit == 0 {
		return -1
	}
	return int(r.before[w]) + bits.OnesCount64(r.present[w]&(bit-1))
}

func (r *row) set(at int) bitset { return r.sets[at*r.words : (at+1)*r.words] }

// has reports whether a symbol is in some cell of the row.
func (r *row) has(s symbol) bool { return r.present.has(int(s)) }

// ends returns the set of j for which the symbol is in the row's cell [i,j], or nil.
func (r *row) ends(s symbol) bitset {
	if !r.has(s) {
		return nil
	}
	return r.set(r.find(s))
}

// cell appends the symbols of the cell that ends at j.
func (r *row) cell(symbols []symbol, j int) []symbol {
	for at, slot := range r.slots {
		if r.set(at).has(j) {
			symbols = append(symbols, slot.symbol)
		}
	}
	return symbols
}

// A rowBuilder is the row being filled. It is reused, being as large as the grammar.
type rowBuilder struct {
	place   []int32 // for each symbol, 1 + its index in symbols, or 0
	symbols []symbol
	sets    []uint64
	words   int
	filled  bitset   // the ends of the cells that are not empty
	steps   int      // the work done since the row was begun
	buffer  []symbol // reused for what cell returns
}

func (p *Parser) rowBuilder(tokens int) *rowBuilder {
	b, reused := p.builders.Get().(*rowBuilder)
	if !reused {
		b = &rowBuilder{place: make([]int32, p.symbols)}
	}
	b.reset()
	b.words = wordsFor(tokens)
	b.filled = append(b.filled[:0], make(bitset, b.words)...)
	return b
}

func (b *rowBuilder) reset() {
	for _, s := range b.symbols {
		b.place[s] = 0
	}
	b.symbols, b.sets = b.symbols[:0], b.sets[:0]
	clear(b.filled)
	b.steps = 0
}

func (b *rowBuilder) ends(s symbol) bitset {
	if b.place[s] == 0 {
		b.symbols, b.sets = append(b.symbols, s), append(b.sets, make([]uint64, b.words)...)
		b.place[s] = int32(len(b.symbols))
	}
	b.steps += 2 + b.words/2
	end := int(b.place[s]) * b.words
	return b.sets[end-b.words : end]
}

// add puts a symbol in the cell that ends at j, and reports whether it is new there.
func (b *rowBuilder) add(s symbol, j int) bool {
	ends := b.ends(s)
	isNew := !ends.has(j)
	ends.add(j)
	b.filled.add(j)
	return isNew
}

// addAll puts a symbol in the cells that end at each of js, which all lie past k.
func (b *rowBuilder) addAll(s symbol, js bitset, k int) {
	ends, filled := b.ends(s)[:len(js)], b.filled[:len(js)]
	for w := uint(k) / 64; w < uint(len(js)); w++ {
		ends[w] |= js[w]
		filled[w] |= js[w]
	}
}

// cell returns the symbols so far in the cell that ends at j, until the next call.
func (b *rowBuilder) cell(j int) []symbol {
	cell := b.buffer[:0]
	if !b.filled.has(j) {
		return cell
	}
	word, bit := j/64, uint64(1)<<(j%64)
	for at, s := range b.symbols {
		if b.sets[at*b.words+word]&bit != 0 {
			cell = append(cell, s)
		}
	}
	b.steps += len(b.symbols)
	return cell
}

// setRow makes the builder's cells row i of the chart, and empties the builder.
func (c *Chart) setRow(i int, b *rowBuilder) error {
	if c.words += len(b.sets); c.words > c.limits.Entries {
		return c.limits.tooManyEntries()
	}
	r := &c.rows[i]
	r.slots, r.sets, r.words = make([]slot, len(b.symbols)), make([]uint64, 0, len(b.sets)), b.words
	for _, s := range b.symbols {
		r.present.add(int(s))
	}
	at := 0
	for w, word := range r.present {
		r.before[w] = int32(at)
		for ; word != 0; word &= word - 1 {
			s := symbol(w*64 + bits.TrailingZeros64(word))
			ends := b.ends(s)
			least, greatest := ends.bounds()
			r.slots[at], r.sets = slot{s, int32(c.ids - least)}, append(r.sets, ends...)
			c.ids += greatest - least + 1
			at++
		}
	}
	b.reset()
	return nil
}
