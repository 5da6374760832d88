// Package tally counts terms in a stream within a fixed amount of memory, and
// finds the terms that set one group apart from the others.
package tally

import (
	"cmp"
	"iter"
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
	quoted   int // quotations kept so far
}

type entry struct {
	total  int
	groups []groupCount
	quotes []Quote
}

// A Quote is a text in which a term was counted.
type Quote struct {
	Text  string
	Words [2]string // to be marked in it
	Group int
}

type groupCount struct{ group, n int32 }

// NoGroup counts a term in the total only.
const NoGroup = -1

// New returns a Counter that holds up to capacity terms.
func New(capacity int) *Counter { return &Counter{capacity: capacity, terms: map[string]*entry{}} }

// Add counts one occurrence.
func (c *Counter) Add(term string, group int) { c.add(term, group) }

// AddQuoted counts one occurrence, and keeps the first few quotations of each
// term in each group. Once there are many, only frequent terms get more.
func (c *Counter) AddQuoted(term string, quote Quote) {
	const perGroup, perTerm, many, frequent, longestText = 3, 36, 20_000, 4, 600
	e := c.add(term, quote.Group)
	if len(e.quotes) >= perTerm || len(quote.Text) > longestText || c.quoted > many && e.total < frequent {
		return
	}
	inGroup := 0
	for _, q := range e.quotes {
		if q.Text == quote.Text {
			return
		}
		if q.Group == quote.Group {
			inGroup++
		}
	}
	if inGroup < perGroup {
		quote.Text, quote.Words = strings.Clone(quote.Text), [2]string{strings.Clone(quote.Words[0]), strings.Clone(quote.Words[1])}
		e.quotes, c.quoted = append(e.quotes, quote), c.quoted+1
	}
}

// Quotes returns up to three quotations of a term from a group, or with [NoGroup] from any.
func (c *Counter) Quotes(term string, group int) (quotes []Quote) {
	if e := c.terms[term]; e != nil {
		for _, q := range e.quotes {
			if len(quotes) < 3 && (group == NoGroup || q.Group == group) {
				quotes = append(quotes, q)
			}
		}
	}
	return quotes
}

// Count returns how often a term was seen in a group, or with [NoGroup] in all.
func (c *Counter) Count(term string, group int) int {
	switch e := c.terms[term]; {
	case e == nil:
		return 0
	case group == NoGroup:
		return e.total
	default:
		return e.in(group)
	}
}

// Terms yields the terms in no order.
func (c *Counter) Terms() iter.Seq[string] { return maps.Keys(c.terms) }

func (c *Counter) add(term string, group int) *entry {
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
		return e
	}
	for i, g := range e.groups {
		if int(g.group) == group {
			e.groups[i].n++
			return e
		}
	}
	e.groups = append(e.groups, groupCount{int32(group), 1})
	return e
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
