package tregex

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/cyklab/cyklab/internal/limit"
)

const operatorStarts = "<>$.,"

// A parser reads a pattern by recursive descent, one method for each rule:
//
//	whole        → segments ("|" segments)*
//	segments     → pattern (":" pattern)*
//	pattern      → node alternatives?
//	node         → "!"? description ("=" name)? | "=" name | "~" name ("=" name)?
//	alternatives → conjunction ("|" conjunction)*
//	conjunction  → relation ("&"? relation)*
//	relation     → ("!" | "?")* (operator node | "[" alternatives "]" | "<..." children)
//	children     → "{" pattern (";" pattern)* "}"
type parser struct {
	Compiler
	source string
	pos    int
	depth  int

	negated int            // how many negations enclose the position
	uses    map[string]int // how often each name has occurred
	// needed are the names that matching must keep track of. It is nil in a
	// first reading, which finds them.
	needed map[string]bool
}

// rest skips white space and returns what is still to be read.
func (p *parser) rest() string {
	rest := strings.TrimLeftFunc(p.source[p.pos:], unicode.IsSpace)
	p.pos = len(p.source) - len(rest)
	return rest
}

func (p *parser) take(mark string) bool {
	found := strings.HasPrefix(p.rest(), mark)
	if found {
		p.pos += len(mark)
	}
	return found
}

func (p *parser) errorf(format string, args ...any) error {
	column := utf8.RuneCountInString(p.source[:p.pos]) + 1
	return fmt.Errorf("pattern, column %d: %w", column, fmt.Errorf(format, args...))
}

func (p *parser) expected(what string) error {
	if p.rest() == "" {
		return p.errorf("expected %s, but the pattern ends", what)
	}
	return p.errorf("expected %s, not %.12q", what, p.rest())
}

// series reads one item, and another for as long as more says so, and joins them.
func series(item func() (*test, error), more func() bool, join func([]*test) *test) (*test, error) {
	var parts []*test
	for again := true; again; again = more() {
		part, err := item()
		if err != nil {
			return nil, err
		}
		parts = append(parts, part)
	}
	return join(parts), nil
}

func (p *parser) whole() (*test, error) {
	t, err := series(p.segments, func() bool { return p.take("|") }, anyOf)
	if err == nil && p.rest() != "" {
		return nil, p.expected("a relation such as < or <<")
	}
	return t, err
}

func (p *parser) segments() (*test, error) {
	return series(p.pattern, func() bool { return p.take(":") }, func(parts []*test) *test {
		for i := 1; i < len(parts); i++ {
			parts[i] = related(func(_, _ *node) bool { return true }, parts[i])
		}
		return allOf(parts)
	})
}

func (p *parser) pattern() (*test, error) {
	node, err := p.node()
	if err != nil || !startsRelation(p.rest()) {
		return node, err
	}
	relations, err := p.alternatives()
	if err != nil {
		return nil, err
	}
	return allOf([]*test{node, relations}), nil
}

func startsRelation(s string) bool {
	s = strings.TrimLeft(s, "!?( \t\n")
	return s != "" && strings.Contains(operatorStarts+"[", s[:1]) || strings.HasPrefix(s, "==")
}

func (p *parser) alternatives() (*test, error) {
	return series(p.conjunction, func() bool {
		after, isBar := strings.CutPrefix(p.rest(), "|")
		return isBar && startsRelation(after) && p.take("|")
	}, anyOf)
}

func (p *parser) conjunction() (*test, error) {
	return series(p.relation, func() bool { return p.take("&") || startsRelation(p.rest()) }, allOf)
}

func (p *parser) relation() (t *test, err error) {
	negated, isOptional := p.take("!"), p.take("?")
	if negated && isOptional || isOptional && strings.HasPrefix(p.rest(), "!") {
		return nil, p.errorf("a relation cannot be both negated and optional")
	}
	if negated {
		p.negated++
		defer func() { p.negated-- }()
	}
	switch {
	case p.take("["):
		t, err = p.bracketed(p.alternatives, "]")
	case p.take("("):
		t, err = p.bracketed(p.alternatives, ")")
	case p.take("<..."):
		t, err = p.children()
	default:
		t, err = p.operatorAndNode()
	}
	switch {
	case err != nil:
		return nil, err
	case negated:
		return not(t), nil
	case isOptional:
		return optional(t), nil
	}
	return t, nil
}

func (p *parser) children() (*test, error) {
	if !p.take("{") {
		return nil, p.expected("{")
	}
	return p.bracketed(func() (*test, error) {
		return series(p.pattern, func() bool { return p.take(";") }, func(parts []*test) *test {
			count := len(parts)
			for i := range parts {
				parts[i] = related(nthChild(i+1), parts[i])
			}
			return allOf(append(parts, check(func(_ *search, n *node) bool { return len(n.Children) == count })))
		})
	}, "}")
}

func (p *parser) operatorAndNode() (*test, error) {
	rest := p.rest()
	operator := strings.TrimSuffix(rest, strings.TrimLeft(rest, operatorStarts+"+-:`#0123456789"))
	switch {
	case strings.HasPrefix(rest, "=="), strings.HasPrefix(rest, "<= "), strings.HasPrefix(rest, "<=("):
		operator = rest[:2]
	case operator == "" || !strings.Contains(operatorStarts, rest[:1]):
		return nil, p.expected("a relation such as < or <<")
	case len(operator) == 2 && operator[1] == '+' && operator != "$+":
		return p.chain(operator)
	}
	holds := relationNamed(operator)
	if holds == nil {
		return nil, p.errorf("%.12q is not a supported relation", operator)
	}
	p.pos += len(operator)
	other, err := p.node()
	if err != nil {
		return nil, err
	}
	return related(holds, other), nil
}

// chain reads a relation such as <+(VP), and its node.
func (p *parser) chain(operator string) (*test, error) {
	if p.pos += len(operator); !p.take("(") {
		return nil, p.expected("( and the nodes that " + operator + " may pass through")
	}
	between, err := p.bracketed(p.node, ")")
	if err != nil {
		return nil, err
	}
	other, err := p.node()
	if err != nil {
		return nil, err
	}
	return chained(relationNamed(operator[:1]), between, other), nil
}

func (p *parser) bracketed(inside func() (*test, error), closing string) (*test, error) {
	if p.depth++; p.depth > p.MaxDepth {
		return nil, p.errorf("%w", limit.Exceeded(limit.PatternDepth, "brackets nest deeper than", p.MaxDepth, "levels"))
	}
	t, err := inside()
	if p.depth--; err == nil && !p.take(closing) {
		return nil, p.expected("a relation or " + closing)
	}
	return t, err
}
