package grammar

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/cyklab/cyklab/internal/view/doc"
)

// settleSeparators decides, with the whole grammar in view, where #, a second
// arrow, a semicolon, a comma or a slash is not a terminal.
func (s *source) settleSeparators() error {
	s.dropComments()
	for i := range s.statements {
		s.dropRemarks(&s.statements[i])
	}
	if err := s.splitLines(); err != nil {
		return err
	}
	s.dropTerminators()
	s.slashesAsBars()
	for i, st := range s.statements {
		if words := s.commaList(st.right); words != nil {
			s.statements[i].right = words
			s.notef(st.line, "the commas were read as separating alternatives. Write ',' for a comma that is a terminal.")
		}
	}
	return nil
}

func startsComment(l lexeme) bool {
	return l.kind == bare && !l.plain && l.gap != noGap && (l.text[0] == '#' || strings.HasPrefix(l.text, "//"))
}

// dropComments takes # or // for a comment if a wide gap sets it off, or if a
// word follows that is no symbol of the grammar.
func (s *source) dropComments() {
	var known map[string]bool
	for i, st := range s.statements {
		for at, l := range st.right {
			if !startsComment(l) {
				continue
			}
			if known == nil {
				known = s.bareSymbols()
			}
			first := at == 0 || st.right[at-1].kind == bar
			text := strings.TrimLeft(l.text, "#/")
			if first && text != "" {
				continue // a hashtag, or #A in a compact rule
			}
			const lookAhead = 20
			after := st.right[at+1 : min(at+lookAhead, len(st.right))]
			if end := slices.IndexFunc(after, func(l lexeme) bool { return l.kind == bar }); end >= 0 {
				after = after[:end]
			}
			isProse := func(l lexeme) bool { return l.kind == arrow || l.kind == bare && !known[l.text] && hasWord(l.text) }
			setOff := !first && (l.gap == wideGap && (text != "" || len(after) > 0) || st.right[at-1].kind == weight)
			if setOff || isProse(lexeme{text: text}) || slices.ContainsFunc(after, isProse) {
				s.statements[i].right = st.right[:at]
				break
			}
			if !first {
				s.notef(st.line, "%s was read as a terminal, since no words follow it. Put two spaces before a comment.", doc.Quote(l.text))
			}
		}
	}
}

// dropRemarks removes /* comments */, and a rule's number or a remark in
// brackets that a wide gap sets off at the end of the line.
func (s *source) dropRemarks(st *statement) {
	opens := slices.IndexFunc(st.right, func(l lexeme) bool { return l.kind == bare && strings.HasPrefix(l.text, "/*") })
	if closes := slices.IndexFunc(st.right, func(l lexeme) bool { return l.kind == bare && strings.HasSuffix(l.text, "*/") }); opens >= 0 && closes >= opens {
		st.right = slices.Delete(st.right, opens, closes+1)
	}
	if !endsIn(st.right, ")") {
		return
	}
	for at, l := range slices.Backward(st.right) {
		if l.kind != bare || at == 0 {
			return
		}
		if inside, opens := strings.CutPrefix(l.text, "("); opens {
			inside = strings.TrimSuffix(inside, ")")
			number, words := strings.Trim(inside, "0123456789.") == "", at < len(st.right)-1 && !strings.ContainsFunc(inside, isNotLower)
			if l.gap == wideGap && st.right[at-1].kind != bar && inside != "" && !s.names[inside] && (number || words) {
				st.right = st.right[:at]
				s.notef(st.line, "the brackets at the end of the line were read as a remark. Put one space before them if they are terminals.")
			}
			return
		}
	}
}

// bareSymbols returns the names, and the bare symbols that cannot be in a comment.
func (s *source) bareSymbols() map[string]bool {
	known := map[string]bool{}
	for _, st := range s.statements {
		known[st.left] = true
		for _, l := range st.right {
			if startsComment(l) {
				break
			}
			known[l.text] = known[l.text] || l.kind == bare
		}
	}
	return known
}

// hasWord reports whether text has two letters in a row.
func hasWord(text string) bool {
	afterLetter := false
	for _, r := range text {
		if afterLetter && unicode.IsLetter(r) {
			return true
		}
		afterLetter = unicode.IsLetter(r)
	}
	return false
}

// splitLines starts a new rule at the name before each further arrow on a line.
func (s *source) splitLines() error {
	isArrow := func(l lexeme) bool { return l.kind == arrow }
	if !slices.ContainsFunc(s.statements, func(st statement) bool { return slices.ContainsFunc(st.right, isArrow) }) {
		return nil
	}
	whole := s.statements
	s.statements = nil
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
				return s.errorf(st.line, "the rule has a second arrow; put it in quotes if it is a terminal")
			}
			rest := st.right[at+1:]
			if !endsIn(before, ",;") {
				s.notef(st.line, "a second arrow was read as the start of a rule for %s. Put it in quotes if it is a terminal.", name)
			}
			st.right = withoutLast(before, ",;")
			s.add(st)
			st.left, st.right, at = name, rest, -1
		}
		s.add(st)
	}
	return nil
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
func (s *source) dropTerminators() {
	if len(s.statements) < 2 {
		return
	}
	for _, mark := range []string{";", ",", "."} {
		ended := 0
		for i, st := range s.statements {
			continued := i+1 < len(s.statements) && s.statements[i+1].left == st.left
			if endsIn(st.right, mark) {
				ended++
			} else if !continued && (i+1 < len(s.statements) || ended < 2) {
				ended = 0
				break
			}
		}
		if ended < 2 {
			continue
		}
		for i, st := range s.statements {
			for endsIn(st.right, mark) && (len(st.right) == len(s.statements[i].right)) {
				st.right = withoutLast(st.right, mark)
			}
			s.statements[i].right = st.right
		}
		s.notef(s.statements[0].line, "the %s that ends each rule was left out. Put it in quotes if it is a terminal.", doc.Quote(mark))
		return
	}
}

// slashesAsBars reads S → aSb / ε and Det → the/a. It applies to a grammar
// without any bar, unless other operators suggest that the slash divides.
func (s *source) slashesAsBars() {
	letters := true
	for _, st := range s.statements {
		if letters = letters && isLetterName(st.left); strings.Contains(st.left, "/") || slices.ContainsFunc(st.right, func(l lexeme) bool {
			return l.kind != bare || strings.ContainsAny(l.text, "+*×") || l.text == "-" || strings.Contains(l.text, "//")
		}) {
			return
		}
	}
	for i, st := range s.statements {
		if !letters && slices.ContainsFunc(st.right, func(l lexeme) bool { return s.names[l.text] || len(st.right) > 1 && isTag(l.text) }) {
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
			s.statements[i].right = right
			s.notef(st.line, "/ was read as separating alternatives. Write '/' for a terminal.")
		}
	}
}

// commaList reads N → dog, cat or N → {dog, cat} as alternatives, or returns nil.
func (s *source) commaList(right []lexeme) []lexeme {
	if len(right) < 2 || !strings.HasSuffix(right[0].text, ",") {
		return nil
	}
	last := len(right) - 1
	if _, isNumber := parseWeight(right[last].text); isNumber && hasWord(right[0].text) {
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
