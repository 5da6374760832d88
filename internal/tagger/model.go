// Package tagger is the learned stage of the tweets tagger.
//
// Each word is described by a few features: its spelling, its affixes, and the
// tags that prose gives it. Each feature has a learned vector, and a word's
// vector is their sum. Two LSTMs read those vectors from either end of the
// sentence, and a last layer turns what they have read into a probability for
// each tag.
package tagger

import (
	"encoding/binary"
	"slices"
	"sort"

	"github.com/cyklab/cyklab/internal/modelfile"
	"github.com/cyklab/cyklab/internal/nn"
	"github.com/cyklab/cyklab/preprocess"
)

// A Vocabulary is the features that have a vector: sorted, four bytes each, and
// searched where they lie.
type Vocabulary []byte

// NewVocabulary returns the vocabulary of the given distinct features.
func NewVocabulary(features []Feature) Vocabulary {
	var v Vocabulary
	for _, f := range slices.Sorted(slices.Values(features)) {
		v = binary.LittleEndian.AppendUint32(v, uint32(f))
	}
	return v
}

// Len returns the number of features.
func (v Vocabulary) Len() int { return len(v) / 4 }

// Row returns the place of a feature's vector, if it has one.
func (v Vocabulary) Row(f Feature) (int, bool) {
	at := func(i int) Feature { return Feature(binary.LittleEndian.Uint32(v[4*i:])) }
	i := sort.Search(v.Len(), func(i int) bool { return at(i) >= f })
	return i, i < v.Len() && at(i) == f
}

// A Model is a trained tagger. It is safe for concurrent use.
type Model struct {
	Tags       []string // sorted
	vocabulary Vocabulary
	vectors    nn.Packed
	network    *Network
}

// Load returns the tagger in a model file.
func Load(f modelfile.File) (*Model, error) {
	m := &Model{Tags: f.Tags, vocabulary: f.Features, vectors: nn.Packed{Cols: WordWidth, Bytes: f.Embeddings}}
	if len(f.Tags) > len(f.Tagger)/WordWidth || !m.vectors.Holds(m.vocabulary.Len()) {
		return nil, modelfile.Damaged("the tagger's parts do not fit together")
	}
	m.network = NewNetwork(len(f.Tags))
	if err := m.network.Weights.Unpack(f.Tagger); err != nil {
		return nil, modelfile.Damaged("the tagger has " + err.Error())
	}
	return m, nil
}

// Read runs the network over a sentence of at least one word, as far as
// [Network.Read].
func (m *Model) Read(p *nn.Pass, words []string) (nn.Node, []preprocess.Kind, error) {
	descriptions, kinds, err := Describe(words, true)
	if err != nil {
		return nn.Node{}, nil, err
	}
	vectors := p.Node(len(words), WordWidth)
	for i, description := range descriptions {
		for _, feature := range description {
			if row, ok := m.vocabulary.Row(feature); ok {
				m.vectors.AddRow(vectors.Row(i), row)
			}
		}
	}
	return m.network.Read(p, nn.NewBatch(len(words)), vectors), kinds, nil
}

// Probabilities returns a row for each word, with a column for each of m.Tags.
func (m *Model) Probabilities(words []string) (nn.Matrix, error) {
	result := nn.NewMatrix(len(words), len(m.Tags))
	if len(words) == 0 {
		return result, nil
	}
	p := nn.GetPass()
	defer p.Release()
	read, kinds, err := m.Read(p, words)
	if err != nil {
		return nn.Matrix{}, err
	}
	scores := m.network.Scores(p, read)
	for i, kind := range kinds {
		if tag, ok := m.fixedTag(kind); ok {
			result.Row(i)[tag] = 1
			continue
		}
		copy(result.Row(i), scores.Row(i))
		nn.Softmax(result.Row(i))
	}
	return result, nil
}

// fixedTag returns the tag of a kind of token that needs no guessing. Treebanks
// differ here, so it takes the first of the usual tags that the model knows.
func (m *Model) fixedTag(kind preprocess.Kind) (int, bool) {
	var choices []string
	switch kind {
	case preprocess.Mention:
		choices = []string{"USR", "ADD", "NNP"}
	case preprocess.Hashtag:
		choices = []string{"HT", "ADD", "NN"}
	case preprocess.Link, preprocess.Email:
		choices = []string{"URL", "ADD", "NN"}
	case preprocess.Emoji, preprocess.Emoticon:
		choices = []string{"UH", "SYM"}
	}
	for _, choice := range choices {
		if tag, ok := slices.BinarySearch(m.Tags, choice); ok {
			return tag, true
		}
	}
	return 0, false
}
