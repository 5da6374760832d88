package eval

import (
	"fmt"
	"strings"

	"github.com/cyklab/cyklab/internal/model/spans"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/tree"
)

// A bracket is a phrase, by its label and the fenceposts around it.
type bracket struct {
	label      string
	start, end int
}

// A goldSentence gives the fenceposts by which trees are compared. A word whose
// gold tag is punctuation takes up no room.
type goldSentence struct {
	words     []string
	scored    []string // the words that take up room
	fencepost []int    // before each word, and after the last
}

func newGoldSentence(gold *tree.Tree) goldSentence {
	s := goldSentence{words: gold.Words(), fencepost: []int{0}}
	for i, tag := range gold.Tags() {
		if !spans.IsSkipped(tag) {
			s.scored = append(s.scored, s.words[i])
		}
		s.fencepost = append(s.fencepost, len(s.scored))
	}
	return s
}

// brackets lists the phrases that count in a tree of the sentence.
func (s goldSentence) brackets(t *tree.Tree) ([]bracket, error) {
	leaves, err := s.align(t.Words())
	if err != nil {
		return nil, err
	}
	var found []bracket
	next := 0
	var visit func(node *tree.Tree)
	visit = func(node *tree.Tree) {
		first := next
		if node.Leaf {
			next++
		}
		for _, child := range node.Children {
			visit(child)
		}
		if node.Leaf || node.IsPreterminal() || first == next || node.Label == "TOP" || node.Label == "ROOT" {
			return
		}
		b := bracket{node.Label, s.fencepost[leaves[first].Start], s.fencepost[leaves[next-1].End]}
		if b.label == "PRT" {
			b.label = "ADVP"
		}
		if b.start < b.end {
			found = append(found, b)
		}
	}
	visit(t)
	return found, nil
}

// align returns the words that each leaf stands for. A parser may have set some
// aside, such as a link, and may have taken several as one terminal: New York.
func (s goldSentence) align(leaves []string) ([]spans.Span, error) {
	aligned, start := make([]spans.Span, 0, len(leaves)), 0
	for _, leaf := range leaves {
		length := 0
		for ; start < len(s.words); start++ {
			if length = spelling(leaf, s.words[start:]); length > 0 {
				break
			}
		}
		if length == 0 {
			return nil, fmt.Errorf("the parse has the word %s, which the gold tree lacks there", wording.Quote(leaf))
		}
		aligned = append(aligned, spans.Span{Start: start, End: start + length})
		start += length
	}
	return aligned, nil
}

// spelling returns how many of the first words spell the leaf, or 0 if none do.
func spelling(leaf string, words []string) int {
	fold := func(text string) string { return strings.ToLower(strings.ReplaceAll(text, " ", "")) }
	rest := fold(leaf)
	for n, word := range words {
		var ok bool
		if rest, ok = strings.CutPrefix(rest, fold(word)); !ok {
			break
		}
		if rest == "" {
			return n + 1
		}
	}
	return 0
}
