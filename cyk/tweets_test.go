package cyk

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/data"
	"github.com/cyklab/cyklab/pos"
	"github.com/cyklab/cyklab/preprocess"
)

func parseGuided(t *testing.T, name, text string, options ...Option) (table *Table, brackets string) {
	t.Helper()
	parser, err := Load(name, options...)
	if err != nil {
		t.Fatal(err)
	}
	if table, err = parser.Parse(text); err != nil {
		t.Fatal(err)
	}
	best, err := table.Best()
	if err != nil {
		t.Fatalf("%q: %v", text, err)
	}
	return table, best.Brackets()
}

func TestTweetsGivesTreebankTrees(t *testing.T) {
	for text, want := range map[string]string{
		"The girl wrote an essay.":          "(TOP (S (NP (DT The) (NN girl)) (VP (VBD wrote) (NP (DT an) (NN essay))) (. .)))",
		"@sam i cant find my bag 😭":         "(S (REF (NP (ADD @sam))) (NP (PRP i)) (VP (MD ca) (RB nt) (VP (VB find) (NP (PRP$ my) (NN bag)))) (INTJ (UH 😭)))",
		"you were wondering how #lazy I am": "(VP (VBD were) (VP (VBG wondering) (SBAR",
		"I want to leave":                   "(VP (VBP want) (S (VP (TO to) (VP (VB leave)))))",
		"I lost my #luggage in Paris":       "(NP (PRP$ my) (NN #luggage))",
		"We won! #proud http://t.co/x1":     "(REF (NP (ADD #proud)) (NP (ADD http://t.co/x1)))",
		`He said it was "fine"`:             `('' ")`,
	} {
		if _, got := parseGuided(t, "tweets", text); !strings.Contains(got, want) {
			t.Errorf("%q: got %s, want it to have %s", text, got, want)
		}
	}
}

func TestTweetsGivesEveryTextATreeOverAllItsTokens(t *testing.T) {
	texts := []string{"🎉", "...", "@a @b", ") ( ,", "http://t.co/x", "的 の", "of of of the the", strings.Repeat("so very late, ", 60)}
	for _, options := range [][]Option{nil, {WithTagger(pos.Prose())}, {WithMode(AsTokens)}, {WithPreprocessing(preprocess.Stem)}} {
		for _, text := range texts {
			table, _ := parseGuided(t, "tweets", text, options...)
			best, _ := table.Best()
			var first []string
			for _, token := range table.Tokens() {
				first = append(first, token.Tags[0])
			}
			if !slices.Equal(first, best.Tags()) || len(table.Ignored()) > 0 {
				t.Errorf("%q: tokens %v, set aside %v, tree %s", text, table.Tokens(), table.Ignored(), best.Tree)
			}
		}
	}
}

func TestTweetsKeepsGivenTags(t *testing.T) {
	if _, got := parseGuided(t, "tweets", "time/VB flies/NNS", WithMode(AsTagged)); !strings.Contains(got, "(VB time)") {
		t.Errorf("got %s", got)
	}
}

func TestTweetsTableMarksOnlyTheBestTree(t *testing.T) {
	table, _ := parseGuided(t, "tweets", "I saw the man with the telescope")
	style, err := table.forest.cellStyle(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	all, inTree := 0, 0
	for j := range 8 {
		for i := range j {
			for _, entry := range table.Chart().Entries(i, j) {
				if all++; style.marked(entry) && entry.End-entry.Start > 1 && entry.Symbol != "TOP" {
					inTree++
				}
			}
		}
	}
	if inTree != 6 || all <= inTree+2 { // a binary tree over 7 words joins 6 times
		t.Errorf("%d of %d entries are marked as joins", inTree, all)
	}
	if text := table.String(); !strings.Contains(text, "*NP 100%") && !strings.Contains(text, "*NP 99%") {
		t.Errorf("no phrase has its probability:\n%s", text)
	}
}

func TestLoadTakesATrainedModel(t *testing.T) {
	folder := t.TempDir()
	write := func(name string, content []byte) {
		if err := os.WriteFile(filepath.Join(folder, name), content, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	refused := func(want string) {
		t.Helper()
		if _, err := Load(folder); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	refused("it has no weights.bin")
	write("weights.bin", data.TweetsWeights()[:1000])
	refused("damaged")
	write("weights.bin", data.TweetsWeights())
	refused("grammar.pcfg")
	write("grammar.pcfg", []byte(data.TweetsGrammar))

	_, want := parseGuided(t, "tweets", "my flight is late")
	for _, name := range []string{folder, filepath.Join(folder, "weights.bin")} {
		if _, got := parseGuided(t, name, "my flight is late"); got != want {
			t.Errorf("%s: got %s, want %s", name, got, want)
		}
	}
}

func TestTweetsHeedsTheLimitOnTokens(t *testing.T) {
	parser, err := Load("tweets", WithLimits(Limits{Tokens: 3}))
	if err != nil {
		t.Fatal(err)
	}
	if _, err := parser.Parse("🎉 🎉 🎉 🎉"); !errors.Is(err, ErrLimit) {
		t.Errorf("got %v", err)
	}
}
