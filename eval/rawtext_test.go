package eval

import (
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/internal/words/relations"
	"github.com/cyklab/cyklab/preprocess"
)

// These tests measure from Tweebank's raw text. Run them with -v for the figures.

type goldWord struct {
	text, relation string
	start, end     int // in the raw text
	head           int // an index, or -1
}

type goldTweet struct {
	text  string
	words []goldWord
}

func tweebank(t *testing.T) (tweets []goldTweet) {
	file := testenv.Must(os.ReadFile(testenv.Shared(t, "treebank/tweebank-dev.conllu")))
	for block := range strings.SplitSeq(strings.TrimSpace(string(file)), "\n\n") {
		var tweet goldTweet
		at := 0
		for line := range strings.SplitSeq(block, "\n") {
			if text, ok := strings.CutPrefix(line, "# text = "); ok {
				tweet.text = text
			}
			if cells := strings.Split(line, "\t"); len(cells) == 10 {
				word := goldWord{text: cells[1], relation: cells[7], start: -1, end: -1, head: testenv.Must(strconv.Atoi(cells[6])) - 1}
				if i := strings.Index(tweet.text[at:], word.text); i >= 0 && i < 10 {
					word.start, word.end = at+i, at+i+len(word.text)
					at = word.end
				}
				tweet.words = append(tweet.words, word)
			}
		}
		tweets = append(tweets, tweet)
	}
	return tweets
}

// sentenceOf returns the word at the top of a word's sentence.
func (g goldTweet) sentenceOf(i int) int {
	for g.words[i].head >= 0 {
		i = g.words[i].head
	}
	return i
}

func TestTokensFromRawText(t *testing.T) {
	var tokens, breaks Score
	for _, tweet := range tweebank(t) {
		found := preprocess.Tokenize(tweet.text)
		spans, sentenceAt := map[[2]int]preprocess.Kind{}, map[int]int{}
		for n, sentence := range preprocess.Sentences(tweet.text, found) {
			for _, token := range sentence {
				spans[[2]int{token.Start, token.End}], sentenceAt[token.Start] = token.Kind, n
			}
		}
		tokens.Gold, tokens.Found = tokens.Gold+len(tweet.words), tokens.Found+len(found)
		previous := -1
		for i, word := range tweet.words {
			kind, ok := spans[[2]int{word.start, word.end}]
			if !ok {
				continue
			}
			if tokens.Correct++; kind != preprocess.Word && kind != preprocess.Number {
				continue
			}
			if previous >= 0 {
				gold, ours := tweet.sentenceOf(previous) != tweet.sentenceOf(i), sentenceAt[tweet.words[previous].start] != sentenceAt[word.start]
				breaks.Gold, breaks.Found, breaks.Correct = breaks.Gold+one(gold), breaks.Found+one(ours), breaks.Correct+one(gold && ours)
			}
			previous = i
		}
	}
	t.Logf("tokens: F1 %.1f of %d", tokens.F1(), tokens.Gold)
	t.Logf("breaks between words: precision %.1f, recall %.1f, F1 %.1f of %d", breaks.Precision(), breaks.Recall(), breaks.F1(), breaks.Gold)
	if tokens.F1() < 97.5 || breaks.F1() < 88 {
		t.Error("below the figures of docs/accuracy.md")
	}
}

func one(counts bool) int {
	if counts {
		return 1
	}
	return 0
}

func TestSubjectsAndObjects(t *testing.T) {
	parser := testenv.Must(cyk.Load("tweets"))
	var subjects, objects Score
	for _, tweet := range tweebank(t) {
		at := map[int]int{}
		for i, word := range tweet.words {
			at[word.start] = i + 1
			subjects.Gold += one(strings.HasPrefix(word.relation, "nsubj"))
			objects.Gold += one(word.relation == "obj")
		}
		offset := 0
		for _, table := range testenv.Must(parser.ParseSentences(t.Context(), tweet.text)) {
			offset += strings.Index(tweet.text[offset:], table.Text())
			tokens := table.Tokens()
			goldOf := func(w relations.Word) int { // a name's first word stands for it all
				i := at[offset+tokens[w.Index].Start] - 1
				if i >= 0 && tweet.words[i].relation == "flat" {
					return tweet.words[i].head
				}
				return i
			}
			for _, r := range relations.In(testenv.Must(table.Best()).Tree) {
				score, head, dependent, want := &subjects, r.Head, r.Dependent, "nsubj"
				switch r.Kind {
				case relations.Modifier:
					continue
				case relations.Predicate:
					head, dependent = dependent, head
				case relations.Object:
					score, want = &objects, "obj"
				}
				score.Found++
				if i := goldOf(dependent); i >= 0 {
					gold := tweet.words[i]
					score.Correct += one(gold.head == goldOf(head) && strings.Contains(gold.relation, want))
				}
			}
			offset += len(table.Text())
		}
	}
	for name, score := range map[string]Score{"subjects": subjects, "objects": objects} {
		if t.Logf("%s: precision %.1f of %d, recall %.1f", name, score.Precision(), score.Found, score.Recall()); score.Precision() < 80 {
			t.Errorf("%s are below the figure of docs/accuracy.md", name)
		}
	}
}
