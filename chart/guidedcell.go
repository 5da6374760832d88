package chart

// A scored entry is a symbol with the best way of making it in its cell.
type scored struct {
	symbol symbol
	back   backPointer
	score  float64
	bonus  float64 // the part of score that the guide gave this entry
}

// entriesPerScored is what a scored entry counts for against [Limits.Entries].
const entriesPerScored = 3

// A scoredTable holds the finished cells of a guided fill, one after the other.
type scoredTable struct {
	entries []scored
	cells   []struct{ from, to int32 }
}

func newScoredTable(tokens int) *scoredTable {
	return &scoredTable{make([]scored, 0, 16*tokens), make([]struct{ from, to int32 }, tokens*(tokens+1)/2)}
}

func (t *scoredTable) cell(i, j int) []scored {
	at := t.cells[j*(j-1)/2+i]
	return t.entries[at.from:at.to]
}

func (t *scoredTable) set(i, j int, entries []scored) {
	at := &t.cells[j*(j-1)/2+i]
	at.from = int32(len(t.entries))
	t.entries = append(t.entries, entries...)
	at.to = int32(len(t.entries))
}

// An openCell is the cell being filled. It is reused for each in turn.
type openCell struct {
	entries     []scored
	candidates  []Candidate
	firstHelper symbol // The parser's own helpers may stand in any cell.

	// For each symbol, 1 + its index in entries and in candidates, or 0.
	asEntry, asCandidate []int32

	agenda []symbol // for applyUnitRules
}

func newOpenCell(symbols int) *openCell {
	return &openCell{asEntry: make([]int32, symbols), asCandidate: make([]int32, symbols)}
}

func (c *openCell) open(candidates []Candidate, firstHelper symbol) {
	c.entries, c.candidates, c.firstHelper = c.entries[:0], candidates, firstHelper
	for n, candidate := range candidates {
		c.asCandidate[candidate.Symbol] = int32(n + 1)
	}
}

// offer keeps a way of making A if A may stand here and the way is its best so far.
func (c *openCell) offer(A symbol, score float64, back backPointer) bool {
	entry := scored{symbol: A, back: back}
	if n := c.asCandidate[A]; n > 0 {
		entry.bonus = c.candidates[n-1].Score
	} else if A < c.firstHelper {
		return false
	}
	entry.score = score + entry.bonus
	switch n := c.asEntry[A]; {
	case n == 0:
		c.entries = append(c.entries, entry)
		c.asEntry[A] = int32(len(c.entries))
	case entry.score > c.entries[n-1].score:
		c.entries[n-1] = entry
	default:
		return false
	}
	return true
}

func (c *openCell) score(s symbol) float64 { return c.entries[c.asEntry[s]-1].score }

// close returns the entries, which last until the cell is opened again.
func (c *openCell) close() []scored {
	for _, candidate := range c.candidates {
		c.asCandidate[candidate.Symbol] = 0
	}
	for _, entry := range c.entries {
		c.asEntry[entry.symbol] = 0
	}
	return c.entries
}
