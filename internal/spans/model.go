// Package spans learns which spans of a tweet are phrases, and of what kind.
// Its scores guide the chart of the tweets grammar, whose rules see only tags.
package spans

import (
	"github.com/cyklab/cyklab/internal/modelfile"
	"github.com/cyklab/cyklab/internal/nn"
	"github.com/cyklab/cyklab/internal/tagger"
)

// NoPhrase is the number of the label for a span that is not a phrase.
const NoPhrase = 0

// A Model is a trained span model. It is safe for concurrent use.
type Model struct {
	Labels  []string
	tagger  *tagger.Model
	network *Network
}

// Load returns the span model in a model file, given the same file's tagger.
func Load(f modelfile.File, t *tagger.Model) (*Model, error) {
	if len(f.Labels) > len(f.Spans)/spanWidth {
		return nil, modelfile.Damaged("the span model has too few weights")
	}
	m := &Model{Labels: f.Labels, tagger: t, network: NewNetwork(len(f.Labels))}
	if err := m.network.Weights.Unpack(f.Spans); err != nil {
		return nil, modelfile.Damaged("the span model has " + err.Error())
	}
	return m, nil
}

// Probabilities returns a row for each span of a sentence, in the order of
// [Index], with a column for each of m.Labels.
func (m *Model) Probabilities(words []string) (nn.Matrix, error) {
	result := nn.NewMatrix(Count(len(words)), len(m.Labels))
	if len(words) == 0 {
		return result, nil
	}
	p := nn.GetPass()
	defer p.Release()
	read, _, err := m.tagger.Read(p, words)
	if err != nil {
		return nn.Matrix{}, err
	}
	scores := m.network.Scores(p, m.network.Read(p, nn.NewBatch(len(words)), read), 0)
	for i := range result.Rows {
		copy(result.Row(i), scores.Row(i))
		nn.Softmax(result.Row(i))
	}
	return result, nil
}
