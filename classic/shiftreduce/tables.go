package shiftreduce

import (
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/maths/digraph"
	"github.com/cyklab/cyklab/tree"
)

// tables holds what the search asks about a grammar, by symbol.
type tables struct {
	grammar  *grammar.Grammar
	symbols  []grammar.Symbol
	rules    []grammar.Numbered
	empty    []*tree.Tree // a tree without words, or nil
	endingIn [][]int      // the rules that can be reduced when the symbol is on top

	// neighbours has two nodes for each symbol X, and one for the stack's floor.
	// From node X it leads to the symbols that an X can begin with, and from
	// node X + len(symbols) to those that follow X in a rule.
	neighbours digraph.Graph
	fitsOn     map[int][]bool // the nodes reached from a node, once asked for
}

func newTables(g *grammar.Grammar) *tables {
	n := len(g.Symbols())
	t := &tables{
		grammar: g, symbols: g.Symbols(), rules: g.Numbered(), empty: make([]*tree.Tree, n),
		endingIn: make([][]int, n), neighbours: make(digraph.Graph, 2*n+1), fitsOn: map[int][]bool{},
	}
	t.findEmptyTrees()
	floor := 2 * n
	t.neighbours.Add(floor, start)
	for i, rule := range t.rules {
		t.neighbours[rule.Left] = append(t.neighbours[rule.Left], t.leading(rule.Right)...)
		for at, symbol := range rule.Right {
			rest := t.leading(rule.Right[at+1:])
			t.neighbours[n+symbol] = append(t.neighbours[n+symbol], rest...)
			canEnd := len(rest) == 0 || t.empty[rest[len(rest)-1]] != nil
			listed := t.endingIn[symbol]
			isListed := len(listed) > 0 && listed[len(listed)-1] == i
			if canEnd && !isListed {
				t.endingIn[symbol] = append(listed, i)
			}
		}
	}
	return t
}

// leading returns the symbols that can come first: up to and including the first that cannot be empty.
func (t *tables) leading(symbols []int) []int {
	for i, symbol := range symbols {
		if t.empty[symbol] == nil {
			return symbols[:i+1]
		}
	}
	return symbols
}

// findEmptyTrees gives each nullable symbol a tree, working upwards from the rules A → ε.
func (t *tables) findEmptyTrees() {
	var agenda []int                        // rules whose symbols all have an empty tree
	missing := make([]int, len(t.rules))    // how many of a rule's symbols have none yet
	usedBy := make([][]int, len(t.symbols)) // the rules with a symbol on their right side
	for i, rule := range t.rules {
		missing[i] = len(rule.Right)
		if missing[i] == 0 {
			agenda = append(agenda, i)
		}
		for _, symbol := range rule.Right {
			usedBy[symbol] = append(usedBy[symbol], i)
		}
	}
	for next := 0; next < len(agenda); next++ {
		rule := t.rules[agenda[next]]
		if t.empty[rule.Left] != nil {
			continue
		}
		node := tree.New(t.symbols[rule.Left].Name)
		for _, symbol := range rule.Right {
			node.Children = append(node.Children, t.empty[symbol])
		}
		t.empty[rule.Left] = node
		for _, i := range usedBy[rule.Left] {
			missing[i]--
			if missing[i] == 0 {
				agenda = append(agenda, i)
			}
		}
	}
}

// fitsOnStack reports whether the top symbol can begin something that some rule
// has after the symbol below it. If not, the two can never be reduced, and the
// search is spared every way of parsing the rest of the input on top of them.
func (t *tables) fitsOnStack(s *stack) bool {
	if s == nil {
		return true
	}
	below := 2 * len(t.symbols) // the floor
	if s.below != nil {
		below = len(t.symbols) + s.below.symbol
	}
	if t.fitsOn[below] == nil {
		t.fitsOn[below] = make([]bool, len(t.neighbours))
		for _, node := range t.neighbours.Reach(below) {
			t.fitsOn[below][node] = true
		}
	}
	return t.fitsOn[below][s.symbol]
}
