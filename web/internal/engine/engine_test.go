package engine_test

import (
	"fmt"
	"html"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/web/internal/engine"
)

// The command's tests hold the page to the library's answers on many more cases.
// These hold each view to an answer that is known, and test what only the page does.

func TestEachViewGivesTheRightAnswer(t *testing.T) {
	const anbn = "S → aSb | ab"
	for _, c := range []struct {
		request        engine.Request
		verdict, shown string
	}{
		{engine.Request{Tool: "parse", Grammar: "S → SS | a", Text: "aaaa"}, "Accepted, with 5 trees: aaaa", "(S (S (S a) (S a)) (S (S a) (S a)))"},
		{engine.Request{Tool: "steps", Algorithm: "ll1", Grammar: anbn, Text: "ab"}, "The grammar is not LL(1), so this parser cannot run.", "for S on “a”: S → a S b or S → a b."},
		{engine.Request{Tool: "practise", Method: "check", Grammar: anbn, Text: "ab", Answers: "[0,2] S"}, "Correct: no mistake in 3 cells.", "S → a S b | a b"},
		{
			engine.Request{Tool: "many", Grammar: anbn, Other: "ab\n\n" + strings.Repeat("a", 151) + "\naabb\n"},
			"2 of 4 texts accepted.", "past the limit of 150 tokens; raise it with the command cyk",
		},
		{engine.Request{Tool: "cnf", Grammar: anbn}, "", "in Chomsky normal form, with 7 rules and the start symbol S0."},
		{engine.Request{Tool: "gnf", Grammar: "S → S a | b"}, "", "in Greibach normal form, with 4 rules and the start symbol S."},
		{engine.Request{Tool: "left-recursion", Grammar: "S → S a [0.5] | b [0.5]"}, "", "The weights were dropped. S → b S' S' → a S' | ε"},
		{engine.Request{Tool: "left-factor", Grammar: anbn}, "", "S → a S' S' → S b | b"},
		{engine.Request{Tool: "table", Method: "slr", Grammar: anbn}, "", "The grammar is SLR(1)"},
		{engine.Request{Tool: "check", Grammar: anbn}, "", "Language infinite Normal form not CNF, because of 2 rules"},
		{engine.Request{Tool: "generate", Grammar: "S → b | a S'; S' → c"}, "", "1 b 2 a c That is the whole language: 2 sentences."},
		{engine.Request{Tool: "ambiguity", Grammar: "S → SS | a"}, "", "“aaa” (3 tokens) has 2 trees."},
		{engine.Request{Tool: "compare", Grammar: anbn, Other: "S → a b"}, "", "the first grammar derives “aabb” (4 tokens), and the second does not."},
		{engine.Request{Tool: "grade", Grammar: anbn, Other: "=== x\nS → a b\n=== y\n" + anbn}, "", "x fail It wrongly rejects “a a b b”. y pass"},
		{engine.Request{Tool: "pump", Grammar: anbn, Text: "b"}, "The grammar rejects the text, so a shortest sentence is pumped.", "u v x y z ε a a b b ε"},
		{engine.Request{Tool: "estimate", Grammar: "S → a S | ε", Other: "a\n\na\n"}, "", "S → a S [0.5] | ε [0.5]"},
		{engine.Request{Tool: "automaton", Grammar: "0n1n", Text: "01"}, "Accepted by final state: 01", "An accepting run : 5 steps"},
		{engine.Request{Tool: "score", Grammar: "(S (A a))\n(S (X (A a) (A a)) (A a))", Other: "\n(S (A a) (A a) (A a))"}, "", "(precision 100.00, recall 50.00)"},
	} {
		got := engine.Answer(t.Context(), c.request)
		if shown := textOf(got.HTML); got.Error != "" || got.Verdict != c.verdict || !strings.Contains(shown, c.shown) {
			t.Errorf("%s: the error is %q, the verdict %q, and the text %.700q", c.request.Tool, got.Error, got.Verdict, shown)
		}
	}
}

var markup = regexp.MustCompile(`(?s)<style>.*?</style>|<[^>]*>`)

func textOf(fragment string) string {
	return strings.Join(strings.Fields(html.UnescapeString(markup.ReplaceAllString(fragment, " "))), " ")
}

func TestAnErrorMarksItsBoxAndLine(t *testing.T) {
	for _, c := range []struct {
		request engine.Request
		box     string
		line    int
	}{
		{engine.Request{Grammar: "S -> a\nA B -> c"}, "grammar", 2},
		{engine.Request{Grammar: "=== file a\nS -> A\n=== file b\nA -> a\nA B -> c"}, "grammar", 5},
		{engine.Request{Tool: "automaton", Grammar: "accept: q\nq, a, ε → q, A\nq, b → q"}, "grammar", 3},
		{engine.Request{Tool: "compare", Grammar: "S -> a", Other: "S -> a\n\nA B -> c"}, "other", 3},
		{engine.Request{Tool: "estimate", Grammar: "S -> a", Other: "a\n" + strings.Repeat("a", 151)}, "other", 2},
		{engine.Request{Tool: "score", Grammar: "(S (A a))\n(S (A a)", Other: "(S (A a))"}, "grammar", 2},
	} {
		got := engine.Answer(t.Context(), c.request)
		if got.Field != c.box || got.Line != c.line || !strings.HasPrefix(got.Error, fmt.Sprintf("Line %d: ", c.line)) || strings.Contains(got.Error, "Limits.") {
			t.Errorf("%+v: %s, line %d: %s", c.request, got.Field, got.Line, got.Error)
		}
	}
}

func TestANoteNamesTheControlThatCuresIt(t *testing.T) {
	request := engine.Request{Grammar: "A -> a\nS -> A A", Text: "aa"}
	want := []string{"The first rule gives the start symbol, A. To start from S, use “Start symbol: S” under “Reading options”."}
	if got := engine.Answer(t.Context(), request); !slices.Equal(got.Notes, want) || got.Verdict != "Rejected: aa" {
		t.Errorf("%q with the notes %q", got.Verdict, got.Notes)
	}
	request.Start = "S"
	if got := engine.Answer(t.Context(), request); got.Notes != nil || got.Verdict != "Accepted, with 1 tree: aa" {
		t.Errorf("once cured, %q with the notes %q", got.Verdict, got.Notes)
	}
}
