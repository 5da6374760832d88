package slides

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/rivo/uniseg"

	"github.com/cyklab/cyklab/internal/notation/signs"
	"github.com/cyklab/cyklab/internal/wording"
)

// keywordAt returns the length of the keyword that text starts with, or 0.
// Even compact grammars spell these out: F → (E) | id.
func keywordAt(text string) int {
	word := text[:len(text)-len(strings.TrimLeftFunc(text, unicode.IsLower))]
	if slices.Contains([]string{"id", "num", "int", "if", "then", "else", "while", "do", "true", "false", "and", "or", "not"}, word) {
		return len(word)
	}
	return 0
}

// isRun reports whether a lexeme might be several symbols.
func (s *reader) isRun(l lexeme) bool {
	return l.kind == bare && utf8.RuneCountInString(l.text) > 1 && !s.names[l.text] && !signs.IsEmptyMark(l.text) && !slices.Contains(s.terminals, l.text)
}

func isSpaced(alternatives []alternative) bool {
	return slices.ContainsFunc(alternatives, func(a alternative) bool {
		return len(a.right) > 1 && slices.ContainsFunc(a.right[1:], func(l lexeme) bool { return l.gap != noGap })
	})
}

// isCompact reports whether each character is a symbol, as in S → aSb. It is so
// if all names are single letters, and the runs of characters read better as
// symbols than as words or tags.
func (s *reader) isCompact(alternatives []alternative) (bool, error) {
	if s.spacing != "" {
		return s.spacing == Compact, nil
	}
	long := slices.IndexFunc(alternatives, func(a alternative) bool { return !signs.IsLetterName(a.left) })
	if long < 0 {
		compact := s.runsAreSymbols(alternatives)
		s.offerSpacing(compact)
		return compact != (s.reversed == spacingChoice), nil
	}
	if a, run := s.runWithInnerName(alternatives); run != "" {
		compact := !isSpaced(alternatives)
		if s.offerSpacing(compact); compact {
			s.Notef(a.line, "%s was read as several symbols, and so was every other run of characters. If they are words, add the line %%spaced.", wording.Quote(run))
		} else {
			s.Notef(a.line, "%s was read as one terminal. If it is several symbols, put spaces between them.", wording.Quote(run))
		}
		return compact != (s.reversed == spacingChoice), s.checkContextFree(alternatives, alternatives[long])
	}
	return false, s.checkContextFree(alternatives, alternatives[long])
}

func (s *reader) offerSpacing(compact bool) {
	if compact {
		s.Offer(spacingChoice, "if its runs of characters were words: add the line %spaced")
	} else {
		s.Offer(spacingChoice, "if each character were a symbol: add the line %compact")
	}
}

// runWithInnerName returns a run such as aSb, which has a name after a small letter or a digit, and no word.
func (s *reader) runWithInnerName(alternatives []alternative) (alternative, string) {
	const longestRun = 8
	for _, a := range alternatives {
		for _, l := range a.right {
			if !s.isRun(l) || len(l.text) > longestRun || !l.plain && strings.ContainsFunc(l.text, func(r rune) bool { return !signs.IsWordRune(r) }) {
				continue
			}
			count := s.countPieces(l.text)
			if strings.IndexFunc(l.text, unicode.IsUpper) > 0 && count.names > 0 && count.capitals == 0 && len(count.letters) <= count.names+1 {
				return a, l.text
			}
		}
	}
	return alternative{}, ""
}

// checkContextFree refuses a left side that is several symbols of a compact grammar.
func (s *reader) checkContextFree(alternatives []alternative, a alternative) error {
	// S → aSBC and CB → BC make a compact grammar, but no context-free one.
	used := func(other alternative) bool {
		return slices.ContainsFunc(other.right, func(l lexeme) bool { return strings.Trim(l.text, "()[]*+?") == a.left })
	}
	if a.left != cmp.Or(s.Start.Name, alternatives[0].left) && s.isMadeOfSymbols(a.left) && len(a.left) <= 3 && !isSpaced(alternatives) && !slices.ContainsFunc(alternatives, used) && s.runsAreSymbols(alternatives) {
		return errorf(a.line, "the left side %s is several symbols, so the grammar is not context-free; if it is one name, add the line %%compact", wording.Quote(a.left))
	}
	return nil
}

// isMadeOfSymbols reports whether a left side has another name in it, as CB has B.
func (s *reader) isMadeOfSymbols(left string) bool {
	return strings.ContainsFunc(left, func(r rune) bool { return s.names[string(r)] }) || left == strings.ToUpper(left)
}

func (s *reader) runsAreSymbols(alternatives []alternative) bool {
	spaced := isSpaced(alternatives)
	singles := slices.ContainsFunc(alternatives, func(a alternative) bool {
		return len(a.right) == 1 && (len(a.right[0].text) == 1 && !signs.IsLetterName(a.right[0].text) || signs.IsEmptyMark(a.right[0].text))
	})
	likely, wordy := false, false
	for _, a := range alternatives {
		for _, l := range a.right {
			if !s.isRun(l) || keywordAt(l.text) == len(l.text) {
				continue
			}
			count := s.countPieces(l.text)
			names, capitals, letters := count.names, count.capitals, count.letters
			first, size := utf8.DecodeRuneInString(l.text)
			capitalised := unicode.IsUpper(first) && len(letters) > 1 && !strings.ContainsFunc(l.text[size:], isNotLower)
			switch {
			case signs.IsTag(l.text) || names+capitals == 0 || capitalised: // CC, abb, Sam
				fits := capitals == 0 && (isTextbookString(letters) || capitalised && singles && !spaced)
				likely, wordy = likely || fits, wordy || !fits && signs.HasWord(l.text)
			case spaced && strings.ContainsAny(l.text, "()[]*+?"): // (D) N, or E + (E)
				return !s.shorthandApplies(alternatives)
			case spaced && capitals > 0, names == 0 && letters == "": // SBAR, NP
				wordy = true
			case names > 0 || len(l.text) <= 3:
				return true
			}
		}
	}
	return likely && !wordy
}

