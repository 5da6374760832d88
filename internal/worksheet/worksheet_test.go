package worksheet_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/internal/view/figure"
	"github.com/cyklab/cyklab/internal/worksheet"
	"github.com/cyklab/cyklab/render"
)

// Over "a b b", these rules fill the table so:
//
//	[0,1] A, C   [0,2] S   [0,3] T
//	             [1,2] B   [1,3]
//	                       [2,3] B
const rules = "T -> S B\nS -> A B\nA -> 'a'\nC -> A\nB -> 'b'"

const solution = "[0,1] A, C\n[1,2] B\n[2,3] B\n[0,2] S\n[0,3] T\n"

func newExercise(t *testing.T, rules, text string, layout render.Layout) *worksheet.Exercise {
	t.Helper()
	g := testenv.Must(grammar.Parse(rules))
	words := strings.Fields(text)
	blank := figure.Triangle{Layout: layout, Cell: func(_, _ int) figure.Cell { return figure.Cell{} }}
	for _, word := range words {
		blank.Words = append(blank.Words, figure.Word{Text: word})
	}
	shortestFirst := func(yield func(i, j int) bool) {
		for length := 1; length <= len(words); length++ {
			for i := 0; i+length <= len(words); i++ {
				if !yield(i, i+length) {
					return
				}
			}
		}
	}
	return &worksheet.Exercise{
		Grammar:  g,
		Chart:    testenv.Must(chart.New(g, chart.Limits{}).Fill(t.Context(), grammar.Tokens(words...))),
		Blank:    blank,
		Cells:    shortestFirst,
		Quote:    func(i, j int) string { return "“" + strings.Join(words[i:j], " ") + "”" },
		Describe: func(way chart.Way) string { return way.Rule.String() },
	}
}

// marks prints each wrong cell with what it lacks and what it has too much: "[0,2] -S +A".
func marks(exercise *worksheet.Exercise, answers string) string {
	marking, err := exercise.Mark(answers)
	if err != nil {
		return err.Error()
	}
	var pieces []string
	for _, mistake := range marking.Mistakes {
		pieces = append(pieces, fmt.Sprintf("[%d,%d]", mistake.Start, mistake.End))
		for _, omission := range mistake.Missing {
			pieces = append(pieces, "-"+omission.Symbol)
		}
		for _, symbol := range mistake.Extra {
			pieces = append(pieces, "+"+symbol)
		}
	}
	return strings.Join(pieces, " ")
}

func check(t *testing.T, what, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("%s\n got %s\nwant %s", what, got, want)
	}
}

var layouts = []render.Layout{render.Fencepost, render.Pyramid, render.Rows, render.StartLength}

// Each form holds the same answers, with C left out of [0,1] and a stray S in [1,3].
func TestEachFormOfAnswersGetsTheSameMarksInEachLayout(t *testing.T) {
	forms := map[string]string{
		"a list":           "[0,1] A\n[1,2] B\n[2,3] B\n[0,2] S\n[1,3] S\n[0,3] T",
		"an untidy list":   "\ufeff# mine\r\n[0,3]: T\r\n\r\n [ 0, 1 ] = {A}\r\n[1,2] B\r\n[2,3] B\r\n[0,2] S\r\n[1,3] S",
		"fenceposts":       "i \\ j,1 a,2 b,3 b\n0,A,S,T\n1,,B,S\n2,,,B",
		"a pyramid":        "Name: Sam;;;\n3;T;;\n2;S;S;\n1;A;B;B\nlength;a;b;b",
		"rows":             "length\ta\tb\tb\n1\tA\tB\tB\n2\tS\tS\n3\tT",
		"start and length": "start \\ length,1,2,3\n1 a,\"(1,1) A\",S,T\n2 b,B,\"(2,2) S\",\n3 b,B,,",
		"Markdown":         "| *length* | **a** | **b** | **b** |\n|:-:|---|---|---|\n| 1 | `A` | B | B |\n| 2 | **S** | S | |\n| 3 | T | | |",
	}
	for _, layout := range layouts {
		exercise := newExercise(t, rules, "a b b", layout)
		for name, answers := range forms {
			check(t, name+" under "+string(layout), marks(exercise, answers), "[0,1] -C [1,3] +S")
		}
	}
}

