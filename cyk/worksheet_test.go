package cyk_test

import (
	"encoding/csv"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/internal/testenv/random"
	"github.com/cyklab/cyklab/render"
)

const sheetRules = "S -> A B\nA -> 'a'\nB -> 'b' | S B\nC -> 'a' | A A"

func ExampleTable_Check() {
	parser, _ := cyk.FromText("S -> A B\nA -> a\nB -> b")
	table, _ := parser.Parse("a b")
	marking, _ := table.Check("[0,1] A\n[1,2] B, A")
	for _, mistake := range marking.Mistakes {
		fmt.Println(mistake.Start, mistake.End, mistake.Explanation)
	}
	// Output:
	// 1 2 A does not belong: it does not derive “b”.
	// 0 2 S is missing: the split into [0,1] and [1,2] gives it by S → A B.
}

var rightAnswers = []string{
	"[0,1] A, C\n[1,2] B\n[0,2] S",
	"\ufeff# mine\r\n0,1: {C,A}\r\n\r\n(1, 2) = B b\r\n[0,2]: S",
	"\"[0,1]\",\"AC\"\n\"[1,2]\",B\n\"[0,2]\",S",
	"My table;;\n;;\n2;S;\n1;[0,1] A,C;B\nlength;a;b\n",
	"start \\ length\t1\t2\n1 a\tA C\tS\n2 b\tB\t\n",
	"| *length* | **a** | **b** |\n| :-: | :-: | :-: |\n| *1* | A, C | B |\n| *2* | **S** |  |",
}

func TestWaysToWriteTheAnswers(t *testing.T) {
	table := tableOf(t, sheetRules, "a b")
	for _, answers := range rightAnswers {
		if marking, err := table.Check(answers); err != nil || len(marking.Mistakes) > 0 {
			t.Errorf("%q: %v, %v", answers, marking, err)
		}
	}
	if marking, err := table.In(render.StartLength).Check("(1,1) A C\n(2,1) B\n(1,2) S"); err != nil || len(marking.Mistakes) > 0 {
		t.Errorf("by start and length: %v, %v", marking, err)
	}
}

func TestAnswersThatCannotBeRead(t *testing.T) {
	for answers, want := range map[string]string{
		"[0,1] A\nS":                "line 2: “S” does not start with a cell",
		"[1,1] A":                   "line 1: the table has no cell 1,1",
		"[0,99999999999999999999]":  "line 1: the table has no cell",
		"[0,1] A\n[0,1] C":          "line 2: the cell [0,1] is given twice",
		"length,a,b\n1,A,B\n2,,S\n": "nothing written outside its cells",
		"length,b,b\n1,B,B\n2,,\n":  "nor is the file this text's worksheet",
	} {
		if _, err := tableOf(t, sheetRules, "a b").Check(answers); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v", answers, err)
		}
	}
}

func TestMistakeThatFollowsFromAnotherIsToldApart(t *testing.T) {
	marking, _ := tableOf(t, "S -> A B C\nA -> 'a'\nB -> 'b'\nC -> 'c'", "a b c").Check("[1,2] B\n[2,3] C")
	got := []cyk.Omission{marking.Mistakes[0].Missing[0], marking.Mistakes[1].Missing[0]}
	if want := []cyk.Omission{{Symbol: "A", Rule: "A → a"}, {Symbol: "S", Rule: "S → A B C", Split: 2, Inherited: true}}; !slices.Equal(got, want) {
		t.Errorf("%+v", got)
	}
}

func TestFilledWorksheetIsMarkedCellByCell(t *testing.T) {
	random.Check(t, func(t *rapid.T) {
		table := randomTable(t, cyk.WithLimits(cyk.Limits{Cell: 100}))
		if marking, err := table.Check(table.Markdown()); err != nil || len(marking.Mistakes) > 0 {
			t.Fatalf("the table's own Markdown: %v, %v\n%s", marking, err, table.Markdown())
		}
		sheet, _ := table.In(render.Pyramid).Worksheet()
		var spoilt []string
		for _, row := range sheet.Rows {
			for n, field := range row {
				var i, j int
				if _, err := fmt.Sscanf(field, "[%d,%d]", &i, &j); err != nil {
					continue
				}
				symbols := table.Cell(i, j)
				if len(symbols) > 0 && rapid.Bool().Draw(t, "spoil") {
					spoilt, symbols = append(spoilt, fmt.Sprint(i, j, symbols[0])), symbols[1:]
				}
				row[n] += " " + strings.Join(symbols, ", ")
			}
		}
		var file strings.Builder
		_ = csv.NewWriter(&file).WriteAll(sheet.Rows)
		marking, err := table.Check(file.String())
		if err != nil {
			t.Fatal(err)
		}
		var found []string
		for _, mistake := range marking.Mistakes {
			for _, omission := range mistake.Missing {
				found = append(found, fmt.Sprint(mistake.Start, mistake.End, omission.Symbol))
			}
		}
		if slices.Sort(spoilt); len(marking.Mistakes) != len(spoilt) || !slices.Equal(slices.Sorted(slices.Values(found)), spoilt) {
			t.Fatalf("found %v, want %v, in\n%v", found, spoilt, marking)
		}
	})
}

func FuzzCheck(f *testing.F) {
	for _, answers := range rightAnswers {
		f.Add(answers)
	}
	table := tableOf(f, sheetRules, "a b")
	f.Fuzz(func(t *testing.T, answers string) {
		if marking, err := table.Check(answers); err == nil && (len(marking.Mistakes) > 3 || strings.Contains(marking.String(), "\x1b")) {
			t.Errorf("marked as\n%v", marking)
		}
	})
}
