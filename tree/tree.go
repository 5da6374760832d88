// Package tree holds parse trees: how they are read from Penn brackets,
// written, drawn, and unrolled into derivations.
package tree

import (
	"iter"
	"strings"
	"unicode"
)

// A Tree is a node of a parse tree with all that stands below it. A node that
// is not a leaf and has no children derives the empty string.
type Tree struct {
	// Label is a nonterminal, a tag, or the word of a leaf.
	Label    string
	Children []*Tree
	// Leaf is set on a word.
	Leaf bool
	// Terminal is set by a parser on a node that stands for a terminal of the
	// grammar: on a tag above its word, or on a word that matched by itself,
	// perhaps in another letter case.
	Terminal string
}

// New returns a node with the given children.
func New(label string, children ...*Tree) *Tree { return &Tree{Label: label, Children: children} }

// Word returns a leaf.
func Word(word string) *Tree { return &Tree{Label: word, Leaf: true} }

// IsPreterminal reports whether t stands directly above a single word, as a tag does.
func (t *Tree) IsPreterminal() bool { return len(t.Children) == 1 && t.Children[0].Leaf }

// All yields t and every node below it, parents first, from left to right.
func (t *Tree) All() iter.Seq[*Tree] {
	return func(yield func(*Tree) bool) { t.walk(yield) }
}

func (t *Tree) walk(yield func(*Tree) bool) bool {
	if !yield(t) {
		return false
	}
	for _, child := range t.Children {
		if !child.walk(yield) {
			return false
		}
	}
	return true
}

// Words returns the words at the leaves, in order.
func (t *Tree) Words() []string {
	var words []string
	for node := range t.All() {
		if node.Leaf {
			words = append(words, node.Label)
		}
	}
	return words
}

// Tags returns the label above each word, in order.
func (t *Tree) Tags() []string { return t.appendTags(nil) }

func (t *Tree) appendTags(tags []string) []string {
	for _, child := range t.Children {
		if child.Leaf {
			tags = append(tags, t.Label)
		}
		tags = child.appendTags(tags)
	}
	return tags
}

// Depth returns the number of edges on the longest way down from t.
func (t *Tree) Depth() int {
	depth := 0
	for _, child := range t.Children {
		depth = max(depth, child.Depth()+1)
	}
	return depth
}

// Brackets returns the tree on one line in Penn brackets, as NLTK reads them.
// Within a label, brackets become -LRB- and -RRB-, and white space becomes _.
func (t *Tree) Brackets() string {
	var out strings.Builder
	t.writeBrackets(&out)
	return out.String()
}

func (t *Tree) writeBrackets(out *strings.Builder) {
	if t.Leaf {
		writeLabel(out, t.Label)
		return
	}
	out.WriteByte('(')
	writeLabel(out, t.Label)
	for _, child := range t.Children {
		out.WriteByte(' ')
		child.writeBrackets(out)
	}
	if strings.HasSuffix(out.String(), `\`) {
		out.WriteByte(' ') // NLTK would read \) as an escaped bracket
	}
	out.WriteByte(')')
}

func writeLabel(out *strings.Builder, label string) {
	for _, r := range label {
		switch {
		case r == '(':
			out.WriteString("-LRB-")
		case r == ')':
			out.WriteString("-RRB-")
		case unicode.IsSpace(r) || r >= 0x1C && r <= 0x1F: // Python splits at these four too
			out.WriteByte('_')
		default:
			out.WriteRune(r)
		}
	}
}