func TestOnlySquareBracketsMeanTheSameInEachLayout(t *testing.T) {
	for _, layout := range layouts {
		// Nothing derives a part of this text, so each symbol written shows where it went.
		exercise := newExercise(t, rules, "x x x x", layout)
		check(t, "[2,3] under "+string(layout), marks(exercise, "[2,3] S"), "[2,3] +S")
		want := "[2,3] +S"
		if layout == render.StartLength {
			want = "[1,4] +S"
		}
		check(t, "(2,3) under "+string(layout), marks(exercise, "(2,3) S"), want)
		check(t, "2,3: under "+string(layout), marks(exercise, "2,3: S"), want)
	}
}

func TestWaysToFillACell(t *testing.T) {
	exercise := newExercise(t, rules, "a", render.Fencepost)
	for cell, want := range map[string]string{
		"A, C":    "",
		"{C;A}":   "",
		"AC":      "",
		"A C a":   "", // The token itself may be written.
		"∅":       "[0,1] -A -C",
		"—":       "[0,1] -A -C",
		"·":       "[0,1] -A -C",
		"A c":     "[0,1] -C +c",
		"ABC B":   "[0,1] +B",
		"A C Act": "[0,1] +Act",
	} {
		check(t, cell, marks(exercise, "[0,1] "+cell), want)
	}
}

func TestATokenMayBeWrittenInItsOwnCellOnly(t *testing.T) {
	exercise := newExercise(t, rules, "a b", render.Fencepost)
	check(t, "tokens", marks(exercise, "[0,1] A C a b\n[1,2] B b\n[0,2] S a"), "[0,1] +b [0,2] +a")
}

func TestACellOutsideTheTableIsRefused(t *testing.T) {
	exercise := newExercise(t, rules, "a b b", render.Fencepost)
	for _, cell := range []string{"0,4", "3,4", "1,1", "2,1"} {
		want := "line 2: the table has no cell " + cell + "; in this layout its cells run from [0,1] to [0,3]"
		check(t, cell, marks(exercise, "\n["+cell+"] S"), want)
	}
	exercise = newExercise(t, rules, "a b b", render.StartLength)
	for _, cell := range []string{"0,1", "1,0", "2,3", "4,1"} {
		want := "line 1: the table has no cell " + cell + "; in this layout its cells run from (1,1) to (1,3)"
		check(t, cell, marks(exercise, "("+cell+") S"), want)
	}
	check(t, "twice", marks(exercise, "(2,1) B\n[1,2] B"), "line 2: the cell (2,1) is given twice")
}

func TestEachMistakeIsExplained(t *testing.T) {
	exercise := newExercise(t, rules, "a b b", render.Fencepost)
	marking := testenv.Must(exercise.Mark("[0,1] A\n[1,2] B\n[2,3] B\n[1,3] S, Q"))
	var explanations []string
	var omissions []worksheet.Omission
	for _, mistake := range marking.Mistakes {
		explanations = append(explanations, mistake.Explanation)
		omissions = append(omissions, mistake.Missing...)
	}
	check(t, "explanations", strings.Join(explanations, "\n"), `C is missing: C → A.
S is missing: the split into [0,1] and [1,2] gives it by S → A B.
S does not belong: it does not derive “b b”. “Q” is not a nonterminal of the grammar.
T is missing: the split into [0,2] and [2,3] gives it by T → S B (this follows from another mistake).`)
	want := []worksheet.Omission{
		{Symbol: "C", Rule: "C → A"},
		{Symbol: "S", Rule: "S → A B", Split: 1},
		{Symbol: "T", Rule: "T → S B", Split: 2, Inherited: true},
	}
	if !slices.Equal(omissions, want) {
		t.Errorf("got %+v, want %+v", omissions, want)
	}
}

