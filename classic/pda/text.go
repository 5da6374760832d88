package pda

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/cyklab/cyklab/internal/wording"
)

// A draft is a machine whose symbols are not yet told apart: "aZ" may be one or two.
type draft struct {
	Machine
	stack      []word
	moves      []draftMove
	given      nameSet // the headers read so far
	wholeWords bool    // set by "symbols: words"
}

type draftMove struct {
	line            int
	from, to        string
	read, pop, push []word // push runs to the end of the line, with any comment
}

const shape = "a transition looks like q1, a, X → q2, Y"

var (
	// headerPattern matches "accept by: empty stack".
	headerPattern = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^(\pL[\pL _-]*?)\s*[:=](.*)$`)
	})
	// deltaPattern matches "δ(q, a, X) = {(p, Y), (r, ε)}".
	deltaPattern = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^(?:δ|𝛿|delta|d)?\s*\((.*?,.*?,.+?)\)\s*(?:=|→|->|∋)\s*\{?\s*(?:\((.*)\)|∅)?\s*\}?\s*(?:(?:#|//).*)?$`)
	})
	betweenPairs = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\)\s*,\s*\(`) })
)

func readText(text string) (*Machine, error) {
	d := &draft{given: nameSet{}}
	for i, line := range strings.Split(text, "\n") {
		if err := d.readLine(i+1, outOfCell(strings.TrimFunc(line, isSpace))); err != nil {
			return nil, err
		}
	}
	if d.Start == "" {
		if len(d.moves) == 0 {
			return nil, errorAt(1, "there are no transitions; %s", shape)
		}
		d.Start = d.moves[0].from
	}
	if !d.given["accept"] && !d.given["accept by"] {
		d.AcceptBy = EmptyStack
		d.notef("No line names the accepting states, so the automaton accepts by empty stack. To name them, add a line such as “accept: q1, q4”.")
	}
	return &d.Machine, d.resolveSymbols()
}

func (d *draft) readLine(number int, line string) error {
	isComment := strings.HasPrefix(line, "#") || strings.HasPrefix(line, "//")
	if line == "" || isComment {
		return nil
	}
	if match := headerPattern().FindStringSubmatch(line); match != nil && headerName(match[1]) != "" {
		return d.readHeader(number, headerName(match[1]), lex(match[2]))
	}
	if match := deltaPattern().FindStringSubmatch(line); match != nil {
		for _, pair := range betweenPairs().Split(match[2], -1) {
			if pair == "" {
				continue
			}
			if err := d.readMove(number, line, slices.Concat(lex(match[1]), []word{arrow}, lex(pair))); err != nil {
				return err
			}
		}
		return nil
	}
	return d.readMove(number, line, lex(line))
}

// outOfCell undoes the quotes that a spreadsheet puts round a whole line.
func outOfCell(line string) string {
	inside, opens := strings.CutPrefix(line, `"`)
	inside, closes := strings.CutSuffix(inside, `"`)
	hasLoneQuote := strings.Contains(strings.ReplaceAll(inside, `""`, ""), `"`)
	isCell := opens && closes && !hasLoneQuote
	if !isCell {
		return line
	}
	return strings.TrimFunc(strings.ReplaceAll(inside, `""`, `"`), isSpace)
}

func headerName(typed string) string {
	switch name := asWords(typed); name {
	case "start", "start state", "initial", "initial state":
		return "start"
	case "accept", "accept state", "accept states", "accepting", "accepting states", "final", "final state", "final states":
		return "accept"
	case "stack", "initial stack":
		return "stack"
	case "accept by", "states", "symbols":
		return name
	}
	return ""
}