// isTextbookString reports whether letters are those of a formal language's alphabet.
func isTextbookString(letters string) bool { return strings.Trim(letters, "abcd012") == "" }

func isNotLower(r rune) bool { return !unicode.IsLower(r) }

// pieceCounts says what a run is made of.
type pieceCounts struct {
	names    int
	capitals int    // those that are no names
	letters  string // the other letters and digits, but for keywords
}

func (s *reader) countPieces(run string) (count pieceCounts) {
	var letters strings.Builder
	for _, p := range s.characters(run) {
		switch {
		case s.names[p]:
			count.names++
		case signs.IsLetterName(p):
			count.capitals++
		case keywordAt(p) == 0 && strings.ContainsFunc(p, signs.IsWordRune):
			letters.WriteString(p)
		}
	}
	count.letters = letters.String()
	return count
}

// characters cuts a run into names, the longest first, keywords and single characters.
func (s *reader) characters(run string) []string {
	const longestName = 24
	var pieces []string
	for afterLetter := false; run != ""; {
		size := min(len(run), longestName)
		for size > 0 && !s.names[run[:size]] {
			size--
		}
		isName := size > 0
		for _, terminal := range s.terminals[:min(len(s.terminals), 100)] {
			if len(terminal) > size && strings.HasPrefix(run, terminal) {
				size = len(terminal)
			}
		}
		if size == 0 && !afterLetter {
			size = keywordAt(run)
		}
		if size == 0 {
			character, _, _, _ := uniseg.FirstGraphemeClusterInString(run, -1)
			size = len(character)
		}
		afterLetter = !isName && !strings.ContainsFunc(run[:size], isNotLower)
		pieces, run = append(pieces, run[:size]), run[size:]
	}
	return pieces
}

// aroundNames cuts signs off names, as in (EXPR) or EXPR+TERM. A run without a
// name stays whole, and so do a tag and a word such as Proper-Noun.
func (s *reader) aroundNames(run string) []string {
	inWord := func(r rune) bool { return signs.IsWordRune(r) || r == '\'' }
	if signs.IsTag(run) || !strings.ContainsFunc(run, func(r rune) bool { return !inWord(r) }) {
		return nil
	}
	if strings.Trim(run, "()[]{}") == "" {
		return strings.Split(run, "")
	}
	var pieces []string
	names, words := 0, 0
	for rest := run; rest != ""; {
		size := len(rest) - len(strings.TrimLeftFunc(rest, inWord))
		if joined := len(rest) - len(strings.TrimLeftFunc(rest, func(r rune) bool { return inWord(r) || r == '-' || r == '$' })); s.names[rest[:joined]] {
			size = joined
		}
		switch {
		case s.names[rest[:size]]:
			names++
		case size > 0:
			words++
		default: // an operator such as <=, or one other sign
			_, size = utf8.DecodeRuneInString(rest)
			size = max(size, len(rest)-len(strings.TrimLeft(rest, "<>=!&:")))
		}
		pieces, rest = append(pieces, rest[:size]), rest[size:]
	}
	if names == 0 || words > 0 && !strings.ContainsFunc(run, func(r rune) bool { return !inWord(r) && !strings.ContainsRune("-./^", r) }) {
		return nil
	}
	return pieces
}

// takeApart replaces each run of symbols typed without spaces by its pieces.
func (s *reader) takeApart(alternatives []alternative, compact bool) {
	// Beside spaces, a run without a name is more likely a word.
	keepWords := compact && s.spacing == "" && isSpaced(alternatives)
	isClear := compact && anyLexeme(alternatives, func(l lexeme) bool { return s.isRun(l) && !s.mayBeOneWord(l.text, false) })
	cut := func(run string) []string {
		if !compact {
			return s.aroundNames(run)
		}
		if c := s.countPieces(run); keepWords && c.names == 0 && signs.HasWord(run) && (c.letters == "" && c.capitals > 0 || !isTextbookString(c.letters)) {
			return nil
		}
		return s.characters(run)
	}
	for i, a := range alternatives {
		var right []lexeme // stays nil while nothing is cut
		for at, l := range a.right {
			var pieces []string
			if (compact || !l.plain) && s.isRun(l) {
				pieces = cut(l.text)
			}
			if len(pieces) < 2 {
				if right != nil {
					right = append(right, l)
				}
				continue
			}
			if right == nil {
				right = slices.Clone(a.right[:at:at])
			}
			for _, p := range pieces {
				right = append(right, lexeme{text: p, kind: piece})
			}
			if compact && s.spacing == "" && s.mayBeOneWord(l.text, isClear) {
				s.Notef(a.line, "%s was read as the symbols %s. Put it in quotes if it is one terminal.",
					wording.Quote(l.text), wording.Quote(strings.Join(pieces, " ")))
			}
		}
		if right != nil {
			alternatives[i].right = right
		}
	}
}

// mayBeOneWord reports whether a run could as well be a word or a tag. Where other
// runs clearly are symbols, only one that reads as a word is still in doubt.
func (s *reader) mayBeOneWord(run string, othersAreClear bool) bool {
	count := s.countPieces(run)
	if othersAreClear {
		return count.names == 0 && len(count.letters) > 2 && isPlainWord(run) && !isTextbookString(count.letters)
	}
	return isPlainWord(run) && (signs.IsTag(run) || !strings.ContainsFunc(run[1:], unicode.IsUpper))
}
