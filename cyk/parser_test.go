package cyk_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/pos"
	"github.com/cyklab/cyklab/preprocess"
	"github.com/cyklab/cyklab/render"
)

const overTags = "S → NP VP\nNP → DT NN | PRP | NNP\nVP → VBD NP | VBD"

func texts(tokens []cyk.Token) string {
	words := make([]string, len(tokens))
	for n, token := range tokens {
		words[n] = token.Text
	}
	return strings.Join(words, " ")
}

func TestModesAndSettingAside(t *testing.T) {
	const expressions, words = "E → E + E | (E) | id", "S → N V | N V N\nN → 'New York' | Sam | the cat\nV → runs | \"don't\""
	for _, c := range []struct {
		rules, text   string
		mode          cyk.Mode
		parsed, aside string
		accepted      bool
	}{
		{overTags, "RT @sam: The girl wrote an essay!!! 🎉 #proud http://t.co/x", cyk.AsText, "The girl wrote an essay", "RT @sam : !!! 🎉 #proud http://t.co/x", true},
		{overTags, "@kim She thanked @sam :-)", cyk.AsText, "She thanked @sam", "@kim :-)", true},
		{overTags, "@sam wrote an essay", cyk.AsText, "@sam wrote an essay", "", true},
		{overTags, "The #cat ate it", cyk.AsText, "The #cat ate it", "", true},
		{"S → PRP VBD NN", "She learned #golang", cyk.AsText, "She learned #golang", "", true},
		{"S → PRP VBD", "She left @sam", cyk.AsText, "She left", "@sam", true},
		{overTags, "She really left", cyk.AsText, "She really left", "", false},
		{"S → USR PRP VBD . EMOJI URL", "@sam She left! 🎉 http://t.co/x", cyk.AsText, "@sam She left ! 🎉 http://t.co/x", "", true},
		{"S → PRP VBD IN", "She left in", cyk.AsText, "She left in", "", false}, // the word "in" is not the tag IN
		{overTags, "🎉🎉", cyk.AsText, "", "🎉 🎉", false},
		{overTags, "DT NN VBD PRP", cyk.AsTokens, "DT NN VBD PRP", "", true},
		{overTags, "she/PRP saw/NN,VBD it/PRP", cyk.AsTagged, "she saw it", "", true},
		{overTags, "DT JJ NN VBD", cyk.AsTokens, "DT JJ NN VBD", "", false},
		{overTags, "She/PRP left/VBD ./.", cyk.AsTagged, "She left", ".", true},
		{"S → NNP VBP JJ | VBP JJ", "#Mondays are terrible", cyk.AsText, "#Mondays are terrible", "", true},
		{"E → E and E | true | false", "true and (false", cyk.AsSymbols, "true and ( false", "", false},
		{"E → E − E | E ∗ E | a", "a-a*a", cyk.AsChars, "a - a * a", "", true},
		{words, "new york RUNS, the Cat.", cyk.AsText, "New York RUNS the Cat", ", .", true},
		{words, "Sam don’t", cyk.AsText, "Sam don't", "", true},
		{expressions, "(id+id) + id", cyk.AsSymbols, "( id + id ) + id", "", true},
		{expressions, "id+idea;", cyk.AsSymbols, "id + idea ;", "", false},
		{"S → 'ab' S | 'cd'", "ababcd", cyk.AsSymbols, "ab ab cd", "", true},
		{"S → aSb | ε", "a ab b", cyk.AsChars, "a a b b", "", true},
		{"S → aSb | ε", "aB", cyk.AsChars, "a B", "", false},
		{"S → aSb | ε", "ε", cyk.AsChars, "", "", true},
	} {
		table := tableOf(t, c.rules, c.text)
		got := fmt.Sprintf("%s: %s | %s | %v", table.Mode(), texts(table.Tokens()), texts(table.Ignored()), table.Accepted())
		if want := fmt.Sprintf("%s: %s | %s | %v", c.mode, c.parsed, c.aside, c.accepted); got != want {
			t.Errorf("%q\n got %s\nwant %s\n%v", c.text, got, want, table.Tokens())
		}
	}
}

func TestEveryTaggerParsesTheDesignsExample(t *testing.T) {
	for _, name := range []string{"tweets", "prose", "prose-v2"} {
		table := tableOf(t, overTags, "@sam The girl wrote an essay! 🎉 http://t.co/x", cyk.WithTagger(testenv.Must(pos.Named(name))))
		if !table.Accepted() || !slices.Equal(table.Cell(2, 5), []string{"VP"}) {
			t.Errorf("%s:\n%v", name, table)
		}
	}
}

