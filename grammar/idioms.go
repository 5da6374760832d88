package grammar

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/cyklab/cyklab/internal/view/doc"
)

// This file holds the habits of particular books, each with its own narrow test.

// bareWordsInBNF makes the bare word a terminal in <if> ::= if <test> then <stmt>.
func (s *source) bareWordsInBNF(alternatives []alternative) {
	if !slices.ContainsFunc(s.statements, func(st statement) bool { return st.brackets != "" }) {
		return
	}
	onlyBracketed := map[string]bool{}
	for _, st := range s.statements {
		was, seen := onlyBracketed[st.left]
		onlyBracketed[st.left] = st.brackets != "" && (was || !seen)
	}
	if !anyLexeme(alternatives, func(l lexeme) bool { return l.kind == bracketed }) {
		return
	}
	for _, a := range alternatives {
		for at, l := range a.right {
			if l.kind == bare && onlyBracketed[l.text] {
				a.right[at].kind = quoted
			}
		}
	}
}

func anyLexeme(alternatives []alternative, test func(lexeme) bool) bool {
	return slices.ContainsFunc(alternatives, func(a alternative) bool { return slices.ContainsFunc(a.right, test) })
}

// sole returns the text of an alternative that is one bare symbol, or "".
func (a alternative) sole() string {
	if len(a.right) != 1 || a.right[0].kind != bare {
		return ""
	}
	return a.right[0].text
}

// expandDots writes out 0 | 1 | … | 9, and drops the dots after a list of words.
func (s *source) expandDots(alternatives []alternative) []alternative {
	isDots := func(a alternative) bool { return a.sole() == "..." || a.sole() == "…" || a.sole() == "etc." }
	if !slices.ContainsFunc(alternatives, isDots) {
		return alternatives
	}
	var expanded []alternative
	for n, a := range alternatives {
		neighbour := func(at int) (r rune, alone bool) {
			if at < 0 || at >= len(alternatives) || alternatives[at].left != a.left || len(alternatives[at].right) != 1 {
				return 0, false
			}
			r, size := utf8.DecodeRuneInString(alternatives[at].right[0].text)
			return r, size == len(alternatives[at].right[0].text)
		}
		from, fromAlone := neighbour(n - 1)
		to, toAlone := neighbour(n + 1)
		switch {
		case !isDots(a) || !isWordRune(from):
			expanded = append(expanded, a)
		case fromAlone && toAlone && from < to && to-from < 26:
			s.notef(a.line, "the dots were read as the characters from %c to %c. Put them in quotes if they are a terminal.", from, to)
			for r := from + 1; r < to; r++ {
				a.right = []lexeme{{text: string(r), kind: quoted}}
				expanded = append(expanded, a)
			}
		default:
			s.notef(a.line, "%s was left out. Put it in quotes if it is a terminal.", doc.Quote(a.sole()))
		}
	}
	return expanded
}

// dropClosingStop removes the full stop that ends the sentence in which a
// textbook gives a grammar: S → aSb | λ.
func (s *source) dropClosingStop(alternatives []alternative) {
	last := &alternatives[len(alternatives)-1]
	if !endsIn(last.right, ".") || last.right[len(last.right)-1].text == "." {
		return
	}
	stops := 0
	for _, a := range alternatives {
		for _, l := range a.right {
			stops += strings.Count(l.text, ".")
		}
		if !isLetterName(a.left) {
			return
		}
	}
	if text := last.right[len(last.right)-1].text; stops == 1 && (isEmptyMark(text[:len(text)-1]) || !hasWord(text) || s.runsAreSymbols(alternatives)) {
		last.right = withoutLast(last.right, ".")
		s.notef(last.line, "the closing full stop was left out. Put it in quotes if it is a terminal.")
	}
}

// rareEmptyMarks reads the spellings of ε that could as well be terminals. Each
// must stand alone wherever it stands, and e must not be a letter among d and f.
func (s *source) rareEmptyMarks(alternatives []alternative, compact bool) {
	marks := []string{"∅", "Ø", "e"}
	if compact {
		marks = append(marks, "^", "null", "nil", "empty")
	}
	for _, mark := range marks {
		isMark := func(a alternative) bool { return a.sole() == mark }
		if s.names[mark] || !slices.ContainsFunc(alternatives, isMark) {
			continue
		}
		others := slices.DeleteFunc(slices.Clone(alternatives), isMark)
		if anyLexeme(others, func(l lexeme) bool {
			letter := mark == "e" && (compact || len(l.text) == 1) && strings.ContainsAny(l.text, "defi")
			return letter || l.text == mark || isEmptyMark(l.text) || compact && strings.Contains(l.text, mark)
		}) || !anyLexeme(others, func(lexeme) bool { return true }) {
			continue
		}
		for n, a := range alternatives {
			if isMark(a) {
				alternatives[n].right = nil
				s.notef(a.line, "%s was read as the empty string. Put it in quotes if it is a terminal.", doc.Quote(mark))
			}
		}
	}
}

// looksLikeNotation reports whether a bare terminal was likely meant as some
// notation that is not read: (NN|NNS), {Mary, <DT>?<JJ>, \mid.
func looksLikeNotation(text string) bool {
	return len(text) > 1 && !isTag(text) && strings.ContainsFunc(text, unicode.IsLetter) && strings.ContainsAny(text, `(){}[]<>\/`)
}
