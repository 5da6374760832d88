package slides

import (
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/cyklab/cyklab/internal/notation/signs"
	"github.com/cyklab/cyklab/internal/notation/syntax"
	"github.com/cyklab/cyklab/internal/wording"
)

// outOfSpreadsheetCell undoes the quotes that a spreadsheet puts round a rule.
func outOfSpreadsheetCell(line string) string {
	if len(line) < 2 || line[0] != '"' || line[len(line)-1] != '"' {
		return line
	}
	inside := line[1 : len(line)-1]
	if strings.Contains(strings.ReplaceAll(inside, `""`, ""), `"`) || !signs.HasArrow(inside) {
		return line
	}
	return strings.ReplaceAll(inside, `""`, `"`)
}

// A lineReader finds the statements in a grammar's lines.
type lineReader struct {
	*reader
	weakArrow  string // the sign that serves as the arrow where the grammar has no real one
	oddNames   map[string]bool
	statements []statement
	others     []otherLine
}

// An otherLine is no rule. It may be a header, or a mistake.
type otherLine struct {
	Line
	setOff bool  // It stands before the first rule, or after a blank line or another such line.
	fault  error // for the case that it is a mistake
}

// findStatements returns the rules among some lines, and the other lines.
func (s *reader) findStatements(lines []Line) ([]statement, []otherLine, error) {
	lines = withoutWrapping(lines)
	s.dropLabels(lines)
	r := lineReader{reader: s, oddNames: findOddNames(lines)}
	r.weakArrow = r.findWeakArrow(lines)
	setOff := true
	for n := 0; n < len(lines); n++ {
		number, line := lines[n].Number, outOfSpreadsheetCell(strings.TrimSpace(lines[n].Text))
		if n+1 < len(lines) && isLoneLeftSide(line, lines[n+1].Text) {
			n++
			line += " " + strings.TrimSpace(lines[n].Text)
		}
		st, right, isRule := r.head(line)
		others := len(r.others)
		var err error
		switch {
		case isRule && st.brackets == "" && !r.oddNames[st.left] && strings.ContainsAny(st.left, "([{"):
			err = errorf(number, "the left side %s has a bracket, but a name has none", wording.Quote(st.left))
		case isRule:
			st.line, st.right = number, append(lexer{st.brackets, r.oddNames}.lex(right), st.right...)
			r.statements, s.names[st.left] = append(r.statements, st), true
		case strings.HasPrefix(line, "%") || strings.HasPrefix(line, "# %"):
			err = s.directive(number, line)
		case strings.Trim(line, ",;") != "" && !isComment(line): // neither blank, nor the end of a yacc rule
			err = r.continuation(Line{number, line}, strings.IndexAny(lines[n].Text, " \t") == 0, setOff)
		}
		if err != nil {
			return nil, nil, err
		}
		setOff = len(r.statements) == 0 || line == "" || len(r.others) > others || setOff && isComment(line)
	}
	return r.statements, r.others, nil
}

// isLoneLeftSide reports whether a name stands on a line of its own above its colon, as in yacc.
func isLoneLeftSide(line, next string) bool {
	return line != "" && skipName(line, 0) == len(line) && strings.HasPrefix(strings.TrimSpace(next), ":")
}

// findOddNames returns the left sides that only the spaces round them mark as one name.
func findOddNames(lines []Line) map[string]bool {
	names := map[string]bool{}
	for _, line := range lines {
		name, rest, _ := strings.Cut(strings.TrimSpace(line.Text), " ")
		if !strings.ContainsAny(name, `|'"([{<`) || signs.ArrowAt(strings.TrimSpace(rest)) == 0 || signs.HasArrow(name[:len(name)-1]) {
			continue
		}
		word, quotedSize := signs.QuotedAt(name)
		_, _, bracketedSize := bracketedAt(name)
		isQuoted, isPrimed := quotedSize == len(name) && word != "", !strings.ContainsAny(strings.TrimRight(name, "'"), `|'"([{<:`) && name != "''"
		if !isQuoted && !isPrimed && bracketedSize != len(name) && name != "|" && listMarker().FindString(name) == "" && !isComment(name) {
			names[name] = true
		}
	}
	if len(names) == 0 {
		return nil
	}
	// A name with an open bracket is more likely a mistake, unless some rule uses it.
	used := map[string]bool{}
	for _, line := range lines {
		for n, field := range strings.Fields(line.Text) {
			used[field] = used[field] || n > 0 && names[field]
		}
	}
	maps.DeleteFunc(names, func(name string, _ bool) bool { return strings.ContainsAny(name, "([{") && !used[name] })
	return names
}

