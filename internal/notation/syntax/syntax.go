// Package syntax is the tree that the reader of every notation builds, and the
// way from that tree to plain rules.
package syntax

import (
	"fmt"
	"slices"

	"github.com/cyklab/cyklab/internal/option"
	"github.com/cyklab/cyklab/note"
)

// A Position is a place in a text, counted from 1. Column is 0 where a reader
// works line by line.
type Position struct{ Line, Column int32 }

// Line returns the position of a whole line.
func Line(number int) Position { return Position{Line: int32(number)} }

// An Error says where and why a text could not be read.
type Error struct {
	Position
	File string
	Msg  string
	// Err is [limit.Err] if the text is too large, and nil if it is wrong.
	Err error
}

func (e *Error) Error() string { return fmt.Sprintf("line %d: %s", e.Line, e.Msg) }

func (e *Error) Unwrap() error { return e.Err }

// Errorf returns an [Error] at the position.
func (p Position) Errorf(format string, args ...any) error {
	return &Error{Position: p, Msg: fmt.Sprintf(format, args...)}
}

// A Kind says what an [Item] is.
type Kind uint8

// The kinds of item.
const (
	Terminal Kind = iota
	Nonterminal
	Bare // a nonterminal if some file has rules for it, and otherwise a terminal
	Grouped
)

// An Item is one part of a right side: a symbol, or a group.
type Item struct {
	Name string
	Position
	Kind  Kind
	Group *Group
}

// A Group is a choice among sequences, which may be optional, repeated or both.
type Group struct {
	Choices            [][]Item
	Optional, Repeated bool
}

// Item returns the group as a part of a right side.
func (g Group) Item(at Position) Item { return Item{Position: at, Kind: Grouped, Group: &g} }

// A Production is a left side with one alternative.
type Production struct {
	Position
	Left     string
	Right    []Item
	Weight   float64
	Weighted bool
}

// A Choice names a point on which a text can be read in two ways.
type Choice string

// An Offer is a second reading that can be tried. Its note describes it, with the way to get it.
type Offer struct {
	Choice Choice
	Note   note.Note
}

// A Clash says which features keep a text from being a sentence, or returns "".
// cell gives the symbols over the words from i to j, the terminals included.
type Clash func(words []string, cell func(i, j int) []string) string

// A File is all that a reader has found in one text.
type File struct {
	Name        string
	Productions []Production
	Start       Item // without a name, unless the text names its start symbol
	// Relative says that the weights are counts, to be divided by their sum.
	Relative bool
	// Notes tell which of two readings was taken, and how to get the other.
	Notes  []note.Note
	Offers []Offer
	// Declared are nonterminals that need have no rules.
	Declared []string
	// Helpers are nonterminals that the reader has made, and that trees do not show.
	Helpers []string
	// Clash is set for a feature grammar.
	Clash Clash

	// MaxSize is that of the [Hints], for [File.WriteOut].
	MaxSize int

	noted      []string // the formats of the notes
	writtenOut int      // in bytes
}

// Notef adds a note, unless one with the same format is there.
func (f *File) Notef(line int, format string, args ...any) {
	if slices.Contains(f.noted, format) {
		return
	}
	f.noted = append(f.noted, format)
	f.Notes = append(f.Notes, note.Note{Kind: note.Reading, Place: note.Place{Line: line}, Text: fmt.Sprintf(format, args...)})
}

// Offer records that a choice could be made the other way. The condition says how.
func (f *File) Offer(choice Choice, condition string) {
	if !slices.ContainsFunc(f.Offers, func(o Offer) bool { return o.Choice == choice }) {
		f.Offers = append(f.Offers, Offer{choice, note.Note{Kind: note.Reading, Text: condition}})
	}
}

// OfferNotation notes a doubt that another notation would settle, and offers that reading.
func (f *File) OfferNotation(choice Choice, line int, doubt, condition, notation string) {
	cure := note.Cure{Advice: "If " + condition + ", use", Option: option.Notation, Value: notation}
	f.Notes = append(f.Notes, note.Note{Kind: note.Reading, Place: note.Place{Line: line}, Text: doubt, Cure: cure})
	cure.Advice = "for that, use"
	f.Offers = append(f.Offers, Offer{choice, note.Note{Kind: note.Reading, Text: "if " + condition, Cure: cure}})
}

// Add appends a production for each alternative.
func (f *File) Add(left Item, alternatives [][]Item) {
	for _, right := range alternatives {
		f.Productions = append(f.Productions, Production{Position: left.Position, Left: left.Name, Right: right})
	}
}

// Hints are what a reader is told beside its text.
type Hints struct {
	// Names have rules in other files, and Wanted are used there without rules.
	Names, Wanted map[string]bool
	// Reversed is the choice to make the other way, if any.
	Reversed Choice
	// Forced says that the user named the notation, so no evidence for it is needed.
	Forced bool
	// MaxSize bounds, in bytes, the rules that a reader may write out.
	MaxSize int
	// Start is the start symbol that the user asked for, if any.
	Start string
}
