package tregex

import "slices"

// maxSteps bounds the search in one tree, for patterns that refer back to names.
const maxSteps = 20_000_000

// A search is the state of matching one pattern against one tree.
type search struct {
	nodes     []*node
	named     map[string]*node
	variables map[string]string
	known     map[*test][]verdict // by node
	steps     int
}

type verdict uint8

const (
	unknown verdict = iota
	passes
	fails
)

// A test is the meaning of a part of a pattern. For each way in which the part
// holds of a node, run binds its names and calls then, until that returns true.
type test struct {
	run func(s *search, n *node, then func() bool) bool
	// binds is set if the test sets or reads a name or a variable. Otherwise its
	// result depends on the node alone, and is worked out once.
	binds bool
}

func done() bool { return true }

func (t *test) try(s *search, n *node, then func() bool) bool {
	if t.binds {
		s.steps++
		return s.steps <= maxSteps && t.run(s, n, then)
	}
	return t.run(s, n, done) && then()
}

// remembered is t, but it looks at each node at most once if it can.
func remembered(t *test) *test {
	if t.binds {
		return t
	}
	return check(func(s *search, n *node) bool {
		verdicts := s.known[t]
		if verdicts == nil {
			verdicts = make([]verdict, len(s.nodes))
			s.known[t] = verdicts
		}
		if verdicts[n.first] == unknown {
			if verdicts[n.first] = fails; t.run(s, n, done) {
				verdicts[n.first] = passes
			}
		}
		return verdicts[n.first] == passes
	})
}

// check makes a test that holds in one way or not at all.
func check(holds func(s *search, n *node) bool) *test {
	return &test{run: func(s *search, n *node, then func() bool) bool { return holds(s, n) && then() }}
}

func labelled(matches func(label string) bool) *test {
	return check(func(_ *search, n *node) bool { return matches(n.Label) })
}

var anything = check(func(*search, *node) bool { return true })

// related holds of a if some b passes other and has holds(a, b).
func related(holds relation, other *test) *test {
	other = remembered(other)
	return &test{binds: other.binds, run: func(s *search, a *node, then func() bool) bool {
		return slices.ContainsFunc(s.nodes, func(b *node) bool { return holds(a, b) && other.try(s, b, then) })
	}}
}

// chained holds of a if steps of one relation lead to a node that passes other,
// through nodes that pass between.
func chained(step relation, between, other *test) *test {
	other = remembered(other)
	return &test{binds: other.binds, run: func(s *search, a *node, then func() bool) bool {
		seen := make([]bool, len(s.nodes))
		for queue := []*node{a}; len(queue) > 0; queue = queue[1:] {
			for _, b := range s.nodes {
				if seen[b.first] || !step(queue[0], b) {
					continue
				}
				if seen[b.first] = true; other.try(s, b, then) {
					return true
				}
				if between.try(s, b, done) {
					queue = append(queue, b)
				}
			}
		}
		return false
	}}
}

func not(t *test) *test {
	return &test{binds: t.binds, run: func(s *search, n *node, then func() bool) bool { return !t.try(s, n, done) && then() }}
}

func optional(t *test) *test { return anyOf([]*test{t, not(t)}) }

func anyBinds(parts []*test) bool {
	return slices.ContainsFunc(parts, func(t *test) bool { return t.binds })
}

func anyOf(parts []*test) *test {
	if len(parts) == 1 {
		return parts[0]
	}
	return &test{binds: anyBinds(parts), run: func(s *search, n *node, then func() bool) bool {
		return slices.ContainsFunc(parts, func(t *test) bool { return t.try(s, n, then) })
	}}
}

func allOf(parts []*test) *test {
	if len(parts) == 1 {
		return parts[0]
	}
	first, rest := allOf(parts[:len(parts)/2]), allOf(parts[len(parts)/2:])
	return &test{binds: first.binds || rest.binds, run: func(s *search, n *node, then func() bool) bool {
		if !first.binds {
			return first.run(s, n, done) && rest.try(s, n, then)
		}
		return first.try(s, n, func() bool { return rest.try(s, n, then) })
	}}
}

// bound calls then while a name stands for a value. A name that is taken must
// stand for that value already.
func bound[V comparable](names map[string]V, name string, value V, then func() bool) bool {
	if old, taken := names[name]; taken {
		return old == value && then()
	}
	names[name] = value
	defer delete(names, name)
	return then()
}

func naming(name string) *test {
	return &test{binds: true, run: func(s *search, n *node, then func() bool) bool { return bound(s.named, name, n, then) }}
}

// reference holds of a node that is alike to the one with the name.
func reference(name string, alike relation) *test {
	t := check(func(s *search, n *node) bool { return s.named[name] != nil && alike(s.named[name], n) })
	t.binds = true
	return t
}
