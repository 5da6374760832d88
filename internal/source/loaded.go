package source

import (
	"context"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/pda"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/model"
	"github.com/cyklab/cyklab/note"
)

// A Source is a loaded argument: a grammar, perhaps with its model, or an automaton.
type Source struct {
	Grammar *grammar.Grammar // nil for an automaton, before [Source.AddGrammar]
	Model   *model.Parser
	Machine *pda.Machine
	// Name is a built-in name or a model's path, and otherwise empty.
	Name string
	// MadeFrom is the grammar that the automaton was made from, or nil.
	MadeFrom *Source
}

// AddGrammar gives an automaton a grammar for its language. Any other source has one.
func (s *Source) AddGrammar(ctx context.Context, limits classic.Limits) (err error) {
	if s.Machine != nil {
		s.Grammar, err = s.Machine.Grammar(ctx, limits)
	}
	return err
}

// Notes returns what a user must hear before any result: how the text was read
// where that is in doubt, and slips that would spoil every answer.
func (s *Source) Notes() []note.Note {
	if s.MadeFrom != nil {
		// An automaton in an unknown format may happen to read as a grammar.
		made := note.Note{Kind: note.Reading, Text: "The text was read as a grammar, and an automaton was made from it."}
		return append(s.MadeFrom.Notes(), made)
	}
	if s.Machine == nil {
		return append(s.Grammar.Remarks(), weightWarnings(s.Grammar)...)
	}
	var notes []note.Note
	for _, text := range s.Machine.Notes {
		notes = append(notes, note.Note{Kind: note.Reading, Text: text})
	}
	notes = append(notes, s.Machine.LikelyMistakes()...)
	if s.Grammar != nil && s.Grammar.Empty() {
		notes = append(notes, note.Note{Kind: note.Warning, Text: "The automaton accepts nothing."})
	}
	return notes
}

// weightWarnings names the first few symbols whose weights do not sum to one.
func weightWarnings(g *grammar.Grammar) (notes []note.Note) {
	const most = 5
	if !g.Weighted() {
		return nil
	}
	for _, warning := range g.Warnings() {
		if warning.Kind == grammar.WeightSum && len(notes) < most {
			notes = append(notes, note.Note{Kind: note.Warning, Text: warning.Message})
		}
	}
	return notes
}
