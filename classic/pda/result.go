package pda

import (
	"cmp"
	"iter"
	"math"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/render"
)

// A Result is a verdict with one run: an accepting run, or else one that reads
// as much of the input as any. As a view it is the verdict and that run's steps.
type Result struct {
	render.View
	Accepted bool
	// Read is the number of input symbols that the run reads.
	Read int

	machine  *Machine
	program  *program
	input    []string
	end      *fact
	maxSteps int
}

func (m *Machine) result(p *program, input []string, end *fact, accepted bool, limits classic.Limits) *Result {
	copied := *m
	r := &Result{
		Accepted: accepted, Read: int(end.at), machine: &copied, program: p, input: input, end: end,
		maxSteps: cmp.Or(limits.Steps, classic.DefaultMaxSteps),
	}
	r.View = doc.Lazy(r.view)
	return r
}

// Transitions yields the transitions of the run, in order.
func (r *Result) Transitions() iter.Seq[Transition] {
	return func(yield func(Transition) bool) {
		for i := range r.moves() {
			if !yield(r.machine.Transitions[i]) {
				return
			}
		}
	}
}

// pieces returns the last fact of each level that is open at the end of the
// run, the top level first.
func (r *Result) pieces() []*fact {
	pieces := []*fact{r.end}
	for f := r.end; len(f.level.entries) > 0; f = f.level.entries[0] {
		pieces = append(pieces, f.level.entries[0])
	}
	return pieces
}

// moves unrolls the facts into the indices of the run's transitions.
func (r *Result) moves() iter.Seq[int] {
	return func(yield func(int) bool) {
		var ahead []*fact // the next fact last
		unroll := func(f *fact) {
			for ; f != nil; f = f.previous {
				ahead = append(ahead, f)
			}
		}
		for _, piece := range r.pieces() {
			unroll(piece)
		}
		for len(ahead) > 0 {
			f := ahead[len(ahead)-1]
			ahead = ahead[:len(ahead)-1]
			if f.above != nil {
				unroll(f.above)
			} else if i, ok := r.program.ends[f.place]; ok && !yield(i) {
				return
			}
		}
	}
}

// length counts the run's transitions without unrolling them, since a small
// machine can have a shortest run that is exponentially long.
func (r *Result) length() int {
	const maximum = math.MaxInt / 4
	lengths := map[*fact]int{}
	var length func(last *fact) int
	length = func(last *fact) int {
		n, known := lengths[last]
		if known {
			return n
		}
		for f := last; f != nil; f = f.previous {
			if f.above != nil {
				n = min(maximum, n+length(f.above))
			} else if _, ends := r.program.ends[f.place]; ends {
				n++
			}
		}
		lengths[last] = n
		return n
	}
	total := 0
	for _, piece := range r.pieces() {
		total = min(maximum, total+length(piece))
	}
	return total
}
