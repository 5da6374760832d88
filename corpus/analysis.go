package corpus

import (
	"context"
	"strings"

	"github.com/cyklab/cyklab/preprocess"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/tree"
)

// An analysis is all that a report needs of one tweet. The workers make it, so
// that what is left to do in order is only adding up.
type analysis struct {
	terms
	sentences []sentence
	pairs     []pair
}

type sentence struct {
	tokens   []cyk.Token // without a table, only their texts and tags
	accepted bool

	// Of the best tree.
	depth       int
	phraseTypes []string
	rules       []string

	// For a grammar that is under review.
	count     chart.Count
	usedRules []bool // in any of the trees
	why       *cyk.Rejection
}

func analyse(ctx context.Context, t *Tweet, underReview bool) (analysis, error) {
	var a analysis
	sentences, err := t.parsed()
	if err != nil {
		return a, err
	}
	a.addWords(t.Text)
	for _, p := range sentences {
		s := sentence{tokens: p.tokens(), accepted: p.tree != nil}
		if s.accepted {
			a.addPhrases(p.tree)
			a.pairs = append(a.pairs, pairsIn(p)...)
			s.describe(p.tree, p.table == nil)
		}
		if underReview {
			if err := s.review(ctx, p.table); err != nil {
				return analysis{}, err
			}
		}
		a.sentences = append(a.sentences, s)
	}
	return a, nil
}

func (p parsed) tokens() (tokens []cyk.Token) {
	switch {
	case p.table != nil:
		return p.table.Tokens()
	case p.tree == nil:
		for _, token := range preprocess.Tokenize(p.text) {
			tokens = append(tokens, cyk.Token{Text: token.Text})
		}
		return tokens
	}
	tags := p.tree.Tags()
	for i, word := range p.tree.Words() {
		tokens = append(tokens, cyk.Token{Text: word, Tags: tags[i : i+1]})
	}
	return tokens
}

func (s *sentence) describe(root *tree.Tree, stored bool) {
	for node := range root.All() {
		if stored && node.IsPreterminal() { // brackets do not say which nodes are tags
			node.Terminal = node.Label
		}
	}
	s.depth = root.Depth()
	for node := range root.All() {
		if node.Leaf || node.Terminal != "" {
			continue
		}
		right := make([]grammar.Symbol, len(node.Children))
		for i, child := range node.Children {
			right[i].Name = child.Label
			if child.Terminal != "" {
				right[i] = grammar.Terminal(child.Terminal)
			}
		}
		s.rules = append(s.rules, grammar.Rule{Left: node.Label, Right: right}.String())
		if node != root || !strings.EqualFold(node.Label, "TOP") {
			s.phraseTypes = append(s.phraseTypes, node.Label)
		}
	}
}

func (s *sentence) review(ctx context.Context, table *cyk.Table) (err error) {
	if !s.accepted {
		s.why, err = table.Why()
		return err
	}
	if s.count, err = table.Count(); err != nil {
		return err
	}
	s.usedRules, err = table.Chart().UsedRules(ctx)
	return err
}
