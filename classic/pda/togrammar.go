package pda

import (
	"context"
	"slices"
	"strconv"
	"strings"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/internal/steplog"
	"github.com/cyklab/cyklab/grammar"
)

// A task is to get from a state, with some symbols on top of the stack, to
// where just those symbols are gone.
type task struct {
	state   string
	symbols *sequence
	ends    []string           // the states in which it can end
	onEnd   []func(end string) // told of each of them
	reached nameSet            // the ends, as a set
}

// A sequence is a string of stack symbols. Equal sequences are one and the same.
type sequence struct {
	top  string
	rest *sequence
}

type taskKey struct {
	state   string
	symbols *sequence
}

// A triple [p γ q] is a nonterminal: it derives what the machine can read while
// it goes from state p to state q and takes γ off the stack.
type triple struct {
	*task
	end string
}

// A production is left → reads right.
type production struct {
	left  triple
	reads []string
	right []triple
}

// Grammar returns a grammar for the machine's language, by the triple
// construction. The nonterminal p_X_q derives what the machine can read on its
// way from state p to state q, while it takes X off the stack.
//
// Only triples that derive something are built. Then the grammar is trimmed,
// and a nonterminal that has one short rule is replaced by its right side.
// Each rule built is a step against the budget: O(|δ|·|Γ|·|Q|²) at worst.
func (m *Machine) Grammar(ctx context.Context, limits classic.Limits) (*grammar.Grammar, error) {
	normal := m.emptyingStack()
	c := &converter{moves: map[moveKey][]Transition{}, tasks: map[taskKey]*task{}, sequences: map[sequence]*sequence{}}
	for _, t := range normal.Transitions {
		key := moveKey{t.From, strings.Join(t.Pop, "")} // it pops one symbol or none
		c.moves[key] = append(c.moves[key], t)
	}
	whole := c.task(normal.Start, c.sequence(normal.Stack...)) // to accept is to empty the initial stack
	log := steplog.New[struct{}]("the conversion to a grammar", limits)
	for len(c.agenda) > 0 {
		job := c.agenda[0]
		c.agenda = c.agenda[1:]
		job()
		log.Total = len(c.productions) + len(c.tasks)
		if err := log.Err(ctx); err != nil {
			return nil, err
		}
	}
	return tidy(whole, c.productions, m.inputAlphabet())
}

type converter struct {
	moves       map[moveKey][]Transition
	tasks       map[taskKey]*task
	sequences   map[sequence]*sequence
	agenda      []func() // the work that is left, in order
	productions []production
}

type moveKey struct{ state, pop string }

// expand gives a task its productions.
func (c *converter) expand(t *task) {
	top := t.symbols.top
	// [p Xγ q] → [p X r] [r γ q]
	if t.symbols.rest != nil {
		popTop := c.task(t.state, c.sequence(top))
		c.eachEnd(popTop, func(first triple) {
			popRest := c.task(first.end, t.symbols.rest)
			c.eachEnd(popRest, func(rest triple) { c.produce(t, rest.end, nil, first, rest) })
		})
		return
	}
	// [p X q] → a [r γ q] for each transition p, a, X → r, γ. One that pops
	// nothing is taken to pop X and to put it back.
	for _, move := range slices.Concat(c.moves[moveKey{t.state, top}], c.moves[moveKey{t.state, ""}]) {
		if len(move.Pop) == 0 {
			move.Push = append(slices.Clip(move.Push), top)
		}
		if len(move.Push) == 0 { // [p X r] → a
			c.produce(t, move.To, move.Read)
			continue
		}
		popPushed := c.task(move.To, c.sequence(move.Push...))
		c.eachEnd(popPushed, func(rest triple) { c.produce(t, rest.end, move.Read, rest) })
	}
}

func (c *converter) sequence(symbols ...string) (s *sequence) {
	for _, symbol := range slices.Backward(symbols) {
		longer := sequence{symbol, s}
		if c.sequences[longer] == nil {
			c.sequences[longer] = new(longer)
		}
		s = c.sequences[longer]
	}
	return s
}

// task returns the one task for a state and symbols. A new one goes on the agenda.
func (c *converter) task(state string, symbols *sequence) *task {
	key := taskKey{state, symbols}
	if c.tasks[key] == nil {
		t := &task{state: state, symbols: symbols, reached: nameSet{}}
		c.tasks[key] = t
		c.agenda = append(c.agenda, func() { c.expand(t) })
	}
	return c.tasks[key]
}

// eachEnd calls use for each state in which a task can end, known now or later.
func (c *converter) eachEnd(t *task, use func(triple)) {
	tell := func(end string) { c.agenda = append(c.agenda, func() { use(triple{t, end}) }) }
	t.onEnd = append(t.onEnd, tell)
	for _, end := range t.ends {
		tell(end)
	}
}

// produce adds a production. If its end state is new for the task, those who wait are told.
func (c *converter) produce(t *task, end string, reads []string, right ...triple) {
	c.productions = append(c.productions, production{triple{t, end}, reads, right})
	if !t.reached[end] {
		t.reached[end] = true
		t.ends = append(t.ends, end)
		for _, tell := range t.onEnd {
			tell(end)
		}
	}
}

// emptyingStack returns a machine with the same language that pops at most one
// symbol at a time, and accepts by emptying its stack down to a new bottom symbol.
func (m *Machine) emptyingStack() *Machine {
	states := setOf(m.states())
	end := states.fresh("end")
	alphabet := m.stackAlphabet()
	bottom := setOf(alphabet).fresh("bottom")
	out := &Machine{Start: m.Start, Stack: append(slices.Clip(m.Stack), bottom), AcceptBy: EmptyStack}
	pop := func(from, symbol, to string) {
		out.Transitions = append(out.Transitions, Transition{From: from, Pop: []string{symbol}, To: to})
	}
	for _, t := range m.Transitions {
		for ; len(t.Pop) > 1; t.Pop = t.Pop[1:] { // pop all but the last symbol through new states
			between := states.fresh("p" + strconv.Itoa(len(states)))
			pop(t.From, t.Pop[0], between)
			t.From = between
		}
		out.Transitions = append(out.Transitions, t)
	}
	if m.AcceptBy != FinalState { // the old stack must be empty, so only the bottom is left to pop
		for _, state := range m.states() {
			if m.AcceptBy == EmptyStack || slices.Contains(m.Final, state) {
				pop(state, bottom, end)
			}
		}
		return out
	}
	// A final state may pop whatever is left.
	for _, state := range append(slices.Clip(m.Final), end) {
		for _, symbol := range append(slices.Clip(alphabet), bottom) {
			pop(state, symbol, end)
		}
	}
	return out
}
