package corpus_test

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/corpus"
	"github.com/cyklab/cyklab/data"
	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/tregex"
)

func textOf(file string) corpus.Corpus { return corpus.Corpus{Input: strings.NewReader(file)} }

// The tweets are parsed once, with a column of random groups for each trial.
func TestRandomGroupsShowNothing(t *testing.T) {
	const trials, groups, tweets = 20, 12, 1500
	var file, parsed bytes.Buffer
	out, random := csv.NewWriter(&file), rand.New(rand.NewPCG(1, 2))
	lines := strings.Split(string(testenv.Must(os.ReadFile(testenv.Shared(t, "tweets/tweeteval.txt")))), "\n")
	for n, text := range append([]string{"text"}, lines[:tweets]...) {
		row := []string{text}
		for trial := range trials {
			if row = append(row, fmt.Sprint(random.IntN(groups))); n == 0 {
				row[trial+1] = fmt.Sprint("trial", trial)
			}
		}
		testenv.Check(t, out.Write(row))
	}
	out.Flush()
	testenv.Must(textOf(file.String()).Export(t.Context(), &parsed, corpus.Trees))
	withFindings := 0
	for trial := range trials {
		report := testenv.Must(textOf(parsed.String()).Report(t.Context(), fmt.Sprint("trial", trial)))
		if strings.Count(report.String(), "nothing beyond chance") != groups {
			withFindings++
		}
	}
	if t.Logf("%d of %d reports have a finding", withFindings, trials); withFindings > 2 {
		t.Error("that is beyond a false discovery rate of 5%")
	}
}

func TestCopiesAndOtherLanguages(t *testing.T) {
	file := strings.Join([]string{
		"The night train to the coast is late again", "RT @sam: The night train to the coast is late again", "the night train to the coast is LATE again! http://t.co/x",
		"wow “@rail: Our seats are new.”", "ha RT @rail: Our seats are new.", "thank you", "thank you",
		"El tren de la noche llega tarde otra vez", "القطار متأخر مرة أخرى", "Flying to LA and Las Vegas",
	}, "\n")
	report := testenv.Must(textOf(file).Report(t.Context(), ""))
	if report.Tweets != 10 || report.Copies != 3 || report.NotEnglish != 2 || strings.Contains(report.String(), "accepted") {
		t.Errorf("%d copies, %d not English, in\n%v", report.Copies, report.NotEnglish, report)
	}
	contains(t, squeezed(report.Phrases()), "night train 1 ")
	c := textOf(file)
	c.DropCopies = true
	if got := strings.Count(export(t, c, corpus.JSONLines), "\n"); got != 7 {
		t.Errorf("%d rows are left", got)
	}
}

func TestStoredTreesGiveTheSameAnswers(t *testing.T) {
	sample := data.Tweets
	pattern := testenv.Must(tregex.Compile("NP < JJ"))
	answers := func(file string) string {
		hits := testenv.Must(textOf(file).Find(t.Context(), corpus.Query{Pattern: pattern, Listed: 50, By: "topic", Order: corpus.ByLeft}))
		report := testenv.Must(textOf(file).Report(t.Context(), "topic"))
		return fmt.Sprint(hits, testenv.Must(textOf(file).Sketch(t.Context(), "train", "", 5)), report.Phrases(), report.Timeline())
	}
	want := answers(sample)
	for _, format := range []corpus.Format{corpus.JSONLines, corpus.Trees} {
		if got := answers(export(t, textOf(sample), format)); got != want {
			t.Errorf("from %s:\n%s\nwant\n%s", format, got, want)
		}
	}
	// No parser would give this tree.
	if hits := testenv.Must(textOf("(TOP (NP (JJ ran) (NN the)))\n").Search(t.Context(), pattern, 1)); hits.Total != 1 {
		t.Error(hits)
	}
}

func TestSketch(t *testing.T) {
	const file = "mood,text\nbad,@rail the train was late\nbad,We missed the last train last night\ngood,The trains arrived early\n"
	var got []string
	for _, c := range testenv.Must(textOf(file).Sketch(t.Context(), "Trains", "mood", 5)).Collocates {
		got = append(got, c.Group+" "+c.Relation+" "+c.Word)
	}
	if want := "bad modifiers last; bad said of it late; bad object of miss; good subject of arrive"; strings.Join(got, "; ") != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestSketchKeepsDenialsApart(t *testing.T) {
	for sentence, want := range map[string]string{
		"The crew was helpful.":                   "helpful",
		"The crew was not helpful.":               "not helpful",
		"The crew wasn’t very helpful.":           "not helpful",
		"The crew has never been helpful.":        "not helpful",
		"The crew is no longer helpful.":          "not helpful",
		"No crew was available.":                  "not available",
		"The crew was not paid.":                  "not paid",
		"The crew was helpful but we didn't fly.": "helpful",
	} {
		found := testenv.Must(textOf("text\n"+sentence+"\n").Sketch(t.Context(), "crew", "", 5)).Collocates
		if len(found) != 1 || found[0].Word != want {
			t.Errorf("%s: got %v, want %q", sentence, found, want)
		}
	}
	if found := testenv.Must(textOf("text\nThe crew was not helpful.\n").Sketch(t.Context(), "helpful", "", 5)).Collocates; found != nil {
		t.Errorf("%v is called helpful", found)
	}
}

func TestWordsAreShownAsTyped(t *testing.T) {
	c := textOf("mood,text\nbad,I can’t go (really)\nBAD,We CAN'T &amp; won't\ngood,I can't stop\n")
	c.Where = []corpus.Column{{Name: "Mood", Value: "bad"}}
	var out strings.Builder
	_, _, err := c.ExportMatches(t.Context(), testenv.Must(tregex.Compiler{Words: true}.Compile("can't")), &out, corpus.Text)
	if got := strings.Join(strings.Fields(out.String()), " "); err != nil || got != "1 I [can’t] go (really) 2 We [CAN'T] & won't" {
		t.Errorf("got %q, %v", got, err)
	}
}
