package tregex

import (
	"slices"
	"strconv"
	"strings"

	"github.com/cyklab/cyklab/internal/words/heads"

	"github.com/cyklab/cyklab/tree"
)

// A node is a tree's node with enough about its place to decide any relation
// in constant time.
type node struct {
	*tree.Tree
	parent      *node
	place       int // among its sisters, from 0
	before      int // the words to its left
	words       int // below it
	first, last int // its own number and its last descendant's, in preorder
	start, end  int // fenceposts between the nodes without children
}

// index lists the nodes of a tree in preorder.
func index(root *tree.Tree) []*node {
	size := 0
	for range root.All() {
		size++
	}
	nodes, store, words := make([]*node, 0, size), make([]node, size), 0
	var visit func(t *tree.Tree, parent *node, place, start int) *node
	visit = func(t *tree.Tree, parent *node, place, start int) *node {
		n := &store[len(nodes)]
		*n = node{Tree: t, parent: parent, place: place, first: len(nodes), start: start, end: start, before: words}
		if nodes = append(nodes, n); t.Leaf {
			words++
		}
		for i, child := range t.Children {
			n.end = visit(child, n, i, n.end).end
		}
		n.last, n.end = len(nodes)-1, max(n.end, start+1)
		n.words = words - n.before
		return n
	}
	visit(root, nil, 0, 0)
	return nodes
}

// A relation says whether "a OPERATOR b" holds.
type relation func(a, b *node) bool

func parentOf(a, b *node) bool    { return b.parent == a }
func onlyChild(a, b *node) bool   { return b.parent == a && len(a.Children) == 1 }
func dominates(a, b *node) bool   { return a.first < b.first && b.first <= a.last }
func leftEdge(a, b *node) bool    { return dominates(a, b) && a.start == b.start }
func rightEdge(a, b *node) bool   { return dominates(a, b) && a.end == b.end }
func unaryChain(a, b *node) bool  { return leftEdge(a, b) && rightEdge(a, b) }
func meets(a, b *node) bool       { return a.end == b.start }
func precedes(a, b *node) bool    { return a.end <= b.start }
func sisters(a, b *node) bool     { return a != b && a.parent == b.parent }
func nextSister(a, b *node) bool  { return sisters(a, b) && meets(a, b) }
func laterSister(a, b *node) bool { return sisters(a, b) && precedes(a, b) }

func same(a, b *node) bool         { return a == b }
func sameOrParent(a, b *node) bool { return a == b || parentOf(a, b) }
func overLeaf(a, b *node) bool     { return dominates(a, b) && len(b.Children) == 0 }
func headedBy(a, b *node) bool     { return parentOf(a, b) && heads.Of(a.Tree) == b.place }

// headChain reports whether heads alone lead from a down to b.
func headChain(a, b *node) bool {
	if !dominates(a, b) {
		return false
	}
	for b != a && headedBy(b.parent, b) {
		b = b.parent
	}
	return b == a
}

// nthLeaf counts from 1, or from the end if n is negative.
func nthLeaf(n int) relation {
	return func(a, b *node) bool { return overLeaf(a, b) && (n == b.end-a.start || n == b.start-a.end) }
}

// nthChild counts from 1, or from the end if n is negative.
func nthChild(n int) relation {
	return func(a, b *node) bool {
		return b.parent == a && (n == b.place+1 || n == b.place-len(a.Children))
	}
}

// relationNamed returns the relation that an operator stands for, or nil. One
// that looks up or leftwards is its opposite with the two nodes swapped.
func relationNamed(operator string) relation {
	opposite := ""
	switch {
	case strings.HasPrefix(operator, ">") && !strings.Contains(operator, "<"):
		opposite = strings.ReplaceAll(operator, ">", "<")
	case slices.Contains([]string{",", ",,", "$,", "$,,", "$-", "$--"}, operator):
		opposite = strings.NewReplacer(",", ".", "-", "+").Replace(operator)
	default:
		return forward(operator)
	}
	holds := forward(opposite)
	if holds == nil {
		return nil
	}
	return func(a, b *node) bool { return holds(b, a) }
}

func forward(operator string) relation {
	if n, err := strconv.Atoi(strings.TrimPrefix(operator, "<")); err == nil && n != 0 {
		return nthChild(n)
	}
	if n, err := strconv.Atoi(strings.TrimPrefix(operator, "<<<")); err == nil && n != 0 {
		return nthLeaf(n)
	}
	return relations[operator]
}

var relations = map[string]relation{
	"<": parentOf, "<,": nthChild(1), "<-": nthChild(-1), "<`": nthChild(-1), "<:": onlyChild,
	"<<": dominates, "<<,": leftEdge, "<<-": rightEdge, "<<`": rightEdge, "<<:": unaryChain,
	"<<<": overLeaf, "<<<-": nthLeaf(-1), "<#": headedBy, "<<#": headChain, "==": same, "<=": sameOrParent,
	".": meets, "..": precedes,
	"$": sisters, "$+": nextSister, "$.": nextSister, "$++": laterSister, "$..": laterSister,
}
