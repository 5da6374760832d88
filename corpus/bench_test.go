package corpus_test

import (
	"encoding/csv"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime/debug"
	"runtime/metrics"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/corpus"
	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/data"
	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/pos"
	"github.com/cyklab/cyklab/tregex"
)

// manyTweets writes a CSV file of n sample tweets. Each has one word replaced
// by a made-up one, so that the vocabulary never stops growing.
func manyTweets(w io.Writer, n int) error {
	rows := testenv.Must(csv.NewReader(strings.NewReader(data.Tweets)).ReadAll())
	out, r := csv.NewWriter(w), rand.New(rand.NewPCG(1, 2))
	err := out.Write(rows[0])
	for i := 0; i < n && err == nil; i++ {
		row := rows[1+i%(len(rows)-1)]
		words, madeUp := strings.Fields(row[3]), make([]byte, 6)
		for j := range madeUp {
			madeUp[j] = byte('a' + r.IntN(26))
		}
		words[r.IntN(len(words))] = string(madeUp)
		err = out.Write([]string{fmt.Sprint(i), row[1], row[2], strings.Join(words, " "), row[4]})
	}
	out.Flush()
	return out.Error()
}

// memoryInUse is what the process holds from the operating system.
func memoryInUse() uint64 {
	samples := []metrics.Sample{{Name: "/memory/classes/total:bytes"}, {Name: "/memory/classes/heap/released:bytes"}}
	metrics.Read(samples)
	return samples[0].Value.Uint64() - samples[1].Value.Uint64()
}

// BenchmarkReport takes many minutes. Choose a part, such as Report/english.
func BenchmarkReport(b *testing.B) {
	parsers := map[string]*cyk.Parser{
		"english": testenv.Must(cyk.Load("english", cyk.WithTagger(pos.Prose()))),
		"tweets":  testenv.Must(cyk.Load("tweets")),
	}
	for _, grammar := range []string{"english", "tweets"} {
		for _, n := range []int{100_000, 1_000_000} {
			b.Run(fmt.Sprintf("%s/%d", grammar, n), func(b *testing.B) { benchmarkReport(b, parsers[grammar], n) })
		}
	}
}

func benchmarkReport(b *testing.B, parser *cyk.Parser, n int) {
	debug.FreeOSMemory()
	var peak uint64
	var page string
	c := corpus.Corpus{Parser: parser, KeepCopies: true, Progress: func(tweets int, _ float64) {
		if tweets%100 == 0 {
			peak = max(peak, memoryInUse())
		}
	}}
	for b.Loop() {
		file, w := io.Pipe()
		go func() { w.CloseWithError(manyTweets(w, n)) }()
		c.Input = file
		report := testenv.Must(c.Report(b.Context(), "topic"))
		if page = report.HTML(); report.Tweets != n {
			b.Fatal(report.Summary)
		}
	}
	b.ReportMetric(float64(n*b.N)/b.Elapsed().Seconds(), "tweets/s")
	b.ReportMetric(float64(max(peak, memoryInUse()))/1e6, "peak-MB")
	b.ReportMetric(float64(len(page))/1e6, "page-MB")
}

// BenchmarkSecondQuestion searches the airline tweets, and then the file of their parses.
func BenchmarkSecondQuestion(b *testing.B) {
	tweets := corpus.Corpus{Files: []string{testenv.Shared(b, "tweets/airline.csv")}}
	parsed := corpus.Corpus{Files: []string{filepath.Join(b.TempDir(), "parsed.jsonl")}}
	file := testenv.Must(os.Create(parsed.Files[0]))
	testenv.Must(tweets.Export(b.Context(), file, corpus.JSONLines))
	testenv.Check(b, file.Close())
	pattern := testenv.Must(tregex.Compile("NP < (JJ < rude)"))
	for name, c := range map[string]corpus.Corpus{"parsing": tweets, "stored": parsed} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				testenv.Must(c.Search(b.Context(), pattern, 100))
			}
		})
	}
}
