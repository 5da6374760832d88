package grammar

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/cyklab/cyklab/internal/view/doc"
)

// FromTuples makes a grammar of tuples that each hold a left side and then its
// right side. An element may hold several symbols, bars and weights, as a line
// of a grammar does. A left side alone has the empty right side.
func FromTuples[Tuple ~[]string](tuples []Tuple) (*Grammar, error) {
	s := &source{}
	var err error
	for i := 0; i < len(tuples) && err == nil; i++ {
		err = s.addTuple(i+1, tuples[i])
	}
	return s.finish(err)
}

func (s *source) addTuple(line int, tuple []string) error {
	var left []lexeme
	if len(tuple) > 0 {
		left = lex(nil, cleanLine(tuple[0]), "")
	}
	switch {
	case len(left) == 0:
		return s.errorf(line, "the rule has no left side")
	case len(left) > 1 || left[0].kind != bare && left[0].kind != bracketed:
		return s.errorf(line, `the left side %s is not one name; a rule looks like ("S", "NP", "VP")`, doc.Quote(tuple[0]))
	}
	st := statement{line: line, left: left[0].text}
	if left[0].kind == bracketed {
		st.brackets = "<>"
	}
	for _, element := range tuple[1:] {
		st.right = lex(st.right, " "+cleanLine(element), st.brackets)
	}
	if len(st.right) > 0 && st.right[0].kind == arrow { // ("S", "->", "NP", "VP")
		st.right = st.right[1:]
	}
	for i, l := range st.right {
		if l.kind == arrow {
			st.right[i].kind = bare
		}
	}
	s.add(st)
	return nil
}

// listOpening matches what may stand before a list: comments, "rules =", "[]cyk.Rule".
var listOpening = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(?:\s+|#.*|//.*)*(?:(?:var )?\w+ *:?= *)?(?:\[\][\w.\[\]]+)?`)
})

// looksLikeTuples reports whether text starts with brackets and then a quote.
func looksLikeTuples(text string) bool {
	text = text[:min(len(text), 1<<12)]
	if !strings.ContainsAny(text, "[{") && !strings.Contains(text, `("`) && !strings.Contains(text, "('") {
		return false
	}
	l := literals{text: text[len(listOpening().FindString(text)):]}
	depth := 0
	for l.skipSpace(); strings.ContainsRune("([{", l.peek()); l.skipSpace() {
		l.text, depth = l.text[1:], depth+1
	}
	return depth > 0 && (closingQuotes(l.peek()) != "" || l.text == "" || l.peek() == ']')
}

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
	*source
	text string
	line int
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

// list reads literals up to the closing bracket, or to the end if closer is "".
func (l *literals) list(closer string, depth int) (literal, error) {
	const deepest = 5 // a list of rules, of alternatives, of symbols, with room to spare
	list := literal{line: l.line, isList: true}
	if depth > deepest {
		return list, l.errorf(l.line, `the brackets nest too deeply for a list of rules such as [("S", "NP", "VP")]`)
	}
	for l.skipSpace(); l.text != "" && (closer == "" || !strings.HasPrefix(l.text, closer)); l.skipSpace() {
		item, err := literal{line: l.line}, error(nil)
		number := l.text[:len(l.text)-len(strings.TrimLeft(l.text, "0123456789.eE+-"))]
		switch bracket := strings.IndexRune("([{", l.peek()); {
		case bracket >= 0:
			l.text = l.text[1:]
			item, err = l.list(")]}"[bracket:bracket+1], depth+1)
		case closingQuotes(l.peek()) != "":
			item.text, err = l.quoted()
		case l.peek() == ':' && len(list.items) > 0:
			l.text, list.items[len(list.items)-1].isKey = l.text[1:], true
			continue
		default:
			if _, ok := parseWeight(number); !ok {
				rest, _, _ := strings.Cut(l.text, "\n")
				return list, l.errorf(l.line, "expected a string in quotes or a bracket at %s", doc.Quote(rest))
			}
			item.text, l.text = "["+number+"]", l.text[len(number):]
		}
		if err != nil {
			return list, err
		}
		list.items = append(list.items, item)
	}
	if !strings.HasPrefix(l.text, closer) {
		return list, l.errorf(list.line, "a bracket that opens here has no %s", closer)
	}
	l.text = l.text[len(closer):]
	return list, nil
}

func (l *literals) quoted() (string, error) {
	open, size := utf8.DecodeRuneInString(l.text)
	var units []uint16 // JSON spells an emoji as two \u escapes
	for rest := l.text[size:]; rest != "" && rest[0] != '\n'; {
		r, size := utf8.DecodeRuneInString(rest)
		if strings.ContainsRune(closingQuotes(open), r) {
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
	return "", l.errorf(l.line, "a quote is never closed")
}

// readTuples finds the statements of a list of tuples, or of a dictionary from
// left sides to lists of alternatives.
func (s *source) readTuples(text string) error {
	opening := listOpening().FindString(text)
	l := literals{source: s, text: text[len(opening):], line: 1 + strings.Count(opening, "\n")}
	all, err := l.list("", 0)
	if err != nil {
		return err
	}
	if only := all.items; len(only) == 1 && (len(only[0].items) == 0 || only[0].items[0].isList || only[0].items[0].isKey) {
		all = only[0]
	}
	for rest := all.items; len(rest) > 0 && err == nil; rest = rest[1:] {
		switch item := rest[0]; {
		case item.isKey && len(rest) > 1:
			rest = rest[1:]
			err = s.addTuple(item.line, append([]string{item.text}, rest[0].elements(true)...))
		case item.isList && !slices.ContainsFunc(item.items, func(l literal) bool { return l.isKey }):
			var tuple []string
			for _, element := range item.items {
				nested := len(element.items) > 0 && element.items[0].isList
				tuple = append(tuple, element.elements(nested)...)
			}
			err = s.addTuple(item.line, tuple)
		default:
			err = s.errorf(item.line, `expected a rule such as ("S", "NP", "VP")`)
		}
	}
	return err
}

// elements returns the strings in a literal, with bars between its items if
// they are alternatives.
func (l literal) elements(alternatives bool) []string {
	if !l.isList {
		return []string{l.text}
	}
	var elements []string
	for i, item := range l.items {
		if alternatives && i > 0 {
			elements = append(elements, "|")
		}
		elements = append(elements, item.elements(false)...)
	}
	return elements
}
