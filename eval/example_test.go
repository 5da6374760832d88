package eval_test

import (
	"context"
	"fmt"
	"log"

	"github.com/cyklab/cyklab/eval"
	"github.com/cyklab/cyklab/pos"
)

func ExampleTags() {
	gold := []eval.Sentence{{
		Words: []string{"The", "girl", "wrote", "lol"},
		Tags:  []string{"DT", "NN", "VBD", "UH"},
	}}
	for _, tagger := range []pos.Tagger{pos.Prose(), pos.Tweets()} {
		report, err := eval.Tags(context.Background(), tagger, gold)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(report.Accuracy, len(report.Confusions))
	}
	// Output:
	// 75 1
	// 100 0
}
