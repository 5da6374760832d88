package nn

import "math"

// A Batch lays out sentences so that one matrix product advances all of them by
// a word: first come the first words of all sentences, then the second words,
// and so on. A batch of one sentence is just its words in order.
type Batch struct {
	Lengths []int
	starts  []int // the first row of each position, and then the number of rows
}

// NewBatch lays out sentences of the given lengths, which must not increase.
func NewBatch(lengths ...int) Batch {
	starts := make([]int, lengths[0]+1)
	alive := len(lengths)
	for t := range lengths[0] {
		for lengths[alive-1] <= t {
			alive--
		}
		starts[t+1] = starts[t] + alive
	}
	return Batch{lengths, starts}
}

// Rows returns the number of words in the batch.
func (b Batch) Rows() int { return b.starts[len(b.starts)-1] }

// Row returns the row of a sentence's word, or -1 beyond either of its ends.
func (b Batch) Row(sentence, word int) int {
	if word < 0 || word >= b.Lengths[sentence] {
		return -1
	}
	return b.starts[word] + sentence
}

// A step is the rows of one position. The first carried of them continue
// sentences whose state is in the rows from previous on.
type step struct{ first, count, previous, carried int }

// step returns the nth step of reading in one direction.
func (b Batch) step(n int, leftward bool) step {
	t, before := n, n-1
	if leftward {
		t = b.Lengths[0] - 1 - n
		before = t + 1
	}
	s := step{first: b.starts[t], count: b.starts[t+1] - b.starts[t]}
	if n > 0 {
		s.previous, s.carried = b.starts[before], min(s.count, b.starts[before+1]-b.starts[before])
	}
	return s
}

// An LSTM (long short-term memory) reads a sentence in one direction, and sums
// up at each word what it has read so far.
//
// It keeps a row of memory cells. At each word, three gates between 0 and 1
// decide how much of a candidate value to write, how much of the old memory to
// keep, and how much of the new memory to show as output.
type LSTM struct {
	input     Dense    // from the word to the gates and the candidate
	recurrent *Weights // from the last output to the same
	leftward  bool
}

// LSTMs adds a reader for each direction, from in to out columns, to the set.
func (s *Set) LSTMs(in, out int) (rightward, leftward LSTM) {
	spread := math.Sqrt(1 / float64(out))
	return LSTM{s.Dense(in, 4*out), s.add(out, 4*out, spread), false},
		LSTM{s.Dense(in, 4*out), s.add(out, 4*out, spread), true}
}

func quarters(row []float32) (write, keep, show, candidate []float32) {
	n := len(row) / 4
	return row[:n], row[n:][:n], row[2*n:][:n], row[3*n:][:n]
}

// Apply runs the layer.
func (l LSTM) Apply(p *Pass, b Batch, x Node) Node {
	width := l.recurrent.Rows
	gates := l.input.Apply(p, x)
	output, memory := p.Node(x.Rows, width), p.Node(x.Rows, width)
	blank := p.Node(1, width)
	for n := range b.Lengths[0] {
		s := b.step(n, l.leftward)
		mulAdd(gates.rows(s.first, s.carried), output.rows(s.previous, s.carried), l.recurrent.forward)
		for i := range s.count {
			old := blank.Data
			if i < s.carried {
				old = memory.Row(s.previous + i)
			}
			advance(gates.Row(s.first+i), old, memory.Row(s.first+i), output.Row(s.first+i))
		}
	}
	p.record(func() { l.backward(p, b, gates, memory, output, blank) })
	return output
}

// advance reads one word. It leaves the gates' values in place of their inputs.
func advance(gates, old, memory, output []float32) {
	write, keep, show, candidate := quarters(gates)
	for j := range keep {
		keep[j]++ // so that an untrained cell tends to remember
	}
	tanhRow(gates[:3*len(keep)], gates, 0.5, 0.5, 0.5) // the logistic function
	tanhRow(candidate, candidate, 1, 1, 0)
	remember(memory, keep, old, write, candidate)
	tanhRow(output, memory, 1, 1, 0)
	multiply(output, show)
}

// backward retraces the steps of Apply from the last to the first.
func (l LSTM) backward(p *Pass, b Batch, gates, memory, output, blank Node) {
	lastOutput, squashed := p.matrix(output.Rows, output.Cols), p.matrix(1, output.Cols).Data
	for n := b.Lengths[0] - 1; n >= 0; n-- {
		s := b.step(n, l.leftward)
		for i := range s.count {
			row := s.first + i
			old, dOld := blank.Data, blank.Grad.Data
			if i < s.carried {
				old, dOld = memory.Row(s.previous+i), memory.Grad.Row(s.previous+i)
				copy(lastOutput.Row(row), output.Row(s.previous+i))
			}
			write, keep, show, candidate := quarters(gates.Row(row))
			dWrite, dKeep, dShow, dCandidate := quarters(gates.Grad.Row(row))
			dOutput, dLater := output.Grad.Row(row), memory.Grad.Row(row)
			tanhRow(squashed, memory.Row(row), 1, 1, 0)
			for j, shown := range squashed {
				dMemory := dLater[j] + dOutput[j]*show[j]*(1-shown*shown)
				dShow[j] = dOutput[j] * shown * show[j] * (1 - show[j])
				dWrite[j] = dMemory * candidate[j] * write[j] * (1 - write[j])
				dKeep[j] = dMemory * old[j] * keep[j] * (1 - keep[j])
				dCandidate[j] = dMemory * write[j] * (1 - candidate[j]*candidate[j])
				dOld[j] = dMemory * keep[j]
			}
		}
		mulAdd(output.Grad.rows(s.previous, s.carried), gates.Grad.rows(s.first, s.carried), l.recurrent.backward)
	}
	mulAddTransposed(p.grad(l.recurrent), lastOutput, gates.Grad)
}
