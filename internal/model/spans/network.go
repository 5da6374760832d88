package spans

import (
	"github.com/cyklab/cyklab/internal/model/nn"
	"github.com/cyklab/cyklab/internal/model/tagger"
)

// The sizes of the network.
const (
	stateWidth  = 96
	spanWidth   = 128
	longestSpan = 24 // longer spans share the vector of this length
)

// A Network scores each label for each span of a sentence.
//
// It takes the words as the tagger has read them, and reads them once more in
// both directions. A fencepost is then described by what was read up to it from
// either side, and a span by its two fenceposts and its length.
type Network struct {
	Weights             nn.Set
	rightward, leftward nn.LSTM
	start, end, output  nn.Dense
	lengths             *nn.Weights
}

// NewNetwork returns a network whose weights are all zero. The number of labels
// includes [NoPhrase].
func NewNetwork(labels int) *Network {
	n := new(Network)
	n.rightward, n.leftward = n.Weights.LSTMs(tagger.WordWidth+2*tagger.StateWidth, stateWidth)
	n.start = n.Weights.Dense(2*stateWidth, spanWidth)
	n.end = n.Weights.Dense(2*stateWidth, spanWidth)
	n.lengths = n.Weights.Table(longestSpan+1, spanWidth)
	n.output = n.Weights.Dense(spanWidth, nn.RoundUp(labels))
	return n
}

// Fenceposts describes each gap between words, as the start of a span and as
// the end of one.
type Fenceposts struct {
	asStart, asEnd nn.Node
	first          []int // the row of each sentence's fencepost 0, and then the number of rows
}

// Read returns the fenceposts of a batch, given the result of [tagger.Network.Read].
func (n *Network) Read(p *nn.Pass, batch nn.Batch, words nn.Node) Fenceposts {
	var before, after []int
	first := []int{0}
	for sentence, length := range batch.Lengths {
		for post := range length + 1 {
			before, after = append(before, batch.Row(sentence, post-1)), append(after, batch.Row(sentence, post))
		}
		first = append(first, len(before))
	}
	posts := p.Dropout(p.Join(
		nn.Pick{From: n.rightward.Apply(p, batch, words), Rows: before},
		nn.Pick{From: n.leftward.Apply(p, batch, words), Rows: after}), tagger.Dropout)
	return Fenceposts{n.start.Apply(p, posts), n.end.Apply(p, posts), first}
}

// A Span is the words from one fencepost to another.
type Span struct{ Start, End int }

// Scores returns a row of label scores for each of the given spans of one
// sentence of the batch. Columns beyond the last label mean nothing.
func (n *Network) Scores(p *nn.Pass, posts Fenceposts, sentence int, spans []Span) nn.Node {
	first := posts.first[sentence]
	whole := Span{0, posts.first[sentence+1] - first - 1}
	starts, ends, lengths := make([]int, len(spans)), make([]int, len(spans)), make([]int, len(spans))
	for i, span := range spans {
		starts[i], ends[i] = first+span.Start, first+span.End
		if span != whole { // which has the vector of length 0 to itself
			lengths[i] = min(span.End-span.Start, longestSpan)
		}
	}
	return n.output.Apply(p, p.SumReLU(
		nn.Pick{From: posts.asStart, Rows: starts},
		nn.Pick{From: posts.asEnd, Rows: ends},
		nn.Pick{From: p.Table(n.lengths), Rows: lengths}))
}

// Count returns the number of spans in a sentence of so many words.
func Count(words int) int { return words * (words + 1) / 2 }

// Index numbers the spans of a sentence from 0.
func (s Span) Index() int { return Count(s.End-1) + s.Start }

// Ending returns, in the order of [Span.Index], the spans that end at the
// fenceposts from first to last.
func Ending(first, last int) []Span {
	spans := make([]Span, 0, Count(last)-Count(first-1))
	for end := first; end <= last; end++ {
		for start := range end {
			spans = append(spans, Span{start, end})
		}
	}
	return spans
}
