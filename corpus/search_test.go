package corpus_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/corpus"
	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/tregex"
)

func exportMatches(t *testing.T, c corpus.Corpus, pattern *tregex.Pattern, format corpus.Format) string {
	t.Helper()
	var out strings.Builder
	if _, _, err := c.ExportMatches(t.Context(), pattern, &out, format); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

const crews = "dog\nwe lost my bag. The rude crew found the kind crew\nwe found the rude crew\n"

func TestSearch(t *testing.T) {
	hits := testenv.Must(corpusOf(crews).Search(t.Context(), testenv.Must(tregex.Compile("NP < Adj")), 2))
	var got []string
	for _, m := range hits.Matches {
		got = append(got, fmt.Sprintf("%d.%d %s[%s]%s", m.Row, m.Sentence, m.Before, m.Words, m.After))
	}
	if want := []string{"2.2 [The rude crew]found the kind crew", "2.2 The rude crew found[the kind crew]"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	if got, want := hits.Frequencies(), []corpus.Frequency{{"the rude crew", 2}, {"the kind crew", 1}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	contains(t, hits.String(), "found 3 times", "the first 2")
	var table strings.Builder
	if err := hits.ExportFrequencies(&table, corpus.CSV); err != nil || table.String() != "words,count\nthe rude crew,2\nthe kind crew,1\n" {
		t.Errorf("got %q, %v", &table, err)
	}
}

func TestExportMatches(t *testing.T) {
	for format, want := range map[corpus.Format]string{
		corpus.Text:      "     2               The rude crew found [the kind crew]\n",
		corpus.Penn:      "(NP (Det the) (Adj kind) (N crew))\n",
		corpus.CSV:       ",2,The rude crew found,the kind crew,,(NP (Det the) (Adj kind) (N crew))\n",
		corpus.JSONLines: `"sentence":2,"before":"The rude crew found","match":"the kind crew","after":"","typed":"the kind crew","tree":"(NP`,
	} {
		contains(t, exportMatches(t, corpusOf(crews), testenv.Must(tregex.Compile("NP << kind")), format), want)
	}
}

func TestConcordanceCutsLongContext(t *testing.T) {
	long := strings.Repeat(" at the gate", 5)
	got := exportMatches(t, corpusOf("my bag"+long+" lost my crew"+long), testenv.Must(tregex.Compile("V")), corpus.Text)
	if want := "     1     …gate at the gate at the gate [lost] my crew at the gate at the gate…\n"; got != want {
		t.Errorf("\n got %q\nwant %q", got, want)
	}
}
