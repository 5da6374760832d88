package preprocess_test

import (
	"fmt"

	"github.com/cyklab/cyklab/preprocess"
)

func ExampleTokenize() {
	text := "@sam can’t wait &lt;3"
	for _, t := range preprocess.Tokenize(text) {
		fmt.Printf("%-4s  %-8v  %s\n", t.Text, t.Kind, text[t.Start:t.End])
	}
	// Output:
	// @sam  mention   @sam
	// ca    word      ca
	// n't   word      n’t
	// wait  word      wait
	// <3    emoticon  &lt;3
}

func ExampleSentences() {
	text := "Dr. Lee is here! 🎉 time to go"
	for _, sentence := range preprocess.Sentences(text, preprocess.Tokenize(text)) {
		fmt.Println(text[sentence[0].Start:sentence[len(sentence)-1].End])
	}
	// Output:
	// Dr. Lee is here! 🎉
	// time to go
}

func ExampleShow() {
	fmt.Println(preprocess.Show("The geese flew sooo far!",
		preprocess.Shorten, preprocess.RemoveStopWords, preprocess.Lemma))
	// Output:
	// Step           Result                     Removed
	// ─────────────  ─────────────────────────  ───────
	// text           The geese flew sooo far!
	// tokens         The geese flew sooo far !
	// shorten        The geese flew so far !
	// no-stop-words  geese flew far !           The so
	// lemma          goose fly far !
}
