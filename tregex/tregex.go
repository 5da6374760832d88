package tregex

import (
	"cmp"

	"github.com/cyklab/cyklab/tree"
)

// DefaultMaxDepth is how deeply a pattern's brackets may nest, unless a
// [Compiler] says otherwise.
const DefaultMaxDepth = 1000

// A Compiler holds the options for reading patterns.
type Compiler struct {
	// IgnoreCase makes all labels, words and regular expressions match in
	// either letter case.
	IgnoreCase bool
	// MaxDepth limits the nesting of brackets. Zero means [DefaultMaxDepth].
	MaxDepth int
}

// A Pattern is a compiled pattern. It is safe for concurrent use.
type Pattern struct {
	source string
	root   selector
}

// Compile reads a pattern with the default options.
func Compile(pattern string) (*Pattern, error) { return Compiler{}.Compile(pattern) }

// Compile reads a pattern. An error names the column and the cause.
func (c Compiler) Compile(pattern string) (*Pattern, error) {
	c.MaxDepth = cmp.Or(c.MaxDepth, DefaultMaxDepth)
	p := parser{Compiler: c, source: pattern}
	root, err := p.whole()
	if err != nil {
		return nil, err
	}
	return &Pattern{pattern, root}, nil
}

// String returns the pattern as it was written.
func (p *Pattern) String() string { return p.source }

// Find returns the nodes of t that match, each once, parents first and from
// left to right. It never backtracks: the time is at most the length of the
// pattern times the square of the number of nodes.
func (p *Pattern) Find(t *tree.Tree) []*tree.Tree {
	if t == nil {
		return nil
	}
	nodes := index(t)
	var found []*tree.Tree
	for i, selected := range p.root(nodes) {
		if selected {
			found = append(found, nodes[i].Tree)
		}
	}
	return found
}

// A selector is the meaning of a part of a pattern: for each node of a tree,
// whether that part holds of it.
type selector func(nodes []*node) []bool

func labelled(matches func(label string) bool) selector {
	return func(nodes []*node) []bool {
		selected := make([]bool, len(nodes))
		for i, n := range nodes {
			selected[i] = matches(n.Label)
		}
		return selected
	}
}

// related selects each a for which some b among the others has holds(a, b).
func related(holds relation, others selector) selector {
	return func(nodes []*node) []bool {
		selected := make([]bool, len(nodes))
		for j, isOther := range others(nodes) {
			for i := 0; isOther && i < len(nodes); i++ {
				selected[i] = selected[i] || holds(nodes[i], nodes[j])
			}
		}
		return selected
	}
}

func not(s selector) selector {
	return func(nodes []*node) []bool {
		selected := s(nodes)
		for i := range selected {
			selected[i] = !selected[i]
		}
		return selected
	}
}

func allOf(parts []selector) selector { return combine(parts, func(a, b bool) bool { return a && b }) }
func anyOf(parts []selector) selector { return combine(parts, func(a, b bool) bool { return a || b }) }

func combine(parts []selector, operator func(a, b bool) bool) selector {
	return func(nodes []*node) []bool {
		selected := parts[0](nodes)
		for _, part := range parts[1:] {
			for i, also := range part(nodes) {
				selected[i] = operator(selected[i], also)
			}
		}
		return selected
	}
}
