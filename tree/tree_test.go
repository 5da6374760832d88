package tree_test

import (
	"errors"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/internal/limit"
	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/tree"
)

func parse(brackets string) *tree.Tree {
	t, err := tree.Parse(brackets)
	if err != nil {
		log.Fatal(err)
	}
	return t
}

var faults = map[string]string{
	"(S a)\r\n(S (NP b)\r\n":     "tree:2: the tree that starts here lacks 1 closing bracket",
	"(S a))":                     "tree:1: “)” stands outside any tree",
	"* a comment\n\nword":        "tree:3: “word” stands outside any tree",
	"( (S a)\n( (S b) )":         "tree:2: a bracket inside a tree has no label",
	"(S a) (S b)":                "tree: expected one tree, found 2",
	"\x89PNG\r\n":                "tree: not a text file",
	strings.Repeat("(", 200_000): "tree:1: brackets nest deeper than the limit of 10,000 levels",
}

func TestErrorsNameLineAndCause(t *testing.T) {
	for text, want := range faults {
		_, err := tree.Parse(text)
		if err == nil || !strings.HasPrefix(err.Error(), want) || errors.Is(err, limit.Err) != strings.Contains(want, "limit") {
			t.Errorf("%.30q\n got %v\nwant %s", text, err, want)
		}
	}
}

func TestStripped(t *testing.T) {
	got := parse("( (S-TPC=2 (NP-SBJ (-NONE- *T*-1))\n (PRN (-LRB- -LRB-) (Proper-Noun x))) )").Stripped()
	if want := "(TOP (S (PRN (-LRB- -LRB-) (Proper-Noun x))))"; got.Brackets() != want || got.Words()[0] != "(" {
		t.Errorf("got %v with the words %v", got, got.Words())
	}
}

func TestReadFilesTakesFoldersButNoReadMe(t *testing.T) {
	dir := filepath.Dir(testenv.File(t, "a.mrg", "(S a) (S b)"))
	if err := os.WriteFile(filepath.Join(dir, "README"), []byte("no tree"), 0o600); err != nil {
		t.Fatal(err)
	}
	var got []string
	for t, err := range (tree.Reader{}).ReadFiles(dir) {
		got = append(got, fmt.Sprint(t, err))
	}
	if want := "[(S a) <nil> (S b) <nil>]"; fmt.Sprint(got) != want {
		t.Errorf("got %v", got)
	}
}

func TestNLTKReadsOurBrackets(t *testing.T) {
	awkward := tree.New("noun phrase", tree.Word(":-)"), tree.New("A"), tree.New("B", tree.Word(`a b\`)))
	got := testenv.Python(t, "nltk", "import nltk, sys; t = nltk.Tree.fromstring(sys.stdin.read()); print(t.label(), len(t), *t.leaves())", awkward.Brackets())
	if want := "noun_phrase 3 :--RRB- a_b\\\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestSideBySideMarksWhereTreesPart(t *testing.T) {
	got := tree.SideBySide([]*tree.Tree{parse("(S (A x) (B (C y z) w) v)"), parse("(S (A x) (B y (C z w)) v)")}).String()
	for _, want := range []string{"the marked B over [1,4]: y z w", "Tree 1: B → C w", "Tree 2: B → y C", "*B"} {
		if !strings.Contains(got, want) {
			t.Errorf("no %q in\n%s", want, got)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add("(S (NP (-LRB- -LRB-) she) (VP))")
	for text := range faults {
		f.Add(text[:min(len(text), 100)])
	}
	f.Fuzz(func(t *testing.T, text string) {
		first, err := tree.Parse(text)
		if err != nil {
			return
		}
		// A label with control characters may make the brackets look like binary data.
		if again, err := tree.Parse(first.String()); err != nil || again.String() != first.String() {
			t.Errorf("%q reads back as %v, %v", first, again, err)
		}
		_ = first.Draw().String() + first.HTML() + first.Leftmost().String()
	})
}

func ExampleTree_Draw() {
	fmt.Println(parse("(S (NP she) (VP (V saw) (NP it) (PP)))").Draw())
	// Output:
	// S
	//  ┌───┴────┐
	// NP       VP
	//  │    ┌───┴┬───┐
	// she   V   NP  PP
	//       │    │   │
	//      saw  it   ε
}

func ExampleTree_Leftmost() {
	t := parse("(S (A 0 (A #) 1) (B b))")
	fmt.Println(t.Leftmost().Chain())
	fmt.Println(t.Rightmost().Chain())
	// Output:
	// S ⇒ AB ⇒ 0A1B ⇒ 0#1B ⇒ 0#1b
	// S ⇒ AB ⇒ Ab ⇒ 0A1b ⇒ 0#1b
}
