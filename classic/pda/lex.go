package pda

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/cyklab/cyklab/internal/notation/signs"
)

// A word is a name, a comma or an arrow in a line of the text format.
type word struct {
	text   string
	quoted bool
}

var (
	comma = word{text: ","}
	arrow = word{text: "→"}
)

// markAt returns the comma or arrow with which text starts, and its length.
func markAt(text string) (word, int) {
	if strings.HasPrefix(text, ",") {
		return comma, 1
	}
	size := max(signs.ArrowAt(text), signs.DoubleArrowAt(text))
	if size > 0 && !strings.HasPrefix(text, "::=") {
		return arrow, size
	}
	return word{}, 0
}

// isSpace includes the invisible characters that come with text from a web page.
func isSpace(r rune) bool { return unicode.IsSpace(r) || r == '\u200b' || r == '\ufeff' }

// endsWord reports whether a word ends where text starts.
func endsWord(text string) bool {
	r, _ := utf8.DecodeRuneInString(text)
	_, mark := markAt(text)
	return text == "" || isSpace(r) || mark > 0
}

func lex(line string) (words []word) {
	for {
		line = strings.TrimLeftFunc(line, isSpace)
		if line == "" {
			return words
		}
		w, size := markAt(line)
		if size == 0 {
			w, size = quotedAt(line)
		}
		if size == 0 {
			for size = 1; !endsWord(line[size:]); {
				size++
			}
			w = word{text: line[:size]}
		}
		words = append(words, w)
		line = line[size:]
	}
}

// quotedAt returns the quoted name with which text starts, and its length.
// Double quotes take Go's escapes. A quote that doesn't close is a plain character.
func quotedAt(text string) (word, int) {
	var name string
	var size int
	if quoted, err := strconv.QuotedPrefix(text); err == nil && text[0] == '"' {
		name, _ = strconv.Unquote(quoted)
		size = len(quoted)
	} else {
		for _, pair := range [][2]string{{"'", "'"}, {"‘", "’"}, {"“", "”"}} {
			const longest = 200 // or a line of opening quotes would take quadratic time
			rest, opens := strings.CutPrefix(text[:min(len(text), longest)], pair[0])
			if opens && strings.Contains(rest, pair[1]) {
				name, _, _ = strings.Cut(rest, pair[1])
				size = len(pair[0] + name + pair[1])
			}
		}
	}
	if size == 0 || !endsWord(text[size:]) {
		return word{}, 0
	}
	return word{text: name, quoted: true}, size
}

// startsWith reports whether a word starts with a mark, which quotes would hide.
func (w word) startsWith(mark string) bool { return !w.quoted && strings.HasPrefix(w.text, mark) }

// isEmpty reports whether a word spells the empty string, as ε and "" do.
func (w word) isEmpty() bool {
	return w.text == "" || !w.quoted && signs.IsEmptyWord(w.text)
}

// quote returns a name as it must be typed.
func quote(name string) string {
	bare := word{text: name}
	isOneWord := slices.Equal(lex(name), []word{bare})
	isSign := bare == comma || bare == arrow || bare.isEmpty()
	opensQuoteOrComment := slices.ContainsFunc([]string{`"`, "'", "‘", "“", "#", "//"}, bare.startsWith)
	unprintable := strings.ContainsFunc(name, func(r rune) bool { return !unicode.IsGraphic(r) || r == utf8.RuneError })
	misread := !isOneWord || isSign || opensQuoteOrComment
	if misread || unprintable {
		return strconv.Quote(name)
	}
	return name
}

func isCharacter(name string) bool { return utf8.RuneCountInString(name) == 1 }

func allCharacters(names []string) bool {
	return !slices.ContainsFunc(names, func(name string) bool { return !isCharacter(name) })
}

// characters cuts text into its characters.
func characters(text string) []string {
	if text == "" {
		return nil
	}
	return strings.Split(text, "")
}

// cut spells text with the given pieces, taking the longest that fits each
// time. If at some point none fits, it leaves the text whole.
func cut(text string, pieces nameSet) (parts []string) {
	const longestPiece = 64
	if pieces[text] {
		return []string{text}
	}
	for rest := text; rest != ""; {
		size := min(len(rest), longestPiece)
		for size > 0 && !pieces[rest[:size]] {
			size--
		}
		if size == 0 {
			return []string{text}
		}
		parts = append(parts, rest[:size])
		rest = rest[size:]
	}
	return parts
}
