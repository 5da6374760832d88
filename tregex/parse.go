package tregex

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/cyklab/cyklab/internal/limit"
)

const (
	operatorStarts = "<>$.,"
	notInLabels    = `<>.,()[]|&!=/"`
)

// A parser reads a pattern by recursive descent, one method for each rule:
//
//	pattern      → node alternatives?
//	node         → "!"? atom ("|" atom)*
//	atom         → label | regexp | "(" pattern ")"
//	alternatives → conjunction ("|" conjunction)*
//	conjunction  → relation ("&"? relation)*
//	relation     → "!"? (operator node | "[" alternatives "]")
type parser struct {
	Compiler
	source string
	pos    int
	depth  int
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
	switch rest := p.rest(); {
	case rest == "":
		return p.errorf("expected %s, but the pattern ends", what)
	case rest[0] == '=':
		return p.errorf("named nodes (=name) are not supported")
	default:
		return p.errorf("expected %s, not %.12q", what, rest)
	}
}

func (p *parser) whole() (selector, error) {
	s, err := p.pattern()
	if err == nil && p.rest() != "" {
		return nil, p.expected("a relation such as < or <<")
	}
	return s, err
}

func (p *parser) pattern() (selector, error) {
	node, err := p.node()
	if err != nil || !startsRelation(p.rest()) {
		return node, err
	}
	relations, err := p.alternatives()
	return allOf([]selector{node, relations}), err
}

func startsRelation(s string) bool {
	s = strings.TrimLeft(s, "!( \t")
	return s != "" && strings.Contains(operatorStarts+"[", s[:1])
}

// series reads one item, and another for as long as more says so.
func series(item func() (selector, error), more func() bool) (parts []selector, err error) {
	for again := true; again; again = more() {
		part, err := item()
		if err != nil {
			return nil, err
		}
		parts = append(parts, part)
	}
	return parts, nil
}

func (p *parser) node() (selector, error) {
	negated := p.take("!")
	atoms, err := series(p.atom, func() bool {
		after, isBar := strings.CutPrefix(p.rest(), "|")
		return isBar && !startsRelation(after) && p.take("|")
	})
	if negated {
		return not(anyOf(atoms)), err
	}
	return anyOf(atoms), err
}

func (p *parser) alternatives() (selector, error) {
	parts, err := series(p.conjunction, func() bool { return p.take("|") })
	return anyOf(parts), err
}

func (p *parser) conjunction() (selector, error) {
	parts, err := series(p.relation, func() bool { return p.take("&") || startsRelation(p.rest()) })
	return allOf(parts), err
}

func (p *parser) relation() (s selector, err error) {
	negated := p.take("!")
	switch {
	case p.take("["):
		s, err = p.bracketed(p.alternatives, "]")
	case p.take("("):
		s, err = p.bracketed(p.alternatives, ")")
	default:
		s, err = p.operatorAndNode()
	}
	if negated {
		return not(s), err
	}
	return s, err
}

func (p *parser) operatorAndNode() (selector, error) {
	rest := p.rest()
	if rest == "" || !strings.Contains(operatorStarts, rest[:1]) {
		return nil, p.expected("a relation such as < or <<")
	}
	operator := strings.TrimSuffix(rest, strings.TrimLeft(rest, operatorStarts+"+-:`#0123456789"))
	holds := relationNamed(operator)
	if holds == nil {
		return nil, p.errorf("%.12q is not a supported relation", operator)
	}
	p.pos += len(operator)
	others, err := p.node()
	return related(holds, others), err
}

func (p *parser) bracketed(inside func() (selector, error), closing string) (selector, error) {
	if p.depth++; p.depth > p.MaxDepth {
		return nil, p.errorf("%w", limit.PatternDepth.Exceeded("brackets nest deeper than", p.MaxDepth, "levels"))
	}
	s, err := inside()
	if p.depth--; err == nil && !p.take(closing) {
		return nil, p.expected("a relation or " + closing)
	}
	return s, err
}

func (p *parser) atom() (selector, error) {
	switch {
	case p.take("("):
		return p.bracketed(p.pattern, ")")
	case p.take("/"):
		return p.regexp()
	case p.take(`"`):
		label, err := p.until('"')
		return labelled(p.equalTo(strings.ReplaceAll(label, `\"`, `"`))), err
	}
	label := bareLabel(p.rest())
	p.pos += len(label)
	is := p.equalTo(label)
	switch {
	case label == "":
		return nil, p.expected(`a label, a word, a /regular expression/ or a "quoted" mark`)
	case label == "__" || label == "*":
		return labelled(func(string) bool { return true }), nil
	case label[0] == '@': // a category, but in tweets also a mention
		isCategory := p.equalTo(label[1:])
		return labelled(func(l string) bool { return is(l) || isCategory(basicCategory(l)) }), nil
	}
	return labelled(is), nil
}

// bareLabel returns the label at the start of s. A $ at its end is the
// possessive of PRP$, unless it begins an operator, as in "NP$VP".
func bareLabel(s string) string {
	n := len(s) - len(strings.TrimLeftFunc(s, func(r rune) bool {
		return !unicode.IsSpace(r) && !strings.ContainsRune(notInLabels+"$", r)
	}))
	if after, dollar := strings.CutPrefix(s[n:], "$"); dollar && n > 0 && (after == "" || strings.Contains(" \t<>)]|&!$", after[:1])) {
		n++
	}
	return s[:n]
}

// basicCategory turns NP-SBJ-1 and NP=2 into NP.
func basicCategory(label string) string {
	if i := strings.IndexAny(label, "-="); i > 0 {
		return label[:i]
	}
	return label
}

func (p *parser) equalTo(want string) func(string) bool {
	ignoreCase := p.IgnoreCase
	return func(label string) bool { return label == want || ignoreCase && strings.EqualFold(label, want) }
}

func (p *parser) regexp() (selector, error) {
	start := p.pos
	source, err := p.until('/')
	if err != nil {
		return nil, err
	}
	flagged := strings.HasPrefix(p.source[p.pos:], "i")
	if flagged {
		p.pos++
	}
	re, err := regexp.Compile(source)
	if err == nil && (flagged || p.IgnoreCase) {
		re, err = regexp.Compile("(?i)" + source)
	}
	if err != nil {
		p.pos = start
		return nil, p.errorf("%w", err)
	}
	return labelled(re.MatchString), nil
}

// until reads up to a closing mark that has no backslash before it.
func (p *parser) until(closing byte) (string, error) {
	for i := p.pos; i < len(p.source); i++ {
		switch p.source[i] {
		case '\\':
			i++
		case closing:
			text := p.source[p.pos:i]
			p.pos = i + 1
			return text, nil
		}
	}
	p.pos--
	return "", p.errorf("this %c is never closed", closing)
}
