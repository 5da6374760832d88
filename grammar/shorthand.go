package grammar

import (
	"slices"
	"strings"
)

// A group is a part of a linguist's rule: Det, (Det), (Det Adj), Adj* or Adj+.
type group struct {
	symbols            []lexeme
	optional, repeated bool
}

// groups reads a right side made of names and tags, some with shorthand. It
// returns nil for any other, since there the signs are likely terminals.
func (s *source) groups(a alternative) []group {
	var groups []group
	open, marked := false, false
	for _, l := range a.right {
		if l.kind != bare {
			return nil
		}
		for part := range strings.SplitSeq(strings.ReplaceAll(s.roundBrackets(l.text), ")(", ") ("), " ") {
			part, opens := strings.CutPrefix(part, "(")
			name := strings.TrimRight(part, ")*+?")
			if s.names[part] {
				name = part
			}
			signs := part[len(name):]
			if !s.names[name] && !isTag(name) || opens && open || len(signs) > 2 {
				return nil
			}
			if !open {
				groups = append(groups, group{})
			}
			last := &groups[len(groups)-1]
			last.symbols = append(last.symbols, lexeme{text: name})
			closes := strings.Contains(signs, ")")
			if open = open || opens; closes && !open || open && !closes && signs != "" {
				return nil
			}
			open = open && !closes
			last.optional = closes && signs != ")+" || strings.ContainsAny(signs, "*?")
			last.repeated = strings.ContainsAny(signs, "*+")
			marked = marked || signs != ""
		}
	}
	// E → (E) and R → R* mean the signs themselves.
	alone := len(groups) == 1 && (!groups[0].repeated || groups[0].symbols[0].text == a.left)
	nests := slices.ContainsFunc(groups, func(g group) bool { return g.optional && g.symbols[0].text == a.left && len(g.symbols) == 1 }) &&
		len(s.names) == 1
	if open || !marked || alone || nests {
		return nil
	}
	return groups
}

// roundBrackets spells [Det] as (Det).
func (s *source) roundBrackets(text string) string {
	if s.names[text] {
		return text
	}
	return strings.ReplaceAll(strings.ReplaceAll(text, "[", "("), "]", ")")
}

func hasShorthandSign(a alternative) bool {
	return slices.ContainsFunc(a.right, func(l lexeme) bool {
		return l.kind == bare && strings.ContainsAny(l.text[skipName(l.text, 0):], "()[]*+?")
	})
}

// shorthandApplies reports whether brackets and stars are shorthand: they are if
// they stand nowhere else, in a grammar of words or tags.
func (s *source) shorthandApplies(alternatives []alternative) bool {
	used := false
	for _, a := range alternatives {
		if !hasShorthandSign(a) {
			continue
		}
		if s.groups(a) != nil {
			used = true
		} else if slices.ContainsFunc(a.right, func(l lexeme) bool {
			return l.kind == bare && l.text != "?" && !s.names[l.text] && strings.ContainsAny(l.text, "()[]*+")
		}) {
			return false
		}
	}
	return used && slices.ContainsFunc(alternatives, func(a alternative) bool {
		return slices.ContainsFunc(a.right, func(l lexeme) bool {
			return hasWord(l.text) && !s.names[l.text] && !isEmptyMark(l.text) && (l.kind == quoted || isTag(strings.Trim(l.text, "()[]*+?")) || s.groups(a) == nil)
		})
	})
}

// expandShorthand writes out a rule for each choice of optional groups. A
// repeated group becomes a new nonterminal, Adj+ → Adj | Adj Adj+.
func (s *source) expandShorthand(alternatives []alternative) ([]alternative, error) {
	const mostChoices = 1 << 10
	if !s.shorthandApplies(alternatives) {
		return alternatives, nil
	}
	var expanded, repetitions []alternative
	for _, a := range alternatives {
		groups := s.groups(a)
		if groups == nil {
			expanded = append(expanded, a)
			continue
		}
		s.notef(a.line, "(X), [X] and X? were read as optional, and X* and X+ as repeated. Put such signs in quotes if they are terminals.")
		rights := [][]lexeme{nil}
		for _, g := range groups {
			if g.repeated {
				g.symbols, repetitions = s.repetition(a.line, g.symbols, repetitions)
			}
			var with [][]lexeme
			for _, right := range rights {
				with = append(with, slices.Concat(right, g.symbols))
			}
			if !g.optional {
				rights = nil
			}
			if rights = append(rights, with...); len(rights) > mostChoices {
				return nil, s.errorf(a.line, "the rule has more than ten optional parts; give them rules of their own, such as Det? -> Det | ε")
			}
		}
		a.weight /= float64(len(rights))
		for _, a.right = range rights {
			expanded = append(expanded, a)
		}
	}
	return append(expanded, repetitions...), nil
}

// repetition returns the nonterminal for one or more of a sequence, and adds
// its rules if it is new.
func (s *source) repetition(line int, sequence []lexeme, rules []alternative) ([]lexeme, []alternative) {
	names := make([]string, len(sequence))
	for i, l := range sequence {
		names[i] = l.text
	}
	name := strings.Join(names, "_") + "+"
	symbol := []lexeme{{text: name}}
	if !s.names[name] {
		s.declare(name)
		rules = append(rules,
			alternative{line: line, left: name, right: sequence},
			alternative{line: line, left: name, right: slices.Concat(sequence, symbol)})
	}
	return symbol, rules
}