func (d *draft) readHeader(line int, header string, words []word) (err error) {
	mayRepeat := header == "accept" || header == "states"
	if d.given[header] && !mayRepeat {
		return errorAt(line, "“%s” is given twice", header)
	}
	d.given[header] = true
	if header == "stack" {
		d.stack, err = symbolsOf(line, withoutComment(words, 1, "#", "//"))
		return err
	}
	names := stateNames(withoutComment(words, 0, "#", "//"))
	value := strings.Join(names, " ")
	switch header {
	case "start":
		if len(names) != 1 {
			return errorAt(line, "there must be one start state, not %d", len(names))
		}
		d.Start = names[0]
	case "accept":
		isTwoWords := len(names) == 2 && !slices.Contains(words, comma)
		if how, err := ParseAcceptance(value); err == nil && isTwoWords {
			d.AcceptBy = how // "accept: empty stack" names no states
		} else {
			d.Final = distinct(append(d.Final, names...))
		}
	case "states":
		d.States = append(d.States, names...)
	case "accept by":
		d.AcceptBy, err = ParseAcceptance(value)
		if err != nil {
			return errorAt(line, "%w", err)
		}
	case "symbols":
		if value != "words" {
			return errorAt(line, "“symbols” can only be “words”")
		}
		d.wholeWords = true
	}
	return nil
}

// stateNames reads a list of states, with or without commas and braces.
func stateNames(words []word) (names []string) {
	for _, w := range words {
		if !w.quoted {
			w.text = strings.Trim(w.text, "{}∅,")
		}
		if w.text != "" {
			names = append(names, w.text)
		}
	}
	return names
}

// withoutComment cuts words at the first that starts with a mark, sparing some at the front.
func withoutComment(words []word, spare int, marks ...string) []word {
	for i, w := range words {
		if i >= spare && slices.ContainsFunc(marks, w.startsWith) {
			return words[:i]
		}
	}
	return words
}

// readMove reads: state "," symbols "," symbols "→" state "," symbols.
func (d *draft) readMove(number int, line string, words []word) error {
	left, right, found := cutAt(words, arrow)
	if !found {
		return errorAt(number, "%s has no arrow; %s, and the other lines start with start:, accept:, accept by: or stack:", wording.Quote(line), shape)
	}
	from, left, _ := cutAt(left, comma)
	read, pop, hasPop := cutAt(left, comma)
	to, push, hasPush := cutAt(right, comma)
	switch {
	case !hasPop:
		return errorAt(number, "%s needs a state, a symbol to read and a symbol to pop before the arrow; %s", wording.Quote(line), shape)
	case !hasPush:
		return errorAt(number, "%s needs a state and what to push after the arrow; %s", wording.Quote(line), shape)
	case !isState(from) || !isState(to):
		return errorAt(number, "%s needs one state on each side of the arrow; put a name with spaces in quotes", wording.Quote(line))
	}
	read, readErr := symbolsOf(number, read)
	pop, popErr := symbolsOf(number, pop)
	d.moves = append(d.moves, draftMove{line: number, from: from[0].text, to: to[0].text, read: read, pop: pop, push: push})
	return cmp.Or(readErr, popErr)
}

// isState reports whether a field holds exactly one name.
func isState(field []word) bool { return len(field) == 1 && field[0].text != "" && field[0] != arrow }

func cutAt(words []word, mark word) (before, after []word, found bool) {
	if i := slices.Index(words, mark); i >= 0 {
		return words[:i], words[i+1:], true
	}
	return words, nil, false
}

// symbolsOf checks what a field holds. An ε holds nothing.
func symbolsOf(line int, words []word) ([]word, error) {
	switch {
	case slices.Contains(words, comma) || slices.Contains(words, arrow):
		return nil, errorAt(line, `there is an extra comma or arrow; %s. Put spaces between symbols, and type "," to use a comma as a symbol`, shape)
	case len(words) == 1 && words[0].isEmpty():
		return nil, nil
	case slices.ContainsFunc(words, word.isEmpty):
		return nil, errorAt(line, "ε cannot be combined with other symbols; a comment after a transition starts with //")
	}
	return words, nil
}
