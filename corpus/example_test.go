package corpus_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"strings"

	"github.com/cyklab/cyklab/corpus"
	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/tregex"
)

const file = `id,text
1,@sam The rude driver missed my stop!
2,We caught the late train. The conductor of
`

func ExampleCorpus_Report() {
	english, err := cyk.Load("english")
	if err != nil {
		log.Fatal(err)
	}
	tweets := corpus.Corpus{Input: strings.NewReader(file), Parser: english}
	report, err := tweets.Report(context.Background(), "")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(report.Sources[0])
	fmt.Println(report.Summary)
	// Output:
	// input: CSV, with the text in column "text" (taken by its name).
	// 2 tweets, 3 sentences, 2 accepted (66.7%)
}

func ExampleCorpus_Search() {
	pattern, err := tregex.Compile("NP < (JJ < /late|rude/)")
	if err != nil {
		log.Fatal(err)
	}
	hits, err := corpus.Corpus{Input: strings.NewReader(file)}.Search(context.Background(), pattern, 10)
	if err != nil {
		log.Fatal(err)
	}
	for _, match := range hits.Matches {
		fmt.Println(match.Row, match.Words)
	}
	// Output:
	// 1 The rude driver
	// 2 the late train
}

func ExampleCorpus_Export() {
	tweets := corpus.Corpus{Input: strings.NewReader("She left!")}
	if _, err := tweets.Export(context.Background(), os.Stdout, corpus.Penn); err != nil {
		log.Fatal(err)
	}
	// Output: (TOP (S (NP (PRP She)) (VP (VBD left)) (. !)))
}
