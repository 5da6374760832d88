package grade_test

import (
	"archive/zip"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/classic/pda"
	"github.com/cyklab/cyklab/grade"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/limit"
	"github.com/cyklab/cyklab/internal/testenv"
)

func ExampleTask_Mark() {
	reference, _ := grammar.Parse("S → aSb | ε")
	marks, _ := grade.Task{Reference: reference}.Mark(context.Background(), []grade.Submission{
		grade.Text("first.cfg", "S → aT | ε; T → Sb"),
		grade.Text("second.cfg", "S → aSb | ab"),
		grade.Text("third.cfg", "S → aSb | SS | ε"),
	})
	for _, mark := range marks.Rows {
		fmt.Println(mark.File+":", mark)
	}
	// Output:
	// first.cfg: Equal up to the length 10.
	// second.cfg: It wrongly rejects the empty string.
	// third.cfg: It wrongly accepts “a b a b”.
}

func TestAClassInAZipFile(t *testing.T) {
	machine := testenv.Must(pda.Builtin("0n1n"))
	both := "start: p\naccept: q\naccept by: both\np, 0, ε → p, X\np, ε, ε → q, ε\nq, 1, X → q, ε"
	files := [][3]string{
		{"a.txt", machine.String(), `"equal":true`},
		{"b.jff", testenv.Must(machine.JFLAP()), `"equal":true`},
		{"c.pda", both, `"equal":true`},
		{"d.jff", testenv.Must(testenv.Must(pda.Parse(both)).JFLAP()), `"equal":true`},
		{"e.cfg", "S → 0S1 | 01", `"sentence":[],"wrongly":"rejects"`},
		{"f.cfg", "S → 0S1 | S | ε", "ambiguous"},
		{"g.pdf", "%PDF-1.4", `"error":"g.pdf: not a text file`},
		{"h.cfg", strings.Repeat("S → 0\n", 200_000), "larger than"},
		{"i.cfg", "S → 0A1 | ε; A → 0B1 | ε; B → 0C1 | ε; C → 0D1 | ε; D → 01 | ε", "which must pass"},
	}
	path := filepath.Join(t.TempDir(), "class.zip")
	file := testenv.Must(os.Create(path))
	archive := zip.NewWriter(file)
	for _, f := range files {
		testenv.Must(testenv.Must(archive.Create("class/" + f[0])).Write([]byte(f[1])))
	}
	testenv.Check(t, archive.Close())
	testenv.Check(t, file.Close())
	task := grade.Task{Reference: testenv.Must(grammar.Parse("S → 0S1 | ε")), Pass: []string{"000000111111"}, Forms: []grade.Form{grade.Unambiguous}}
	marks := testenv.Must(task.Mark(t.Context(), grade.Files(path, "absent.cfg")))
	for n, f := range append(files, [3]string{"absent.cfg", "", `"error"`}) {
		if got := string(testenv.Must(marks.Rows[n].MarshalJSON())); !strings.Contains(got, f[0]) || !strings.Contains(got, f[2]) {
			t.Errorf("got %s, want %s in it", got, f[2])
		}
	}
}

func TestFeedbackExplainsAFailure(t *testing.T) {
	task := grade.Task{Reference: testenv.Must(grammar.Parse("S → a*S | ε"))}
	for answer, want := range map[string]string{
		"S → a∗S | ε":                     "include “∗”, where the reference has “*”",
		"S → a*S | E":                     "Line 1",
		"δ(p, a, Z0) = (p, Z0)\nfinal: p": "a line such as “stack: Z”",
	} {
		var csv strings.Builder
		testenv.Check(t, testenv.Must(task.Mark(t.Context(), []grade.Submission{grade.Text("answer", answer)})).WriteCSV(&csv))
		if !strings.Contains(csv.String(), want) {
			t.Errorf("%q: got %s, want %s in it", answer, &csv, want)
		}
	}
}

func TestTheReferenceNeedsASentenceToCompare(t *testing.T) {
	task := grade.Task{Reference: testenv.Must(grammar.Parse("S → aS | aaaaaabbbbbb"))}
	empty := []grade.Submission{grade.Text("empty", "S → aS")}
	if _, err := task.Mark(t.Context(), empty); !errors.Is(err, limit.Err) {
		t.Errorf("got %v, want a limit", err)
	}
	if task.Search.MaxLength = 12; testenv.Must(task.Mark(t.Context(), empty)).Rows[0].Passed() {
		t.Error("the empty language passes")
	}
}

func BenchmarkClassOf200(b *testing.B) {
	answers := []string{
		"E → E + T | T; T → T * F | F; F → ( E ) | a", "E → E + E | E * E | ( E ) | a", "E → T + E | T; T → a * T | a | ( E )",
		"E → T X; X → + T X | ε; T → F Y; Y → * F Y | ε; F → ( E ) | a", "E → E E | + | * | ( | ) | a",
	}
	var class []grade.Submission
	for n := range 200 {
		class = append(class, grade.Text(fmt.Sprint(n), answers[n%len(answers)]))
	}
	task := grade.Task{Reference: testenv.Must(grammar.Parse(answers[0])), Forms: []grade.Form{grade.Unambiguous}}
	for b.Loop() {
		testenv.Must(task.Mark(b.Context(), class))
	}
}

func TestAMissingPathIsNeverTakenForRules(t *testing.T) {
	for _, path := range []string{"run=3/missing.cfg", "S -> a"} {
		if _, err := grade.Files(path)[0].Read(t.Context(), grammar.Reader{}); !errors.Is(err, fs.ErrNotExist) {
			t.Errorf("%s: got the error %v, want that the file does not exist", path, err)
		}
	}
}
