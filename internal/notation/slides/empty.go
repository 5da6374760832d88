package slides

import (
	"slices"
	"strings"

	"github.com/cyklab/cyklab/internal/notation/signs"
	"github.com/cyklab/cyklab/internal/wording"
)

// rareEmptyMarks reads the spellings of ε that could as well be terminals. Each
// must stand alone wherever it stands, and e must not be a letter among d and f.
func (s *reader) rareEmptyMarks(alternatives []alternative, compact bool) {
	marks := []string{"∅", "Ø", "e"}
	if compact {
		marks = append(marks, "^", "null", "nil", "empty", "€")
	}
	doubtful := []string{"&", "@", "#", "$", "_", "~", "!", "*", ".", `\`, "^", "€", "null", "NULL", "nil", "empty", "EMPTY", "vazio"}
	for _, mark := range slices.Concat(marks, doubtful) {
		isMark := func(a alternative) bool { return a.sole() == mark }
		if s.names[mark] || !slices.ContainsFunc(alternatives, isMark) {
			continue
		}
		others := slices.DeleteFunc(slices.Clone(alternatives), isMark)
		if anyLexeme(others, func(l lexeme) bool {
			letter := mark == "e" && (compact || len(l.text) == 1) && strings.ContainsAny(l.text, "defi")
			return letter || l.text == mark || signs.IsEmptyMark(l.text) || compact && strings.Contains(l.text, mark)
		}) || !anyLexeme(others, func(lexeme) bool { return true }) {
			continue
		}
		if !slices.Contains(marks, mark) && !s.doubtEmptySign(alternatives, mark) {
			continue
		}
		for n, a := range alternatives {
			if isMark(a) {
				alternatives[n].right = nil
				s.Notef(a.line, "%s was read as the empty string. Put it in quotes if it is a terminal.", wording.Quote(mark))
			}
		}
	}
}

// doubtEmptySign notes a sign that some course uses for ε, if it stands beside
// a longer alternative as ε would. It reports whether to read it so.
func (s *reader) doubtEmptySign(alternatives []alternative, sign string) bool {
	at := slices.IndexFunc(alternatives, func(a alternative) bool { return a.sole() == sign })
	siblings := slices.DeleteFunc(slices.Clone(alternatives), func(a alternative) bool { return a.left != alternatives[at].left || a.sole() == sign })
	isLonger := func(a alternative) bool {
		return len(a.right) > 1 || len(a.right) == 1 && s.isRun(a.right[0]) && s.countPieces(a.sole()).names > 0
	}
	isSign := func(a alternative) bool { return len(a.sole()) == 1 && !signs.IsWordRune(rune(a.sole()[0])) }
	if !slices.ContainsFunc(siblings, isLonger) || slices.ContainsFunc(siblings, isSign) {
		return false
	}
	if slices.ContainsFunc(alternatives, func(a alternative) bool { return a.sole() == sign && a.left != alternatives[at].left }) && strings.Contains("#&~@_", sign) {
		s.Offer(emptyChoice, "if "+wording.Quote(sign)+" were a terminal: put it in quotes")
		return s.reversed != emptyChoice // Several nonterminals would hardly all stand for one sign.
	}
	s.Notef(alternatives[at].line, "%s was read as a terminal. Write ε if it is the empty string, or put it in quotes.", wording.Quote(sign))
	s.Offer(emptyChoice, "if "+wording.Quote(sign)+" were the empty string: write ε for it")
	return s.reversed == emptyChoice
}
