package preprocess

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/jdkato/prose/v3/segment"
	"github.com/jdkato/prose/v3/tokenize"

	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/tree"
)

func ourTokens(text string) []string { return texts(Tokenize(text)) }

var proseTokenizer = tokenize.New()

func proseTokens(text string) []string {
	var words []string
	for _, t := range proseTokenizer.Tokenize(text) {
		words = append(words, t.Text)
	}
	return words
}

func devTweets(t testing.TB) []string {
	t.Helper()
	file, err := os.ReadFile(testenv.Shared(t, "treebank/tweets-dev.txt"))
	if err != nil {
		t.Fatal(err)
	}
	return strings.Split(strings.TrimSpace(string(file)), "\n")
}

// f1 scores found against gold, each taken as a multiset.
type f1 struct{ right, found, gold int }

func (s *f1) add(found, gold []string) {
	s.found, s.gold = s.found+len(found), s.gold+len(gold)
	gold = slices.Clone(gold)
	for _, item := range found {
		if i := slices.Index(gold, item); i >= 0 {
			gold, s.right = slices.Delete(gold, i, i+1), s.right+1
		}
	}
}

func (s *f1) percent() float64 { return 200 * float64(s.right) / float64(s.found+s.gold) }

func TestTokensBesideProse(t *testing.T) {
	tweets := devTweets(t)
	var ours, theirs f1
	for gold, err := range (tree.Reader{}).ReadFiles(testenv.Shared(t, "treebank/tweets-dev.mrg")) {
		if err != nil {
			t.Fatal(err)
		}
		ours.add(ourTokens(tweets[0]), gold.Words())
		theirs.add(proseTokens(tweets[0]), gold.Words())
		tweets = tweets[1:]
	}
	cases := wholeCases(t)
	failed := slices.DeleteFunc(slices.Clone(cases), func(c wholeCase) bool { return c.passes(proseTokens(c.Text)) })
	t.Logf("token F1: ours %.1f, prose %.1f; prose fails %d of %d cases", ours.percent(), theirs.percent(), len(failed), len(cases))
	if ours.percent() < max(95, theirs.percent()) {
		t.Error("the tokeniser has fallen behind")
	}
}

// The treebank marks no sentences within tweets, so this joins neighbouring
// tweets that have a full stop or the like at the end and nowhere else.
func TestSentencesBesidePunkt(t *testing.T) {
	singles := slices.DeleteFunc(devTweets(t), func(tweet string) bool {
		body := strings.TrimRight(tweet, ".!?")
		return body == tweet || strings.Contains(body, ". ") || strings.ContainsAny(body, "!?")
	})
	punkt, err := segment.New()
	if err != nil {
		t.Fatal(err)
	}
	var ours, theirs f1
	for gold := range slices.Chunk(singles, 2) {
		text := strings.Join(gold, " ")
		var found []string
		for _, s := range Sentences(text, Tokenize(text)) {
			found = append(found, text[s[0].Start:s[len(s)-1].End])
		}
		ours.add(found, gold)
		theirs.add(punkt.SegmentText(text), gold)
	}
	t.Logf("sentence F1 over %d sentences: ours %.1f, Punkt %.1f", len(singles), ours.percent(), theirs.percent())
	if ours.percent() < 85 {
		t.Error("the sentence splitter has fallen behind")
	}
}

func BenchmarkTweet(b *testing.B) {
	tweets := devTweets(b)
	punkt, err := segment.New()
	if err != nil {
		b.Fatal(err)
	}
	run := func(name string, work func(string)) {
		b.Run(name, func(b *testing.B) {
			for i := 0; b.Loop(); i++ {
				work(tweets[i%len(tweets)])
			}
		})
	}
	run("cyklab", func(text string) { Sentences(text, Tokenize(text)) })
	run("prose", func(text string) { proseTokenizer.Tokenize(text); punkt.Segment(text) })
}
