package grammar

import (
	"slices"
	"strings"
)

// A group is a part of a linguist's rule: Det, (Det), (Det Adj), Adj*, Adj+ or (NN|NNS).
type group struct {
	choices            [][]lexeme // each a sequence
	optional, repeated bool
}

func (s *source) isNameOrTag(text string) bool { return s.names[text] || isTag(text) }

// joinChoices makes one lexeme of (NN | NNS), before its bar can cut the rule in
// two. Between other symbols, and between single letters, a bar is a bar.
func (s *source) joinChoices(right []lexeme) []lexeme {
	for from := 0; from < len(right); from++ {
		name, opens := strings.CutPrefix(right[from].text, "(")
		if !opens || right[from].kind != bare || !hasWord(name) || !s.isNameOrTag(name) {
			continue
		}
		joined := right[from].text
		for to := from + 2; to < len(right) && right[to-1].kind == bar && right[to].kind == bare; to += 2 {
			name, _, closes := strings.Cut(right[to].text, ")")
			if joined += "|" + right[to].text; !s.isNameOrTag(name) {
				break
			}
			if closes {
				right = slices.Replace(right, from, to+1, lexeme{text: joined, gap: right[from].gap})
				break
			}
		}
	}
	return right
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
			inner := strings.TrimRight(part, ")*+?")
			if s.names[part] {
				inner = part
			}
			names, signs := strings.Split(inner, "|"), part[len(inner):]
			if slices.ContainsFunc(names, func(name string) bool { return !s.isNameOrTag(name) }) || opens && open || len(signs) > 2 {
				return nil
			}
			if !open {
				groups = append(groups, group{choices: make([][]lexeme, len(names))})
			}
			last := &groups[len(groups)-1]
			for n := range last.choices {
				last.choices[n] = append(last.choices[n], lexeme{text: names[min(n, len(names)-1)]})
			}
			closes := strings.Contains(signs, ")")
			if open = open || opens; closes && !open || open && !closes && signs != "" {
				return nil
			}
			open = open && !closes
			last.optional = closes && signs != ")+" && len(names) == 1 || strings.ContainsAny(signs, "*?")
			last.repeated = strings.ContainsAny(signs, "*+")
			marked = marked || signs != ""
		}
	}
	if open || !marked || s.signsStandForThemselves(a.left, groups) {
		return nil
	}
	return groups
}

// signsStandForThemselves tells E → (E), R → R* and S → (S) S from shorthand.
func (s *source) signsStandForThemselves(left string, groups []group) bool {
	isLeft := func(g group) bool { return g.choices[0][0].text == left }
	if only := groups[0]; len(groups) == 1 && len(only.choices) == 1 {
		return !only.repeated || isLeft(only)
	}
	return len(s.names) == 1 && slices.ContainsFunc(groups, func(g group) bool { return g.optional && isLeft(g) })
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
		return l.kind == bare && !l.plain && strings.ContainsAny(l.text, "()[]*+?")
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
			return l.kind == bare && !s.names[l.text] && strings.ContainsAny(l.text, "()[]*+")
		}) {
			return false
		}
	}
	return used && anyLexeme(alternatives, func(l lexeme) bool {
		return slices.ContainsFunc(strings.FieldsFunc(l.text, func(r rune) bool { return strings.ContainsRune("()[]*+?|", r) }),
			func(word string) bool { return hasWord(word) && !s.names[word] && !isEmptyMark(word) })
	})
}

// expandShorthand writes out a rule for each way of choosing among the groups. A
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
		s.notef(a.line, "(X), [X] and X? were read as optional, X* and X+ as repeated, and (X|Y) as a choice. Put such signs in quotes if they are terminals.")
		rights := [][]lexeme{nil}
		for _, g := range groups {
			if g.repeated {
				g.choices, repetitions = s.repetition(a.line, g.choices, repetitions)
			}
			if g.optional {
				g.choices = slices.Insert(g.choices, 0, nil)
			}
			if len(rights)*len(g.choices) > mostChoices {
				return nil, s.errorf(a.line, "the rule stands for more than 1,024 rules; give its parts rules of their own, such as MaybeDet -> Det | ε")
			}
			var longer [][]lexeme
			for _, choice := range g.choices {
				for _, right := range rights {
					longer = append(longer, slices.Concat(right, choice))
				}
			}
			rights = longer
		}
		a.weight /= float64(len(rights))
		for _, a.right = range rights {
			expanded = append(expanded, a)
		}
	}
	return append(expanded, repetitions...), nil
}

// repetition returns the nonterminal for one or more of some choices, and adds
// its rules if it is new.
func (s *source) repetition(line int, choices [][]lexeme, rules []alternative) ([][]lexeme, []alternative) {
	spelt := make([]string, len(choices))
	for n, choice := range choices {
		for _, l := range choice {
			spelt[n] = strings.TrimPrefix(spelt[n]+"_"+l.text, "_")
		}
	}
	name := strings.Join(spelt, "/") + "+"
	symbol := []lexeme{{text: name}}
	if !s.names[name] {
		s.declare(name)
		for _, choice := range choices {
			rules = append(rules,
				alternative{line: line, left: name, right: choice},
				alternative{line: line, left: name, right: slices.Concat(choice, symbol)})
		}
	}
	return [][]lexeme{symbol}, rules
}
