// Package digraph answers questions about a directed graph whose nodes are
// numbered from zero. Grammars have tens of thousands of symbols and must load
// in milliseconds, so the graph is a plain slice.
package digraph

import "slices"

// A Graph lists, for each node, the nodes that its edges lead to.
type Graph [][]int

// Add adds an edge.
func (g Graph) Add(from, to int) { g[from] = append(g[from], to) }

// Reach returns the nodes that can be reached from a node, itself first.
func (g Graph) Reach(from int) []int {
	order, _ := g.search(from)
	return order
}

// search goes breadth first, and tells from which node each was reached.
func (g Graph) search(from int) (order []int, parent map[int]int) {
	order, parent = []int{from}, map[int]int{from: from}
	for i := 0; i < len(order); i++ {
		for _, next := range g[order[i]] {
			if _, seen := parent[next]; !seen {
				order, parent[next] = append(order, next), order[i]
			}
		}
	}
	return order, parent
}

// Cycle returns a shortest way from a node back to itself, with the node at
// both ends, or nil.
func (g Graph) Cycle(node int) []int {
	order, parent := g.search(node)
	for _, last := range order {
		if slices.Contains(g[last], node) {
			cycle := []int{node}
			for ; last != node; last = parent[last] {
				cycle = append(cycle, last)
			}
			cycle = append(cycle, node)
			slices.Reverse(cycle)
			return cycle
		}
	}
	return nil
}

// Cyclic reports whether a component of [Graph.Components] holds a cycle.
func (g Graph) Cyclic(component []int) bool {
	return len(component) > 1 || slices.Contains(g[component[0]], component[0])
}

// Components returns the strongly connected components, by Tarjan's algorithm.
// A component comes after all those that it leads to, and its nodes are sorted.
func (g Graph) Components() [][]int {
	var components [][]int
	var stack []int
	placed := make([]int, 0, len(g)) // backs the components
	low := make([]int, len(g))       // 0 until visited
	var visit func(node int)
	visit = func(node int) {
		stack = append(stack, node)
		depth := len(stack)
		low[node] = depth
		for _, next := range g[node] {
			if low[next] == 0 {
				visit(next)
			}
			low[node] = min(low[node], low[next])
		}
		if low[node] == depth {
			placed = append(placed, stack[depth-1:]...)
			component := slices.Clip(placed[len(placed)-(len(stack)-depth+1):])
			stack = stack[:depth-1]
			for _, member := range component {
				low[member] = len(g) + 1
			}
			slices.Sort(component)
			components = append(components, component)
		}
	}
	for node := range g {
		if low[node] == 0 {
			visit(node)
		}
	}
	return components
}
