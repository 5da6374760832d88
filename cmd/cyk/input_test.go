package main

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/internal/testenv"
)

const anbn = "S → aSb | ε"

func words(line string) []string { return strings.Split(line, "  ") }

func TestEachLineOfUTF16GetsOneResult(t *testing.T) {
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
		{"grammar  check  -", strings.Repeat("[", 200_000), 2, "nest deeper than the limit of 8 levels"},
		{"grammar  check  -", "S -> a " + strings.Repeat("# a ('b", 50_000), 0, "Read as 1 rule"},
		{"parse  -g  S → S S | a  --max-work  1", strings.Repeat("a", 200), 2, "the text is accepted, but the count cannot be shown"},
		{"grammar  learn  -", strings.Repeat("(S ", 200_000), 2, "--max-depth"},
		{"corpus  -g  english", `{"text":` + strings.Repeat("[", 200_000), 2, "nests deeper than the limit"},
	} {
		expectRun(t, words(c.args), c.stdin, c.status, c.prints)
	}
}
