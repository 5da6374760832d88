package chart

import (
	"context"
	"math"
)

// viterbi is probabilistic CYK: each entry keeps the score of its best way, and
// a back-pointer to that way. A score is NaN until some way is found, since -Inf
// is the score of a rule with the weight 0.
type viterbi struct {
	Scores
	back     []backPointer // by id
	logProbs []float64     // by rule
	bonus    []float64     // by id: what a guide adds to each way; nil without one
	agenda   []symbol
}

type backPointer struct{ rule, split int32 }

// Best returns, for each entry, the probability of its best tree. Without
// weights, the score is minus the number of rules in its smallest tree.
func (c *Chart) Best(ctx context.Context) (Scores, error) {
	v, err := c.viterbi(ctx)
	if err != nil {
		return Scores{}, err
	}
	return v.Scores, nil
}

func (c *Chart) viterbi(ctx context.Context) (*viterbi, error) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if c.best != nil {
		return c.best, nil
	}
	scores, err := c.newScores(math.NaN())
	if err != nil {
		return nil, err
	}
	c.best, err = c.runViterbi(ctx, scores, c.parser.logProbs())
	return c.best, err
}

// runViterbi scores all entries, given the scores of the terminals and of the rules.
func (c *Chart) runViterbi(ctx context.Context, scores Scores, logProbs []float64) (*viterbi, error) {
	v := &viterbi{Scores: scores, back: make([]backPointer, c.ids), logProbs: logProbs}
	if err := v.scoreEmpty(c.parser.budget(ctx)); err != nil {
		return nil, err
	}
	if err := c.sweep(ctx, v); err != nil {
		return nil, err
	}
	return v, nil
}

// offer keeps a way for an entry if it is the best so far.
func (v *viterbi) offer(id int32, score float64, rule int32, split int) bool {
	if score <= v.byID[id] {
		return false
	}
	v.byID[id], v.back[id] = score, backPointer{rule, int32(split)}
	return true
}

func (v *viterbi) join(rule int32, k int, B int32, A, C span) {
	left := v.logProbs[rule] + v.byID[B]
	for n, right := range v.byID[C.from:C.to] {
		v.offer(A.from+int32(n), left+right, rule, k)
	}
}

// close offers each step within the cell, and again whenever its source has
// improved. No step gains, so this ends, and the back-pointers form no cycle.
func (v *viterbi) close(cell []symbol, i, k int, work *budget) error {
	c, p := v.chart, v.chart.parser
	v.agenda = v.agenda[:0]
	for _, B := range cell {
		if len(p.unitSteps.of(B)) > 0 && !math.IsNaN(v.byID[c.id(B, i, k)]) {
			v.agenda = append(v.agenda, B)
		}
	}
	for next := 0; next < len(v.agenda); next++ {
		B := v.agenda[next]
		for _, step := range p.unitSteps.of(B) {
			score, split := v.byID[c.id(B, i, k)]+v.logProbs[step.rule], k
			if step.empty != none {
				score += v.byID[step.empty]
			}
			if step.emptyLeft {
				split = i
			}
			A, found := c.item(step.parent, i, k)
			if found && !math.IsNaN(score) && v.offer(A.id, score, step.rule, split) {
				v.agenda = append(v.agenda, A.symbol)
			}
		}
		if err := work.check(4 * len(p.unitSteps.of(B))); err != nil {
			return err
		}
	}
	return nil
}

// scoreEmpty finds the best tree of each nullable symbol for the empty string.
func (v *viterbi) scoreEmpty(work *budget) error {
	if !v.chart.parser.anyNullable {
		return nil
	}
	var cell []symbol
	for index, r := range v.chart.parser.rules {
		if r.left == none {
			v.offer(r.parent, v.logProbs[index], int32(index), 0)
			cell = append(cell, r.parent)
		}
	}
	return v.close(cell, 0, 0, work)
}

// bestWay follows an item's back-pointer.
func (v *viterbi) bestWay(it item) way {
	back := v.back[it.id]
	split := max(back.split, it.i) // an empty item's was found at 0
	w, _ := v.chart.way(back.rule, int(it.i), int(split), int(it.j))
	return w
}

// BestWay returns the way by which an entry's best tree is made.
func (c *Chart) BestWay(ctx context.Context, entry Entry) (Way, error) {
	v, err := c.viterbi(ctx)
	if err != nil {
		return Way{}, err
	}
	return c.export(v.bestWay(entry.item)), nil
}
