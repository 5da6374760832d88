package pos

import (
	"cmp"
	"fmt"
	"slices"
	"sync"

	"github.com/cyklab/cyklab/data"
	"github.com/cyklab/cyklab/internal/modelfile"
	"github.com/cyklab/cyklab/internal/tagger"
)

// A runner-up is plausible if it is at least this likely, and among a word's
// first few tags.
const (
	leastProbability = 0.02
	mostGuesses      = 4
)

// Tweets returns the default tagger: prose's tags, corrected by a network that
// was trained on a treebank with tweets in it. Tag gives one tag a word.
//
// A mention, a hashtag or a link is always ADD, and an emoji or an emoticon is
// always UH, as in that treebank.
func Tweets() Ranker { return shipped }

var shipped = &learned{sync.OnceValues(func() (*tagger.Model, error) {
	file, err := modelfile.Decode(data.TweetsWeights())
	if err != nil {
		return nil, err
	}
	return tagger.Load(file)
})}

// open loads a model that package train wrote.
func open(path string) (Tagger, error) {
	file, err := modelfile.Read(path)
	if err != nil {
		return nil, err
	}
	model, err := tagger.Load(file)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return &learned{func() (*tagger.Model, error) { return model, nil }}, nil
}

type learned struct{ load func() (*tagger.Model, error) }

func (l *learned) Tag(words []string) ([][]string, error) {
	guesses, err := l.Rank(words)
	tags := make([]string, len(guesses))
	for i, ranked := range guesses {
		tags[i] = ranked[0].Tag
	}
	return oneEach(tags), err
}

func (l *learned) Rank(words []string) ([][]Guess, error) {
	model, err := l.load()
	if err != nil {
		return nil, err
	}
	probabilities, err := model.Probabilities(words)
	if err != nil {
		return nil, err
	}
	guesses := make([][]Guess, len(words))
	for i := range guesses {
		guesses[i] = plausible(model.Tags, probabilities.Row(i))
	}
	return guesses, nil
}

// plausible returns the likeliest tag and its runners-up, best first.
func plausible(tags []string, probabilities []float32) []Guess {
	least := min(leastProbability, slices.Max(probabilities))
	var guesses []Guess
	for i, p := range probabilities {
		if !(p < least) { // rather than >=, so that even weights that give NaN leave a tag
			guesses = append(guesses, Guess{tags[i], float64(p)})
		}
	}
	slices.SortStableFunc(guesses, func(a, b Guess) int { return cmp.Compare(b.Probability, a.Probability) })
	return guesses[:min(len(guesses), mostGuesses)]
}

func (l *learned) tagSet() []string {
	model, err := l.load()
	if err != nil {
		return nil
	}
	return slices.Clone(model.Tags)
}
