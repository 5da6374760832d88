package grammar

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/rivo/uniseg"

	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/words/penn"
)

// isLetterName reports whether a name is one capital with at most an index:
// S, S0, A', X₁, Ta, T_a.
func isLetterName(name string) bool {
	first, size := utf8.DecodeRuneInString(name)
	index := strings.TrimRight(name[size:], "0123456789₀₁₂₃₄₅₆₇₈₉'")
	return unicode.IsUpper(first) && (index == "" || len(index) == 1 && index[0] >= 'a' || index[0] == '_' && len(index) <= 4)
}

// isTag reports whether a name is a tag of the Penn Treebank or of Universal Dependencies.
func isTag(name string) bool {
	return penn.IsTag(name) || slices.Contains([]string{
		"ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM", "PART", "PRON", "PROPN", "PUNCT", "SCONJ", "VERB",
	}, name)
}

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
func (s *source) isRun(l lexeme) bool {
	return l.kind == bare && utf8.RuneCountInString(l.text) > 1 && !s.names[l.text] && !isEmptyMark(l.text)
}

func isSpaced(alternatives []alternative) bool {
	return slices.ContainsFunc(alternatives, func(a alternative) bool {
		return len(a.right) > 1 && slices.ContainsFunc(a.right[1:], func(l lexeme) bool { return l.gap != noGap })
	})
}

// isCompact reports whether each character is a symbol, as in S → aSb. It is so
// if all names are single letters, and the runs of characters read better as
// symbols than as words or tags.
func (s *source) isCompact(alternatives []alternative) (bool, error) {
	if s.spacing != "" {
		return s.spacing == "compact", nil
	}
	long := slices.IndexFunc(alternatives, func(a alternative) bool { return !isLetterName(a.left) })
	if long < 0 {
		return s.runsAreSymbols(alternatives), nil
	}
	// S → aSBC and CB → BC make a compact grammar, but no context-free one.
	a := alternatives[long]
	used := func(other alternative) bool {
		return slices.ContainsFunc(other.right, func(l lexeme) bool { return l.text == a.left })
	}
	if a.left != s.start && len(a.left) <= 3 && !isSpaced(alternatives) && !slices.ContainsFunc(alternatives, used) && s.runsAreSymbols(alternatives) {
		return false, s.errorf(a.line, "the left side %s is several symbols, so the grammar is not context-free; if it is one name, add the line %%compact", doc.Quote(a.left))
	}
	return false, nil
}

func (s *source) runsAreSymbols(alternatives []alternative) bool {
	spaced := isSpaced(alternatives)
	singles := slices.ContainsFunc(alternatives, func(a alternative) bool {
		return len(a.right) == 1 && (len(a.right[0].text) == 1 && !isLetterName(a.right[0].text) || isEmptyMark(a.right[0].text))
	})
	likely, wordy := false, false
	for _, a := range alternatives {
		for _, l := range a.right {
			if !s.isRun(l) || keywordAt(l.text) == len(l.text) {
				continue
			}
			names, capitals, letters := s.census(l.text)
			first, size := utf8.DecodeRuneInString(l.text)
			capitalised := unicode.IsUpper(first) && len(letters) > 1 && !strings.ContainsFunc(l.text[size:], isNotLower)
			switch {
			case isTag(l.text) || names+capitals == 0 || capitalised: // CC, abb, Sam
				fits := capitals == 0 && (isTextbookString(letters) || capitalised && singles && !spaced)
				likely, wordy = likely || fits, wordy || !fits && hasWord(l.text)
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

// census counts the names in a run and the capitals that are no names, and
// returns the other letters and digits, but for keywords.
func (s *source) census(run string) (names, capitals int, letters string) {
	var rest strings.Builder
	for _, p := range s.characters(run) {
		switch {
		case s.names[p]:
			names++
		case isLetterName(p):
			capitals++
		case keywordAt(p) == 0 && strings.ContainsFunc(p, isWordRune):
			rest.WriteString(p)
		}
	}
	return names, capitals, rest.String()
}

// characters cuts a run into names, the longest first, keywords and single characters.
func (s *source) characters(run string) []string {
	const longestName = 24
	var pieces []string
	for afterLetter := false; run != ""; {
		size := min(len(run), longestName)
		for size > 0 && !s.names[run[:size]] {
			size--
		}
		isName := size > 0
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
func (s *source) aroundNames(run string) []string {
	inWord := func(r rune) bool { return isWordRune(r) || r == '\'' }
	if isTag(run) || !strings.ContainsFunc(run, func(r rune) bool { return !inWord(r) }) {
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
func (s *source) takeApart(alternatives []alternative, compact bool) {
	// Beside spaces, a run without a name is more likely a word.
	keepWords := compact && s.spacing == "" && isSpaced(alternatives)
	cut := func(run string) []string {
		if !compact {
			return s.aroundNames(run)
		}
		if names, capitals, letters := s.census(run); keepWords && names == 0 && hasWord(run) && (letters == "" && capitals > 0 || !isTextbookString(letters)) {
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
			s.notef(a.line, "%s was read as the symbols %s. Put it in quotes if it is one terminal.",
				doc.Quote(l.text), doc.Quote(strings.Join(pieces, " ")))
		}
		if right != nil {
			alternatives[i].right = right
		}
	}
}
