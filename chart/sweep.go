package chart

import (
	"context"
	"math"
	"math/bits"
)

// A pass works out a score for each entry from the scores of its parts. The
// best score and the summed probability are two passes over the same loops.
type pass interface {
	// close finishes the cell [i,k] by the steps within it.
	close(cell []symbol, i, k int, work *budget) error
	// join applies a rule A → B C at the split k to several ends j at once.
	join(rule int32, k int, B int32, A, C span)
}

// A span is the ids of one symbol's entries in some neighbouring cells of a row.
type span struct{ from, to int32 }

// sweep visits the entries in the order of [Parser.Fill], parts before wholes.
func (c *Chart) sweep(ctx context.Context, scores pass) error {
	p, work := c.parser, c.parser.budget(ctx)
	var cell []symbol
	for i := len(c.tokens) - 1; i >= 0; i-- {
		row := &c.rows[i]
		for k := i + 1; k <= len(c.tokens); k++ {
			cell = row.cell(cell[:0], k)
			if err := scores.close(cell, i, k, work); err != nil {
				return err
			}
			for _, B := range cell {
				idOfB := c.id(B, i, k)
				for _, r := range p.byLeft.of(B) {
					if below := &c.rows[k]; below.has(r.right) {
						work.steps += joinRuns(scores, r.rule, k, idOfB, row, row.find(r.parent), below, below.find(r.right))
					}
				}
				work.steps += len(p.byLeft.of(B))
			}
			if err := work.check(len(row.slots)); err != nil {
				return err
			}
		}
	}
	return nil
}

// joinRuns calls join for each run of neighbouring ends that the slots of A and
// C share, and returns how many ends there were.
func joinRuns(scores pass, rule int32, k int, B int32, row *row, A int, below *row, C int) (ends int) {
	if A < 0 {
		return 0 // the chart is pruned
	}
	baseA, baseC, endsA := row.slots[A].base, below.slots[C].base, row.set(A)
	for w, word := range below.set(C) {
		for word &= endsA[w]; word != 0; {
			skipped := bits.TrailingZeros64(word)
			length := bits.TrailingZeros64(^(word >> skipped))
			from, to := int32(w*64+skipped), int32(w*64+skipped+length)
			scores.join(rule, k, B, span{baseA + from, baseA + to}, span{baseC + from, baseC + to})
			word &^= (1<<length - 1) << skipped
			ends += length
		}
	}
	return ends
}

// Scores gives each entry of a chart a natural logarithm of a probability.
type Scores struct {
	chart *Chart
	byID  []float64
}

// Of returns the score of one of the chart's entries.
func (s Scores) Of(entry Entry) float64 { return s.byID[entry.item.id] }

// Sentence returns the score of the start symbol over the whole sentence, or
// -Inf if the sentence is rejected.
func (s Scores) Sentence() float64 {
	if root, accepted := s.chart.root(); accepted {
		return s.byID[root.id]
	}
	return math.Inf(-1)
}

// newScores gives the terminals the probability 1, and all else the score initial.
func (c *Chart) newScores(initial float64) (Scores, error) {
	byID, err := perEntry[float64](c)
	if err != nil {
		return Scores{}, err
	}
	for id := range byID {
		byID[id] = initial
	}
	for i, token := range c.tokens {
		for _, terminal := range c.parser.terminalsOf(token) {
			if it, found := c.item(terminal, i, i+1); found {
				byID[it.id] = 0
			}
		}
	}
	return Scores{c, byID}, nil
}
