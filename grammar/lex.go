package grammar

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// A lexeme is one piece of a right side.
type lexeme struct {
	text  string
	kind  lexemeKind
	gap   gap  // the space before it
	plain bool // it is known to have only [nameBytes], which spares later stages a look
}

type lexemeKind uint8

const (
	bare      lexemeKind = iota // NP, she, aSb
	quoted                      // 'she'
	bracketed                   // <noun phrase>
	piece                       // a part of a bare lexeme, taken apart
	named                       // any of these but quoted, once it is known to be a nonterminal
	bar
	arrow
	weight // [0.6]
)

type gap uint8

const (
	noGap gap = iota
	narrowGap
	wideGap // a tab, or several spaces
)

// Slides, Word and PDFs have many arrows and bars. The characters from U+F000
// are those of the fonts Symbol and Wingdings.
const (
	arrowHeads = "→⟶➔➜➝➞➡⭢🡪🡒⇾↦\uF0AE\uF0E0"
	dashes     = "-–—−‐‑"
	bars       = "|∣│｜¦ǀ⏐⎮\uF07C\uF0BD"
)

// arrowAt returns the length of the arrow that text starts with, or 0.
func arrowAt(text string) int {
	if strings.HasPrefix(text, "->") {
		return 2
	}
	for _, spelt := range []string{"::=", `\rightarrow`, `\longrightarrow`, `\to `} {
		if strings.HasPrefix(text, spelt) {
			return len(spelt)
		}
	}
	shaft := 0
	for range 4 {
		r, size := utf8.DecodeRuneInString(text[shaft:])
		switch {
		case r == '>' && shaft > 0, r >= utf8.RuneSelf && size > 1 && strings.ContainsRune(arrowHeads, r):
			return shaft + size
		case !strings.ContainsRune(dashes, r):
			return 0
		}
		shaft += size
	}
	return 0
}

// nameBytes marks the bytes that can only be inside a bare lexeme. Skipping
// them at once is what makes a large grammar load quickly.
var nameBytes = func() (is [256]bool) {
	for b := range utf8.RuneSelf {
		is[b] = b == '_' || b >= '0' && b <= '9' || b|0x20 >= 'a' && b|0x20 <= 'z'
	}
	return is
}()

func skipName(text string, at int) int {
	for at < len(text) && nameBytes[text[at]] {
		at++
	}
	return at
}

// lex appends the lexemes of a right side to out. If the left side stood in
// brackets, names in such brackets need no space round them.
func lex(out []lexeme, text, brackets string) []lexeme {
	for {
		rest := strings.TrimLeftFunc(text, unicode.IsSpace)
		if rest == "" {
			return out
		}
		before := gap(min(len(text)-len(rest), int(wideGap)))
		if text[0] == '\t' {
			before = wideGap
		}
		next, size := lexOne(rest, brackets)
		next.gap = before
		out, text = append(out, next), rest[size:]
	}
}

func lexOne(text, brackets string) (lexeme, int) {
	if size := skipName(text, 0); size == len(text) || text[size] == ' ' {
		return lexeme{text: text[:size], plain: true}, size
	}
	if marked, size := lexMarked(text, brackets, true); size > 0 {
		return marked, size
	}
	size := bareLength(text, brackets)
	return lexeme{text: plainLetters(text[:size])}, size
}

func bareLength(text, brackets string) int {
	last, at := utf8.DecodeRuneInString(text)
	for {
		if end := skipName(text, at); end > at {
			last, at = 'a', end
		}
		r, size := utf8.DecodeRuneInString(text[at:])
		if size == 0 || unicode.IsSpace(r) {
			return at
		}
		afterBracket := strings.ContainsRune("([{", last) // elsewhere, ' is a prime or an apostrophe
		if _, marked := lexMarked(text[at:], brackets, afterBracket); marked > 0 {
			return at
		}
		last, at = r, at+size
	}
}

func isWordRune(r rune) bool {
	return unicode.IsLetter(r) || unicode.IsNumber(r) || unicode.IsMark(r) || r == '_'
}