func TestAnOmissionIsExplainedByPartsThatTheStudentHad(t *testing.T) {
	exercise := newExercise(t, "S -> S S | 'a'", "a a a", render.Fencepost)
	for pair, split := range map[string]int{"[0,2] S": 2, "[1,3] S": 1} {
		marking := testenv.Must(exercise.Mark("[0,1] S\n[1,2] S\n[2,3] S\n" + pair))
		got := marking.Mistakes[len(marking.Mistakes)-1].Missing
		want := []worksheet.Omission{{Symbol: "S", Rule: "S → S S", Split: split}}
		if !slices.Equal(got, want) {
			t.Errorf("with %s: got %+v, want %+v", pair, got, want)
		}
	}
}

func TestARuleWithAnEmptyPartHasNoSplit(t *testing.T) {
	for _, rule := range []string{"S → A E", "S → E A"} {
		exercise := newExercise(t, rule+"\nA → a\nE → ε", "a", render.Fencepost)
		got := testenv.Must(exercise.Mark("[0,1] A")).Mistakes[0].Explanation
		check(t, rule, got, "S is missing: "+rule+".")
	}
}

func TestTheBeginningOfALongRuleNeedNotBeWritten(t *testing.T) {
	exercise := newExercise(t, "S -> A A A\nA -> 'a'", "a a a", render.Fencepost)
	const diagonal = "[0,1] A\n[1,2] A\n[2,3] A\n"
	check(t, "left out", marks(exercise, diagonal+"[0,3] S"), "")
	check(t, "written", marks(exercise, diagonal+"[0,3] S\n[0,2] A·A"), "")
}

func TestTheMarkedTableShowsWhatWasWritten(t *testing.T) {
	exercise := newExercise(t, rules, "a b b", render.Rows)
	right := testenv.Must(exercise.Mark(solution))
	check(t, "right", right.View().String(), "Correct: no mistake in 6 cells.")

	wrong := testenv.Must(exercise.Mark(solution + "[1,3] A"))
	check(t, "wrong", wrong.View().Markdown(), `**Not yet**: mistakes in 1 of 6 cells.

| *length* | **a** | **b** | **b** |
| :-: | :-: | :-: | :-: |
| *1* | A, C | B | B |
| *2* | S | A, ✗ |  |
| *3* | T |  |  |

- **\[1,3\]** A does not belong: it does not derive “b b”.`)
}

func TestThePrintedWorksheetReadsBackAsEmpty(t *testing.T) {
	const allMissing = "[0,1] -A -C [1,2] -B [2,3] -B [0,2] -S [0,3] -T"
	for _, layout := range layouts {
		exercise := newExercise(t, rules, "a b b", layout)
		check(t, string(layout), marks(exercise, exercise.View().Markdown()), allMissing)
	}
}

func TestNamesAreTakenAsPeopleTypeThem(t *testing.T) {
	exercise := newExercise(t, "S₀ -> <noun phrase> E'\n<noun phrase> -> 'a'\nE' -> 'b'", "a b b", render.Fencepost)
	for answers, want := range map[string]string{
		"[0,1] <noun phrase>\n[1,2] E’\n[2,3] E′\n[0,2] S0\n[1,3] ø\n[0,3] {}":        "",
		"[0,1] noun phrase\n[1,2] {E'}\n[2,3] E'\n[0,2] S_0\n[1,3] ---\n[0,3] ∅":      "",
		"- T[0,1] = ['noun phrase']\n[1,2] → E'.; [2,3] -> [E'] [0,2] S₀\n[1,3] none": "",
		"[0,1] noun\n[1,2] E'\n[2,3] E'\n[0,2] S":                                     "[0,1] -noun phrase +noun [0,2] -S₀ +S",
	} {
		if got := marks(exercise, answers); got != want {
			t.Errorf("%q: got %q, want %q", answers, got, want)
		}
	}
}
