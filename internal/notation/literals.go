package notation

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/cyklab/cyklab/internal/notation/signs"
	"github.com/cyklab/cyklab/internal/notation/syntax"
	"github.com/cyklab/cyklab/internal/wording"
)

// A literal is a string, a number or a list, as Python, JSON and Go write them.
type literal struct {
	line   int
	text   string // a number is in square brackets, as a weight
	items  []literal
	isList bool
	isKey  bool // a colon follows
}

// literals is a reader of literals.
type literals struct {
	text   string
	line   int
	single bool // Only one literal is wanted.
}

func (l *literals) peek() rune {
	r, _ := utf8.DecodeRuneInString(l.text)
	return r
}

func (l *literals) skipSpace() {
	for {
		rest := strings.TrimLeftFunc(l.text, func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(",;\uFEFF\x1a", r) })
		l.line += strings.Count(l.text[:len(l.text)-len(rest)], "\n")
		if l.text = rest; !strings.HasPrefix(rest, "#") && !strings.HasPrefix(rest, "//") {
			return
		}
		l.text = strings.TrimLeftFunc(rest, func(r rune) bool { return r != '\n' })
	}
}

// bareWord matches the words that need no quotes: a key, and the constants.
var bareWord = signs.Pattern(`^(?:[A-Za-z_]\w* *:|(?:true|false|null|True|False|None)\b)`)

// list reads literals up to the closing bracket, or to the end if closer is "".
func (l *literals) list(closer string, depth int) (literal, error) {
	const deepest = 8 // a wrapper round a list of rules, of alternatives, of symbols, and a few more
	list := literal{line: l.line, isList: true}
	if depth > deepest {
		return list, syntax.Line(l.line).TooLarge(`the brackets nest deeper than the limit of %d levels for a list such as [("S", "NP", "VP")]`, deepest)
	}
	for l.skipSpace(); l.text != "" && (closer == "" || !strings.HasPrefix(l.text, closer)); l.skipSpace() {
		item, err := literal{line: l.line}, error(nil)
		number := l.text[:len(l.text)-len(strings.TrimLeft(l.text, "0123456789.eE+-"))]
		switch bracket := strings.IndexRune("([{", l.peek()); {
		case bracket >= 0:
			l.text = l.text[1:]
			item, err = l.list(")]}"[bracket:bracket+1], depth+1)
		case signs.ClosingQuotes(l.peek()) != "":
			item.text, err = l.quoted()
		case l.peek() == ':' && len(list.items) > 0:
			l.text, list.items[len(list.items)-1].isKey = l.text[1:], true
			continue
		case bareWord().MatchString(l.text):
			word := bareWord().FindString(l.text)
			item.text, l.text = strings.TrimRight(word, ": "), l.text[len(strings.TrimSuffix(word, ":")):]
		default:
			if _, ok := signs.ParseWeight(number); !ok {
				rest, _, _ := strings.Cut(l.text, "\n")
				return list, syntax.Line(l.line).Errorf("expected a string in quotes or a bracket at %s", wording.Quote(rest))
			}
			item.text, l.text = "["+number+"]", l.text[len(number):]
		}
		if err != nil {
			return list, err
		}
		if list.items = append(list.items, item); closer == "" && l.single {
			break
		}
	}
	if !strings.HasPrefix(l.text, closer) {
		return list, syntax.Line(list.line).Errorf("a bracket that opens here has no %s", closer)
	}
	l.text = l.text[len(closer):]
	return list, nil
}

func (l *literals) quoted() (string, error) {
	open, size := utf8.DecodeRuneInString(l.text)
	var units []uint16 // JSON spells an emoji as two \u escapes
	for rest := l.text[size:]; rest != "" && rest[0] != '\n'; {
		r, size := utf8.DecodeRuneInString(rest)
		if strings.ContainsRune(signs.ClosingQuotes(open), r) {
			l.text = rest[size:]
			return string(utf16.Decode(units)), nil
		}
		if r == '\\' && len(rest) > 1 && strings.Contains(`\'"/`, rest[1:2]) {
			r, size = rune(rest[1]), 2
		} else if strings.HasPrefix(rest, `\u`) && len(rest) >= 6 {
			if unit, err := strconv.ParseUint(rest[2:6], 16, 16); err == nil {
				units, rest = append(units, uint16(unit)), rest[6:]
				continue
			}
		}
		units, rest = utf16.AppendRune(units, r), rest[size:]
	}
	return "", syntax.Line(l.line).Errorf("a quote is never closed")
}

// elements returns the strings in a literal, with bars between its items if
// they are alternatives.
func (l literal) elements(alternatives bool) []string {
	if !l.isList {
		return []string{l.text}
	}
	var elements []string
	for i, item := range l.items {
		if alternatives && item.text == "|" {
			continue // The bar is spelt out.
		}
		if alternatives && i > 0 {
			elements = append(elements, "|")
		}
		elements = append(elements, item.elements(false)...)
	}
	return elements
}
