package pda

import "slices"

// A program is a machine whose transitions are cut into instructions that each
// do one thing. Its places are numbered: first the states, then the points
// between two instructions of one transition.
type program struct {
	states []string
	final  []bool
	begin  int32               // pushes the initial stack, and goes on to the start state
	from   [][]instruction     // by place, without the pops
	pops   map[popping][]int32 // the places to which a pop leads
	ends   map[int32]int       // the transition that each last point belongs to
}

type operation uint8

const (
	jump operation = iota
	read
	push
)

type instruction struct {
	operation operation
	symbol    string
	to        int32
}

type popping struct {
	place  int32
	symbol string
}

func compile(m *Machine) *program {
	states := m.states()
	p := &program{states: states, from: make([][]instruction, len(states)), pops: map[popping][]int32{}, ends: map[int32]int{}}
	final := setOf(m.Final)
	number := map[string]int32{}
	for i, state := range states {
		number[state] = int32(i)
		p.final = append(p.final, final[state])
	}
	p.begin = p.newPlace()
	p.chain(p.begin, Transition{Push: m.Stack}, number[m.Start])
	for i, t := range m.Transitions {
		last := p.chain(number[t.From], t, number[t.To])
		p.ends[last] = i
	}
	return p
}

func (p *program) newPlace() int32 {
	p.from = append(p.from, nil)
	return int32(len(p.from) - 1)
}

// chain adds the instructions of a transition, and returns its last point.
func (p *program) chain(place int32, t Transition, to int32) int32 {
	add := func(op operation, symbol string) {
		next := p.newPlace()
		p.from[place] = append(p.from[place], instruction{op, symbol, next})
		place = next
	}
	for _, symbol := range t.Pop {
		key := popping{place, symbol}
		place = p.newPlace()
		p.pops[key] = append(p.pops[key], place)
	}
	for _, symbol := range t.Read {
		add(read, symbol)
	}
	for _, symbol := range slices.Backward(t.Push) {
		add(push, symbol)
	}
	if len(t.Pop)+len(t.Read)+len(t.Push) == 0 { // it still needs a point of its own
		add(jump, "")
	}
	p.from[place] = append(p.from[place], instruction{operation: jump, to: to})
	return place
}
