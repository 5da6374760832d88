package note_test

import (
	"context"
	"errors"
	"fmt"
	"testing"

	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/note"
)

func Example() {
	g, err := grammar.Parse("NP → she; S → NP left")
	if err != nil {
		panic(err)
	}
	doubt := g.Remarks()[0]
	fmt.Println(doubt)

	form := note.Front(func(cure note.Cure) string { return "the form, with " + cure.Value })
	fmt.Println(form.Say(doubt))
	// Output:
	// The first rule gives the start symbol, NP. To start from S, use cyk.WithStart("S").
	// The first rule gives the start symbol, NP. To start from S, use the form, with S.
}

func TestANoteNamesItsPlaceAndItsCure(t *testing.T) {
	cure := note.Cure{Advice: "Use", Option: "Options.Size", Value: "big"}
	none := note.Front(func(note.Cure) string { return "" })
	for _, c := range []struct{ got, want string }{
		{note.Note{Text: "Odd."}.String(), "Odd."},
		{note.Note{Place: note.Place{Line: 3}, Text: "Odd.", Cure: cure}.String(), `Line 3: Odd. Use Options.Size = "big".`},
		{note.Note{Place: note.Place{File: "a.cfg", Line: 3}, Text: "Odd."}.String(), "a.cfg, line 3: Odd."},
		{none.Say(note.Note{Text: "Odd.", Cure: cure}), "Odd."},
	} {
		if c.got != c.want {
			t.Errorf("got %q, want %q", c.got, c.want)
		}
	}
}

func TestRewordReachesEveryWrappedRefusal(t *testing.T) {
	refusal := func(option note.Option) error {
		cure := note.Cure{Advice: "use", Option: option}
		return &note.Error{Note: note.Note{Place: note.Place{File: "f", Line: 2}, Text: "too long", Cure: cure}, Err: errors.ErrUnsupported}
	}
	ctx := note.WithFront(context.Background(), func(cure note.Cure) string { return "--" + string(cure.Option) })
	err := note.FrontOf(ctx).Reword(errors.Join(fmt.Errorf("first: %w", refusal("a")), refusal("b")))
	if want := "first: f:2: too long; use --a\nf:2: too long; use --b"; err.Error() != want {
		t.Errorf("got %q, want %q", err, want)
	}
	if !errors.Is(err, errors.ErrUnsupported) || note.FrontOf(ctx).Reword(nil) != nil {
		t.Error("rewording changes what the error is")
	}
}
