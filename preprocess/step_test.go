package preprocess

import (
	"strings"
	"testing"
)

func TestSteps(t *testing.T) {
	const text = "RT @Sam: The geese weren't sooooo happy :D 🎉 http://t.co/Ab"
	for step, want := range map[Step]string{
		Lowercase:         "rt @sam : the geese were n't sooooo happy :D 🎉 http://t.co/Ab",
		Shorten:           "RT @Sam : The geese were n't so happy :D 🎉 http://t.co/Ab",
		RemoveLinks:       "RT @Sam : The geese were n't sooooo happy :D 🎉",
		RemoveMentions:    ": The geese were n't sooooo happy :D 🎉 http://t.co/Ab",
		RemoveEmoji:       "RT @Sam : The geese were n't sooooo happy http://t.co/Ab",
		RemovePunctuation: "RT @Sam The geese were n't sooooo happy :D 🎉 http://t.co/Ab",
		RemoveStopWords:   "RT @Sam : geese sooooo happy :D 🎉 http://t.co/Ab",
		Stem:              "RT @Sam : the gees were n't sooooo happi :D 🎉 http://t.co/Ab",
		Lemma:             "RT @Sam : The goose be not sooooo happy :D 🎉 http://t.co/Ab",
	} {
		var kept []Token
		for _, token := range Tokenize(text) {
			if out, keep := step.Apply(token); keep {
				kept = append(kept, out)
			}
		}
		if got := joined(kept); got != want {
			t.Errorf("%v\n got %s\nwant %s", step, got, want)
		}
	}
}

func TestParseStep(t *testing.T) {
	for step := range Lemma + 1 {
		if got, err := ParseStep(step.String()); got != step || err != nil {
			t.Errorf("ParseStep(%q) = %v, %v", step, got, err)
		}
	}
	if got, err := ParseStep("Remove-Stopwords"); got != RemoveStopWords || err != nil {
		t.Errorf("got %v, %v", got, err)
	}
	if _, err := ParseStep("tidy"); err == nil || !strings.Contains(err.Error(), "no-links") {
		t.Errorf("the error should list the steps: %v", err)
	}
}
