package pda

import (
	"context"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/internal/steplog"
)

// A level is a symbol on the stack, pushed on the way to some place of the
// program and of the input. Until the symbol is popped, what lies below it makes
// no difference. So all the runs that push it there share the work above it.
type level struct {
	symbol  string
	entries []*fact // where runs stood before they pushed it
	exits   []*fact // where runs stand after they pop it
}

// A fact says that some run comes to a place of the program, having read at
// symbols, with a level on top of its stack.
type fact struct {
	situation
	previous *fact // in the same level
	above    *fact // the exit of a level that came and went since previous
}

// A situation is what tells one fact from another.
type situation struct {
	level     *level
	place, at int32 // there can be millions
}

type search struct {
	*program
	input  []string
	floor  *level  // below the whole stack: it is on top when the stack is empty
	facts  []*fact // in the order found
	exits  int     // of all levels; they are facts too
	known  map[situation]bool
	levels map[[2]int32]*level // by place and symbols read
}

// Run tells whether the machine accepts an input, and finds a run that shows it.
//
// Trying configurations one by one need not end, since a loop may push without
// reading. Run never builds a whole stack: it works out facts about the top of
// the stack alone. For n symbols there are O(n²) facts, found in O(n³) time.
// Each counts as a step against the budget.
func (m *Machine) Run(ctx context.Context, input []string, limits classic.Limits) (*Result, error) {
	s := &search{program: compile(m), input: input, floor: &level{}, known: map[situation]bool{}, levels: map[[2]int32]*level{}}
	log := steplog.New[struct{}]("the automaton", limits)
	s.add(fact{situation: situation{s.floor, s.begin, 0}})
	var furthest *fact                  // the run to show if none accepts
	for i := 0; i < len(s.facts); i++ { // the list grows meanwhile
		f := s.facts[i]
		if int(f.place) < len(s.states) { // in a state, and not partway through a transition
			if s.accepts(f, m.AcceptBy) {
				return m.result(s.program, input, f, true, limits), nil
			}
			if furthest == nil || f.at > furthest.at {
				furthest = f
			}
		}
		s.follow(f)
		log.Total = len(s.facts) + s.exits
		if err := log.Err(ctx); err != nil {
			return nil, err
		}
	}
	return m.result(s.program, input, furthest, false, limits), nil
}

// accepts reports whether a run has read all the input, and has the state and the stack to accept.
func (s *search) accepts(f *fact, by Acceptance) bool {
	stateAccepts := by == EmptyStack || s.final[f.place]
	stackAccepts := by == FinalState || f.level == s.floor
	return int(f.at) == len(s.input) && stateAccepts && stackAccepts
}

// follow adds the facts that are one instruction away from f.
func (s *search) follow(f *fact) {
	for _, in := range s.from[f.place] {
		switch in.operation {
		case jump:
			s.add(fact{situation: situation{f.level, in.to, f.at}, previous: f})
		case read:
			if int(f.at) < len(s.input) && s.input[f.at] == in.symbol {
				s.add(fact{situation: situation{f.level, in.to, f.at + 1}, previous: f})
			}
		case push:
			s.enter(f, in)
		}
	}
	if f.level == s.floor {
		return
	}
	// A pop leaves the level, so every run that pushed its symbol can continue.
	for _, to := range s.pops[popping{f.place, f.level.symbol}] {
		exit := &fact{situation: situation{f.level, to, f.at}, previous: f}
		f.level.exits = append(f.level.exits, exit)
		s.exits++
		for _, entry := range f.level.entries {
			s.resume(entry, exit)
		}
	}
}

// enter pushes a symbol. Only the first run to do so explores the new level.
func (s *search) enter(entry *fact, in instruction) {
	key := [2]int32{in.to, entry.at}
	if s.levels[key] == nil {
		s.levels[key] = &level{symbol: in.symbol}
		s.add(fact{situation: situation{s.levels[key], in.to, entry.at}})
	}
	above := s.levels[key]
	above.entries = append(above.entries, entry)
	for _, exit := range above.exits {
		s.resume(entry, exit)
	}
}

// resume joins a run that pushes a symbol to one that pops it.
func (s *search) resume(entry, exit *fact) {
	s.add(fact{situation: situation{entry.level, exit.place, exit.at}, previous: entry, above: exit})
}

func (s *search) add(f fact) {
	if !s.known[f.situation] {
		s.known[f.situation] = true
		s.facts = append(s.facts, new(f))
	}
}
