package slides

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/cyklab/cyklab/internal/notation/signs"
	"github.com/cyklab/cyklab/internal/notation/syntax"
	"github.com/cyklab/cyklab/internal/wording"
)

// resolve decides what each symbol is, and adds the productions to the file.
func (s *reader) resolve(alternatives []alternative) error {
	for _, a := range alternatives {
		for at, l := range a.right {
			if l.kind != quoted && l.kind != class && s.names[l.text] {
				a.right[at].kind = named
			}
		}
	}
	style, err := styleOf(alternatives)
	if err != nil {
		return err
	}
	s.Productions = make([]syntax.Production, len(alternatives))
	for i, a := range alternatives {
		p := syntax.Production{Position: syntax.Line(a.line), Left: a.left, Weight: a.weight, Weighted: a.weighted}
		for _, l := range a.right {
			item := syntax.Item{Position: p.Position}
			if l.kind == class {
				item, err = s.classItem(l.text, p.Position)
			} else {
				item.Name, item.Kind = s.symbol(l, a, style)
			}
			if err != nil {
				return err
			}
			if item.Name = strings.ReplaceAll(item.Name, LiteralHash, "#"); item.Name != "" || item.Kind == syntax.Grouped {
				p.Right = append(p.Right, item)
			}
		}
		s.Productions[i] = p
	}
	return nil
}

// LiteralHash stands in a line for a # that cannot start a comment, such as LaTeX's \#.
const LiteralHash = "\uE023"

func (s *reader) classItem(text string, at syntax.Position) (syntax.Item, error) {
	characters := syntax.ClassAt(text)
	choices, err := s.Class(characters, at)
	sign := text[len(characters):]
	return syntax.Group{Choices: choices, Optional: sign == "*" || sign == "?", Repeated: sign == "*" || sign == "+"}.Item(at), err
}

// A style is what a grammar's habits say about its symbols without rules.
type style struct {
	// capitalsAreVariables holds for a textbook grammar of single letters, and
	// for one that quotes all its terminals, as NLTK demands.
	capitalsAreVariables bool
	quotes               bool // some terminals are quoted
	brackets             bool // some names are in brackets
	namesTokens          bool // Small names stand beside symbols in capitals, as in expr → NUM '+' expr.
	pennQuotes           bool // `` is there, so '' is its partner
}

func styleOf(alternatives []alternative) (style, error) {
	var st style
	letters, smallLetters, capitals := true, false, true
	for _, a := range alternatives {
		letters = letters && signs.IsLetterName(a.left)
		for _, l := range a.right {
			if l.kind == quoted {
				st.quotes = st.quotes || l.text != ""
				continue
			}
			if l.kind == bracketed || l.kind == named || l.kind == class || signs.IsEmptyMark(l.text) {
				continue
			}
			first, size := utf8.DecodeRuneInString(l.text)
			if l.kind == bare && signs.ClosingQuotes(first) != "" && size < len(l.text) && !isClitic(l.text[size:]) {
				return st, errorf(a.line, "the quote in %s is never closed", wording.Quote(l.text))
			}
			st.pennQuotes = st.pennQuotes || l.text == "``"
			letters = letters && (size == len(l.text) || signs.IsLetterName(l.text))
			smallLetters = smallLetters || !unicode.IsUpper(first)
			capitals = capitals && (unicode.IsUpper(first) || signs.IsTag(l.text))
		}
	}
	st.brackets = slices.ContainsFunc(alternatives, hasBracketedLeft)
	st.namesTokens = all(alternatives, func(a alternative) bool { return a.left == strings.ToLower(a.left) })
	st.capitalsAreVariables = letters && smallLetters || st.quotes && capitals && alternatives[0].arrow == "->"
	return st, nil
}

func isClitic(text string) bool {
	return slices.Contains([]string{"s", "m", "d", "re", "ve", "ll", "em", "t"}, strings.ToLower(text))
}

// symbol returns what a lexeme stands for: no name for the empty string.
func (s *reader) symbol(l lexeme, in alternative, st style) (string, syntax.Kind) {
	alone := len(in.right) == 1
	first, _ := utf8.DecodeRuneInString(l.text)
	switch {
	case l.kind == quoted && l.text == "" && st.pennQuotes:
		return "''", syntax.Terminal
	case l.kind == quoted && alone && l.text == `\L`:
		s.Notef(in.line, `'\L' was read as the empty string. Write '\u005cL' for a terminal.`)
		return "", syntax.Terminal
	case l.kind == quoted:
		if alone && l.text == "ε" {
			s.Notef(in.line, "'ε' in quotes was read as a terminal. Leave the quotes off for the empty string.")
		}
		return l.text, syntax.Terminal
	case l.kind == named:
		return l.text, syntax.Nonterminal
	case l.text == "ε" || alone && (signs.IsEmptyMark(l.text) || l.kind == bracketed && l.text == "empty"):
		return "", syntax.Terminal
	case l.kind == bracketed && !st.brackets:
		return "<" + l.text + ">", syntax.Bare
	case l.kind == bracketed && !signs.IsTag(l.text):
		s.Notef(in.line, "%s has no rules, so it was read as a terminal.", wording.Quote(l.text))
	case st.capitalsAreVariables && unicode.IsUpper(first) && !signs.IsTag(l.text) && !slices.Contains(s.terminals, l.text) && !st.namesTokens:
		s.Notef(in.line, "%s was read as a nonterminal, although it has no rules. Put it in quotes if it is a terminal.", wording.Quote(l.text))
		return l.text, syntax.Nonterminal
	case l.kind == bare && looksLikeNotation(l.text):
		s.Notef(in.line, "%s was read as a terminal. If it is meant as a group or a choice, give that a rule of its own.", wording.Quote(l.text))
	}
	return l.text, syntax.Bare
}
