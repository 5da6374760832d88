package cyk_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/pos"
)

func ExampleWithStrictMarks() {
	const rules = "S → NP VP | UH S | S ',' S; NP → PRP; VP → VBD"
	lenient, _ := cyk.FromText(rules)
	table, _ := lenient.Parse("Yes, I left")
	fmt.Println(table.Accepted(), "without", table.Ignored()[0].Text)

	strict, _ := cyk.FromText(rules, cyk.WithStrictMarks())
	table, _ = strict.Parse("Yes, I left")
	fmt.Println(table.Accepted())
	// Output:
	// true without ,
	// false
}

func TestANoteComesOnlyWithADoubt(t *testing.T) {
	const nouns = "S -> Det N V"
	for _, c := range []struct{ rules, text, want string }{
		{"test -> ID IN ID | FOR ID", "ID IN ID", ""},
		{"test -> ID IN ID | FOR ID", "ID FOR ID", ""},
		{"test -> ID IN ID | FOR ID", "ID within ID", "so IN can match only as spelt. To tag the text, use cyk.WithTagger(pos.Tweets())."},
		{"S -> show flights IN NYC", "show flights from NYC", "The text was tagged, because the grammar has IN."},
		{"S -> show flights IN NYC", "show flights IN NYC", ""},
		{"S -> PRP VBD DT CD", "I bought a CD", "“CD” was taken as the terminal CD"},
		{"S -> PRP VBD DT CD | PRP VBD DT NN", "I bought a CD", ""},
		{nouns, "Der Hund bellt", "the tagger knows only English"},
		{nouns, "Die Katze schläft", "the tagger knows only English"},
		{nouns, "我爱书", "the tagger knows only English"},
		{"S -> der Hund bellt", "Der Hund bellt", ""},
		{nouns, "Der/Det Hund/N bellt/V", ""},
		{nouns, "Every unicorn snores", ""},
		{nouns, "I am livid!", ""},
		{nouns, "Im calling intern", ""},
	} {
		got := strings.Join(testenv.Must(tableOf(t, c.rules, c.text).Show(cyk.ShowVerdict)).Warnings, " ")
		if !strings.Contains(got, c.want) || c.want == "" && got != "" {
			t.Errorf("%q under %s: got the note %q, want %q", c.text, c.rules, got, c.want)
		}
	}
}

func TestNamingATaggerMakesTagsOfTokenNames(t *testing.T) {
	const rules = "test -> ID IN ID | FOR ID"
	if !tableOf(t, rules, "ID within ID", cyk.WithTagger(pos.Tweets())).Accepted() {
		t.Error("“within” was not tagged IN")
	}
	if tableOf(t, rules, "ID FOR ID", cyk.WithTagger(pos.Tweets())).Accepted() {
		t.Error("a text of token names was tagged")
	}
}

func TestARejectionDoesNotBlameAMarkThatCouldBeSetAside(t *testing.T) {
	const rules = "S → NP VP | UH S | S ',' S; NP → PRP; VP → VBD"
	for _, c := range []struct {
		options []cyk.Option
		want    string
	}{{nil, "left"}, {[]cyk.Option{cyk.WithStrictMarks()}, ","}} {
		table := tableOf(t, rules, "Yes/UH ,/, left/VBD I/PRP", c.options...)
		if got := table.Tokens()[testenv.Must(table.Why()).At].Text; got != c.want {
			t.Errorf("the blame is on %q, want %q", got, c.want)
		}
	}
}

func TestTreesThatAreNotDrawnAreCounted(t *testing.T) {
	got := testenv.Must(tableOf(t, "S → SS | a", "aaaaa").Show(cyk.ShowTrees)).String()
	if want := "Showing 4 of 14 trees. To see more, use cyk.WithTrees."; !strings.HasSuffix(got, want) {
		t.Errorf("want %q at the end of\n%s", want, got)
	}
}

func TestTheStepsSeeWordClasses(t *testing.T) {
	trace := testenv.Must(tableOf(t, "S → NP VP; NP → Det N; VP → V NP", "The girl wrote an essay").Steps(cyk.CYK))
	if got, want := trace.Steps[5].Explanation, "[0,2] as [0,1] and [1,2]: apply NP → Det N."; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAHintBlamesOnlyWhatCanBeTheCause(t *testing.T) {
	for _, c := range []struct{ rules, text, innocent string }{
		{"S -> a b; T -> T x", "a a", "No string can be derived"},
		{"S → a b", "a c", "To split it at spaces"},
		{"E → E ADD T | T; T → NUM | LP E RP", "NUM ADD ADD NUM", "not a tag"},
		{"S → Det N V", "The/DET dog/NOUN 2/NUM barks/VERB", "mistyped"},
	} {
		if why := testenv.Must(tableOf(t, c.rules, c.text).Why()).String(); strings.Contains(why, c.innocent) {
			t.Errorf("%q under %s:\n%s", c.text, c.rules, why)
		}
	}
}

func TestTheBuiltInGrammarsOwnTableIsMarkedCorrect(t *testing.T) {
	table := testenv.Must(testenv.Must(cyk.Load("english")).Parse("The girl wrote an essay"))
	if marking := testenv.Must(table.Check(table.Markdown())); len(marking.Mistakes) > 0 {
		t.Error(marking)
	}
}
