// Package tally counts terms in a stream within a fixed amount of memory, and
// finds the terms that set one group apart from the others.
package tally

import (
	"cmp"
	"maps"
	"slices"
	"strings"
)

// A Counter counts terms, in all and for each of some numbered groups.
//
// It is exact until it has seen more different terms than its capacity. Then it
// forgets the rarer half, as often as needed, so that a count may be too low by
// up to [Counter.Slack]. Frequent terms are hardly touched, and they are the
// ones that get reported.
type Counter struct {
	capacity int
	terms    map[string]*entry
	total    int
	slack    int
}

type entry struct {
	total  int
	groups []groupCount
}

type groupCount struct{ group, n int32 }

// NoGroup counts a term in the total only.
const NoGroup = -1

// New returns a Counter that holds up to capacity terms.
func New(capacity int) *Counter { return &Counter{capacity: capacity, terms: map[string]*entry{}} }

// Add counts one occurrence.
func (c *Counter) Add(term string, group int) {
	e := c.terms[term]
	if e == nil {
		if len(c.terms) >= c.capacity {
			c.forgetRare()
		}
		e = &entry{}
		c.terms[strings.Clone(term)] = e // not the whole text that term is cut from
	}
	c.total++
	e.total++
	if group == NoGroup {
		return
	}
	for i, g := range e.groups {
		if int(g.group) == group {
			e.groups[i].n++
			return
		}
	}
	e.groups = append(e.groups, groupCount{int32(group), 1})
}

func (c *Counter) forgetRare() {
	totals := make([]int, 0, len(c.terms))
	for _, e := range c.terms {
		totals = append(totals, e.total)
	}
	slices.Sort(totals)
	median := totals[len(totals)/2]
	maps.DeleteFunc(c.terms, func(_ string, e *entry) bool { return e.total <= median })
	c.slack += median
}

// Slack is the most by which any count can be too low.
func (c *Counter) Slack() int { return c.slack }

// Total is the exact number of calls of Add.
func (c *Counter) Total() int { return c.total }

// A Count is a term and how often it was seen.
type Count struct {
	Term string
	N    int
}

// Top returns up to n terms, commonest first, and alphabetically among equals.
func (c *Counter) Top(n int) []Count {
	counts := make([]Count, 0, len(c.terms))
	for term, e := range c.terms {
		counts = append(counts, Count{term, e.total})
	}
	slices.SortFunc(counts, func(a, b Count) int { return cmp.Or(b.N-a.N, strings.Compare(a.Term, b.Term)) })
	return counts[:min(n, len(counts))]
}
