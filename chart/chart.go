package chart

import (
	"cmp"
	"slices"
	"sync"

	"github.com/cyklab/cyklab/grammar"
)

// A Chart is the filled CYK table of one sentence. It is also a packed forest
// of all the sentence's trees.
//
// Positions are fenceposts: the cell [i,j] covers the tokens i to j-1.
type Chart struct {
	parser *Parser
	limits Limits
	tokens []grammar.Token
	rows   []row // rows[i] has the cells that start at i. The last row is empty.
	ids    int   // the number of ids given out, which is the length of an array of counts or scores
	words  int   // the number of 64-bit words in the bit vectors of all rows

	mutex sync.Mutex
	best  *viterbi // nil until the best scores are asked for
}

func (p *Parser) newChart(tokens []grammar.Token) (*Chart, error) {
	if err := p.limits.CheckLength(len(tokens)); err != nil {
		return nil, err
	}
	c := &Chart{parser: p, limits: p.limits, tokens: slices.Clone(tokens), rows: make([]row, len(tokens)+1)}
	if p.anyNullable {
		c.ids = p.symbols // an empty entry's id is its symbol, wherever it stands
	}
	width := wordsFor(p.symbols)
	if c.words = width * len(c.rows); c.words > c.limits.Entries {
		return nil, c.limits.tooManyEntries()
	}
	present, before := make(bitset, c.words), make([]int32, c.words)
	for i := range c.rows {
		c.rows[i] = row{present: present[i*width : (i+1)*width], before: before[i*width : (i+1)*width]}
	}
	return c, nil
}

// An item is a symbol in the cell [i,j]. If i == j it is a nullable symbol.
type item struct {
	symbol symbol
	i, j   int32
	id     int32
}

// item looks for a symbol in a cell.
func (c *Chart) item(s symbol, i, j int) (it item, found bool) {
	it = item{s, int32(i), int32(j), s}
	if i == j {
		return it, c.parser.nullable[s]
	}
	row := &c.rows[i]
	at := row.find(s)
	if at < 0 {
		return it, false
	}
	it.id = row.slots[at].base + it.j
	return it, row.set(at).has(j)
}

// id returns the id of an entry that is known to be there.
func (c *Chart) id(s symbol, i, j int) int32 {
	it, _ := c.item(s, i, j)
	return it.id
}

func (c *Chart) root() (item, bool) { return c.item(start, 0, len(c.tokens)) }

// Root returns the start symbol's entry over the whole sentence, if it is accepted.
func (c *Chart) Root() (root Entry, ok bool) {
	if it, ok := c.root(); ok {
		return c.entry(it), true
	}
	return Entry{}, false
}

// Tokens returns the sentence. The caller must not change it.
func (c *Chart) Tokens() []grammar.Token { return slices.Clip(c.tokens) }

// Accepted reports whether the start symbol derives the whole sentence.
func (c *Chart) Accepted() bool {
	_, found := c.root()
	return found
}

// An Entry is a symbol in a cell. Entries are comparable.
type Entry struct {
	// Symbol is a symbol of the grammar, or a helper such as V·NP, which stands
	// for the beginning of a long rule.
	Symbol     string
	Start, End int
	Helper     bool
	Terminal   bool

	item item
}

func (c *Chart) entry(it item) Entry {
	p := c.parser
	return Entry{p.name(it.symbol), int(it.i), int(it.j), p.isHelper(it.symbol), p.isTerminal(it.symbol), it}
}

// Entries returns the nonterminals in the cell [i,j], then its helpers, each
// sorted by name. It returns nil outside the table.
func (c *Chart) Entries(i, j int) []Entry {
	if i < 0 || i >= j || j > len(c.tokens) {
		return nil
	}
	var entries []Entry
	for _, s := range c.rows[i].cell(nil, j) {
		if it, _ := c.item(s, i, j); !c.parser.isTerminal(s) {
			entries = append(entries, c.entry(it))
		}
	}
	slices.SortStableFunc(entries, func(a, b Entry) int {
		if a.Helper != b.Helper {
			return cmp.Compare(a.item.symbol, b.item.symbol)
		}
		return cmp.Compare(a.Symbol, b.Symbol)
	})
	return entries
}

// Terminals returns the terminals of the grammar that the token between the
// fenceposts i and i+1 stands for.
func (c *Chart) Terminals(i int) (entries []Entry) {
	if i < 0 || i >= len(c.tokens) {
		return nil
	}
	for _, s := range c.rows[i].cell(nil, i+1) {
		if it, _ := c.item(s, i, i+1); c.parser.isTerminal(s) {
			entries = append(entries, c.entry(it))
		}
	}
	return entries
}

// Cell returns, sorted, every nonterminal of the grammar that derives the
// tokens from fencepost i to fencepost j, whether or not a tree uses it.
func (c *Chart) Cell(i, j int) []string {
	var names []string
	for _, entry := range c.Entries(i, j) {
		if !entry.Helper {
			names = append(names, entry.Symbol)
		}
	}
	return names
}
