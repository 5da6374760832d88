package cyk

import (
	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/internal/view/doc"
)

// A Cell is a cell of the table that is not empty.
type Cell struct {
	Start   int      `json:"start"`
	End     int      `json:"end"`
	Symbols []string `json:"symbols"`
	// Helpers stand for the beginnings of long rules: V·NP in VP → V NP PP.
	Helpers []string `json:"helpers"`
	// LogProbs has, under weights, the score of each symbol's best tree.
	LogProbs []LogProb `json:"logprobs,omitempty"`
}

func (t *Table) addCells(r *Result) (err error) {
	var best chart.Scores
	weighted, n := t.parser.grammar.Weighted(), len(t.tokens)
	if err = t.spend(r, n*(n+1)/2); err == nil && weighted {
		best, err = t.chart.Best(t.ctx)
	}
	r.Cells = []Cell{}
	for i := 0; i < n && err == nil; i++ {
		for j := i + 1; j <= n && err == nil; j++ {
			entries := t.chart.Entries(i, j)
			if len(entries) == 0 {
				continue
			}
			cell := Cell{Start: i, End: j, Symbols: []string{}, Helpers: []string{}}
			for _, entry := range entries {
				if t.forest.isHelper(entry) {
					cell.Helpers = append(cell.Helpers, entry.Symbol)
					continue
				}
				cell.Symbols = append(cell.Symbols, entry.Symbol)
				if weighted {
					cell.LogProbs = append(cell.LogProbs, LogProb(best.Of(entry)))
				}
			}
			r.Cells = append(r.Cells, cell)
			err = t.spend(r, len(entries))
		}
	}
	r.figures[ShowTable] = doc.Lazy(t.tableView)
	return err
}
