package chart

import (
	"context"
	"iter"

	"github.com/cyklab/cyklab/grammar"
)

// A way is a rule with a split, by which an item was made. The chart stores no
// back-pointers: the ways are found again when they are wanted.
type way struct {
	rule  int32
	count int32 // of parts
	parts [2]item
}

// ways yields every way of making an item, by rule and then by split.
func (c *Chart) ways(it item) iter.Seq[way] {
	return func(yield func(way) bool) {
		i, j := int(it.i), int(it.j)
		rules, row := c.parser.rules, &c.rows[i]
		for _, index := range c.parser.byParent.of(it.symbol) {
			r := &rules[index]
			if !c.parser.anyNullable && !row.has(r.left) {
				continue // most rules end here
			}
			if r.right == none || c.parser.nullable[r.left] {
				if w, ok := c.way(index, i, i, j); ok && !yield(w) {
					return
				}
			}
			if r.right == none {
				continue
			}
			for k := range row.ends(r.left).all() {
				if k > j {
					break
				}
				if w, ok := c.way(index, i, k, j); ok && !yield(w) {
					return
				}
			}
		}
	}
}

// way tries a rule on the cell [i,j] with the split k, which only a binary rule needs.
func (c *Chart) way(index int32, i, k, j int) (w way, ok bool) {
	w.rule = index
	switch r := c.parser.rules[index]; {
	case r.left == none:
		return w, i == j
	case r.right == none:
		w.count = 1
		w.parts[0], ok = c.item(r.left, i, j)
	default:
		w.count = 2
		if w.parts[1], ok = c.item(r.right, k, j); ok {
			w.parts[0], ok = c.item(r.left, i, k)
		}
	}
	return w, ok
}

// A Way is one of the ways in which an entry was made.
type Way struct {
	// Rule is the user's rule. For a helper it is V·NP → V NP.
	Rule grammar.Rule
	// Parts are the entries that the rule joined: two, one for a unit rule, or
	// none for an empty rule. A part whose Start is its End is a nullable symbol.
	Parts []Entry
}

// Ways yields every way in which one of the chart's entries was made.
func (c *Chart) Ways(entry Entry) iter.Seq[Way] {
	return func(yield func(Way) bool) {
		for w := range c.ways(entry.item) {
			if !yield(c.export(w)) {
				return
			}
		}
	}
}

func (c *Chart) export(w way) Way {
	p := c.parser
	var out Way
	if r := p.rules[w.rule]; r.source == none {
		out.Rule = grammar.Rule{Left: p.name(r.parent), Right: p.expand(r.parent), Weight: 1}
	} else {
		out.Rule = p.grammar.Rules()[r.source]
	}
	for _, part := range w.parts[:w.count] {
		out.Parts = append(out.Parts, c.entry(part))
	}
	return out
}

// Used returns a test for whether an entry takes part in some tree of the
// whole sentence.
func (c *Chart) Used(ctx context.Context) (func(Entry) bool, error) {
	used, _, err := c.walkDown(ctx)
	if err != nil {
		return nil, err
	}
	return func(entry Entry) bool { return used[entry.item.id] }, nil
}

// UsedRules tells, for each of the grammar's rules, whether some tree of the
// whole sentence has it.
func (c *Chart) UsedRules(ctx context.Context) ([]bool, error) {
	_, used, err := c.walkDown(ctx)
	return used, err
}

// walkDown marks the entries and the user's rules that the root leads to.
func (c *Chart) walkDown(ctx context.Context) (entries, rules []bool, err error) {
	entries, err = perEntry[bool](c)
	if err != nil {
		return nil, nil, err
	}
	rules = make([]bool, len(c.parser.grammar.Rules()))
	var agenda []item
	mark := func(it item) {
		if !entries[it.id] {
			entries[it.id] = true
			agenda = append(agenda, it)
		}
	}
	if root, accepted := c.root(); accepted {
		mark(root)
	}
	for work := c.parser.budget(ctx); len(agenda) > 0; {
		it := agenda[len(agenda)-1]
		agenda = agenda[:len(agenda)-1]
		for w := range c.ways(it) {
			if source := c.parser.rules[w.rule].source; source != none {
				rules[source] = true
			}
			for _, part := range w.parts[:w.count] {
				mark(part)
			}
		}
		if err := work.check(c.costOfWays(it)); err != nil {
			return nil, nil, err
		}
	}
	return entries, rules, nil
}

// costOfWays bounds the steps that it takes to go through an item's ways.
func (c *Chart) costOfWays(it item) int {
	return len(c.parser.byParent.of(it.symbol)) * int(it.j-it.i+1)
}
