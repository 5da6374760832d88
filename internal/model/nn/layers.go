package nn

import "math"

// A Dense layer multiplies each row by a matrix and adds a bias.
type Dense struct{ weights, bias *Weights }

// Dense adds a layer from in to out columns to the set.
func (s *Set) Dense(in, out int) Dense {
	return Dense{s.add(in, out, math.Sqrt(3/float64(in))), s.add(1, out, 0)}
}

// Apply runs the layer.
func (d Dense) Apply(p *Pass, x Node) Node {
	y := p.Node(x.Rows, d.weights.Cols)
	for i := range y.Rows {
		copy(y.Row(i), d.bias.Data)
	}
	mulAdd(y.Matrix, x.Matrix, d.weights.forward)
	p.record(func() {
		bias := p.grad(d.bias).Data
		for i := range y.Rows {
			Add(bias, y.Grad.Row(i))
		}
		mulAddTransposed(p.grad(d.weights), x.Matrix, y.Grad)
		mulAdd(x.Grad, y.Grad, d.weights.backward)
	})
	return y
}

// Table adds a matrix whose rows are learned directly, for use with [Pass.Table].
func (s *Set) Table(rows, cols int) *Weights { return s.add(rows, cols, 0) }

// Table returns the weights themselves as a node.
func (p *Pass) Table(w *Weights) Node {
	if p.training() {
		return Node{w.Matrix, p.grad(w)}
	}
	return Node{Matrix: w.Matrix}
}

// A Pick chooses a row of a node for each row of a result. Row -1 is all zeros,
// and nil Rows means every row in order.
type Pick struct {
	From Node
	Rows []int
}

func (k Pick) len() int {
	if k.Rows == nil {
		return k.From.Rows
	}
	return len(k.Rows)
}

func (k Pick) row(i int) int {
	if k.Rows == nil {
		return i
	}
	return k.Rows[i]
}

// Join sets the picked rows side by side.
func (p *Pass) Join(left, right Pick) Node {
	y := p.Node(left.len(), left.From.Cols+right.From.Cols)
	place := func(k Pick, at int) {
		for i := range y.Rows {
			if row := k.row(i); row >= 0 {
				copy(y.Row(i)[at:], k.From.Row(row))
			}
		}
		p.record(func() {
			for i := range y.Rows {
				if row := k.row(i); row >= 0 {
					Add(k.From.Grad.Row(row), y.Grad.Row(i)[at:])
				}
			}
		})
	}
	place(left, 0)
	place(right, left.From.Cols)
	return y
}

// SumReLU adds up the picked rows, none of which may be -1, and replaces
// negative sums with zero.
func (p *Pass) SumReLU(a, b, c Pick) Node {
	y := p.Node(a.len(), a.From.Cols)
	for i := range y.Rows {
		sumReLU(y.Row(i), a.From.Row(a.row(i)), b.From.Row(b.row(i)), c.From.Row(c.row(i)))
	}
	p.record(func() {
		for i := range y.Rows {
			grad := y.Grad.Row(i)
			for j, v := range y.Row(i) {
				grad[j] = keepIfPositive(grad[j], v)
			}
			for _, k := range [...]Pick{a, b, c} {
				Add(k.From.Grad.Row(k.row(i)), grad)
			}
		}
	})
	return y
}

// keepIfPositive returns v if test is above zero, and otherwise zero. It works
// on the bits because a branch here would be mispredicted half of the time.
func keepIfPositive(v, test float32) float32 {
	bits := int32(math.Float32bits(test))
	return math.Float32frombits(math.Float32bits(v) &^ uint32((bits|(bits-1))>>31))
}

// Dropout zeroes a random share of the elements and scales up the rest, which
// keeps a network from leaning on any one of them. Outside training it returns x.
func (p *Pass) Dropout(x Node, share float32) Node {
	if !p.training() {
		return x
	}
	y, mask := p.Node(x.Rows, x.Cols), p.matrix(x.Rows, x.Cols).Data
	var dice uint64 // eight throws of one byte each
	for i, v := range x.Data {
		if i%8 == 0 {
			dice = p.random.Uint64()
		}
		mask[i] = keepIfPositive(1/(1-share), float32(dice&255)+0.5-256*share)
		y.Data[i] = v * mask[i]
		dice >>= 8
	}
	p.record(func() {
		for i, m := range mask {
			x.Grad.Data[i] += m * y.Grad.Data[i]
		}
	})
	return y
}
