// Package note holds what cyklab says beside a result, and why it refuses one.
//
// A note is a value, not a finished sentence, because its cure is spelt in three
// ways. What is cyk.WithStart("S") in a notebook is --start S for the command,
// and a field on the page. A [Front] does that spelling.
package note

import (
	"fmt"
)

// A Note is a remark on the user's input.
type Note struct {
	Kind Kind
	Place
	// Text says what is the matter.
	Text string
	// Cure is the zero value if no option helps.
	Cure Cure
}

// A Kind says what a [Note] is about.
type Kind string

// The kinds of note.
const (
	Reading Kind = "reading" // how a text was read, where there are two ways
	Warning Kind = "warning" // a likely mistake in the input
	Outcome Kind = "outcome" // what the result lacks or leaves unchanged
	Refusal Kind = "refusal" // why there is no result
)

// A Place is where in the input a note applies. Line and Column count from 1.
// Any part may be unknown, and is then empty or zero.
type Place struct {
	File         string
	Line, Column int
}

// A Cure is an option that would settle a note.
type Cure struct {
	// Advice leads up to the option, as in "To start from S, use".
	Advice string
	// Option is named as in Go, such as "cyk.WithStart" or "Limits.Tokens".
	Option Option
	// Value is what to give the option. It is empty if that is the user's choice.
	Value string
}

// An Option is a setting that a user can change.
type Option string

// String returns the note for a Go programmer.
func (n Note) String() string { return Front(inGo).Say(n) }

// prefix names the place at the beginning of a sentence.
func (p Place) prefix() string {
	switch {
	case p.Line == 0:
		return ""
	case p.File == "":
		return fmt.Sprintf("Line %d: ", p.Line)
	}
	return fmt.Sprintf("%s, line %d: ", p.File, p.Line)
}

// An Error is a note that stands in place of a result.
type Error struct {
	Note
	// Err is the error that it wraps, or nil.
	Err error
}

// Error gives the place as a compiler does, and the cure for a Go programmer.
func (e *Error) Error() string {
	message := e.Text + Front(inGo).ending(e.Note)
	switch {
	case e.Line == 0:
		return message
	case e.File == "":
		return fmt.Sprintf("line %d: %s", e.Line, message)
	}
	return fmt.Sprintf("%s:%d: %s", e.File, e.Line, message)
}

// Wrap returns an error at the place.
func (p Place) Wrap(err error) *Error {
	return &Error{Note: Note{Kind: Refusal, Place: p, Text: err.Error()}, Err: err}
}

func (e *Error) Unwrap() error { return e.Err }
