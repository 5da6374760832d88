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
	if size := max(signs.ArrowAt(text), signs.DoubleArrowAt(text)); size > 0 && !strings.HasPrefix(text, "::=") {
		return arrow, size
	}
	return word{}, 0
}

// isSpace includes the invisible characters that come with text from a web page.
func isSpace(r rune) bool { return unicode.IsSpace(r) || r == '\u200b' || r == '\ufeff' }

func endsWord(text string) bool {
	r, _ := utf8.DecodeRuneInString(text)
	_, mark := markAt(text)
	return text == "" || isSpace(r) || mark > 0
}

func lex(line string) (words []word) {
	for {
		if line = strings.TrimLeftFunc(line, isSpace); line == "" {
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
		words, line = append(words, w), line[size:]
	}
}

// quotedAt returns the quoted name with which text starts, and its length.
// Double quotes take Go's escapes. A quote that doesn't close is a plain character.
func quotedAt(text string) (word, int) {
	name, size := "", 0
	if quoted, err := strconv.QuotedPrefix(text); err == nil && text[0] == '"' {
		name, _ = strconv.Unquote(quoted)
		size = len(quoted)
	} else {
		for _, pair := range [][2]string{{"'", "'"}, {"‘", "’"}, {"“", "”"}} {
			const longest = 200 // or a line of opening quotes would take quadratic time
			if rest, opens := strings.CutPrefix(text[:min(len(text), longest)], pair[0]); opens && strings.Contains(rest, pair[1]) {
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

func (w word) isEmpty() bool {
	return w.text == "" || !w.quoted && signs.IsEmptyWord(w.text)
}

// quote returns a name as it must be typed.
func quote(name string) string {
	odd := func(r rune) bool { return !unicode.IsGraphic(r) || r == utf8.RuneError }
	bare := word{text: name}
	if slices.Equal(lex(name), []word{bare}) && bare != comma && bare != arrow && !bare.isEmpty() &&
		!strings.ContainsFunc(name, odd) && strings.IndexAny(name, `"'‘“#`) != 0 && !strings.HasPrefix(name, "//") {
		return name
	}
	return strconv.Quote(name)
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
// time. Where none fits it takes one character, and ok is false.
func cut(text string, pieces nameSet) (parts []string, ok bool) {
	const longestPiece = 64
	ok = true
	for text != "" {
		size := min(len(text), longestPiece)
		for size > 0 && !pieces[text[:size]] {
			size--
		}
		if size == 0 {
			_, size = utf8.DecodeRuneInString(text)
			ok = false
		}
		parts, text = append(parts, text[:size]), text[size:]
	}
	return parts, ok
}
