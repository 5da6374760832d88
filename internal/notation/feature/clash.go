package feature

import (
	"fmt"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/internal/wording"
)

// A grammar is the rules as written, with the categories that they build.
type grammar struct {
	rules  []Rule
	byName map[string]*category
}

// A phrase is a category over some words. For a word itself the category is nil.
type phrase struct {
	category   *category
	start, end int
}

// A search looks through a chart for the widest place where a rule would apply but for its features.
type search struct {
	grammar
	words     []string
	cell      func(i, j int) []string
	stepsLeft int
	widest    int
	found     string
}

func (g grammar) clash(words []string, cell func(i, j int) []string) string {
	s := search{grammar: g, words: words, cell: cell, stepsLeft: 1_000_000}
	for start := range words {
		for _, rule := range g.rules {
			s.extend(rule, nil, start, start)
		}
	}
	return s.found
}

// extend matches the rest of a rule from a fencepost on, by names alone.
func (s *search) extend(rule Rule, children []phrase, start, at int) {
	if len(children) == len(rule.Right) {
		if at-start > s.widest && !s.hasCategory(rule.Left.name(), start, at) {
			if message := s.explain(rule, children); message != "" {
				s.widest, s.found = at-start, message
			}
		}
		return
	}
	part := rule.Right[len(children)]
	for end := at; end <= len(s.words) && s.stepsLeft > 0; end++ {
		s.stepsLeft--
		for _, symbol := range s.cell(at, end) {
			switch c := s.byName[symbol]; {
			case part.Category == nil && end == at+1 && symbol == part.Word:
				s.extend(rule, append(children, phrase{nil, at, end}), start, end)
			case part.Category != nil && c != nil && c.value.name() == part.Category.name():
				s.extend(rule, append(children, phrase{c, at, end}), start, end)
			}
		}
	}
}

func (s *search) hasCategory(name string, start, end int) bool {
	return slices.ContainsFunc(s.cell(start, end), func(symbol string) bool { return s.byName[symbol] != nil && s.byName[symbol].value.name() == name })
}

// explain names the first child whose features do not fit, and what they clash with.
func (s *search) explain(rule Rule, children []phrase) string {
	for n, child := range children {
		if wanted, found, clashes := tryChildren(rule, children, n); clashes {
			return fmt.Sprintf("%s is %s, but the rule for %s in line %d needs %s", s.quote(child), found, rule.Left.name(), rule.Line, wanted)
		}
		for earlier := range n {
			if wanted, found, clashes := tryChildren(rule, children, earlier, n); clashes {
				return fmt.Sprintf("%s is %s, but %s needs %s", s.quote(children[earlier]), wanted, s.quote(child), found)
			}
		}
	}
	return ""
}

// tryChildren unifies some of a rule's parts with their children, and prints the conflict if there is one.
func tryChildren(rule Rule, children []phrase, which ...int) (wanted, found string, clashes bool) {
	var t trail
	copies := map[*Value]*Value{} // The rule is copied, since other goroutines may be using it.
	for _, n := range which {
		if children[n].category == nil {
			continue
		}
		if c := t.unify(clone(rule.Right[n].Category, copies, 0), children[n].category.fresh(), ""); c != nil {
			return printFeature(c.key, c.wanted.String()), printFeature(c.key, c.found.String()), true
		}
	}
	return "", "", false
}

func (s *search) quote(p phrase) string {
	return wording.Quote(strings.Join(s.words[p.start:p.end], " "))
}
