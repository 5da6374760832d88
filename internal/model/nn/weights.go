package nn

import (
	"math"
	"math/rand/v2"
	"sync"

	"gonum.org/v1/gonum/blas/blas32"
)

// Weights are a matrix that training adjusts.
type Weights struct {
	Matrix
	spread float64 // training starts from values within ±spread

	forward factor // the same matrix, laid out for products

	// Only in training:
	transposed   Matrix
	backward     factor    // transposed, laid out for products
	mean, square []float32 // running averages of the gradient and of its square
}

// A Set is all the weights of a network, in the order of their making.
type Set []*Weights

func (s *Set) add(rows, cols int, spread float64) *Weights {
	w := &Weights{Matrix: NewMatrix(rows, cols), spread: spread}
	*s = append(*s, w)
	return w
}

// layOut renews the copies of the matrix that training multiplies by.
func (w *Weights) layOut() {
	for j := range w.Cols {
		column := w.transposed.Row(j)
		for i := range column {
			column[i] = w.Data[i*w.Cols+j]
		}
	}
	w.forward, w.backward = w.inPanels(w.forward), w.transposed.inPanels(w.backward)
}

// Adam is the optimiser of Kingma and Ba. It moves each weight against its
// average gradient, in steps scaled to how large that gradient has been.
type Adam struct {
	set   Set
	steps float64
}

// NewAdam gives the weights random starting values and prepares to train them.
func NewAdam(set Set, random *rand.Rand) *Adam {
	for _, w := range set {
		for i := range w.Data {
			w.Data[i] = float32((2*random.Float64() - 1) * w.spread)
		}
		w.transposed = NewMatrix(w.Cols, w.Rows)
		w.layOut()
		w.mean, w.square = make([]float32, len(w.Data)), make([]float32, len(w.Data))
	}
	return &Adam{set: set}
}

// Step applies the gradients that the passes have gathered, and clears them.
// Each weight also shrinks by rate×decay of itself.
func (a *Adam) Step(rate, decay float32, passes ...*Pass) {
	const forgetMean, forgetSquare = 0.1, 0.01
	a.steps++
	size := rate * float32(math.Sqrt(1-math.Pow(1-forgetSquare, a.steps))/(1-math.Pow(1-forgetMean, a.steps)))
	update := func(w *Weights) {
		grad := passes[0].grad(w).Data
		for _, p := range passes[1:] {
			Add(grad, p.grad(w).Data)
			clear(p.grad(w).Data)
		}
		values, means, squares := w.Data[:len(grad)], w.mean[:len(grad)], w.square[:len(grad)]
		for i, g := range grad {
			g += 1e-12 // keeps idle averages from fading into slow subnormal numbers
			mean, square := means[i]+forgetMean*(g-means[i]), squares[i]+forgetSquare*(g*g-squares[i])
			means[i], squares[i] = mean, square
			values[i] -= size*mean/(sqrt(square)+1e-5) + rate*decay*values[i]
		}
		clear(grad)
		w.layOut()
	}
	var group sync.WaitGroup
	for _, w := range a.set {
		for _, p := range passes {
			p.grad(w) // so that the goroutines only read the passes' maps
		}
	}
	for _, w := range a.set {
		group.Go(func() { update(w) })
	}
	group.Wait()
}

// An Embedding is a large table in training, of which a batch touches few rows.
// It learns by AdaGrad: a row's steps shrink as its gradients add up, so rare
// words learn fast and common ones settle.
type Embedding struct {
	Matrix
	squares []float32
}

// NewEmbedding returns a table of zeros.
func NewEmbedding(rows, cols int) *Embedding {
	return &Embedding{NewMatrix(rows, cols), make([]float32, rows)}
}

// Step moves each of the rows against the same gradient.
func (e *Embedding) Step(rows []int, grad []float32, rate float32) {
	const damping = 1e-3 // keeps a row's first step from being large whatever its gradient
	square := blas32.Implementation().Sdot(len(grad), grad, 1, grad, 1) / float32(len(grad))
	for _, row := range rows {
		e.squares[row] += square
		blas32.Implementation().Saxpy(len(grad), -rate/sqrt(e.squares[row]+damping), grad, 1, e.Row(row), 1)
	}
}

func sqrt(x float32) float32 { return float32(math.Sqrt(float64(x))) }