func TestOwnTaggerAndOwnTags(t *testing.T) {
	const rules = "S → n v"
	both := pos.TaggerFunc(func(words []string) ([][]string, error) {
		return slices.Repeat([][]string{{"n", "v"}}, len(words)), nil
	})
	if got := testenv.Must(tableOf(t, rules, "Fish fish", cyk.WithTagger(both)).Best()).Brackets(); got != "(S (n Fish) (v fish))" {
		t.Errorf("own tagger: %s", got)
	}
	given := []cyk.Token{{Text: "cats", Tags: []string{"n"}}, {Text: "purr", Tags: []string{"n", "v"}}}
	if !testenv.Must(testenv.Must(cyk.FromText(rules)).ParseTokens(context.Background(), given)).Accepted() {
		t.Error("the given tags were rejected")
	}
	short := pos.TaggerFunc(func([]string) ([][]string, error) { return nil, nil })
	if _, err := testenv.Must(cyk.FromText(rules, cyk.WithTagger(short))).Parse("a b"); err == nil {
		t.Error("a tagger that skips words gave no error")
	}
}

func TestPreprocessingRemovesWordsInTheOpen(t *testing.T) {
	table := tableOf(t, "S → cat run", "The CATS are running", cyk.WithPreprocessing(preprocess.RemoveStopWords, preprocess.Stem))
	if !table.Accepted() || texts(table.Ignored()) != "The are" {
		t.Errorf("%v", table)
	}
}

func TestSentences(t *testing.T) {
	tables := testenv.Must(testenv.Must(cyk.FromText(overTags)).ParseSentences(context.Background(), "She left. The girl really left!"))
	if len(tables) != 2 || !tables[0].Accepted() || tables[1].Accepted() || tables[1].Text() != "The girl really left!" {
		t.Errorf("%v", tables)
	}
}

func TestWhy(t *testing.T) {
	for _, c := range []struct{ rules, text, summary, explains string }{
		{"S → the girl wrote an easy", "the girl wrote an essay", "no rule has “essay”", "The grammar has “easy”"},
		{overTags, "The girls left", "no rule has the tag NNS", "The nearest that the grammar has is NN (noun)"},
		{overTags, "The girl the boy left", "NP does not join S", "[NP The girl] [S the boy left]"},
		{overTags, "The girl the boy left", "NP does not join S", "After “The girl” the grammar needs VP, starting with VBD, but finds “the” (DT)."},
		{overTags, "The girl", "the whole is NP, not S", "ends too soon"},
		{overTags, "She left. He left.", "", "use Parser.ParseSentences."},
		{"E → E × E | a", "a*a", "no rule has “*”", "The grammar has “×”"},
		{overTags, "", "no words to parse", "The text is empty"},
		{overTags, "🎉", "no words to parse", "all of the text was set aside"},
		{"S → Det Nuon\nDet → the\nNoun → cat", "the cat", "Det does not join Noun", "Nuon has no rules: did you mean Noun?"},
	} {
		why := testenv.Must(tableOf(t, c.rules, c.text).Why())
		if c.summary != "" && why.Summary != c.summary || !strings.Contains(why.String(), c.explains) {
			t.Errorf("%q: %s\n%v", c.text, why.Summary, why)
		}
	}
}

// hesitant tags each word NN, with VBZ as the runner-up.
type hesitant struct{}

func (hesitant) Tag(words []string) ([][]string, error) {
	return slices.Repeat([][]string{{"NN"}}, len(words)), nil
}

func (hesitant) Rank(words []string) ([][]pos.Guess, error) {
	return slices.Repeat([][]pos.Guess{{{Tag: "NN", Probability: 0.7}, {Tag: "VBZ", Probability: 0.3}}}, len(words)), nil
}

func TestRunnersUp(t *testing.T) {
	const rules, text = "S → NN VBZ NN", "@sam time flies home"
	why := testenv.Must(tableOf(t, rules, text, cyk.WithTagger(hesitant{})).Why())
	if !slices.Equal(why.RunnersUp, []cyk.RunnerUp{{At: 1, Tag: "VBZ", Probability: 0.3}}) || !strings.Contains(why.String(), "use cyk.WithRunnersUp.") {
		t.Errorf("%v", why)
	}
	table := tableOf(t, rules, text, cyk.WithTagger(hesitant{}), cyk.WithRunnersUp())
	if got := testenv.Must(table.Best()).Brackets(); got != "(S (NN time) (VBZ flies) (NN home))" || texts(table.Ignored()) != "@sam" {
		t.Errorf("%v", table)
	}
}

