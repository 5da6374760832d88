package slides

import (
	"slices"
	"strings"

	"github.com/cyklab/cyklab/internal/notation/signs"
	"github.com/cyklab/cyklab/internal/wording"
)

func startsComment(l lexeme) bool {
	return l.kind == bare && !l.plain && l.gap != noGap && (l.text[0] == '#' || strings.HasPrefix(l.text, "//"))
}

// dropComments takes # or // for a comment if a wide gap sets it off, or if a
// word follows that is no symbol of the grammar.
func (s *reader) dropComments(statements []statement) {
	var known map[string]bool
	for i, st := range statements {
		for at, l := range st.right {
			if !startsComment(l) {
				continue
			}
			if known == nil {
				known = bareSymbols(statements)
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
			isProse := func(l lexeme) bool {
				return l.kind == arrow || l.kind == bare && !known[l.text] && signs.HasWord(l.text)
			}
			setOff := !first && (l.gap == wideGap && (text != "" || len(after) > 0) || st.right[at-1].kind == weight)
			if setOff || isProse(lexeme{text: text}) || slices.ContainsFunc(after, isProse) {
				if !setOff && text != "" && l.text[0] == '#' && !slices.ContainsFunc(after, isProse) {
					s.Notef(st.line, "%s was read as a comment. Put it in quotes if it is a terminal, or put a space after the #.", wording.Quote(l.text))
				}
				statements[i].right = st.right[:at]
				break
			}
			if !first {
				s.Notef(st.line, "%s was read as a terminal, since no words follow it. Put two spaces before a comment.", wording.Quote(l.text))
			}
		}
	}
}

// dropRemarks removes /* comments */, and a rule's number or a remark in
// brackets that a wide gap sets off at the end of the line.
func (s *reader) dropRemarks(st *statement) {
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
				s.Notef(st.line, "the brackets at the end of the line were read as a remark. Put one space before them if they are terminals.")
			}
			return
		}
	}
}

// bareSymbols returns the names, and the bare symbols that cannot be in a comment.
func bareSymbols(statements []statement) map[string]bool {
	known := map[string]bool{}
	for _, st := range statements {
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

// dropActions leaves out the action symbols of a compiler's grammar, as in
// Loop → repeat #mark Body. They show themselves by standing before a name.
func (s *reader) dropActions(statements []statement) {
	isAction := func(l lexeme) bool {
		return l.kind == bare && len(l.text) > 2 && l.text[0] == '#' && !s.names[l.text[1:]] && signs.HasWord(l.text) && l.gap != wideGap
	}
	found := false
	for _, st := range statements {
		for at := 1; at+1 < len(st.right) && !found; at++ {
			if startsComment(st.right[at]) && !isAction(st.right[at]) {
				break
			}
			if found = isAction(st.right[at]) && s.names[st.right[at+1].text] && st.right[at-1].kind != weight; found {
				s.Notef(st.line, "%s and its like were left out as action symbols. Put them in quotes if they are terminals, or a space after the # of a comment.", wording.Quote(st.right[at].text))
				s.Offer(actionsChoice, "if "+wording.Quote(st.right[at].text)+" and its like were terminals: put them in quotes")
			}
		}
	}
	for i := 0; found && i < len(statements); i++ {
		right := statements[i].right
		if s.reversed != actionsChoice {
			statements[i].right = slices.DeleteFunc(right, isAction)
			continue
		}
		for at, l := range right {
			if isAction(l) {
				right[at].kind = quoted
			}
		}
	}
}
