package corpus_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/corpus"
	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/internal/testenv"
)

// withColumns returns a corpus of one CSV file, whose rows all have the same text after these columns.
func withColumns(header string, rows ...string) corpus.Corpus {
	file := header + ",text\n"
	for _, row := range rows {
		file += row + ",we left\n"
	}
	parser := testenv.Must(cyk.FromText("S -> 'we' 'left'"))
	return corpus.Corpus{Input: strings.NewReader(file), Parser: parser, Column: "text", KeepCopies: true}
}

func TestWhereKeepsExactlyTheseRows(t *testing.T) {
	food := corpus.Column{Name: "topic", Value: "food"}
	travel := corpus.Column{Name: "Topic", Value: " TRAVEL "}
	glad := corpus.Column{Name: "mood", Value: "glad"}
	for _, c := range []struct {
		where []corpus.Column
		want  []int
	}{
		{nil, []int{1, 2, 3, 4}},
		{[]corpus.Column{food}, []int{1, 2}},
		{[]corpus.Column{travel}, []int{3}},
		{[]corpus.Column{food, travel}, []int{1, 2, 3}},
		{[]corpus.Column{food, travel, glad}, []int{1, 3}},
	} {
		tweets := withColumns("topic,mood", "food,glad", "Food ,sad", "travel,glad", "seafood,glad")
		tweets.Where = c.where
		var got []int
		_, err := tweets.Each(t.Context(), func(tweet *corpus.Tweet) error {
			got = append(got, tweet.Row)
			return nil
		})
		if err != nil || !slices.Equal(got, c.want) {
			t.Errorf("%v: got the rows %v, %v; want %v", c.where, got, err, c.want)
		}
	}
}

func TestTheTimelineHasEachPeriodFromTheFirstTweetToTheLast(t *testing.T) {
	for _, c := range []struct{ dates, want []string }{
		{
			[]string{"2020-03-01 23:59", "2020-03-02 01:00", "2020-03-01 23:00"},
			[]string{"1 Mar 23h | 2", "2 Mar 00h | 0", "2 Mar 01h | 1"},
		},
		{
			[]string{"2020-02-28", "2020-03-02", "2020-03-02"},
			[]string{"28 Feb | 1", "29 Feb | 0", "1 Mar | 0", "2 Mar | 2"},
		},
		{
			[]string{"2019-11-30", "2020-01-31", "2020-03-01"},
			[]string{"Nov 19 | 1", "Dec 19 | 0", "Jan 20 | 1", "Feb 20 | 0", "Mar 20 | 1"},
		},
	} {
		report := testenv.Must(withColumns("date", c.dates...).Report(t.Context(), ""))
		var rows []string
		for line := range strings.Lines(report.Timeline().Markdown()) {
			if strings.HasPrefix(line, "|") {
				rows = append(rows, strings.Trim(line, "| \n"))
			}
		}
		const headerRows = 2
		if len(rows) < headerRows || !slices.Equal(rows[headerRows:], c.want) {
			t.Errorf("%v\n got %q\nwant %q", c.dates, rows, c.want)
		}
	}
}
