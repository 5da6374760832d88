// Package earley is Earley's parser, with its item sets on show.
package earley

import (
	"context"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/grammar"
)

// An item [A → α • β, origin] in set j says that α derives the tokens from
// origin to j, and that an A may begin at origin.
type item struct{ rule, dot, origin int }

func (it item) advanced() item { return item{it.rule, it.dot + 1, it.origin} }

// Parse fills one item set for each place between the tokens, from left to
// right. It takes any grammar: empty rules, cycles and left recursion too.
//
// For n tokens it makes O(n²) items, each of which is a step. It takes O(n³)
// time, and O(n²) if the grammar is unambiguous.
func Parse(ctx context.Context, g *grammar.Grammar, tokens []grammar.Token, limits classic.Limits) (*Result, error) {
	c := newChart(g, tokens, limits)
	c.expand(start, 0, cause{action: begin})
	for j := range c.sets {
		for i := 0; i < len(c.sets[j].items); i++ { // the set grows meanwhile
			x := ref{set: j, index: i}
			next, ok := c.next(c.item(x))
			switch {
			case !ok: // the dot is at the end
				c.complete(x)
			case c.symbols[next].Terminal:
				c.scan(x, next)
			default:
				c.predict(x, next)
			}
			if err := c.log.Err(ctx); err != nil {
				return nil, err
			}
		}
	}
	return c.result(), nil
}

// predict takes [A → α • B β, i] in set j, and adds [B → • γ, j] to set j for
// each rule of B.
func (c *chart) predict(x ref, b int) {
	j := x.set
	set := &c.sets[j]
	set.waiting[b] = append(set.waiting[b], x)
	if len(set.waiting[b]) == 1 { // a later item would add the same again
		c.expand(b, j, cause{action: predict, from: x})
	}
	// An empty B begins and ends in this set, so it may have been completed
	// before x came to wait for it. Without this loop, x would miss it.
	for _, done := range set.completed[b] {
		if c.item(done).origin == j {
			c.add(j, c.item(x).advanced(), cause{action: complete, from: x, child: done})
		}
	}
}

// expand adds [B → • γ, j] to set j for each rule of B.
func (c *chart) expand(b, j int, why cause) {
	for _, rule := range c.rulesOf[b] {
		c.add(j, item{rule: rule, origin: j}, why)
	}
}

// scan takes [A → α • a β, i] in set j, and adds [A → α a • β, i] to set j+1
// if the next token is an a.
func (c *chart) scan(x ref, a int) {
	j := x.set
	if j < len(c.tokens) && c.tokens[j].Matches(c.symbols[a].Name) {
		c.add(j+1, c.item(x).advanced(), cause{action: scan, from: x})
	}
}

// complete takes [B → γ •, k] in set j, and adds [A → α B • β, i] to set j for
// each [A → α • B β, i] in set k.
func (c *chart) complete(done ref) {
	j := done.set
	k := c.item(done).origin
	b := c.rules[c.item(done).rule].Left
	c.sets[j].completed[b] = append(c.sets[j].completed[b], done)
	for _, x := range c.sets[k].waiting[b] {
		c.add(j, c.item(x).advanced(), cause{action: complete, from: x, child: done})
	}
}

// sentences returns the items [S → γ •, 0] of set j. The input is accepted if
// the last set has one.
func (c *chart) sentences(j int) []ref {
	var found []ref
	for _, done := range c.sets[j].completed[start] {
		if c.item(done).origin == 0 {
			found = append(found, done)
		}
	}
	return found
}
