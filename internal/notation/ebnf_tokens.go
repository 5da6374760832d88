package notation

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/cyklab/cyklab/internal/notation/signs"
	"github.com/cyklab/cyklab/internal/notation/syntax"
)

type tokenKind uint8

const (
	endToken    tokenKind = iota
	nameToken             // term
	angleToken            // <term>
	stringToken           // "+"
	classToken            // [a-z]
	signToken             // = | ( ) * and any other sign
)

// A token is one piece of a text in EBNF.
type token struct {
	syntax.Position
	kind       tokenKind
	text       string
	spaced     bool // White space stands before it.
	startsLine bool
}

func (t token) is(texts ...string) bool {
	return t.kind == signToken && slices.Contains(texts, t.text)
}

func (t token) isName() bool { return t.kind == nameToken || t.kind == angleToken }

var (
	// squareName matches a left side such as [Digit] ::=, which makes [Digit] a name everywhere.
	squareName = signs.Pattern(`(?m)^\s*(\[[A-Za-z]\w*\])\s*::=`)
	angleName  = signs.Pattern(`^[<⟨]\s?\pL[^<>⟨⟩|"\n]{0,80}[>⟩]`)
	plainName  = signs.Pattern(`^[\pL\pN\pM_]+(-[\pL\pN\pM_]+)*`)
	hexCode    = signs.Pattern(`^#x[[:xdigit:]]+`)
)

// ebnfTokens cuts a text into tokens, of which the last is an [endToken]. A quote
// that never closes is a sign.
func ebnfTokens(text string) (tokens []token) {
	squareNames := map[string]bool{}
	for _, match := range squareName().FindAllStringSubmatch(text, -1) {
		squareNames[match[1]] = true
	}
	s, lastLine := newScanner(text), int32(0)
	for {
		before := len(s.rest)
		s.skipEBNFComments()
		t := token{Position: s.at, spaced: len(s.rest) < before, startsLine: s.at.Line > lastLine}
		if s.rest == "" {
			return append(tokens, t)
		}
		t.kind, t.text = s.ebnfToken(squareNames)
		tokens, lastLine = append(tokens, t), s.at.Line
	}
}

func (s *scanner) skipEBNFComments() {
	for {
		s.skipSpace("//", "# ", "##", "#\n")
		near, _, _ := strings.Cut(s.rest[:min(len(s.rest), 2000)], "*)")
		switch {
		case s.at.Column == 1 && s.has("#") && !s.has("#x"), s.at.Column == 1 && s.has("-- "):
			s.skipLine()
		case s.has("(*") && !s.has("(*|") && len(near) < min(len(s.rest), 2000):
			s.takeThrough("*)")
		default:
			return
		}
	}
}

func (s *scanner) ebnfToken(squareNames map[string]bool) (tokenKind, string) {
	near := s.rest[:min(len(s.rest), 200)]
	if name := plainName().FindString(near); name != "" {
		primes := len(near) - len(name) - len(strings.TrimLeft(near[len(name):], "'"))
		if after := near[len(name)+primes:]; after != "" && !strings.ContainsRune(" \t\n|)]};,=:", rune(after[0])) {
			primes = 0 // The quote opens a string.
		}
		return nameToken, s.take(len(name) + primes)
	}
	if name := angleName().FindString(near); name != "" {
		return angleToken, strings.TrimSpace(strings.Trim(s.take(len(name)), "<>⟨⟩"))
	}
	if name, _, _ := strings.Cut(near, "]"); squareNames[name+"]"] && s.accept(name+"]") {
		return angleToken, name[1:]
	}
	if class := syntax.ClassAt(near); class != "" {
		return classToken, s.take(len(class))
	}
	if code := hexCode().FindString(near); code != "" {
		return classToken, "[" + s.take(len(code)) + "]"
	}
	if s.has(`"""`) || s.has("'''") {
		return stringToken, s.take(3)[:1]
	}
	if signs.ClosingQuotes(s.peek()) != "" {
		attempt := *s
		if text, err := attempt.quotation(); err == nil {
			*s = attempt
			return stringToken, text
		}
	}
	if size := max(signs.ArrowAt(near), signs.DoubleArrowAt(near)); size > 0 {
		return signToken, s.take(size)
	}
	for _, sign := range []string{"...", "..", ":=", "<=", ">=", "==", "!=", "&&"} {
		if s.accept(sign) {
			return signToken, sign
		}
	}
	r, size := utf8.DecodeRuneInString(s.rest)
	if sign := s.take(size); !strings.ContainsRune(signs.Bars, r) || unicode.IsSpace(r) {
		return signToken, sign
	}
	return signToken, "|"
}
