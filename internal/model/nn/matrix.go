// Package nn is the small neural network library behind the tweets tagger and
// the span model: matrices, a few layers that know their own gradients, and
// two optimisers.
//
// A [Pass] runs layers forward. In training it also records how to undo each
// one, so that [Pass.Backward] can carry the error back to the weights. The
// same forward code therefore serves for training and for use.
package nn

import (
	"gonum.org/v1/gonum/blas/blas32"
)

// Lanes is the number of columns that the vector code handles at once. A layer
// whose width is not a multiple of it works, but several times more slowly.
const Lanes = 32

// A Matrix holds its numbers row by row.
type Matrix struct {
	Rows, Cols int
	Data       []float32
}

// NewMatrix returns a matrix of zeros.
func NewMatrix(rows, cols int) Matrix {
	return Matrix{rows, cols, make([]float32, rows*cols)}
}

// Row returns row i, sharing its storage.
func (m Matrix) Row(i int) []float32 { return m.Data[i*m.Cols : (i+1)*m.Cols] }

// rows returns count rows from first on, sharing their storage.
func (m Matrix) rows(first, count int) Matrix {
	return Matrix{count, m.Cols, m.Data[first*m.Cols : (first+count)*m.Cols]}
}

// Add adds src to dst, element by element.
func Add(dst, src []float32) {
	blas32.Implementation().Saxpy(len(dst), 1, src, 1, dst, 1)
}

// RoundUp returns the least multiple of [Lanes] that has room for n columns.
func RoundUp(n int) int { return (n + Lanes - 1) / Lanes * Lanes }
