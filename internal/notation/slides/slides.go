// Package slides reads grammars as slides and textbooks print them. They follow
// no one syntax, so this is the one reader that guesses. It works in four stages,
// and each sees only what the one before has returned:
//
//	lines        → statements     findStatements, and readHeaders for the other lines
//	statements   → statements     settleSeparators: comments, weights, several rules on a line
//	statements   → alternatives   cutAtBars
//	alternatives → productions    readSymbols: compact runs, shorthand, the empty string
//
// Each guess is made on evidence from the whole grammar. Where the evidence is
// weak, a note says so.
package slides

import (
	"maps"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/internal/notation/signs"
	"github.com/cyklab/cyklab/internal/notation/syntax"
	"github.com/cyklab/cyklab/internal/wording"
)

// The choices that can be made the other way.
const (
	spacingChoice  syntax.Choice = "spacing"
	optionalChoice syntax.Choice = "optional"
	emptyChoice    syntax.Choice = "empty"
	bracketsChoice syntax.Choice = "brackets"
	actionsChoice  syntax.Choice = "actions"
)

// A Spacing says whether each character is a symbol.
type Spacing string

// The spacings. The zero value leaves it to the evidence.
const (
	Compact Spacing = "compact"
	Spaced  Spacing = "spaced"
)

// A reader holds what is known of the grammar as a whole.
type reader struct {
	*syntax.File
	reversed  syntax.Choice
	names     map[string]bool // the nonterminals
	terminals []string        // those that a header declares
	spacing   Spacing
}

func newReader(hints syntax.Hints, spacing Spacing) *reader {
	s := &reader{File: &syntax.File{MaxSize: hints.MaxSize}, reversed: hints.Reversed, names: map[string]bool{}, spacing: spacing}
	maps.Copy(s.names, hints.Names)
	return s
}

// A statement is a left side with all that follows its arrow.
type statement struct {
	line     int
	left     string
	brackets string // those round the left side, such as "<>"
	arrow    string
	right    []lexeme
}

// A Line is a line of a text, with its number.
type Line struct {
	Number int
	Text   string
}

// Read reads rules that stand in lines.
func Read(lines []Line, hints syntax.Hints, spacing Spacing) (*syntax.File, error) {
	s := newReader(hints, spacing)
	statements, others, err := s.findStatements(lines)
	if err != nil {
		return nil, err
	}
	if statements, err = s.settleSeparators(statements); err != nil {
		return nil, err
	}
	if err := s.readHeaders(others, statements); err != nil {
		return nil, err
	}
	return s.finish(statements)
}

// A Tuple is a left side and then the elements of its right side. Each element
// is read like a piece of a line.
type Tuple struct {
	Line     int
	Elements []string
}

// ReadTuples reads rules that a program has cut into pieces. terminals may list
// symbols that are not to be cut further.
func ReadTuples(tuples []Tuple, terminals []string, hints syntax.Hints, spacing Spacing) (*syntax.File, error) {
	s := newReader(hints, spacing)
	s.terminals = terminals
	statements := make([]statement, len(tuples))
	for i, tuple := range tuples {
		var err error
		if statements[i], err = tuple.statement(); err != nil {
			return nil, err
		}
		s.names[statements[i].left] = true
	}
	return s.finish(statements)
}

func (t Tuple) statement() (statement, error) {
	var left []lexeme
	if len(t.Elements) > 0 {
		left = lexer{}.lex(signs.CleanLine(t.Elements[0]))
	}
	switch {
	case len(left) == 0:
		return statement{}, errorf(t.Line, "the rule has no left side")
	case len(left) > 1 || left[0].kind != bare && left[0].kind != bracketed:
		return statement{}, errorf(t.Line, `the left side %s is not one name; a rule looks like ("S", "NP", "VP")`, wording.Quote(t.Elements[0]))
	}
	st := statement{line: t.Line, left: left[0].text}
	if left[0].kind == bracketed {
		st.brackets = "<>"
	}
	for _, element := range t.Elements[1:] {
		st.right = append(st.right, lexer{brackets: st.brackets}.lex(" "+signs.CleanLine(element))...)
	}
	if len(st.right) > 0 && st.right[0].kind == arrow { // ("S", "->", "NP", "VP")
		st.right = st.right[1:]
	}
	for i, l := range st.right {
		if l.kind == arrow {
			st.right[i].kind = bare
		}
	}
	return st, nil
}

func errorf(line int, format string, args ...any) error {
	return syntax.Line(line).Errorf(format, args...)
}

func (s *reader) finish(statements []statement) (*syntax.File, error) {
	if len(statements) == 0 {
		return nil, errorf(1, "there are no rules; a rule looks like S -> NP VP")
	}
	alternatives, err := s.cutAtBars(statements)
	if err != nil {
		return nil, err
	}
	return s.File, s.readSymbols(alternatives)
}

// readSymbols decides what the symbols of each alternative are, and adds the productions.
func (s *reader) readSymbols(alternatives []alternative) error {
	bareWordsInBNF(alternatives)
	alternatives = s.expandDots(alternatives)
	s.dropClosingStop(alternatives)
	s.dropCommasBetweenSymbols(alternatives)
	s.openBracketedNames(alternatives)
	markClasses(alternatives)
	compact, err := s.isCompact(alternatives)
	if err != nil {
		return err
	}
	s.rareEmptyMarks(alternatives, compact)
	if !compact {
		if alternatives, err = s.expandShorthand(alternatives); err != nil {
			return err
		}
	}
	s.takeApart(alternatives, compact)
	return s.resolve(alternatives)
}

// isOneOf reports whether a text, in any letter case, is in a list with spaces between its words.
func isOneOf(list, text string) bool {
	return slices.Contains(strings.Fields(list), strings.ToLower(text))
}
