package main

import (
	"encoding/json"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/internal/testenv"
)

const anbn = "S → aSb | ε"

func words(line string) []string { return strings.Split(line, "  ") }

func TestParseStatusAndMessages(t *testing.T) {
	bad := testenv.File(t, "bad.cfg", "S -> NP VP\nNP the dog\n")
	for _, c := range []struct {
		args   string
		status int
		prints string
	}{
		{"parse  She left!", 0, "Set aside: !"},
		{"parse  -g  " + anbn + "  aab", 1, "Why not?"},
		{"parse  ", 1, "The text is empty"},
		{"parse  🎉", 1, "There are no words to parse"},
		{"parse  -g  " + anbn + "  ab  --cnf  --show  table", 0, "*T_b"},
		{"parse  -g  " + anbn + "  ab  --format  latex", 0, `\documentclass`},
		{"parse  -g  S → a [0.5]  a", 0, "warning: The weights of S sum to 0.5"},
		{"parse  -g  " + bad + "  x", 2, "bad.cfg:2: “NP the dog” has no arrow"},
		{"parse  -g  S → the Nuon; Noun → cat  the cat", 1, "cyk: warning: Line 1: Nuon has no rules: did you mean Noun?"},
		{"parse  -g  missing.cfg  x", 2, "the built-in grammars are english and tweets"},
		{"parse  two  words", 2, "put quotes round a text with spaces"},
		{"parse  x  --layout  round", 2, "choose fencepost, pyramid, rows or start-length"},
		{"parse  x  --show  all", 2, "unknown part"},
		{"parse  x  --as  tagged", 2, "token 1, “x”, has no tag"},
		{"parse  x  -o  table.pdf", 2, "cannot write a .pdf file"},
		{"parse  x  -g  tweets  --cnf", 2, "cannot be converted"},
		{"tag  She left  --tagger  prose-v2", 0, "She/PRP left/VBD"},
		{"tag  Cats ran  --preprocess  lowercase,lemma  --steps", 0, "cat/NNS run/VBD"},
		{"grammar  chek", 2, "unknown command"},
		{"grammar  cnf  " + anbn + "  --method  other", 2, "choose efficient, sipser or jurafsky-martin"},
		{"grammar  generate  " + anbn + "  -n  3", 0, "\na b\na a b b\n"},
		{"grammar  ambiguity  S → SS | a  --format  json", 0, `"sentence":["a","a","a"],"count":"2"`},
		{"grammar  compare  " + anbn + "  S → aSb | ab", 0, "the first grammar derives the empty string"},
	} {
		expectRun(t, words(c.args), "", c.status, c.prints)
	}
}

func TestEachLineGetsOneResult(t *testing.T) {
	utf16 := "\xff\xfe" + strings.Join(strings.Split("ab\r\n\r\naabb\rb\r\naaabbb", ""), "\x00") + "\x00"
	out := expectRun(t, []string{"parse", "-g", anbn, "--format", "json", "--max-tokens", "4"}, utf16, 2, "line 5: the sentence has 6 tokens")
	var got []string
	for line := range strings.Lines(out) {
		var result struct {
			Text, Error string
			Accepted    bool
		}
		if err := json.Unmarshal([]byte(line), &result); err != nil {
			t.Fatal(err)
		}
		got = append(got, fmt.Sprint(result.Text, " ", result.Accepted, result.Error != ""))
	}
	if want := []string{"ab true false", " true false", "aabb true false", "b false false", "aaabbb false true"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	expectRun(t, []string{"parse", "-g", anbn, "--format", "csv"}, "=a\n", 1, "\n'=a,false,0,,")
}

func TestGrammarsGoRoundThroughFilesAndPipes(t *testing.T) {
	file := filepath.Join(t.TempDir(), "learned.pcfg")
	expectRun(t, []string{"grammar", "learn", "-", "-o", file}, "(S (PRP$ my) (NN cat)) (S (NN rain))", 0)
	cnf := expectRun(t, []string{"grammar", "cnf", "-"}, contentOf(t, file), 0, "T_PRP_S -> 'PRP$' [1]")
	expectRun(t, []string{"parse", "-g", cnf, "your dog", "--show", "count"}, "", 0, "the probability 0.5")
}

// Each of these must end, with an answer or a clear error.
func TestInputAtTheLimits(t *testing.T) {
	var chain strings.Builder
	for n := range 20_000 {
		fmt.Fprintf(&chain, "A%d -> A%d\n", n, n+1)
	}
	units := testenv.File(t, "units.cfg", chain.String()+"A20000 -> a")
	line := strings.Repeat("word ", 200_000)
	for _, c := range []struct {
		args, stdin string
		status      int
		prints      string
	}{
		{"parse", line, 2, "--max-tokens"},
		{"parse  -g  tweets", line, 2, "--max-tokens"},
		{"parse  --max-line  1000", line, 2, "--max-line"},
		{"parse  --show  verdict", "http://t.co/x" + strings.Repeat(".,!?)", 1000), 1, "Rejected"},
		{"parse  -g  " + units + "  a  --format  json", "", 0, `"count":"1"`},
		{"grammar  cnf  " + units, "", 0, "A0 -> 'a'"},
		{"grammar  check  " + units, "", 0, "finite"},
		{"grammar  generate  " + units, "", 0, "a\n"},
		{"grammar  check  " + units + "  --max-grammar  1000", "", 2, "--max-grammar"},
		{"grammar  check  -", "\x89PNG\r\n\x1a\n", 2, "it is a PNG picture"},
		{"grammar  check  -", strings.Repeat("[", 200_000), 2, "nest too deeply"},
		{"grammar  check  -", "S -> a " + strings.Repeat("# a ('b", 50_000), 0, "Read as 1 rule"},
		{"grammar  learn  -", strings.Repeat("(S ", 200_000), 2, "--max-depth"},
		{"corpus  -g  english", `{"text":` + strings.Repeat("[", 200_000), 2, "nests deeper than the limit"},
	} {
		expectRun(t, words(c.args), c.stdin, c.status, c.prints)
	}
}

func TestLinesGoOnAfterALongOne(t *testing.T) {
	out := expectRun(t, words("parse  -g  "+anbn+"  --max-line  4  --show  verdict"), "aabb\r\naaabbb\rab", 2,
		"line 2: the line is longer than the limit of 4 bytes; raise it with --max-line")
	if want := "Accepted: aabb\nError: aaab\nAccepted: ab\n"; out != want {
		t.Errorf("got %q, want %q", out, want)
	}
}

func TestVerdictSurvivesALimit(t *testing.T) {
	args, text := words("parse  -g  S → S S | a  --max-work  1"), strings.Repeat("a", 200)
	expectRun(t, append(args, text), "", 2, "Accepted: aaa", "the text is accepted, but the count cannot be shown", "--max-work")
	out := expectRun(t, append(args, "--format", "json"), text+"\na\n", 2, `"accepted":true,"error":"the text is accepted`, `"count":"1"`)
	if strings.Count(out, "\n") != 2 {
		t.Errorf("two lines give:\n%s", out)
	}
}

func TestHelpListsEverydayFlagsFirstAndLimitsApart(t *testing.T) {
	help := expectRun(t, words("parse  --help"), "", 0)
	if !regexp.MustCompile(`(?s)\nFlags:\n +-g, --grammar.*\nMore flags:.*--greedy.*\nLimits:.*--max-work`).MatchString(help) {
		t.Error(help)
	}
}
