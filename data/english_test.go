package data_test

import (
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/pos"
)

func english(t *testing.T, options ...cyk.Option) *cyk.Parser {
	t.Helper()
	parser, err := cyk.Load("english", options...)
	if err != nil {
		t.Fatal(err)
	}
	return parser
}

func TestEnglishHasNoMistakes(t *testing.T) {
	if warnings := english(t).Check().Warnings; len(warnings) > 0 {
		t.Error(warnings)
	}
}

func TestEnglishCountsTextbookTrees(t *testing.T) {
	parser := english(t, cyk.WithMode(cyk.AsTagged))
	for text, want := range map[string]string{
		"The/DT girl/NN wrote/VBD an/DT essay/NN":                                "1",
		"She/PRP gave/VBD the/DT dog/NN a/DT bone/NN":                            "1",
		"I/PRP ca/MD n't/RB find/VB my/PRP$ keys/NNS":                            "1",
		"I/PRP think/VBP that/IN she/PRP is/VBZ very/RB happy/JJ":                "1",
		"They/PRP have/VBP been/VBN reading/VBG a/DT long/JJ book/NN":            "1",
		"Where/WRB is/VBZ Sam/NNP 's/POS bag/NN":                                 "1",
		"I/PRP saw/VBD the/DT man/NN with/IN the/DT telescope/NN":                "2",
		"I/PRP saw/VBD a/DT man/NN on/IN a/DT hill/NN with/IN a/DT telescope/NN": "5",
		"girl/NN the/DT wrote/VBD essay/NN an/DT":                                "0",
		"The/DT girl/NN an/DT essay/NN":                                          "0",
	} {
		table, err := parser.Parse(text)
		if err != nil {
			t.Fatal(err)
		}
		if got, err := table.Count(); err != nil || got.String() != want {
			t.Errorf("%s: %v trees, %v; want %s", text, got, err, want)
		}
	}
}

type share struct{ part, whole float64 }

func (s *share) add(yes bool) {
	if s.whole++; yes {
		s.part++
	}
}

func (s *share) percent() float64 { return 100 * s.part / s.whole }

func TestEnglishTellsTweetsFromWordSalad(t *testing.T) {
	const shuffles, longEnough = 10, 8
	file, err := os.ReadFile(testenv.Shared(t, "treebank/tweets-dev.txt"))
	if err != nil {
		t.Fatal(err)
	}
	for name, tagger := range map[string]pos.Tagger{"prose": pos.Prose(), "tweets": pos.Tweets()} {
		parser, r := english(t, cyk.WithTagger(tagger)), rand.New(rand.NewPCG(1, 2))
		var written, shuffled share
		for tweet := range strings.Lines(string(file)) {
			sentences, err := parser.ParseSentences(t.Context(), tweet)
			if err != nil {
				t.Fatal(err)
			}
			for _, sentence := range sentences {
				written.add(sentence.Accepted())
				tokens := sentence.Tokens()
				for i := 0; i < shuffles && len(tokens) >= longEnough; i++ {
					r.Shuffle(len(tokens), func(a, b int) { tokens[a], tokens[b] = tokens[b], tokens[a] })
					salad, err := parser.ParseTokens(t.Context(), tokens)
					if err != nil {
						t.Fatal(err)
					}
					shuffled.add(salad.Accepted())
				}
			}
		}
		t.Logf("%s: accepts %.1f%% of %.0f sentences, and %.1f%% of %.0f shuffled",
			name, written.percent(), written.whole, shuffled.percent(), shuffled.whole)
		if written.percent() < 55 || shuffled.percent() > 10 {
			t.Errorf("%s: want at least 55%% and at most 10%%", name)
		}
	}
}
