package slides

import (
	"slices"
	"strings"
	"unicode"

	"github.com/cyklab/cyklab/internal/notation/signs"
	"github.com/cyklab/cyklab/internal/notation/syntax"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/internal/words/classes"
)

// A group is a part of a linguist's rule: Det, (Det), (Det Adj), Adj*, Adj+ or (NN|NNS).
type group struct {
	choices            [][]lexeme // each a sequence
	optional, repeated bool
}

func (s *reader) isNameOrTag(text string) bool { return s.names[text] || signs.IsTag(text) }

// canBeGrouped reports whether shorthand may stand on a symbol. On a word it may
// only if the other reading is asked for, since "why?" could be one terminal.
func (s *reader) canBeGrouped(text string) bool {
	return s.isNameOrTag(text) || classes.IsName(text) && strings.ToLower(text) != text || s.reversed == optionalChoice && isPlainWord(text)
}

func isPlainWord(text string) bool {
	return signs.HasWord(text) && !strings.ContainsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) })
}

// doubtOptionalWords notes a word with a sign of shorthand on it, such as very? or (very).
func (s *reader) doubtOptionalWords(alternatives []alternative) {
	for _, a := range alternatives {
		for _, l := range a.right {
			word := strings.TrimRight(l.text, "?*+")
			if strings.HasPrefix(l.text, "(") && strings.HasSuffix(l.text, ")") {
				word = l.text[1 : len(l.text)-1]
			}
			if l.kind == bare && len(l.text)-len(word) > 0 && len(l.text)-len(word) <= 2 && isPlainWord(word) && !s.canBeGrouped(word) && !s.names[l.text] {
				s.Notef(a.line, "%s was read as one terminal. To make the word optional or repeated, put it in quotes before the sign, as in '%s'?", wording.Quote(l.text), word)
				s.Offer(optionalChoice, "if "+wording.Quote(l.text)+" were shorthand: write '"+word+"'? for an optional word, or give it a rule of its own")
			}
		}
	}
}

// joinChoices makes one lexeme of (NN | NNS), before its bar can cut the rule in
// two. Between other symbols, and between single letters, a bar is a bar.
func (s *reader) joinChoices(right []lexeme) []lexeme {
	for from := 0; from < len(right); from++ {
		name, opens := strings.CutPrefix(right[from].text, "(")
		if !opens || right[from].kind != bare || !signs.HasWord(name) || !s.isNameOrTag(name) {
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
func (s *reader) groups(a alternative) []group {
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
			names, marks := strings.Split(inner, "|"), part[len(inner):]
			if slices.ContainsFunc(names, func(name string) bool {
				return !s.canBeGrouped(name) && (marks != "" || opens || open || !isPlainWord(name))
			}) || opens && open || len(marks) > 2 {
				return nil
			}
			if !open {
				groups = append(groups, group{choices: make([][]lexeme, len(names))})
			}
			last := &groups[len(groups)-1]
			for n := range last.choices {
				last.choices[n] = append(last.choices[n], lexeme{text: names[min(n, len(names)-1)]})
			}
			closes := strings.Contains(marks, ")")
			if open = open || opens; closes && !open || open && !closes && marks != "" {
				return nil
			}
			open = open && !closes
			last.optional = closes && marks != ")+" && len(names) == 1 || strings.ContainsAny(marks, "*?")
			last.repeated = strings.ContainsAny(marks, "*+")
			marked = marked || marks != ""
		}
	}
	if open || !marked || s.signsStandForThemselves(a.left, groups) {
		return nil
	}
	return groups
}

// signsStandForThemselves tells E → (E), R → R* and S → (S) S from shorthand.
func (s *reader) signsStandForThemselves(left string, groups []group) bool {
	isLeft := func(g group) bool { return g.choices[0][0].text == left }
	if only := groups[0]; len(groups) == 1 && len(only.choices) == 1 {
		return !only.repeated || isLeft(only)
	}
	return len(s.names) == 1 && slices.ContainsFunc(groups, func(g group) bool { return g.optional && isLeft(g) })
}

// roundBrackets spells [Det] as (Det).
func (s *reader) roundBrackets(text string) string {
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
func (s *reader) shorthandApplies(alternatives []alternative) bool {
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
			func(word string) bool { return signs.HasWord(word) && !s.names[word] && !signs.IsEmptyMark(word) })
	})
}

// expandShorthand writes out a rule for each way of choosing among the groups. A
// repeated group becomes a new nonterminal, Adj+ → Adj | Adj Adj+.
func (s *reader) expandShorthand(alternatives []alternative) ([]alternative, error) {
	s.doubtOptionalWords(alternatives)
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
		if slices.ContainsFunc(a.right, func(l lexeme) bool { return strings.ContainsAny(l.text, "([") }) && !s.hasWordClasses() {
			s.Notef(a.line, "(X), [X] and X? were read as optional, X* and X+ as repeated, and (X|Y) as a choice. Put such signs in quotes if they are terminals.")
		}
		for n, g := range groups {
			if g.repeated {
				groups[n].choices, repetitions = s.repetition(a.line, g.choices, repetitions)
			}
			if g.optional {
				groups[n].choices = slices.Insert(groups[n].choices, 0, nil)
			}
		}
		rights, err := s.combinations(a.line, groups)
		if err != nil {
			return nil, err
		}
		a.weight /= float64(len(rights))
		for _, a.right = range rights {
			expanded = append(expanded, a)
		}
	}
	return append(expanded, repetitions...), nil
}

// combinations returns a right side for each way of taking one choice from each group.
func (s *reader) combinations(line int, groups []group) ([][]lexeme, error) {
	const most = 1 << 10
	ways := 1
	for _, g := range groups {
		ways *= len(g.choices)
		if ways > most {
			return nil, syntax.Line(line).TooLarge("the rule stands for more than the limit of 1,024 rules; give its parts rules of their own, such as MaybeDet -> Det | ε")
		}
	}
	if err := s.WriteOut((ways - 1) * len(groups)); err != nil { // One way is the text's own size.
		return nil, err
	}
	rights := [][]lexeme{nil}
	for _, g := range groups {
		var longer [][]lexeme
		for _, choice := range g.choices {
			for _, right := range rights {
				longer = append(longer, slices.Concat(right, choice))
			}
		}
		rights = longer
	}
	return rights, nil
}

// repetition returns the nonterminal for one or more of some choices, and adds
// its rules if it is new.
func (s *reader) repetition(line int, choices [][]lexeme, rules []alternative) ([][]lexeme, []alternative) {
	spelt := make([]string, len(choices))
	for n, choice := range choices {
		for _, l := range choice {
			spelt[n] = strings.TrimPrefix(spelt[n]+"_"+l.text, "_")
		}
	}
	name := strings.Join(spelt, "/") + "+"
	symbol := []lexeme{{text: name}}
	if !s.names[name] {
		s.names[name] = true
		for _, choice := range choices {
			rules = append(rules,
				alternative{line: line, left: name, right: choice},
				alternative{line: line, left: name, right: slices.Concat(choice, symbol)})
		}
	}
	return [][]lexeme{symbol}, rules
}

// hasWordClasses reports whether the names are a linguist's, whose brackets are never terminals.
func (s *reader) hasWordClasses() bool { return s.names["NP"] && s.names["VP"] }
