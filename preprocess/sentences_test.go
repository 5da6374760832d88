package preprocess

import (
	"bytes"
	"encoding/json"
	"os"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/internal/testenv"
)

func TestSentences(t *testing.T) {
	// Each case is a text with ¶ wherever a new sentence begins.
	for _, want := range []string{
		"It rained. ¶We left! ¶Did you?",
		"so tired. ¶going to bed",
		"late.¶Again!¶why",
		"Dr. Lee met J. Cole at 5 p.m. on Sat. in St. Louis.",
		"I live in the U.S. ¶They don't.",
		"late again...thanks",
		"I waited... ¶Nobody came",
		`He said "go." ¶We went. ¶(It was late.) ¶"Why?" she asked.`,
		"We won! 🎉 :) http://t.co/x #yes ¶Now sleep. #tired #done",
		"Nice. ¶@sam you should come. ¶#Monday is free",
		"Great flight 😀 ¶Thanks to the crew",
		"I ❤️ Paris",
		"first line\n¶second line\n#tag\n¶third\n#tag",
		`escaped\n¶break`,
		"a line that is wrapped at the\nmargin,\nlike this",
		".@sam hello",
		"5. Pack the bags",
		"🎉!!! 🎉",
	} {
		text := strings.ReplaceAll(want, "¶", "")
		var got strings.Builder
		from := 0
		for _, sentence := range Sentences(text, Tokenize(text))[1:] {
			got.WriteString(text[from:sentence[0].Start] + "¶")
			from = sentence[0].Start
		}
		if got := got.String() + text[from:]; got != want {
			t.Errorf("\n got %q\nwant %q", got, want)
		}
	}
}

func TestSentenceCounts(t *testing.T) {
	for line := range bytes.Lines(testenv.Must(os.ReadFile("testdata/sentences.jsonl"))) {
		var c struct {
			Text      string
			Sentences int
		}
		testenv.Check(t, json.Unmarshal(line, &c))
		if got := len(Sentences(c.Text, Tokenize(c.Text))); got != c.Sentences {
			t.Errorf("%q has %d sentences, want %d", c.Text, got, c.Sentences)
		}
	}
}