// findWeakArrow returns the sign that follows most left sides, if no line has a real arrow.
func (r *lineReader) findWeakArrow(lines []Line) string {
	best, bestCount := "", 0
	for _, r.weakArrow = range []string{"", ":", "=", ">", "-"} {
		count := 0
		for n, line := range lines {
			text := outOfSpreadsheetCell(strings.TrimSpace(line.Text))
			if n > 0 && isLoneLeftSide(strings.TrimSpace(lines[n-1].Text), text) {
				text = "name " + text
			}
			if _, rest, ok := r.head(text); ok && r.weakArrow == "" {
				return ""
			} else if ok && rest != "" {
				count++
			}
		}
		if count > bestCount && (r.weakArrow != "-" || count > 1) {
			best, bestCount = r.weakArrow, count
		}
	}
	return best
}

func isComment(line string) bool {
	return strings.HasPrefix(line, "#") || strings.HasPrefix(line, "//") || strings.HasPrefix(line, "%") ||
		strings.HasPrefix(line, "```")
}

// listMarker matches what slides put before a rule: a bullet, a number such as
// (1), 1. or R1:, or a probability.
var listMarker = signs.Pattern(`^(?:(\d?\.\d+|0,\d+)\s+|\[(\d?\.\d+)\]\s*|[•◦▪■●○‣·▶►➢\x{F0B7}\x{F0A7}\x{F0D8}]\s*|[-*–o]\s+|[(\[]?\d+[.):\]]\s*|\d+\s+|\(?(?:[a-z]|[ivx]+|[A-Za-z]+ ?\d+)[.):]\s+)`)

// head reads a line up to the end of its arrow, and returns the rest. A
// probability before the rule is returned as the statement's right side.
func (r *lineReader) head(line string) (st statement, rest string, ok bool) {
	if line == "" || isComment(line) {
		return st, "", false
	}
	if name, after, _ := strings.Cut(line, " "); r.oddNames[name] {
		after = strings.TrimSpace(after)
		size := signs.ArrowAt(after)
		return statement{left: name, arrow: after[:size]}, after[size:], size > 0
	}
	st, rest, ok = r.leftAndArrow(line)
	if ok && st.arrow == r.weakArrow && declares(st.left) != declaresNothing && declares(st.left) != declaresStart {
		return st, "", false // Terminals: a, b
	}
	if first := line[0] | 0x20; ok && first >= 'a' && first <= 'z' && st.arrow != ":" && skipName(line, 0) == len(st.left) {
		return st, rest, true // the usual case: no marker
	}
	if marker := listMarker().FindStringSubmatch(line); marker != nil {
		if marked, rest, ok := r.leftAndArrow(line[len(marker[0]):]); ok {
			if number := marker[1] + marker[2]; number != "" {
				marked.right = []lexeme{{text: number, kind: weight}}
			}
			return marked, rest, true
		}
	}
	return st, rest, ok
}

func (r *lineReader) leftAndArrow(line string) (st statement, rest string, ok bool) {
	first, _ := utf8.DecodeRuneInString(line)
	if line == "" || strings.ContainsRune(signs.Bars, first) || signs.ClosingQuotes(first) != "" || signs.ArrowAt(line) > 0 {
		return st, "", false
	}
	end := 0
	if !nameBytes[line[0]] {
		st.left, st.brackets, end = bracketedAt(line)
	}
	if end == 0 {
		for end = skipName(line, 1); end < len(line); end = skipName(line, end+1) {
			if strings.IndexByte(" \t:="+r.weakArrow, line[end]) >= 0 || signs.ArrowAt(line[end:]) > 0 {
				break
			}
		}
		st.left = signs.PlainLetters(line[:end])
	}
	rest = strings.TrimLeftFunc(line[end:], unicode.IsSpace)
	size := signs.ArrowAt(rest)
	if size == 0 {
		size = r.weakArrowAt(rest)
	}
	st.arrow = rest[:size]
	return st, rest[size:], size > 0
}

