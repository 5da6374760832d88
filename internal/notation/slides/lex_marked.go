package slides

import (
	"strings"
	"unicode/utf8"

	"github.com/cyklab/cyklab/internal/notation/signs"
)

// lexMarked reads a lexeme that its first character gives away, if text starts
// with one, and returns its length.
func lexMarked(text, brackets string, startsWord bool) (lexeme, int) {
	if nameBytes[text[0]] {
		return lexeme{}, 0
	}
	r, size := utf8.DecodeRuneInString(text)
	if strings.HasPrefix(text, "|| ") && startsWord {
		return lexeme{text: "||", kind: piece}, 2
	}
	if strings.ContainsRune(signs.Bars, r) {
		return lexeme{text: "|", kind: bar}, size
	}
	if size := signs.ArrowAt(text); size > 0 {
		return lexeme{text: text[:size], kind: arrow}, size
	}
	if number, size := weightAt(text); size > 0 {
		return lexeme{text: number, kind: weight}, size
	}
	if startsWord && r != '(' || brackets != "" && (r == '(') == (brackets == "()") {
		if name, _, size := bracketedAt(text); size > 0 {
			return lexeme{text: name, kind: bracketed}, size
		}
	}
	if startsWord || r == '"' {
		if word, size := signs.QuotedAt(text); size > 0 {
			return lexeme{text: word, kind: quoted}, size
		}
	}
	return lexeme{}, 0
}

// bracketedAt reads the <name>, ⟨name⟩ or (name) that text starts with.
func bracketedAt(text string) (name, brackets string, size int) {
	for _, pair := range [][2]string{{"<", ">"}, {"⟨", "⟩"}, {"〈", "〉"}, {"(", ")"}} {
		rest, opens := strings.CutPrefix(text, pair[0])
		end := 0
		if opens {
			end = strings.IndexAny(rest, `<>⟨⟩〈〉()|"`)
		}
		if end <= 0 || !strings.HasPrefix(rest[end:], pair[1]) {
			continue
		}
		name = rest[:end]
		if first, _ := utf8.DecodeRuneInString(name); (signs.IsWordRune(first) || first == '\\') && !strings.HasSuffix(name, " ") {
			return signs.Unescape(signs.PlainLetters(name)), pair[0] + pair[1], len(pair[0]) + end + len(pair[1])
		}
	}
	return "", "", 0
}

// weightAt reads a weight, [0.6] or (0.6), that ends an alternative.
func weightAt(text string) (number string, size int) {
	if text[0] != '[' && text[0] != '(' {
		return "", 0
	}
	end := strings.IndexAny(text[1:], "[]()") + 1
	if end == 0 || text[0] == '[' && text[end] != ']' || text[0] == '(' && text[end] != ')' {
		return "", 0
	}
	number = strings.TrimPrefix(strings.ReplaceAll(text[1:end], " = ", "="), "p=")
	number = strings.TrimSpace(number)
	if _, ok := signs.ParseWeight(number); !ok || text[0] == '(' && !strings.Contains(number, ".") {
		return "", 0
	}
	next, more := utf8.DecodeRuneInString(strings.TrimSpace(text[end+1:]))
	if more > 0 && !strings.ContainsRune(signs.Bars+`#/;,\`, next) && !strings.ContainsAny(number, ".e/") {
		return "", 0 // a[1] b
	}
	return number, end + 1
}
