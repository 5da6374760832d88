package tregex_test

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/tree"
	"github.com/cyklab/cyklab/tregex"
)

func Example() {
	t, _ := tree.Parse("(S (NP (DT the) (JJ rude) (NN driver)) (VP (VBD missed) (NP (PRP$ my) (NN stop))))")
	pattern, _ := tregex.Compile("NP < (JJ < /late|rude/)")
	for _, match := range pattern.Find(t) {
		fmt.Println(match.Words())
	}
	// Output: [the rude driver]
}

func sample(t testing.TB) *tree.Tree {
	t.Helper()
	sentence, err := tree.Parse(`(S (NP-SBJ (PRP$ My) (JJ late) (NN bus))
		(VP (VBD hit) (NP (NP (DT a) (NN pole)) (PP (IN near) (NP (NNP @sam))))) (. .))`)
	if err != nil {
		t.Fatal(err)
	}
	return sentence
}

var findTests = []struct{ pattern, want string }{
	{"NN", "bus|pole"},
	{"NN|NNP", "bus|pole|@sam"},
	{"/^NN/ > NP", "pole|@sam"},
	{"@NP < NN", "My late bus|a pole"},
	{"NNP < @sam", "@sam"},
	{"__ < PRP$", "My late bus"},
	{"PRP$ $+ JJ", "My"},
	{"JJ$NN", "late"},
	{`"." < "."`, "."},
	{"/my/", ""},
	{"/^my$/i", "My"},
	{"NP !< DT !<< PP", "@sam"},
	{"NP < !DT|NN|NP|PP", "@sam"},
	{"NP < DT | < NNP", "a pole|@sam"},
	{"NP < DT | < NNP & > VP", "a pole"},
	{"NP [< DT | < NNP] > PP", "@sam"},
	{"NP (< DT | < NNP) > PP", "@sam"},
	{"NP ![< DT | < NNP]", "a pole near @sam"},
	{"VP < VBD < NN", ""},
	{"VBD $ (NP < (NP < NN))", "hit"},
	{"(JJ < late) | (IN < near)", "late|near"},
	{"late . bus", "late"},
	{"hit ,, My !, My", "hit"},
	{"bus >>- (__ >, S)", "bus"},
}

func TestFind(t *testing.T) {
	for _, test := range findTests {
		pattern, err := tregex.Compile(test.pattern)
		if err != nil {
			t.Errorf("%s: %v", test.pattern, err)
			continue
		}
		var got []string
		for _, match := range pattern.Find(sample(t)) {
			got = append(got, strings.Join(match.Words(), " "))
		}
		if got := strings.Join(got, "|"); got != test.want {
			t.Errorf("%s finds %q, want %q", test.pattern, got, test.want)
		}
	}
}

func TestIgnoreCase(t *testing.T) {
	pattern, err := tregex.Compiler{IgnoreCase: true}.Compile("my . /LATE/")
	if err != nil || len(pattern.Find(sample(t))) != 1 {
		t.Errorf("no match, or %v", err)
	}
}

func TestErrors(t *testing.T) {
	for pattern, want := range map[string]string{
		"":                           "column 1: expected a label",
		"NP <":                       "column 5: expected a label",
		"NP VP":                      `column 4: expected a relation such as < or <<, not "VP"`,
		"NP < (JJ":                   "expected a relation or ), but the pattern ends",
		"NP < JJ)":                   "column 8",
		"NP < /a":                    "column 6: this / is never closed",
		"NP < /a(/":                  "missing closing )",
		"NP <0 NN":                   `"<0" is not a supported relation`,
		"NP $$ NN":                   `"$$" is not a supported relation`,
		"NP !< NN=x":                 "cannot have the name",
		"NP < =x":                    "no earlier node",
		strings.Repeat("(", 200_000): "Compiler.MaxDepth",
	} {
		if _, err := tregex.Compile(pattern); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.20s: got %v, want %q in it", pattern, err, want)
		}
	}
}

// No two words are alike, because NLTK's >>, takes equal subtrees for the same.
func randomTree(r *rand.Rand, depth int) *tree.Tree {
	t := tree.New(string(rune('A' + r.IntN(3))))
	if depth == 0 || r.IntN(5) == 0 {
		t.Children = append(t.Children, tree.Word(fmt.Sprintf("%c%d", 'x'+r.IntN(2), r.Uint32())))
		return t
	}
	for range 1 + r.IntN(3) {
		t.Children = append(t.Children, randomTree(r, depth-1))
	}
	return t
}

// NLTK's words are bare strings that don't know their place, so the comparison
// is over the other nodes, which it numbers in preorder.
const tgrep = `
import json, sys
from nltk.tree import ParentedTree
from nltk.tgrep import tgrep_compile
job = json.load(sys.stdin)
trees = [ParentedTree.fromstring(t) for t in job["Trees"]]
def find(match, tree):
    return [i for i, node in enumerate(tree.subtrees()) if match(node)]
print(json.dumps([[find(m, t) for t in trees] for m in map(tgrep_compile, job["Patterns"])]))
`

