package corpus

import (
	"slices"
	"strings"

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
}

type sentence struct {
	tokens   []cyk.Token
	accepted bool

	// Of the best tree.
	depth       int
	phraseTypes []string
	rules       []string

	// For a grammar that is under review.
	count     chart.Count
	usedRules map[string]bool // in any of the trees
	why       *cyk.Rejection
}

// underReview reports whether a grammar is one that somebody writes and wants
// to improve. One learned from a treebank gives every sentence countless trees.
func underReview(g *grammar.Grammar) bool {
	const mostWritten = 1000
	return !g.Weighted() || len(g.Rules()) <= mostWritten
}

func analyse(t *Tweet, g *grammar.Grammar) (analysis, error) {
	var a analysis
	a.addWords(t.Text)
	for _, table := range t.Sentences {
		s := sentence{tokens: table.Tokens(), accepted: table.Accepted()}
		if s.accepted {
			best, err := table.Best()
			if err != nil {
				return analysis{}, err
			}
			a.addPhrases(best.Tree)
			s.describe(best.Tree)
		}
		if underReview(g) {
			if err := s.review(table, g.Start()); err != nil {
				return analysis{}, err
			}
		}
		a.sentences = append(a.sentences, s)
	}
	return a, nil
}

func (s *sentence) describe(root *tree.Tree) {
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

func (s *sentence) review(table *cyk.Table, start string) (err error) {
	if !s.accepted {
		s.why, err = table.Why()
		return err
	}
	if s.count, err = table.Count(); err == nil {
		s.usedRules = usedRules(table.Chart(), start)
	}
	return err
}

// usedRules walks the packed forest down from the start symbol.
func usedRules(c *chart.Chart, start string) map[string]bool {
	toVisit := slices.DeleteFunc(c.Entries(0, len(c.Tokens())), func(e chart.Entry) bool { return e.Symbol != start })
	rules, seen := map[string]bool{}, map[chart.Entry]bool{}
	for len(toVisit) > 0 {
		entry := toVisit[len(toVisit)-1]
		toVisit = toVisit[:len(toVisit)-1]
		for way := range c.Ways(entry) {
			if !entry.Helper {
				rules[way.Rule.String()] = true
			}
			for _, part := range way.Parts {
				if !part.Terminal && !seen[part] {
					seen[part], toVisit = true, append(toVisit, part)
				}
			}
		}
	}
	return rules
}
