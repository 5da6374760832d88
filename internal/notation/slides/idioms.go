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

// This file holds the habits of particular books, each with its own narrow test.

// bareWordsInBNF makes the bare word a terminal in <if> ::= if <test> then <stmt>.
func bareWordsInBNF(alternatives []alternative) {
	if !slices.ContainsFunc(alternatives, hasBracketedLeft) {
		return
	}
	onlyBracketed := map[string]bool{}
	for _, st := range alternatives {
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

func hasBracketedLeft(a alternative) bool { return a.brackets != "" }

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
func (s *reader) expandDots(alternatives []alternative) []alternative {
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
		case !isDots(a) || !signs.IsWordRune(from):
			expanded = append(expanded, a)
		case fromAlone && toAlone && from < to && to-from < 26:
			s.Notef(a.line, "the dots were read as the characters from %c to %c. Put them in quotes if they are a terminal.", from, to)
			for r := from + 1; r < to; r++ {
				a.right = []lexeme{{text: string(r), kind: quoted}}
				expanded = append(expanded, a)
			}
		default:
			s.Notef(a.line, "%s was left out. Put it in quotes if it is a terminal.", wording.Quote(a.sole()))
		}
	}
	return expanded
}

// dropClosingStop removes the full stop that ends the sentence in which a
// textbook gives a grammar: S → aSb | λ.
func (s *reader) dropClosingStop(alternatives []alternative) {
	last := &alternatives[len(alternatives)-1]
	if !endsIn(last.right, ".") || last.right[len(last.right)-1].text == "." {
		return
	}
	stops := 0
	for _, a := range alternatives {
		for _, l := range a.right {
			stops += strings.Count(l.text, ".")
		}
		if !signs.IsLetterName(a.left) {
			return
		}
	}
	if text := last.right[len(last.right)-1].text; stops == 1 && (signs.IsEmptyMark(text[:len(text)-1]) || !signs.HasWord(text) || s.runsAreSymbols(alternatives)) {
		last.right = withoutLast(last.right, ".")
		s.Notef(last.line, "the closing full stop was left out. Put it in quotes if it is a terminal.")
	}
}

// dropCommasBetweenSymbols reads S → NP, VP, where no two symbols stand together without a comma.
func (s *reader) dropCommasBetweenSymbols(alternatives []alternative) {
	pieces, lefts := make([][]lexeme, len(alternatives)), map[string]bool{}
	for i, a := range alternatives {
		var text []string
		for _, l := range a.right {
			if text = append(text, l.text); l.kind != bare && len(a.right) > 1 {
				return
			}
		}
		parts := strings.Split(strings.Join(text, " "), ",")
		for _, part := range parts {
			if part = strings.TrimSpace(part); strings.Contains(part, " ") || len(parts) > 1 && s.isRun(lexeme{text: part}) && s.countPieces(part).names > 0 && signs.IsLetterName(a.left) {
				return
			} else if len(parts) > 1 && part != "" {
				pieces[i], lefts[a.left] = append(pieces[i], lexeme{text: part, gap: narrowGap}), true
			}
		}
	}
	if len(lefts) < 3 {
		return
	}
	for i, right := range pieces {
		if right != nil {
			alternatives[i].right = right
			s.Notef(alternatives[i].line, "the commas were read as standing between symbols. Write ',' for a comma that is a terminal.")
		}
	}
}

var inBrackets = signs.Pattern(`\([^()]+\)`)

// openBracketedNames reads NP → (A)(N) | (CN)(PP), where brackets only mark where
// a name ends. They stand round nothing else, and some alternative is all such names.
func (s *reader) openBracketedNames(alternatives []alternative) {
	line, hasLongName := 0, false
	for _, a := range alternatives {
		for _, l := range a.right {
			if l.kind != bare || !strings.ContainsAny(l.text, "()") {
				continue
			}
			names, rest := inBrackets().FindAllString(l.text, -1), inBrackets().ReplaceAllString(l.text, "")
			for _, name := range names {
				if name = name[1 : len(name)-1]; !s.isNameOrTag(name) {
					return
				}
				hasLongName = hasLongName || !signs.IsLetterName(name)
			}
			if len(a.right) > 1 || strings.ContainsAny(rest, "()*+?") {
				return
			}
			if line == 0 && rest == "" && len(names) > 1 && len(s.names) > 1 {
				line = a.line
			}
		}
	}
	if line > 0 && !hasLongName {
		s.Offer(bracketsChoice, "if the brackets only marked names: leave them out")
	}
	if line == 0 || !hasLongName && s.reversed != bracketsChoice {
		return
	}
	for i, a := range alternatives {
		if strings.Contains(a.sole(), "(") {
			alternatives[i].right = lexer{}.lex(strings.NewReplacer("(", " ", ")", " ").Replace(a.sole()))
		}
	}
}

// markClasses finds the ranges of characters, such as [0-9] and [a-z]+.
func markClasses(alternatives []alternative) {
	for _, a := range alternatives {
		for at, l := range a.right {
			characters := syntax.ClassAt(l.text)
			if l.kind == bare && characters != "" && slices.Contains([]string{"", "*", "+", "?"}, l.text[len(characters):]) {
				a.right[at].kind = class
			}
		}
	}
}

// looksLikeNotation reports whether a bare terminal was likely meant as some
// notation that is not read: (NN|NNS), {Mary, <DT>?<JJ>, \mid.
func looksLikeNotation(text string) bool {
	return len(text) > 1 && !signs.IsTag(text) && strings.ContainsFunc(text, unicode.IsLetter) && strings.ContainsAny(text, `(){}[]<>\/`)
}