func TestAgreesWithNLTK(t *testing.T) {
	operators := strings.Fields(`< > << >> <, >, <- >- <2 >2 <-2 >-2 <: >: <<, >>, <<- >>- <<: >>:
		. , .. ,, $ $. $, $.. $,, $+ $- $++ $--`)
	toTgrep := strings.NewReplacer("<<-", "<<'", ">>-", ">>'", "$++", "$..", "$--", "$,,", "$+", "$.", "$-", "$,", "__", "*")
	r := rand.New(rand.NewPCG(1, 2))
	patterns := []string{"A|B < /x/", "__ << /y/", "/[AC]/ < B"}
	for _, op := range operators {
		other := operators[r.IntN(len(operators))]
		for _, form := range []string{"A 1 B", "A !1 A|C", "A 1 (B 2 C)", "A 1 B 2 C", "A [1 B | !2 C] < A", "B 1 (C < /x/) | 2 A & < B"} {
			patterns = append(patterns, strings.NewReplacer("1", op, "2", other).Replace(form))
		}
	}
	var trees []*tree.Tree
	var job struct{ Trees, Patterns []string }
	for i := range 20 {
		trees = append(trees, randomTree(r, 4))
		job.Trees = append(job.Trees, trees[i].Brackets())
	}
	for _, pattern := range patterns {
		job.Patterns = append(job.Patterns, toTgrep.Replace(pattern))
	}
	input, _ := json.Marshal(job)
	var want [][][]int
	if err := json.Unmarshal([]byte(testenv.Python(t, "nltk", tgrep, string(input))), &want); err != nil {
		t.Fatal(err)
	}
	for i, source := range patterns {
		pattern, err := tregex.Compile(source)
		if err != nil {
			t.Fatalf("%s: %v", source, err)
		}
		for j, root := range trees {
			if got := phraseNumbers(root, pattern.Find(root)); !slices.Equal(got, want[i][j]) {
				t.Errorf("%s in %v: got nodes %v, NLTK %v", source, root, got, want[i][j])
				break
			}
		}
	}
}

func phraseNumbers(root *tree.Tree, found []*tree.Tree) (numbers []int) {
	phrases := slices.DeleteFunc(slices.Collect(root.All()), func(n *tree.Tree) bool { return n.Leaf })
	for i, n := range phrases {
		if slices.Contains(found, n) {
			numbers = append(numbers, i)
		}
	}
	return numbers
}

// A pattern and its negation must share out the nodes between them.
func FuzzCompile(f *testing.F) {
	for _, test := range findTests {
		f.Add(test.pattern)
	}
	root := sample(f)
	f.Fuzz(func(t *testing.T, source string) {
		if strings.ContainsAny(source, "|:") { // these may join whole patterns, which brackets cannot hold
			_, _ = tregex.Compile(source)
			return
		}
		pattern, err := tregex.Compile(source)
		if err != nil {
			return
		}
		opposite, err := tregex.Compiler{MaxDepth: tregex.DefaultMaxDepth + 1}.Compile("!(" + source + " )")
		if err != nil {
			t.Fatalf("%q compiles, but not in brackets: %v", source, err)
		}
		if got, want := len(pattern.Find(root))+len(opposite.Find(root)), len(slices.Collect(root.All())); got != want {
			t.Fatalf("%q and its negation find %d of %d nodes", source, got, want)
		}
	})
}

func TestNamesHeadsAndWords(t *testing.T) {
	sentence := testenv.Must(tree.Parse("(S (NP-SBJ (PRP$ My) (JJ big) (JJ old) (NN bag)) (VP (MD ca) (RB n't) (VP (VB fly) (NP (NN bag) (NN class)))))"))
	for _, c := range []struct{ pattern, part, want string }{
		{"@NP < PRP$ | VP < VB", "", "My big old bag; fly bag class"},
		{"@NP|VP < PRP$|VB", "", "My big old bag; fly bag class"},
		{"__ > _ROOT_ <# NN", "", "My big old bag"},
		{"S <<# __=head", "head", "ca n't fly bag class; ca; ca"},
		{"@NP < JJ=a", "a", "big; old"},
		{"S <+(VP) NP=object", "object", "bag class"},
		{"NP <... { NN ; NN }", "", "bag class"},
		{"__=w !< __ .. ~w", "", "bag"},
		{"/^(.)..$/#1%first !< __ .. /^(.)ag/#1%first", "", "big; bag"},
		{"VP ?< MD=m <<<-1 class", "m", "ca"},
		{"Can’t fly", "", "ca n't fly"},
		{"old bag", "", "old bag"},
	} {
		pattern := testenv.Must(tregex.Compiler{Words: true}.Compile(c.pattern))
		if c.part != "" {
			pattern = testenv.Must(pattern.Part(c.part))
		}
		var found []string
		for _, m := range testenv.Must(pattern.Matches(sentence)) {
			found = append(found, strings.Join(sentence.Words()[m.Start:m.End], " "))
		}
		if got := strings.Join(found, "; "); got != c.want {
			t.Errorf("%s finds %q, want %q", c.pattern, got, c.want)
		}
	}
}

func TestAFaceIsPlainText(t *testing.T) {
	for _, face := range []string{":)", ":-(", "<3"} {
		if pattern, err := (tregex.Compiler{Words: true}).Compile(face); err != nil || !pattern.IsWords() {
			t.Errorf("%s is not read as a word: %v", face, err)
		}
	}
}
