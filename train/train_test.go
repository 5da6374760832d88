package train

import (
	"bytes"
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/model/modelfile"
	"github.com/cyklab/cyklab/internal/model/spans"
	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/pos"
	"github.com/cyklab/cyklab/tree"
)

// The tags are not Penn's, so nothing but training can have taught them.
const tinyTreebank = `
(TOP (S (NP (Det the) (Noun cat)) (VP (Verb saw) (NP (Det a) (Adj big) (Noun dog)))))
(TOP (S (NP (Det a) (Noun dog)) (VP (Verb slept))))
(TOP (S (VP (Verb feed) (NP (Det the) (Noun cat)))))
`

func tiny(t *testing.T) Treebank {
	t.Helper()
	bank, err := ReadTreebank(tree.Reader{}, testenv.File(t, "pets.mrg", tinyTreebank))
	if err != nil {
		t.Fatal(err)
	}
	return bank
}

func learn(t *testing.T, options Options) *Model {
	t.Helper()
	model, err := Learn(t.Context(), tiny(t), options)
	if err != nil {
		t.Fatal(err)
	}
	return model
}

func TestASavedModelTagsAndParses(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "pets")
	if err := learn(t, Options{Epochs: 40}).Save(folder); err != nil {
		t.Fatal(err)
	}
	words := strings.Fields("the dog saw a big cat")
	tagger, err := pos.Named(folder)
	if err != nil {
		t.Fatal(err)
	}
	tags, err := tagger.Tag(words)
	if want := strings.Fields("Det Noun Verb Det Adj Noun"); err != nil || !slices.Equal(slices.Concat(tags...), want) {
		t.Errorf("got %v, %v; want %v", tags, err, want)
	}

	g, err := grammar.ReadFile(filepath.Join(folder, modelfile.GrammarName))
	if err != nil {
		t.Fatal(err)
	}
	weights, err := modelfile.Read(folder)
	if err != nil {
		t.Fatal(err)
	}
	parser, err := spans.NewParser(weights, g, chart.Limits{})
	if err != nil {
		t.Fatal(err)
	}
	filled, err := parser.Fill(t.Context(), grammar.Tokens(words...))
	if err != nil {
		t.Fatal(err)
	}
	var got string
	for parse, err := range filled.Trees(t.Context()) {
		if err != nil {
			t.Fatal(err)
		}
		got = spans.Expand(parse.Tree).Brackets()
		break
	}
	if want := "(TOP (S (NP (Det the) (Noun dog)) (VP (Verb saw) (NP (Det a) (Adj big) (Noun cat)))))"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestTheSeedDecidesTheWeights(t *testing.T) {
	weights := func(seed uint64) []byte { return learn(t, Options{Seed: seed, Epochs: 2}).weights.Encode() }
	if first := weights(1); !bytes.Equal(first, weights(1)) || bytes.Equal(first, weights(2)) {
		t.Error("want the same weights from the same seed, and others from another")
	}
}

func TestGrammarHoldsTheTreebanksShares(t *testing.T) {
	text := learn(t, Options{Epochs: 1}).Grammar.String()
	for _, want := range []string{
		"NP -> 'Det' 'Noun' [0.75] | NP_ 'Noun' [0.25]", "NP_ -> 'Det' 'Adj' [1]", "S+VP -> 'Verb' NP [1]",
	} {
		if !strings.Contains(text, want) {
			t.Errorf("the grammar lacks %s:\n%s", want, text)
		}
	}
}

func TestReadTreebankTellsTweetsByFileName(t *testing.T) {
	folder := t.TempDir()
	for name, text := range map[string]string{
		"Tweets-2024.mrg": "(S (NP-SBJ (-NONE- *)) (VB go))", "news.mrg": tinyTreebank, "README.md": "(oops", ".DS_Store": "\x00",
	} {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	bank, err := ReadTreebank(tree.Reader{}, folder)
	if err != nil || len(bank.Others) != 3 || len(bank.Tweets) != 1 || bank.Tweets[0].Brackets() != "(S (VB go))" {
		t.Errorf("got %v, %v", bank, err)
	}
}

func TestBadTreebanksAreRefused(t *testing.T) {
	for text, want := range map[string]string{
		"(S (NN a))\n(S she (VP (VBD left)))":               `bad.mrg: tree 2: the word “she” has no tag`,
		"(S+VP (VB go) (RB now))":                           "keeps for its own symbols",
		"(S (NP (NN a)":                                     "bad.mrg:1",
		"(NN (NN a) (NN b))":                                "no phrases",
		"(S " + strings.Repeat("(NN a) ", MaxWords+1) + ")": "no trees of up to 45 words",
	} {
		bank, err := ReadTreebank(tree.Reader{}, testenv.File(t, "bad.mrg", text))
		if err == nil {
			_, err = Learn(t.Context(), bank, Options{})
		}
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.30s: got %v, want %q", text, err, want)
		}
	}
}

func TestTrainingStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	batches := 0
	_, err := Learn(ctx, tiny(t), Options{Progress: func(int, int) { batches++; cancel() }})
	if !errors.Is(err, context.Canceled) || batches != 1 {
		t.Errorf("got %v after %d batches", err, batches)
	}
}

func TestALinkToAFolderIsAFolder(t *testing.T) {
	link := filepath.Join(t.TempDir(), "link")
	if err := os.Symlink(filepath.Dir(testenv.File(t, "tweets.mrg", "(S (N cats) (V purr))")), link); err != nil {
		t.Skip("needs symbolic links")
	}
	if bank := testenv.Must(ReadTreebank(tree.Reader{}, link)); len(bank.Tweets) != 1 {
		t.Errorf("%d tweets and %d other trees", len(bank.Tweets), len(bank.Others))
	}
}
