// Package heads finds the head of a Penn treebank phrase, by the rules in
// appendix A of Michael Collins's thesis, "Head-Driven Statistical Models for
// Natural Language Parsing" (1999).
package heads

import (
	"slices"
	"strings"

	"github.com/cyklab/cyklab/tree"
)

// A rule lists the labels that may be a phrase's head, likeliest first, and says
// from which end the children are searched.
type rule struct {
	fromRight bool
	labels    []string
}

func left(labels string) rule  { return rule{false, strings.Fields(labels)} }
func right(labels string) rule { return rule{true, strings.Fields(labels)} }

var rules = map[string]rule{
	"ADJP":   left("NNS QP NN $ ADVP JJ VBN VBG ADJP JJR NP JJS DT FW RBR RBS SBAR RB"),
	"ADVP":   right("RB RBR RBS FW ADVP TO CD JJR JJ IN NP JJS NN"),
	"CONJP":  right("CC RB IN"),
	"FRAG":   right(""),
	"LST":    right("LS :"),
	"NAC":    left("NN NNS NNP NNPS NP NAC EX $ CD QP PRP VBG JJ JJS JJR ADJP FW"),
	"PP":     right("IN TO VBG VBN RP FW"),
	"PRT":    right("RP"),
	"QP":     left("$ IN NNS NN JJ RB DT CD NCD QP JJR JJS"),
	"RRC":    right("VP NP ADVP ADJP PP"),
	"S":      left("TO IN VP S SBAR ADJP UCP NP"),
	"SBAR":   left("WHNP WHPP WHADVP WHADJP IN DT S SQ SINV SBAR FRAG"),
	"SBARQ":  left("SQ S SINV SBARQ FRAG"),
	"SINV":   left("VBZ VBD VBP VB MD VP S SINV ADJP NP"),
	"SQ":     left("VBZ VBD VBP VB MD VP SQ"),
	"UCP":    right(""),
	"VP":     left("TO VBD VBN MD VBZ VB VBG VBP VP ADJP NN NNS NP"),
	"WHADJP": left("CC WRB JJ ADJP"),
	"WHADVP": right("CC WRB"),
	"WHNP":   left("WDT WP WP$ WHADJP WHPP WHNP"),
	"WHPP":   right("IN TO FW"),
}

// A noun phrase's head is the nearest child with any label of the first of these
// rules that finds one.
var nounRules = []rule{
	right("NN NNP NNPS NNS NX NML POS JJR"), left("NP"), right("$ ADJP PRN"), right("CD"), right("JJ JJS RB QP"),
}

// Category turns NP-SBJ-1 and NP=2 into NP.
func Category(label string) string {
	if i := strings.IndexAny(label, "-="); i > 0 {
		return label[:i]
	}
	return label
}

// Of returns the index of the child that is t's head, or -1 if t has no children.
// Of two conjuncts, the first is the head.
func Of(t *tree.Tree) int {
	head := byRule(t)
	if head >= 2 && slices.Contains([]string{"CC", "CONJP"}, t.Children[head-1].Label) {
		for i := head - 2; i >= 0; i-- {
			if !slices.Contains([]string{",", ":"}, t.Children[i].Label) {
				return i
			}
		}
	}
	return head
}

func byRule(t *tree.Tree) int {
	last := len(t.Children) - 1
	category := Category(t.Label)
	if category == "NP" || category == "NML" || category == "NX" {
		for _, r := range nounRules {
			if i := nearest(t, r.fromRight, r.labels...); i >= 0 {
				return i
			}
		}
		return last
	}
	r := rules[category]
	for _, label := range r.labels {
		if i := nearest(t, r.fromRight, label); i >= 0 {
			return i
		}
	}
	if r.fromRight {
		return last
	}
	return min(0, last)
}

func nearest(t *tree.Tree, fromRight bool, labels ...string) int {
	for i := range t.Children {
		if fromRight {
			i = len(t.Children) - 1 - i
		}
		if slices.Contains(labels, Category(t.Children[i].Label)) {
			return i
		}
	}
	return -1
}
