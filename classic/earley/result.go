package earley

import (
	"slices"

	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/render"
)

// A Result is a filled chart. As a view it is the verdict, the first tree and the steps.
type Result struct {
	render.View
	Accepted bool
	// Steps is the number of items.
	Steps int
	// Stuck tells where a rejected input went wrong. It is nil if Accepted.
	Stuck *Stuck

	chart *chart
}

// Stuck describes the last item set that is not empty.
type Stuck struct {
	// Position is the number of tokens read: the index of the token that does
	// not fit, or the length of an input that ends too early.
	Position int `json:"position"`
	// Expected lists the terminals that items wait for there, sorted.
	Expected []string `json:"expected"`
	// CouldEnd is set if the tokens read are a sentence by themselves.
	CouldEnd bool `json:"could_end"`
}

func (c *chart) result() *Result {
	r := &Result{Accepted: len(c.sentences(len(c.tokens))) > 0, Steps: c.log.Total, chart: c}
	if !r.Accepted {
		r.Stuck = c.stuck()
	}
	r.View = doc.Lazy(r.view)
	return r
}

func (c *chart) stuck() *Stuck {
	j := len(c.tokens)
	for j > 0 && len(c.sets[j].items) == 0 {
		j--
	}
	expected := []string{}
	for _, it := range c.sets[j].items {
		if next, ok := c.next(it); ok && c.symbols[next].Terminal {
			expected = append(expected, c.symbols[next].Name)
		}
	}
	slices.Sort(expected)
	return &Stuck{Position: j, Expected: slices.Compact(expected), CouldEnd: len(c.sentences(j)) > 0}
}

// An Item is a dotted rule and the place where it began: [Left → Before • After, Origin].
type Item struct {
	Left          string
	Before, After []string
	Origin        int
}

// Set returns the items that end after j tokens, in the order in which they
// were added. It returns nil if there is no such set.
func (r *Result) Set(j int) []Item {
	if j < 0 || j >= len(r.chart.sets) {
		return nil
	}
	var items []Item
	for _, it := range r.chart.sets[j].items {
		items = append(items, r.chart.spell(it))
	}
	return items
}
