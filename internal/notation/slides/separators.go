package slides

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/cyklab/cyklab/internal/notation/signs"
	"github.com/cyklab/cyklab/internal/wording"
)

// settleSeparators decides, with the whole grammar in view, where #, a second
// arrow, a semicolon, a comma or a slash is not a terminal.
func (s *reader) settleSeparators(statements []statement) ([]statement, error) {
	markBareWeights(statements)
	s.dropActions(statements)
	s.dropComments(statements)
	for i := range statements {
		s.dropRemarks(&statements[i])
	}
	statements, err := s.splitLines(statements)
	if err != nil {
		return nil, err
	}
	markBareWeights(statements) // A comment or a second rule may have hidden them.
	s.dropTerminators(statements)
	s.dropOuterBrackets(statements)
	s.slashesAsBars(statements)
	for i, st := range statements {
		if words := s.commaList(st.right); words != nil {
			statements[i].right = words
			s.Notef(st.line, "the commas were read as separating alternatives. Write ',' for a comma that is a terminal.")
		}
	}
	return statements, nil
}

// dropOuterBrackets reads E → [ E + T | T ], where every rule has such brackets.
func (s *reader) dropOuterBrackets(statements []statement) {
	isWrapped := func(st statement) bool {
		return len(st.right) > 2 && st.right[0].kind == bare && st.right[0].text == "[" && endsIn(st.right, "]") && st.right[len(st.right)-1].text == "]"
	}
	if len(statements) < 2 || !all(statements, isWrapped) {
		return
	}
	for i, st := range statements {
		statements[i].right = st.right[1 : len(st.right)-1]
	}
	s.Notef(statements[0].line, "the brackets round each right side were left out. Put them in quotes if they are terminals.")
}

// splitLines starts a new rule at the name before each further arrow on a line.
func (s *reader) splitLines(whole []statement) ([]statement, error) {
	var statements []statement
	for _, st := range whole {
		for at := 0; at < len(st.right); at++ {
			if st.right[at].kind != arrow {
				continue
			}
			if st.right[at].text != st.arrow { // <type> ::= <type> -> <type>
				st.right[at].kind = bare
				continue
			}
			before, name := lastName(st.right[:at])
			if name == "" || len(before) == 0 {
				return nil, errorf(st.line, "the rule has a second arrow; put it in quotes if it is a terminal")
			}
			rest := st.right[at+1:]
			if !endsIn(before, ",;") {
				s.Notef(st.line, "a second arrow was read as the start of a rule for %s. Put it in quotes if it is a terminal.", name)
			}
			st.right = withoutLast(before, ",;")
			statements, s.names[name] = append(statements, st), true
			st.left, st.right, at = name, rest, -1
		}
		statements = append(statements, st)
	}
	return statements, nil
}

// lastName takes a left side off the end of some lexemes, where it may be
// joined to what stands before by a comma or a semicolon.
func lastName(right []lexeme) (before []lexeme, name string) {
	if len(right) == 0 {
		return nil, ""
	}
	before, last := slices.Clip(right[:len(right)-1]), right[len(right)-1]
	name = last.text
	if cut := strings.LastIndexAny(name, ",;"); cut >= 0 {
		last.text, name = name[:cut+1], name[cut+1:]
		before = append(before, last)
	}
	if first, _ := utf8.DecodeRuneInString(name); last.kind != bare && last.kind != bracketed || !unicode.IsLetter(first) {
		return nil, ""
	}
	return before, name
}

// endsIn reports whether a right side ends in one of the marks, unquoted.
func endsIn(right []lexeme, marks string) bool {
	if len(right) == 0 {
		return false
	}
	last := right[len(right)-1]
	return last.kind == bare && strings.Contains(marks, last.text[len(last.text)-1:])
}

func withoutLast(right []lexeme, marks string) []lexeme {
	if !endsIn(right, marks) {
		return right
	}
	last := &right[len(right)-1]
	if last.text = last.text[:len(last.text)-1]; last.text == "" {
		return right[:len(right)-1]
	}
	return right
}

// dropTerminators removes a comma, semicolon or full stop that ends every rule.
func (s *reader) dropTerminators(statements []statement) {
	if len(statements) < 2 {
		return
	}
	for _, mark := range []string{";", ",", "."} {
		ended := 0
		for i, st := range statements {
			continued := i+1 < len(statements) && statements[i+1].left == st.left
			if endsIn(st.right, mark) {
				ended++
			} else if !continued && (i+1 < len(statements) || ended < 2) {
				ended = 0
				break
			}
		}
		if ended < 2 {
			continue
		}
		for i, st := range statements {
			for endsIn(st.right, mark) && (len(st.right) == len(statements[i].right)) {
				st.right = withoutLast(st.right, mark)
			}
			statements[i].right = st.right
		}
		s.Notef(statements[0].line, "the %s that ends each rule was left out. Put it in quotes if it is a terminal.", wording.Quote(mark))
		return
	}
}

// slashesAsBars reads S → aSb / ε and Det → the/a. It applies to a grammar
// without any bar, unless other operators suggest that the slash divides.
func (s *reader) slashesAsBars(statements []statement) {
	letters := true
	for _, st := range statements {
		if letters = letters && signs.IsLetterName(st.left); strings.Contains(st.left, "/") || slices.ContainsFunc(st.right, func(l lexeme) bool {
			return l.kind != bare || strings.ContainsAny(l.text, "+*×") || l.text == "-" || strings.Contains(l.text, "//")
		}) {
			return
		}
	}
	for i, st := range statements {
		if !letters && slices.ContainsFunc(st.right, func(l lexeme) bool { return s.names[l.text] || len(st.right) > 1 && signs.IsTag(l.text) }) {
			continue // only a list of words is clear enough
		}
		var right []lexeme
		for _, l := range st.right {
			for n, part := range strings.Split(l.text, "/") {
				if n > 0 {
					right = append(right, lexeme{text: "|", kind: bar})
				}
				if part != "" {
					right = append(right, lexeme{text: part, gap: l.gap})
				}
			}
		}
		if len(right) > 2 && right[0].kind != bar && right[len(right)-1].kind != bar && slices.Contains(right, lexeme{text: "|", kind: bar}) {
			statements[i].right = right
			s.Notef(st.line, "/ was read as separating alternatives. Write '/' for a terminal.")
		}
	}
}

// commaList reads N → dog, cat or N → {dog, cat} as alternatives, or returns nil.
func (s *reader) commaList(right []lexeme) []lexeme {
	if len(right) < 2 || !strings.HasSuffix(right[0].text, ",") {
		return nil
	}
	last := len(right) - 1
	if _, isNumber := signs.ParseWeight(right[last].text); isNumber && signs.HasWord(right[0].text) {
		return nil // she, 0.5
	}
	if strings.HasPrefix(right[0].text, "{") && strings.HasSuffix(right[last].text, "}") {
		right = slices.Clone(right)
		right[0].text, right[last].text = right[0].text[1:], strings.TrimSuffix(right[last].text, "}")
	}
	var words []lexeme
	for i, l := range right {
		word, hasComma := strings.CutSuffix(l.text, ",")
		if l.kind != bare || word == "" || s.names[word] || hasComma == (i == last) {
			return nil
		}
		words = append(words, lexeme{text: "|", kind: bar}, lexeme{text: word})
	}
	return words[1:]
}
