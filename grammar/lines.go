package grammar

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/cyklab/cyklab/internal/view/doc"
)

// readLines finds the statements of a grammar that has one rule to a line.
func (s *source) readLines(text string) error {
	lines := strings.Count(text, "\n") + 1
	s.statements = make([]statement, 0, min(lines, len(text)/4))
	var lexemes []lexeme // one array backs many right sides
	start := text[:min(len(text), 1<<12)]
	s.hasArrows = hasArrow(start) && !strings.ContainsAny(start, `'"`) // in quotes, an arrow is a terminal
	number := 0
	for line, rest := "", text; rest != ""; {
		line, rest, _ = strings.Cut(rest, "\n")
		number++
		line = cleanLine(line)
		indented := strings.HasPrefix(line, " ") || strings.HasPrefix(line, "\t")
		line = outOfLaTeX(outOfSpreadsheetCell(strings.TrimSpace(line)))
		if next := strings.TrimLeft(rest, " \t"); strings.HasPrefix(next, ":") && line != "" && skipName(line, 0) == len(line) {
			// yacc has the left side on a line of its own.
			next, _, _ = strings.Cut(next, "\n")
			line, rest = line+" "+cleanLine(next), rest[strings.Index(rest, next)+len(next):]
		}
		st, right, isRule := s.head(line)
		var err error
		switch {
		case isRule && st.brackets == "" && skipName(st.left, 0) < len(st.left) && strings.ContainsAny(st.left, "([{"):
			err = s.errorf(number, "the left side %s has a bracket; a name has none, and features are not read", doc.Quote(st.left))
		case isRule:
			if cap(lexemes)-len(lexemes) < 16 {
				lexemes = make([]lexeme, 0, min(4*lines+16, 4096))
			}
			from := len(lexemes)
			lexemes = lex(lexemes, right, st.brackets)
			st.line, st.right = number, slices.Clip(append(lexemes[from:len(lexemes):len(lexemes)], st.right...))
			s.add(st)
		case strings.HasPrefix(line, "%") || strings.HasPrefix(line, "# %"):
			err = s.directive(number, line)
		case strings.Trim(line, ",;") != "" && !isComment(line): // not blank, nor yacc's end of a rule
			err = s.continuation(number, line, indented)
		}
		if err != nil {
			return err
		}
	}
	return s.settleSeparators()
}

func isComment(line string) bool {
	return strings.HasPrefix(line, "#") || strings.HasPrefix(line, "//") || strings.HasPrefix(line, "%") ||
		strings.HasPrefix(line, "```")
}

func hasArrow(text string) bool {
	for at := range text {
		if arrowAt(text[at:]) > 0 {
			return true
		}
	}
	return false
}

