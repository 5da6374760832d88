package worksheet

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// A speller reads the symbols that a student has written in a cell.
type speller struct {
	known    map[string]string // each symbol, by the ways to type it
	isLetter map[string]bool   // the nonterminals of one letter, which may run together: AB
	goesOn   map[string]bool   // the beginnings of those spellings, up to each gap in them: "noun" of "noun phrase"
	weighted bool
}

var plainSigns = strings.NewReplacer("’", "'", "‘", "'", "′", "'", "″", "''", "´", "'", "⟨", "<", "⟩", ">")

// plain returns a text as a keyboard has it: S0 for S₀, and E' for E’.
func plain(text string) string { return norm.NFKC.String(plainSigns.Replace(text)) }

// speller knows the nonterminals, and all else that the table shows in its cells.
func (e *Exercise) speller() *speller {
	s := &speller{known: map[string]string{}, goesOn: map[string]bool{}, isLetter: map[string]bool{}, weighted: e.Grammar.Weighted()}
	symbols := e.Grammar.Nonterminals()
	for _, name := range symbols {
		s.isLetter[name] = utf8.RuneCountInString(name) == 1
	}
	for i, j := range e.Cells {
		for _, entry := range e.Chart.Entries(i, j) {
			if entry.Helper {
				symbols = append(symbols, entry.Symbol)
			}
		}
	}
	for _, token := range e.Chart.Tokens() {
		for _, tag := range token.Tags {
			if strings.TrimFunc(tag, isGap) != "" { // The tag of a comma is a gap like any other comma.
				symbols = append(symbols, tag)
			}
		}
	}
	// Of two symbols that are typed alike, the one that is spelt just so keeps the spelling.
	for _, name := range slices.Backward(symbols) {
		for _, spelling := range otherSpellings(name) {
			s.learn(spelling, name)
		}
	}
	for _, name := range symbols {
		s.learn(name, name)
	}
	return s
}

func (s *speller) learn(spelling, name string) {
	s.known[spelling] = name
	for at, r := range spelling {
		if isGap(r) {
			s.goesOn[spelling[:at]] = true
		}
	}
}

// otherSpellings returns the ways to type a name: in brackets or quotes, and with S0 or S_0 for S₀.
func otherSpellings(name string) []string {
	typed := plain(name)
	spellings := []string{typed, "<" + typed + ">", "'" + typed + "'"}
	if stem := strings.TrimRight(typed, "0123456789"); stem != typed && stem != "" {
		index := typed[len(stem):]
		stem = strings.TrimSuffix(stem, "_")
		spellings = append(spellings, stem+index, stem+"_"+index, stem+"_{"+index+"}")
	}
	return spellings
}

// isGap reports whether a character stands between symbols, or marks one as the tables do: *NP, (V·NP).
func isGap(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(`,;{}[]"()*`, r) }

// symbolsIn reads what a cell holds: "NP, S", "{A B}", "AB", "<noun phrase>", or a sign for nothing.
func (s *speller) symbolsIn(cell string) (symbols []string) {
	seen := map[string]bool{}
	for rest := cell + " "; rest != ""; {
		found, size := s.next(rest)
		rest = rest[size:]
		for _, symbol := range found {
			if !seen[symbol] {
				seen[symbol] = true
				symbols = append(symbols, symbol)
			}
		}
	}
	return symbols
}

// score matches the probability beside a symbol: 0.25, 1e-05.
var score = lazily(`^[:=]?[\d./]+(e[-+]?\d+)?$`)

// leftOut matches the count that ends a crowded cell: +3. What it stands for is missed all the same.
var leftOut = lazily(`^\+\d+$`)

// next reads one word or one gap, and returns its symbols and its size in bytes. The text ends in a gap.
func (s *speller) next(text string) (symbols []string, size int) {
	if symbol, size := s.longestKnown(text); size > 0 {
		return []string{symbol}, size
	}
	size = strings.IndexFunc(text, isGap)
	if size == 0 {
		_, size = utf8.DecodeRuneInString(text)
		return nil, size
	}
	word := text[:size]
	bare := strings.TrimSuffix(plain(word), ".")
	letters := strings.Split(bare, "")
	switch {
	case meansNothing(bare), leftOut().MatchString(word), s.weighted && score().MatchString(word):
		return nil, size
	case s.known[bare] != "":
		return []string{s.known[bare]}, size
	case !slices.ContainsFunc(letters, func(letter string) bool { return !s.isLetter[letter] }):
		return letters, size
	}
	return []string{word}, size
}

func meansNothing(word string) bool {
	return strings.Trim(word, "∅Øø⌀-–—·_") == "" || slices.Contains([]string{"none", "empty", "nothing"}, strings.ToLower(word))
}

// longestKnown finds the symbol with which a text begins, if a gap follows it.
func (s *speller) longestKnown(text string) (symbol string, size int) {
	for end, r := range text {
		if end == 0 || !isGap(r) {
			continue
		}
		typed := text[:end]
		if found := cmp.Or(s.known[typed], s.known[plain(typed)]); found != "" {
			symbol, size = found, end
		}
		if !s.goesOn[typed] && !s.goesOn[plain(typed)] {
			break
		}
	}
	return symbol, size
}
