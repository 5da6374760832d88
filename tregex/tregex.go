package tregex

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/cyklab/cyklab/preprocess"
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
	// Words lets a pattern be plain text, such as "can't" or "customer service",
	// which finds those words in a row, in either letter case.
	Words bool
}

// A Pattern is a compiled pattern. It is safe for concurrent use.
type Pattern struct {
	compiler Compiler
	source   string
	root     *test
	names    []string
	part     string   // the name of the node that is found, or "" for the first node
	words    []string // in place of root, for plain text
}

// Compile reads a pattern with the default options.
func Compile(pattern string) (*Pattern, error) { return Compiler{}.Compile(pattern) }

// Compile reads a pattern. An error names the column and the cause.
func (c Compiler) Compile(pattern string) (*Pattern, error) {
	if words := plainWords(pattern); c.Words && words != nil {
		return &Pattern{source: pattern, words: words}, nil
	}
	compiled, err := c.compile(pattern, "")
	if err != nil && c.Words && preprocess.KindOf(pattern) == preprocess.Emoticon {
		return &Pattern{source: pattern, words: []string{pattern}}, nil
	}
	return compiled, err
}

// compile reads a pattern twice: first to learn which names occur more than
// once, since only those, and the part, cost any time in matching.
func (c Compiler) compile(pattern, part string) (*Pattern, error) {
	c.MaxDepth = cmp.Or(c.MaxDepth, DefaultMaxDepth)
	first := parser{Compiler: c, source: pattern, uses: map[string]int{}}
	if _, err := first.whole(); err != nil {
		return nil, err
	}
	second := parser{Compiler: c, source: pattern, uses: map[string]int{}, needed: map[string]bool{}}
	for name, uses := range first.uses {
		second.needed[name] = uses > 1 || name == part
	}
	root, err := second.whole()
	return &Pattern{compiler: c, source: pattern, root: root, names: slices.Sorted(maps.Keys(first.uses)), part: part}, err
}

// String returns the pattern as it was written.
func (p *Pattern) String() string { return p.source }

// IsWords reports whether the pattern was read as plain text.
func (p *Pattern) IsWords() bool { return p.words != nil }

// Names returns the names that the pattern gives to nodes, sorted.
func (p *Pattern) Names() []string { return slices.Clone(p.names) }

// Part returns a pattern that finds the nodes with the given name, wherever p
// matches: the part "a" of NP < JJ=a finds adjectives.
func (p *Pattern) Part(name string) (*Pattern, error) {
	if !slices.Contains(p.names, name) {
		return nil, fmt.Errorf("the pattern has no node named %q: name one as in NP < JJ=%s", name, name)
	}
	return p.compiler.compile(p.source, name)
}

// A Match is a place that a pattern has found.
type Match struct {
	// Node is the node. For plain text, it is the lowest that covers the words.
	Node *tree.Tree
	// Start and End are fenceposts between the tree's words.
	Start, End int
}

// Find returns the nodes of [Pattern.Matches], or nil where that fails.
func (p *Pattern) Find(t *tree.Tree) []*tree.Tree {
	matches, _ := p.Matches(t)
	var found []*tree.Tree
	for _, match := range matches {
		found = append(found, match.Node)
	}
	return found
}

// Matches returns the places in t that match, each once, parents first and from
// left to right. The time is polynomial unless the pattern refers back to names
// or variables. Such a search is given up after 20 million steps.
func (p *Pattern) Matches(t *tree.Tree) ([]Match, error) {
	switch {
	case t == nil:
		return nil, nil
	case p.words != nil:
		return findWords(t, p.words), nil
	}
	s := &search{nodes: index(t), named: map[string]*node{}, variables: map[string]string{}, known: map[*test][]verdict{}}
	found := make([]bool, len(s.nodes))
	var n *node
	note := func() bool {
		if p.part == "" {
			found[n.first] = true
		} else if part := s.named[p.part]; part != nil {
			found[part.first] = true
		}
		return p.part == "" // a part may be bound in more ways
	}
	for _, n = range s.nodes {
		p.root.try(s, n, note)
	}
	if s.steps > maxSteps {
		return nil, errors.New("the pattern's names can be matched in too many ways: use fewer, or describe their nodes more closely")
	}
	var matches []Match
	for _, n := range s.nodes {
		if found[n.first] {
			matches = append(matches, Match{n.Tree, n.before, n.before + n.words})
		}
	}
	return matches, nil
}