// listMarker matches what slides put before a rule: a bullet, a number such as
// (1), 1. or R1:, or a probability.
var listMarker = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(?:(\d?\.\d+)\s+|[•◦▪■●○‣·▶►➢\x{F0B7}\x{F0A7}\x{F0D8}]\s*|[-*–o]\s+|[(\[]?\d+[.):\]]\s*|\d+\s+|\(?(?:[a-z]|[ivx]+|[A-Za-z]+ ?\d+)[.):]\s+)`)
})

// head reads a line up to the end of its arrow, and returns the rest. A
// probability before the rule is returned as the statement's right side.
func (s *source) head(line string) (st statement, rest string, ok bool) {
	if line == "" || isComment(line) {
		return st, "", false
	}
	st, rest, ok = s.leftAndArrow(line)
	if first := line[0] | 0x20; ok && first >= 'a' && first <= 'z' && st.arrow != ":" && skipName(line, 0) == len(st.left) {
		return st, rest, true // the usual case: no marker
	}
	if marker := listMarker().FindStringSubmatch(line); marker != nil {
		if marked, rest, ok := s.leftAndArrow(line[len(marker[0]):]); ok {
			if marker[1] != "" {
				marked.right = []lexeme{{text: marker[1], kind: weight}}
			}
			return marked, rest, true
		}
	}
	return st, rest, ok
}

func (s *source) leftAndArrow(line string) (st statement, rest string, ok bool) {
	first, _ := utf8.DecodeRuneInString(line)
	if line == "" || strings.ContainsRune(bars, first) || closingQuotes(first) != "" || arrowAt(line) > 0 {
		return st, "", false
	}
	end := 0
	if !nameBytes[line[0]] {
		st.left, st.brackets, end = bracketedAt(line)
	}
	if end == 0 {
		for end = skipName(line, 1); end < len(line); end = skipName(line, end+1) {
			if line[end] == ' ' || line[end] == '\t' || line[end] == ':' || line[end] == '=' || arrowAt(line[end:]) > 0 {
				break
			}
		}
		st.left = plainLetters(line[:end])
	}
	rest = strings.TrimLeftFunc(line[end:], unicode.IsSpace)
	size := arrowAt(rest)
	if size == 0 {
		size = s.weakArrowAt(rest)
	}
	st.arrow = rest[:size]
	return st, rest[size:], size > 0
}

// weakArrowAt reads a sign that is an arrow only straight after a left side.
// Arrows pasted from Word's symbol fonts arrive as à, è and ®.
func (s *source) weakArrowAt(text string) int {
	for _, sign := range []string{"==>", "=>", "=⇒", "⇒", "⟹", ":=", "- >", "à", "è", "®"} {
		if strings.HasPrefix(text, sign) {
			return len(sign)
		}
	}
	// These could well be terminals, so the whole grammar must use them.
	if text == "" || !strings.Contains(":=>", text[:1]) || s.hasArrows {
		return 0
	}
	if len(s.statements) == 0 && len(text) > 1 || len(s.statements) > 0 && s.statements[0].arrow == text[:1] {
		return 1
	}
	return 0
}

func (s *source) directive(number int, line string) error {
	name, rest, _ := strings.Cut(strings.ReplaceAll(strings.TrimLeft(line, "#% "), "\t", " "), " ")
	arguments := lex(nil, rest, "")
	if comment := slices.IndexFunc(arguments, startsComment); comment >= 0 {
		arguments = arguments[:comment]
	}
	switch name {
	case "start":
		if len(arguments) != 1 && strings.HasPrefix(line, "%start") {
			return s.errorf(number, "%%start takes one symbol")
		}
		if len(arguments) == 1 {
			s.start, s.startLine = arguments[0].text, number
		}
	case "nonterminals":
		for _, argument := range arguments {
			s.declare(argument.text)
		}
	case "compact", "spaced":
		s.spacing = name
	default:
		if strings.HasPrefix(line, "%"+name) && name != "" && !hasArrow(line) {
			return s.errorf(number, "unknown directive %s; there are %%start, %%nonterminals, %%compact and %%spaced", doc.Quote("%"+name))
		}
	}
	return nil
}

// continuation reads a line that has no left side.
func (s *source) continuation(number int, line string, indented bool) error {
	var last statement
	if len(s.statements) > 0 {
		last = s.statements[len(s.statements)-1]
	}
	more := lex(nil, " "+line, last.brackets)
	var end lexeme
	if len(last.right) > 0 {
		end = last.right[len(last.right)-1]
	}
	arrowIndex := slices.IndexFunc(more, func(l lexeme) bool { return l.kind == arrow })
	switch {
	case last.left != "" && (more[0].kind == bar || arrowIndex == 0):
		if len(last.right) == 0 || end.kind == bar {
			s.notef(number, "the bar only continues the line above. Write ε there for an empty alternative.")
			s.extend(more[1:])
			return nil
		}
		last.line, last.right = number, more[1:]
		s.add(last)
	case arrowIndex == 0:
		return s.errorf(number, "the rule has no left side")
	case arrowIndex == 1 && more[0].kind == quoted:
		return s.errorf(number, "the left side %s is in quotes, which makes it a terminal", doc.Quote(more[0].text))
	case arrowIndex > 0 && !slices.ContainsFunc(more[:arrowIndex], startsComment):
		return s.errorf(number, "%s has several symbols before the arrow, but a context-free rule has one; write a name with spaces as <noun phrase>", doc.Quote(line))
	case end.kind == bare && end.text == `\`:
		s.statements[len(s.statements)-1].right = last.right[:len(last.right)-1]
		s.extend(more)
	case last.left != "" && (len(last.right) == 0 || end.kind == bar):
		s.extend(more)
	case strings.HasSuffix(line, ":"):
		s.notef(number, "%s was skipped as a heading.", doc.Quote(line))
	case indented && last.left != "":
		return s.errorf(number, "%s has no arrow; to go on with the rule above, start the line with | or end that one with \\", doc.Quote(line))
	default:
		return s.errorf(number, "%s has no arrow; a rule looks like S -> NP VP, and a comment starts with #", doc.Quote(line))
	}
	return nil
}

func (s *source) extend(more []lexeme) {
	last := &s.statements[len(s.statements)-1]
	last.right = append(last.right, more...)
}