// weakArrowAt reads a sign that is an arrow only straight after a left side.
// Arrows pasted from Word's symbol fonts arrive as à, è and ®.
func (r *lineReader) weakArrowAt(text string) int {
	if size := signs.DoubleArrowAt(text); size > 0 {
		return size
	}
	for _, sign := range []string{":=", "- >", "à", "è", "®", r.weakArrow} {
		if strings.HasPrefix(text, sign) {
			return len(sign)
		}
	}
	return 0
}

// HasDirective reports whether a text has a directive that only this reader knows.
func HasDirective(text string) bool {
	return strings.Contains(text, "%nonterminals") || strings.Contains(text, "%compact") || strings.Contains(text, "%spaced")
}

func (s *reader) directive(number int, line string) error {
	name, rest, _ := strings.Cut(strings.ReplaceAll(strings.TrimLeft(line, "#% "), "\t", " "), " ")
	arguments := lexer{}.lex(rest)
	if comment := slices.IndexFunc(arguments, startsComment); comment >= 0 {
		arguments = arguments[:comment]
	}
	switch name {
	case "start":
		if len(arguments) != 1 && strings.HasPrefix(line, "%start") {
			return errorf(number, "%%start takes one symbol")
		}
		if len(arguments) == 1 {
			s.Start = syntax.Item{Name: arguments[0].text, Position: syntax.Line(number)}
		}
	case "nonterminals":
		for _, argument := range arguments {
			s.names[argument.text], s.Declared = true, append(s.Declared, argument.text)
		}
	case "compact", "spaced":
		s.spacing = Spacing(name)
	default:
		if strings.HasPrefix(line, "%"+name) && name != "" && !signs.HasArrow(line) {
			return errorf(number, "unknown directive %s; there are %%start, %%nonterminals, %%compact and %%spaced", wording.Quote("%"+name))
		}
	}
	return nil
}

// continuation reads a line that has no left side.
func (r *lineReader) continuation(at Line, indented, setOff bool) error {
	number, line := at.Number, at.Text
	var last statement
	if len(r.statements) > 0 {
		last = r.statements[len(r.statements)-1]
	}
	more := lexer{last.brackets, r.oddNames}.lex(" " + line)
	var end lexeme
	if len(last.right) > 0 {
		end = last.right[len(last.right)-1]
	}
	arrowIndex := slices.IndexFunc(more, func(l lexeme) bool { return l.kind == arrow })
	switch {
	case last.left != "" && (more[0].kind == bar || arrowIndex == 0):
		if len(last.right) == 0 || end.kind == bar {
			r.Notef(number, "the bar only continues the line above. Write ε there for an empty alternative.")
			r.extend(more[1:])
			return nil
		}
		last.line, last.right = number, more[1:]
		r.statements = append(r.statements, last)
	case arrowIndex == 0:
		return errorf(number, "the rule has no left side")
	case arrowIndex == 1 && more[0].kind == quoted:
		return errorf(number, "the left side %s is in quotes, which makes it a terminal", wording.Quote(more[0].text))
	case arrowIndex > 0 && !slices.ContainsFunc(more[:arrowIndex], startsComment):
		return errorf(number, "%s has several symbols before the arrow, but a context-free rule has one; write a name with spaces as <noun phrase>", wording.Quote(line))
	case end.kind == bare && end.text == `\`:
		r.statements[len(r.statements)-1].right = last.right[:len(last.right)-1]
		r.extend(more)
	case last.left != "" && (len(last.right) == 0 || end.kind == bar) && !isHeading(line):
		r.extend(more)
	case indented && last.arrow == "::=" && !setOff: // BNF lets a rule run over lines.
		r.extend(more)
	case indented && last.left != "":
		fault := errorf(number, "%s has no arrow; to go on with the rule above, start the line with | or end that one with \\", wording.Quote(line))
		r.others = append(r.others, otherLine{at, setOff, fault})
	default:
		fault := errorf(number, "%s has no arrow; a rule looks like S -> NP VP, and a comment starts with #", wording.Quote(line))
		at.Text = closingComment().ReplaceAllString(at.Text, "")
		r.others = append(r.others, otherLine{at, setOff, fault})
	}
	return nil
}

func (r *lineReader) extend(more []lexeme) {
	last := &r.statements[len(r.statements)-1]
	last.right = append(last.right, more...)
}
