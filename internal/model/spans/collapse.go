package spans

import (
	"slices"
	"strings"

	"github.com/cyklab/cyklab/tree"
)

// The spelling of the learned grammar's symbols.
const (
	Root     = "TOP"
	Fragment = "FRAG"
	Link     = "+"           // S+VP is an S whose only child is a VP
	Glue     = Root + Helper // pieces that no other rule joins
	Helper   = "_"           // NP_ is the first few children of an NP
)

// IsSkipped reports whether bracket scoring skips a word with this tag.
func IsSkipped(tag string) bool {
	return tag == "," || tag == "." || tag == ":" || tag == "``" || tag == "''"
}

// Unroot returns the phrase below a treebank tree's root. Where there is no one
// such phrase, it makes a fragment of what there is.
func Unroot(t *tree.Tree) *tree.Tree {
	switch {
	case t.IsPreterminal():
		return tree.New(Fragment, t)
	case t.Label != Root && t.Label != "ROOT":
		return t
	case len(t.Children) == 1:
		return Unroot(t.Children[0])
	}
	return tree.New(Fragment, t.Children...)
}

// Collapse returns a copy of a phrase in which each span has at most one node: a
// chain of only children is merged.
//
// Punctuation at the edge of an inner phrase first moves out of it. Treebanks
// put it now inside and now outside, which a model could only learn as noise.
func Collapse(t *tree.Tree) *tree.Tree { return phrase(t.Label, collapseAll(t.Children)) }

func collapseAll(nodes []*tree.Tree) []*tree.Tree {
	var out []*tree.Tree
	for _, node := range nodes {
		if node.IsPreterminal() {
			out = append(out, node)
			continue
		}
		children := collapseAll(node.Children)
		start, end := 0, len(children)
		for start < end && IsSkipped(children[start].Label) {
			start++
		}
		for start < end && IsSkipped(children[end-1].Label) {
			end--
		}
		out = append(out, children[:start]...)
		if start < end {
			out = append(out, phrase(node.Label, children[start:end:end]))
		}
		out = append(out, children[end:]...)
	}
	return out
}

// phrase makes a node, and merges it with its child if that is the only one and
// a phrase. A phrase made here holds tags, never a word, so it is not a preterminal.
func phrase(label string, children []*tree.Tree) *tree.Tree {
	if len(children) > 1 || children[0].IsPreterminal() {
		return tree.New(label, children...)
	}
	only := children[0]
	if top, _, _ := strings.Cut(only.Label, Link); top == label {
		return only
	}
	return tree.New(label+Link+only.Label, only.Children...)
}

// HelperOf returns the helper for the long rules of a label or a chain.
func HelperOf(label string) string { return label[strings.LastIndex(label, Link)+1:] + Helper }

// Expand turns a tree of the learned grammar back into one with a treebank's
// labels: helpers give way to their children, and chains unfold. Glued pieces
// become a fragment.
func Expand(t *tree.Tree) *tree.Tree {
	if t.Leaf || t.IsPreterminal() {
		return t
	}
	var children []*tree.Tree
	for _, child := range t.Children {
		if child = Expand(child); strings.HasSuffix(child.Label, Helper) && !child.Leaf {
			children = append(children, child.Children...)
		} else {
			children = append(children, child)
		}
	}
	if strings.HasSuffix(t.Label, Helper) {
		return tree.New(t.Label, children...)
	}
	if t.Label == Root && t.Children[0].Label == Glue {
		return tree.New(Root, Unroot(tree.New(Root, children...)))
	}
	for _, label := range slices.Backward(strings.Split(t.Label, Link)) {
		children = []*tree.Tree{tree.New(label, children...)}
	}
	return children[0]
}
