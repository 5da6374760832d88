package corpus_test

import (
	"context"
	"encoding/csv"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/corpus"
	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/tree"
)

// toy has only words as terminals, so that no test depends on a tagger.
const toy = `
S → NP VP
NP → Det N | Det Adj N | NP PP | we
VP → V NP | VP PP
PP → P NP
Det → the | my
Adj → rude | kind | purple
N → crew | bag | gate
V → lost | found
P → at`

func corpusOf(content string) corpus.Corpus {
	return corpus.Corpus{Input: strings.NewReader(content), Parser: testenv.Must(cyk.FromText(toy, cyk.WithMode(cyk.AsText)))}
}

func export(t *testing.T, c corpus.Corpus, format corpus.Format, parts ...cyk.Part) string {
	t.Helper()
	var out strings.Builder
	if _, err := c.Export(t.Context(), &out, format, parts...); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestKeepsOrder(t *testing.T) {
	var file strings.Builder
	file.WriteString("id,text\n")
	for i := range 500 { // of very different cost
		fmt.Fprintf(&file, "%d,we lost my bag%s\n", i+1, strings.Repeat(" at the gate", i*7%13))
	}
	c := corpusOf(file.String())
	c.Workers = 8
	rows := 0
	summary, err := c.Each(t.Context(), func(tweet *corpus.Tweet) error {
		if rows++; tweet.Row != rows || tweet.Line != rows+1 || tweet.Column("id") != fmt.Sprint(rows) {
			return fmt.Errorf("tweet %d is %+v", rows, tweet)
		}
		return nil
	})
	if want := "500 tweets, 500 sentences, 500 accepted (100.0%)"; err != nil || summary.String() != want {
		t.Errorf("got %v, %v", summary, err)
	}
}

// endless is a file of tweets without an end.
type endless struct{}

func (endless) Read(p []byte) (int, error) { return copy(p, "we lost my bag\n"), nil }

func TestStopsAtTheCallersError(t *testing.T) {
	c, enough := corpusOf(""), errors.New("enough")
	c.Input = endless{}
	if summary, err := c.Each(t.Context(), func(*corpus.Tweet) error { return enough }); !errors.Is(err, enough) || summary.Tweets != 1 {
		t.Errorf("got %v, %v", summary, err)
	}
}

func TestSkipsWhatItCannotTake(t *testing.T) {
	c := corpusOf("id,text\n1,we lost my bag\n2\n3," + strings.Repeat("bag ", 30) + "\n4,a b c d e f\n5,we found the gate\n")
	c.MaxTweetBytes, c.Parser = 100, testenv.Must(cyk.FromText(toy, cyk.WithLimits(cyk.Limits{Tokens: 5})))
	var messages []string
	c.Notify = func(message string) { messages = append(messages, message) }
	var got []string
	for line := range strings.Lines(export(t, c, corpus.JSONLines)) {
		var tweet struct {
			Row       int
			Sentences []json.RawMessage
			Error     string
		}
		testenv.Must(0, json.Unmarshal([]byte(line), &tweet))
		got = append(got, fmt.Sprint(tweet.Row, len(tweet.Sentences), tweet.Error != ""))
	}
	if want := []string{"1 1 false", "3 0 true", "4 0 true", "5 1 false"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	contains(t, strings.Join(messages, "\n"), `column "text"`, "line 3: the table has 2 columns, and this row has 1",
		"line 4: the tweet is longer", "Corpus.MaxTweetBytes", "line 5: ", "Limits.Tokens")
}

func contains(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("no %q in:\n%.3000s", part, text)
		}
	}
}

func TestMissingFileFailsBeforeAnyWork(t *testing.T) {
	c := corpusOf("")
	c.Files = []string{testenv.File(t, "a.txt", "we lost my bag"), "nowhere.csv"}
	if summary, err := c.Each(t.Context(), func(*corpus.Tweet) error { return nil }); err == nil || summary.Tweets > 0 {
		t.Errorf("got %v, %v", summary, err)
	}
}

// interrupted returns a corpus whose context is cancelled at its third tweet.
func interrupted(t *testing.T) (context.Context, corpus.Corpus) {
	t.Helper()
	ctx, cancel := context.WithCancel(t.Context())
	t.Cleanup(cancel)
	c := corpusOf("")
	c.Input = endless{}
	c.Progress = func(tweets int, _ float64) {
		if tweets == 3 {
			cancel()
		}
	}
	return ctx, c
}

