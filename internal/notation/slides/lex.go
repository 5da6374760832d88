package slides

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/cyklab/cyklab/internal/notation/signs"
)

// A lexeme is one piece of a right side.
type lexeme struct {
	text  string
	kind  lexemeKind
	gap   gap  // the space before it
	plain bool // It has only letters, digits and underscores.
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
	class  // [a-z], perhaps with *, + or ?
)

type gap uint8

const (
	noGap gap = iota
	narrowGap
	wideGap // a tab, or several spaces
)

// nameBytes marks the bytes that can only be inside a bare lexeme.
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

// A lexer cuts a right side into lexemes.
type lexer struct {
	// brackets are those round the left side. Names in such brackets need no space round them.
	brackets string
	// oddNames are left sides with bars, quotes or brackets in them, such as NP|<A-N> or 'LL.
	oddNames map[string]bool
}

func (x lexer) lex(text string) (out []lexeme) {
	for {
		rest := strings.TrimLeftFunc(text, unicode.IsSpace)
		if rest == "" {
			return out
		}
		before := gap(min(len(text)-len(rest), int(wideGap)))
		if text[0] == '\t' {
			before = wideGap
		}
		var next lexeme
		size := x.oddNameAt(rest)
		if size > 0 {
			next = lexeme{text: rest[:size], kind: named}
		} else {
			next, size = lexOne(rest, x.brackets)
		}
		next.gap = before
		out, text = append(out, next), rest[size:]
	}
}

// oddNameAt returns the length of the odd name that text starts with, or 0.
func (x lexer) oddNameAt(text string) int {
	if len(x.oddNames) == 0 {
		return 0
	}
	const longestName = 500
	field := text[:min(len(text), longestName)]
	if end := strings.IndexAny(field, " \t"); end >= 0 {
		field = field[:end]
	}
	if !x.oddNames[field] {
		return 0
	}
	return len(field)
}

func lexOne(text, brackets string) (lexeme, int) {
	if size := skipName(text, 0); size == len(text) || text[size] == ' ' {
		return lexeme{text: text[:size], plain: true}, size
	}
	if marked, size := lexMarked(text, brackets, true); size > 0 {
		return marked, size
	}
	size := bareLength(text, brackets)
	return lexeme{text: signs.PlainLetters(text[:size])}, size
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
