package cyk

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/pda"
	"github.com/cyklab/cyklab/internal/source"
	"github.com/cyklab/cyklab/internal/view/viewer"
	"github.com/cyklab/cyklab/note"
	"github.com/cyklab/cyklab/render"
)

// An Automaton runs texts through a pushdown automaton.
type Automaton struct {
	// Machine is a view, and may be changed before a run, as in how it accepts.
	Machine *pda.Machine

	settings settings
	madeFrom *source.Source // nil unless the argument was a grammar
}

// OpenAutomaton takes the same arguments as [Open]. A grammar stands for the
// automaton that [pda.FromGrammar] makes. It heeds [WithLimits] and [WithMode],
// which must be [AsAuto], [AsTokens] or [AsChars].
func OpenAutomaton(parts []string, options ...Option) (*Automaton, error) {
	s, err := newSettings(options)
	if err != nil {
		return nil, err
	}
	if !slices.Contains([]Mode{AsAuto, AsTokens, AsChars}, s.mode) {
		return nil, fmt.Errorf("an automaton has no mode %q: choose auto, tokens or chars", s.mode)
	}
	loader := s.loader()
	loader.PreferAutomaton = true
	loaded, err := loader.Load(parts...)
	if err != nil {
		return nil, err
	}
	if loaded.Machine != nil && s.start != "" {
		return nil, errors.New("an automaton has no start symbol; a line such as “start: q1” names its start state")
	}
	a := &Automaton{Machine: loaded.Machine, settings: s}
	if a.Machine == nil {
		a.Machine = pda.FromGrammar(loaded.Grammar)
		a.madeFrom = loaded
	}
	return a, nil
}

// Notes is like [Parser.Notes].
func (a *Automaton) Notes() []note.Note { return a.source().Notes() }

func (a *Automaton) source() *source.Source {
	return &source.Source{Machine: a.Machine, MadeFrom: a.madeFrom}
}

// Parser returns a parser whose grammar has the automaton's language.
func (a *Automaton) Parser(ctx context.Context) (*Parser, error) {
	return parserOf(ctx, *a.source(), a.settings)
}

// A Run is an automaton's answer to a text. As a view it is the verdict, and the steps if it has them.
type Run struct {
	render.View `json:"-"`

	Text     string   `json:"text"`
	Input    []string `json:"input"`
	Accepted bool     `json:"accepted"`
	// Read and Why are as in [pda.Result].
	Read int    `json:"read"`
	Why  string `json:"why,omitempty"`
	// Trace is nil unless the steps were asked for.
	*classic.Trace
}

// Run tells whether the automaton accepts a text. The parts are [ShowVerdict]
// and [ShowSteps], and by default both.
func (a *Automaton) Run(ctx context.Context, text string, parts ...Part) (*Run, error) {
	for _, part := range parts {
		if !slices.Contains([]Part{ShowVerdict, ShowWhy, ShowSteps}, part) {
			return nil, fmt.Errorf("a run has no part %q: choose from verdict and steps", part)
		}
	}
	input := orEmpty(a.split(text))
	result, err := a.Machine.Run(ctx, input, a.settings.limits.classic())
	if err != nil {
		return nil, err
	}
	run := &Run{View: result.Verdict(), Text: text, Input: input, Accepted: result.Accepted, Read: result.Read, Why: result.Why()}
	if len(parts) == 0 || slices.Contains(parts, ShowSteps) {
		run.Trace = viewer.WithCure(result.Trace(), note.FrontOf(ctx))
		run.View = render.Join(run.View, run.Trace)
	}
	return run, nil
}

func (a *Automaton) split(text string) []string {
	switch a.settings.mode {
	case AsTokens:
		return strings.Fields(text)
	case AsChars:
		return strings.Split(strings.Join(strings.Fields(text), ""), "")
	}
	return a.Machine.Split(text)
}