func TestInterruptedExportIsValidAndSaysSo(t *testing.T) {
	for format, last := range map[corpus.Format]string{
		corpus.JSONLines: `{"partial":true,"tweets":3}`,
		corpus.CSV:       "partial,This is partial: the run was interrupted after 3 tweets.,,,,,",
		corpus.Penn:      "(PARTIAL interrupted)",
	} {
		ctx, c := interrupted(t)
		var out strings.Builder
		summary, err := c.Export(ctx, &out, format)
		if !errors.Is(err, context.Canceled) || !summary.Partial ||
			strings.Count(out.String(), "lost") < 3 || !strings.HasSuffix(out.String(), "\n"+last+"\n") {
			t.Errorf("%s: %v, %v:\n%s", format, summary, err, &out)
		}
	}
}

func TestInterruptWhileInputIsSilent(t *testing.T) {
	silent, writer := io.Pipe()
	t.Cleanup(func() { testenv.Must(0, writer.Close()) })
	ctx, cancel := context.WithCancel(t.Context())
	go func() {
		testenv.Must(io.WriteString(writer, "we lost"))
		cancel()
	}()
	c := corpusOf("")
	c.Input = silent
	report, err := c.Report(ctx, "")
	if !errors.Is(err, context.Canceled) {
		t.Fatal(err)
	}
	contains(t, report.HTML(), "This is partial")
}

func TestExportJSON(t *testing.T) {
	got := export(t, corpusOf("id,text,a\n570306133677760513,@sam we lost my bag! <3,x\n"), corpus.JSONLines, cyk.ShowTrees)
	contains(t, got, `{"row":1,"text":"@sam we lost my bag! <3","columns":{"id":"570306133677760513","a":"x"},"sentences":[{"text":`,
		`"accepted":true,"trees":[{"tree":"(S (NP we) (VP (V lost) (NP (Det my) (N bag))))"}]`)
	if strings.Contains(got, "cells") {
		t.Error("the table was not asked for")
	}
}

func TestExportCSV(t *testing.T) {
	file := "row,text,score\n7,@sam we lost my bag. my crew,-1.5\n8,=1+1,+A1\n9,-1,@x\n"
	got := testenv.Must(csv.NewReader(strings.NewReader(export(t, corpusOf(file), corpus.CSV))).ReadAll())
	want := [][]string{
		{"row", "text", "original_row", "score", "sentences", "accepted", "tagged", "trees", "why"},
		{"1", "'@sam we lost my bag. my crew", "7", "-1.5", "2", "1", "we lost my bag\nmy crew",
			"(S (NP we) (VP (V lost) (NP (Det my) (N bag))))", "\nthe whole is NP, not S"},
	}
	if !reflect.DeepEqual(got[:2], want) {
		t.Errorf("\n got %q\nwant %q", got[:2], want)
	}
	if cells := fmt.Sprintf("%s %s %s %s", got[2][1], got[2][3], got[3][1], got[3][3]); cells != "'=1+1 '+A1 '-1 '@x" {
		t.Errorf("a spreadsheet would run %s", cells)
	}
}

func TestExportCSVKeepsColumnsOfLaterFiles(t *testing.T) {
	c := corpusOf("")
	c.Files = []string{testenv.File(t, "a.csv", "id,text\n1,we\n"), testenv.File(t, "b.csv", "text,mood,id\nwe,sad,2\n")}
	rows := testenv.Must(csv.NewReader(strings.NewReader(export(t, c, corpus.CSV))).ReadAll())
	if last := rows[2]; last[2] != c.Files[1] || last[3] != "2" || last[len(last)-1] != `{"mood":"sad"}` {
		t.Errorf("got %q", rows)
	}
}

func TestNLTKReadsTheBrackets(t *testing.T) {
	got := export(t, corpus.Corpus{Input: strings.NewReader("I (really) love it :) 🎉\nNo \x1b way. Why?\n")}, corpus.Penn)
	var want []string
	for line := range strings.Lines(got) {
		want = append(want, fmt.Sprint(len(testenv.Must(tree.Parse(line)).Words())))
	}
	const script = "import sys, nltk\nprint(*(len(nltk.Tree.fromstring(line).leaves()) for line in sys.stdin))"
	if counts := strings.Fields(testenv.Python(t, "nltk", script, got)); len(want) != 3 || !slices.Equal(counts, want) {
		t.Errorf("NLTK finds %v words, want %v in:\n%s", counts, want, got)
	}
}

func TestReadsAllAirlineTweets(t *testing.T) {
	c := corpusOf("")
	c.Files = []string{testenv.Shared(t, "tweets/airline.csv")}
	broken := 0
	summary, err := c.Each(t.Context(), func(tweet *corpus.Tweet) error {
		if strings.Contains(tweet.Text, "\n") {
			broken++
		}
		return nil
	})
	if err != nil || summary.Tweets != 14_640 || summary.Skipped != 0 || broken != 138 {
		t.Errorf("%v, %d with line breaks, %v", summary, broken, err)
	}
}
