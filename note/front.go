package note

import (
	"context"
	"fmt"
	"strings"
)

// A Front is a way into cyklab: Go, the command or the page. It spells the option
// of a cure, with its value, as its own users would give it. If they cannot, it
// returns "", and the cure is left out.
type Front func(Cure) string

// inGo spells an option as a call, or as a field with its value.
func inGo(cure Cure) string {
	name := string(cure.Option)
	switch {
	case cure.Value == "":
		return name
	case strings.HasPrefix(name, "cyk.With"):
		return fmt.Sprintf("%s(%q)", name, cure.Value)
	}
	return fmt.Sprintf("%s = %q", name, cure.Value)
}

type frontKey struct{}

// WithFront returns a context under which the sentences inside results are worded for a front.
func WithFront(ctx context.Context, front Front) context.Context {
	return context.WithValue(ctx, frontKey{}, front)
}

// FrontOf returns the front that has asked for some work. By default that is Go.
func FrontOf(ctx context.Context) Front {
	if front, ok := ctx.Value(frontKey{}).(Front); ok {
		return front
	}
	return inGo
}

// Say returns a note with its place and its cure.
func (f Front) Say(n Note) string { return n.prefix() + n.Text + f.ending(n) }

// SayAll is [Front.Say] for each of some notes.
func (f Front) SayAll(notes []Note) []string {
	var sentences []string
	for _, n := range notes {
		sentences = append(sentences, f.Say(n))
	}
	return sentences
}

// ending returns the cure: as a sentence after a sentence, and otherwise as a clause.
func (f Front) ending(n Note) string {
	if n.Cure.Option == "" || f(n.Cure) == "" {
		return ""
	}
	cure := n.Cure.Advice + " " + f(n.Cure)
	if strings.HasSuffix(n.Text, ".") {
		return " " + cure + "."
	}
	return "; " + cure
}

// Reword returns an error that wraps err, and names the cures in it as the front
// does. It returns nil for nil.
func (f Front) Reword(err error) error {
	if err == nil {
		return nil
	}
	message := err.Error()
	for _, refusal := range refusalsIn(err) {
		if refusal.Cure.Option != "" {
			message = strings.Replace(message, Front(inGo).ending(refusal.Note), f.ending(refusal.Note), 1)
		}
	}
	return reworded{message, err}
}

// refusalsIn returns every [Error] that err wraps, and err itself if it is one.
func refusalsIn(err error) []*Error {
	var found []*Error
	switch err := err.(type) { //nolint:errorlint // This is the walk down the chain.
	case *Error:
		found = append(refusalsIn(err.Err), err)
	case interface{ Unwrap() error }:
		found = refusalsIn(err.Unwrap())
	case interface{ Unwrap() []error }:
		for _, inner := range err.Unwrap() {
			found = append(found, refusalsIn(inner)...)
		}
	}
	return found
}

type reworded struct {
	message string
	err     error
}

func (r reworded) Error() string { return r.message }
func (r reworded) Unwrap() error { return r.err }
