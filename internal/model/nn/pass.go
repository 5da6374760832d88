package nn

import (
	"math/rand/v2"
	"slices"
	"sync"
)

// A Node is the output of a layer: one row for each word, span or other item.
type Node struct {
	Matrix
	Grad Matrix // how the loss changes with each element; empty outside training
}

// A Pass is one run of a network over a batch. It owns the memory of its nodes,
// which last until [Pass.Reset]. It is not safe for concurrent use.
type Pass struct {
	memory []float32
	used   int

	// Only in training:
	random *rand.Rand
	undo   []func()
	grads  map[*Weights]Matrix
}

// NewTrainingPass returns a pass that applies dropout and gathers gradients.
func NewTrainingPass(random *rand.Rand) *Pass {
	return &Pass{random: random, grads: map[*Weights]Matrix{}}
}

var passes = sync.Pool{New: func() any { return new(Pass) }}

// GetPass returns a pass for using a trained network. Call Release when done.
func GetPass() *Pass { return passes.Get().(*Pass) }

// Release gives up a pass from [GetPass], and its nodes with it.
func (p *Pass) Release() {
	p.Reset()
	passes.Put(p)
}

// Reset frees the nodes for reuse. Gradients of weights stay until [Adam.Step].
func (p *Pass) Reset() { p.used, p.undo = 0, p.undo[:0] }

// Backward carries the gradients that the losses left back through every layer.
func (p *Pass) Backward() {
	for _, undo := range slices.Backward(p.undo) {
		undo()
	}
}

// Node returns a node of zeros.
func (p *Pass) Node(rows, cols int) Node {
	n := Node{Matrix: p.matrix(rows, cols)}
	if p.training() {
		n.Grad = p.matrix(rows, cols)
	}
	return n
}

func (p *Pass) training() bool { return p.random != nil }

// record notes how to carry gradients back through the layer that just ran.
func (p *Pass) record(undo func()) {
	if p.training() {
		p.undo = append(p.undo, undo)
	}
}

func (p *Pass) matrix(rows, cols int) Matrix {
	size := rows * cols
	if p.used+size > len(p.memory) {
		p.memory, p.used = make([]float32, 2*(len(p.memory)+size)), 0
	}
	data := p.memory[p.used : p.used+size]
	p.used += size
	clear(data)
	return Matrix{rows, cols, data}
}

// grad returns the gradient that this pass has gathered for w.
func (p *Pass) grad(w *Weights) Matrix {
	if _, ok := p.grads[w]; !ok {
		p.grads[w] = NewMatrix(w.Rows, w.Cols)
	}
	return p.grads[w]
}
