package pos_test

import (
	"fmt"
	"log"

	"github.com/cyklab/cyklab/pos"
)

func ExampleTweets() {
	tags, err := pos.Tweets().Tag([]string{"@sam", "u", "missed", "the", "bus", "😂"})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(tags)
	// Output: [[ADD] [PRP] [VBD] [DT] [NN] [UH]]
}

// Any function can be a tagger. This one lets the grammar choose.
func ExampleTaggerFunc() {
	undecided := pos.TaggerFunc(func(words []string) ([][]string, error) {
		tags := make([][]string, len(words))
		for i := range tags {
			tags[i] = []string{"N", "V"}
		}
		return tags, nil
	})
	fmt.Println(undecided.Tag([]string{"fish", "fish"}))
	// Output: [[N V] [N V]] <nil>
}
