package tregex

import (
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"github.com/cyklab/cyklab/internal/words/heads"
)

// This file reads the description of one node:
//
//	description → "@"? atom ("|" atom)*
//	atom        → label | regexp ("#" group "%" variable)* | "(" pattern ")"

const notInLabels = `<>.,()[]{}|&!=/"$;`

func (p *parser) node() (t *test, err error) {
	switch {
	case p.take("="):
		return p.reference(same)
	case p.take("~"):
		t, err = p.reference(func(a, b *node) bool { return a.Label == b.Label })
	case p.take("!"):
		if t, err = p.description(); err == nil {
			t = not(t)
		}
	default:
		t, err = p.description()
	}
	if err != nil || strings.HasPrefix(p.rest(), "==") || !p.take("=") {
		return t, err
	}
	name, err := p.name()
	switch {
	case err != nil:
		return nil, err
	case p.negated > 0:
		return nil, p.errorf("a node under ! is never found, so it cannot have the name %q", name)
	}
	if p.uses[name]++; p.needed[name] {
		t = allOf([]*test{t, naming(name)})
	}
	return t, nil
}

func (p *parser) name() (string, error) {
	rest := p.rest()
	name := strings.TrimSuffix(rest, strings.TrimLeftFunc(rest, func(r rune) bool { return r == '_' || unicode.In(r, unicode.Letter, unicode.Digit) }))
	if name == "" {
		return "", p.expected("a name")
	}
	p.pos += len(name)
	return name, nil
}

func (p *parser) reference(alike relation) (*test, error) {
	name, err := p.name()
	if err == nil && p.uses[name] == 0 {
		return nil, p.errorf("no earlier node has the name %q", name)
	}
	p.uses[name]++
	return reference(name, alike), err
}

func (p *parser) description() (*test, error) {
	byCategory := strings.HasPrefix(p.rest(), "@")
	return series(func() (*test, error) { return p.atom(byCategory) }, func() bool {
		// As in CoreNLP, a bar with a space before it separates whole patterns.
		// Within brackets, where CoreNLP has no such thing, it may join labels too.
		tight := strings.HasPrefix(p.source[p.pos:], "|")
		after, isBar := strings.CutPrefix(p.rest(), "|")
		return isBar && !startsRelation(after) && (tight || p.depth > 0) && p.take("|")
	}, anyOf)
}

func (p *parser) atom(byCategory bool) (*test, error) {
	labelOf := func(n *node) string { return n.Label }
	if byCategory {
		labelOf = func(n *node) string { return heads.Category(n.Label) }
	}
	switch {
	case p.take("("):
		return p.bracketed(p.pattern, ")")
	case p.take("/"), p.take("@/"):
		return p.regexp(labelOf)
	case p.take(`"`):
		label, err := p.until('"')
		return labelled(p.equalTo(strings.ReplaceAll(label, `\"`, `"`))), err
	}
	label := bareLabel(p.rest())
	p.pos += len(label)
	switch label {
	case "":
		return nil, p.expected(`a label, a word, a /regular expression/ or a "quoted" mark`)
	case "__", "*":
		return anything, nil
	case "_ROOT_":
		return check(func(_ *search, n *node) bool { return n.parent == nil }), nil
	}
	is := p.equalTo(label)
	if !byCategory && label[0] != '@' {
		return labelled(is), nil
	}
	isCategory := p.equalTo(strings.TrimPrefix(label, "@")) // in tweets, @sam is also a mention
	return labelled(func(l string) bool { return is(l) || isCategory(heads.Category(l)) }), nil
}

// bareLabel returns the label at the start of s. A $ at its end is the
// possessive of PRP$, unless it begins an operator, as in "NP$VP".
func bareLabel(s string) string {
	n := len(s) - len(strings.TrimLeftFunc(s, func(r rune) bool { return !unicode.IsSpace(r) && !strings.ContainsRune(notInLabels, r) }))
	if after, dollar := strings.CutPrefix(s[n:], "$"); dollar && n > 0 && (after == "" || strings.Contains(" \t\n<>)]}|&!$=;", after[:1])) {
		n++
	}
	return s[:n]
}

func (p *parser) equalTo(want string) func(string) bool {
	ignoreCase := p.IgnoreCase
	return func(label string) bool { return label == want || ignoreCase && strings.EqualFold(label, want) }
}

var variableGroup = regexp.MustCompile(`^#(\d+)%(\w+)`)

func (p *parser) regexp(labelOf func(*node) string) (*test, error) {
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
	parts := []*test{check(func(_ *search, n *node) bool { return re.MatchString(labelOf(n)) })}
	for m := variableGroup.FindStringSubmatch(p.source[p.pos:]); m != nil; m = variableGroup.FindStringSubmatch(p.source[p.pos:]) {
		group, err := strconv.Atoi(m[1])
		if err != nil || group > re.NumSubexp() {
			return nil, p.errorf("the regular expression has no group %s", m[1])
		}
		variable := m[2]
		parts = append(parts, &test{binds: true, run: func(s *search, n *node, then func() bool) bool {
			return bound(s.variables, variable, re.FindStringSubmatch(labelOf(n))[group], then)
		}})
		p.pos += len(m[0])
	}
	return allOf(parts), nil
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
