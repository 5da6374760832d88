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

type situation struct {
	level     *level
	place, at int32 // there can be millions
}

type search struct {
	*program
	input  []string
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
	s := &search{program: compile(m), input: input, known: map[situation]bool{}, levels: map[[2]int32]*level{}}
	log := steplog.New[struct{}]("the automaton", limits)
	floor := &level{}
	s.add(fact{situation: situation{floor, s.begin, 0}})
	var furthest *fact
	for i := 0; i < len(s.facts); i++ {
		f := s.facts[i]
		if int(f.place) < len(s.states) {
			stateAccepts, stackAccepts := m.AcceptBy == EmptyStack || s.final[f.place], m.AcceptBy == FinalState || f.level == floor
			if int(f.at) == len(input) && stateAccepts && stackAccepts {
				return m.result(s.program, input, f, true, limits), nil
			}
			if furthest == nil || f.at > furthest.at {
				furthest = f
			}
		}
		s.follow(f, f.level != floor)
		log.Total = len(s.facts) + s.exits
		if err := log.Err(ctx); err != nil {
			return nil, err
		}
	}
	return m.result(s.program, input, furthest, false, limits), nil
}

// follow adds the facts that are one instruction away from f.
func (s *search) follow(f *fact, canPop bool) {
	for _, in := range s.from[f.place] {
		switch {
		case in.operation == jump:
			s.add(fact{situation: situation{f.level, in.to, f.at}, previous: f})
		case in.operation == read && int(f.at) < len(s.input) && s.input[f.at] == in.symbol:
			s.add(fact{situation: situation{f.level, in.to, f.at + 1}, previous: f})
		case in.operation == push:
			s.enter(f, in)
		}
	}
	if canPop {
		for _, to := range s.pops[popping{f.place, f.level.symbol}] {
			exit := &fact{situation: situation{f.level, to, f.at}, previous: f}
			f.level.exits, s.exits = append(f.level.exits, exit), s.exits+1
			for _, entry := range f.level.entries {
				s.resume(entry, exit)
			}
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
	s.add(fact{situation{entry.level, exit.place, exit.at}, entry, exit})
}

func (s *search) add(f fact) {
	if !s.known[f.situation] {
		s.known[f.situation] = true
		s.facts = append(s.facts, new(f))
	}
}
