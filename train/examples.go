package train

import (
	"math/rand/v2"
	"slices"

	"github.com/cyklab/cyklab/internal/model/nn"
	"github.com/cyklab/cyklab/internal/model/spans"
	"github.com/cyklab/cyklab/internal/model/tagger"
	"github.com/cyklab/cyklab/internal/model/tweetify"
	"github.com/cyklab/cyklab/tree"
)

const (
	tweetRepeats = 3 // times that each tweet is seen in an epoch

	// namesShare is the share of the tweets with only names marked that an epoch
	// sees. More of them make the tagger take too many words for names.
	namesShare = 0.4

	// The shares of sentences that are rewritten as people type tweets.
	rewrittenTweets = 0.5
	rewrittenOthers = 0.6

	// A share of the rewritten sentences get a second one, if the two are short.
	joinedShare = 0.4
	joinedWords = 25

	// In this share of the tweets without trees, contractions are split. Other
	// tokenisers leave them whole, and the tagger should know both.
	splitShare = 0.7
)

// An example is one sentence as the networks see it, with the right answers.
type example struct {
	words   []tagger.Description
	tags    []int
	labels  []int
	allowed []nn.ClassSet // in place of tags and labels, for a tweet without a tree
}

// A lesson says how one example is to be made.
type lesson struct {
	source
	sequel  *tree.Tree // a second sentence to join to it, or nil
	rewrite bool
	loose   []looseWord // in place of a source
}

// planEpoch returns the batches of one pass over the treebank. Sentences of like
// length go together, so that few steps of an LSTM run half empty.
func planEpoch(sources []source, loose [][]looseWord, random *rand.Rand) [][]lesson {
	var lessons []lesson
	for _, s := range sources {
		if s.isTweet {
			for range tweetRepeats {
				lessons = append(lessons, lesson{source: s, rewrite: random.Float64() < rewrittenTweets})
			}
			continue
		}
		l := lesson{source: s, rewrite: random.Float64() < rewrittenOthers}
		if next := sources[random.IntN(len(sources))]; l.rewrite && s.words+next.words <= joinedWords && random.Float64() < joinedShare {
			l.sequel, l.words = next.tree, s.words+next.words
		}
		lessons = append(lessons, l)
	}
	batches := slices.Concat(inBatches(lessons, random), inBatches(looseLessons(loose, random), random))
	shuffle(batches, random)
	return batches
}

func looseLessons(tweets [][]looseWord, random *rand.Rand) []lesson {
	var lessons []lesson
	for _, tweet := range tweets {
		repeats := 0
		if isTagged(tweet) {
			repeats = tweetRepeats
		} else if random.Float64() < namesShare {
			repeats = 1
		}
		for range repeats {
			lessons = append(lessons, lesson{source: source{words: len(tweet), isTweet: true}, loose: tweet, rewrite: random.Float64() < rewrittenTweets})
		}
	}
	return lessons
}

// isTagged reports whether a tweet's labels say more than which words are names.
func isTagged(tweet []looseWord) bool {
	return slices.ContainsFunc(tweet, func(w looseWord) bool { return w.tags != "" && w.tags != notAName && w.tags != nameTags })
}

func inBatches(lessons []lesson, random *rand.Rand) [][]lesson {
	shuffle(lessons, random)
	for window := range slices.Chunk(lessons, 4*batchSize) {
		slices.SortStableFunc(window, func(a, b lesson) int { return b.words - a.words })
	}
	return slices.Collect(slices.Chunk(lessons, batchSize))
}

func shuffle[T any](items []T, random *rand.Rand) {
	random.Shuffle(len(items), func(i, j int) { items[i], items[j] = items[j], items[i] })
}

func (l lesson) example(v inventory, writer tweetify.Writer) (example, error) {
	if l.loose != nil {
		return l.looseExample(v, writer)
	}
	t := l.tree
	if l.sequel != nil {
		t = writer.Join(t, l.sequel)
	}
	if l.rewrite {
		t = writer.Rewrite(t)
	}
	words, _, err := tagger.Describe(t.Words(), l.isTweet, v.lexicon)
	e := example{words: words, labels: v.spanLabels(spans.Collapse(t), len(words))}
	for _, tag := range t.Tags() {
		e.tags = append(e.tags, v.tag(tag))
	}
	return e, err
}

func (l lesson) looseExample(v inventory, writer tweetify.Writer) (e example, err error) {
	tweet := l.loose
	if writer.Random.Float64() < splitShare {
		tweet = splitContractions(tweet)
	}
	words := make([]string, len(tweet))
	for i, word := range tweet {
		words[i], e.allowed = word.text, append(e.allowed, v.allowed(word))
	}
	if l.rewrite {
		words = writer.Recase(words)
	}
	e.words, _, err = tagger.Describe(words, true, v.lexicon)
	return e, err
}