func TestJSON(t *testing.T) {
	got := string(testenv.Must(json.Marshal(tableOf(t, "S → NP VBD [1]\nNP → PRP [0.5] | ( NP ) [0.5]", "She left!"))))
	want := `{"text":"She left!","tokens":[{"text":"She","tags":["PRP"],"kind":"word","start":0,"end":3},` +
		`{"text":"left","tags":["VBD"],"kind":"word","start":4,"end":8}],"ignored":[{"text":"!","tags":["."],"kind":"punctuation","start":8,"end":9}],` +
		`"accepted":true,"count":"1","logprob":-0.6931471805599453,"cells":[` +
		`{"start":0,"end":1,"symbols":["NP"],"helpers":[],"logprobs":[-0.6931471805599453]},` +
		`{"start":0,"end":2,"symbols":["S"],"helpers":[],"logprobs":[-0.6931471805599453]}],` +
		`"trees":[{"tree":"(S (NP (PRP She)) (VBD left))","logprob":-0.6931471805599453}]}`
	if got != want {
		t.Errorf("\n got %s\nwant %s", got, want)
	}
	if got := testenv.Must(tableOf(t, "S → (S) | ε", "()").Best()).Brackets(); got != "(S -LRB- (S) -RRB-)" {
		t.Errorf("brackets and empty nodes: %s", got)
	}
	if got := testenv.Must(json.Marshal(tableOf(t, "S → a [0] | b [1]", "a"))); !strings.Contains(string(got), `"logprob":null`) {
		t.Errorf("the probability 0: %s", got)
	}
}

func TestOutputLimit(t *testing.T) {
	table := tableOf(t, "S → SS | a", strings.Repeat("a", 30), cyk.WithTrees(1<<40), cyk.WithLimits(cyk.Limits{Output: 800}))
	for _, part := range []cyk.Part{cyk.ShowTable, cyk.ShowTrees, cyk.ShowDerivation} {
		if _, err := table.Show(part); !errors.Is(err, cyk.ErrLimit) || !strings.Contains(err.Error(), "Limits.Output") {
			t.Errorf("%s: %v", part, err)
		}
	}
	if _, err := table.Show(cyk.ShowCount); err != nil {
		t.Errorf("what is not asked for must not count: %v", err)
	}
}

func TestConcurrentUse(t *testing.T) {
	parser := testenv.Must(cyk.Load("english"))
	shared := testenv.Must(parser.Parse("She saw the man with a telescope"))
	want := testenv.Must(testenv.Must(cyk.Load("english")).Parse(shared.Text())).HTML()
	var group sync.WaitGroup
	for range 4 {
		group.Go(func() {
			if shared.HTML() != want || testenv.Must(parser.Parse(shared.Text())).HTML() != want {
				t.Error("a table differs")
			}
		})
	}
	group.Wait()
}

// Whatever the text, each token that is parsed or set aside lies within it, and the result can be shown.
func FuzzParse(f *testing.F) {
	for _, text := range []string{"@kim my cat , left ! 🎉", "eats (vt, vi) a/b_c ,/, ·//", "New York don’t NN", "e\u0301+(id"} {
		f.Add(text)
	}
	var parsers []*cyk.Parser
	for _, rules := range []string{"S -> NP V | S ',' S | USR S | ε; NP -> Det N | Poss N | PN | 'New York' | NN", "S -> vt | S n", "E -> E + E | id | é"} {
		for _, mode := range []cyk.Mode{cyk.AsAuto, cyk.AsTagged, cyk.AsTokens} {
			parsers = append(parsers, testenv.Must(cyk.FromText(rules, cyk.WithMode(mode), cyk.WithLimits(cyk.Limits{Tokens: 30}))))
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, parser := range parsers {
			table, err := parser.Parse(text)
			if err != nil {
				continue
			}
			for _, token := range append(table.Tokens(), table.Ignored()...) {
				if token.Start < 0 || token.Start > token.End || token.End > len(text) {
					t.Errorf("%q has the token %+v", text, token)
				}
			}
			if bundle := render.Bundle[string](testenv.Must(table.Show())); bundle["text/latex"] == "" {
				t.Errorf("%q has no LaTeX", text)
			}
		}
	})
}
