package main

import (
	"bytes"
	"encoding/xml"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/internal/testenv"
)

// expectRun runs a command line, checks its status, and looks for some pieces
// in what it prints. It returns the standard output.
func expectRun(t *testing.T, args []string, stdin string, status int, pieces ...string) string {
	t.Helper()
	var stdout, stderr bytes.Buffer
	if got := run(t.Context(), args, strings.NewReader(stdin), &stdout, &stderr); got != status {
		t.Errorf("%q ends with %d, want %d\n%s", args, got, status, &stderr)
	}
	for _, piece := range pieces {
		if all := stdout.String() + stderr.String(); !strings.Contains(all, piece) {
			t.Errorf("%q does not print %q:\n%s", args, piece, all)
		}
	}
	return stdout.String()
}

func TestPDARun(t *testing.T) {
	expectRun(t, []string{"pda", "run", "0n1n", "0011"}, "", 0, "Accepted by final state: 0011", "0 0 $")
	expectRun(t, []string{"pda", "run", "0n1n", "--format", "csv"}, "01\n\n10\n", 1, "text,accepted,why\n01,true,\n,true,\n10,false,")
	expectRun(t, []string{"pda", "run", "wwr", "1", "--format", "json", "--show", "verdict"}, "", 1,
		`{"text":"1","input":["1"],"accepted":false,"read":1,"why":"No run that reads all the input ends in an accepting state."}`)
	expectRun(t, []string{"pda", "run", "wwr", "0110", "--budget", "3"}, "", 2, "--budget")
	expectRun(t, []string{"pda", "run", "nothing", "0"}, "", 2, "0n1n, wwr and aibjck")

	file := testenv.File(t, "m.pda", "stack: Z\naccept: f\nq, a, z → p, ε")
	expectRun(t, []string{"pda", "run", file, "a"}, "", 1, "warning: Popped but never pushed")
	expectRun(t, []string{"pda", "run", file, "a", "--stack", "z", "--accept-by", "empty-stack"}, "", 0, "Accepted by empty stack")
}

func TestPDAConversionsGoRoundThroughFiles(t *testing.T) {
	dir := t.TempDir()
	path := func(name string) string { return filepath.Join(dir, name) }
	expectRun(t, []string{"pda", "from-grammar", "S → aSb | ε", "-o", path("m.jff")}, "", 0)
	expectRun(t, []string{"pda", "show", path("m.jff"), "-o", path("m.pda")}, "", 0)
	expectRun(t, []string{"pda", "to-grammar", path("m.pda"), "-o", path("g.cfg")}, "", 0)
	expectRun(t, []string{"parse", "-g", path("g.cfg"), "--show", "verdict"}, "aabb\naab\n", 1, "Accepted: aabb\nRejected: aab\n")

	var image struct {
		XMLName xml.Name `xml:"http://www.w3.org/2000/svg svg"`
	}
	if err := xml.Unmarshal([]byte(expectRun(t, []string{"pda", "show", path("m.pda"), "--format", "svg"}, "", 0)), &image); err != nil {
		t.Error(err)
	}
}

func TestNLTKReadsTheGrammarOfAnAutomaton(t *testing.T) {
	const script = `import sys, nltk
parser = nltk.ChartParser(nltk.CFG.fromstring(sys.stdin.read()))
print([any(parser.parse(list(w))) for w in ["aabbc", "aabcc", "aabc"]])`
	rules := expectRun(t, []string{"pda", "to-grammar", "aibjck"}, "", 0)
	if got := testenv.Python(t, "nltk", script, rules); strings.TrimSpace(got) != "[True, True, False]" {
		t.Errorf("NLTK says %s under\n%s", got, rules)
	}
}

func TestAlgorithmOptions(t *testing.T) {
	parse := func(args ...string) []string { return append([]string{"parse", "-g", "S → a | ab", "ab"}, args...) }
	expectRun(t, parse("--algorithm", "shift-reduce"), "", 0, "Accepted by shift-reduce", "backtrack")
	expectRun(t, parse("--algorithm", "shift-reduce", "--greedy"), "", 1, "missed a parse")
	expectRun(t, parse("--algorithm", "descent", "--budget", "2"), "", 2, "--budget")
	expectRun(t, parse("--algorithm", "earley", "--greedy"), "", 2, "--greedy goes with")
	expectRun(t, parse("--algorithm", "lr"), "", 2, "unknown algorithm")
	expectRun(t, parse("--order", "row"), "", 2, "unknown order")
}

func TestWorksheetCommand(t *testing.T) {
	sheet := func(args ...string) []string {
		return append([]string{"worksheet", "-g", "S -> '+' A\nA -> 'a'", "+ a", "--layout", "rows"}, args...)
	}
	blank := expectRun(t, sheet("--format", "csv"), "", 0)
	expectRun(t, sheet("--check", "-"), blank, 0, "mistakes in 2 of 3 cells")
	expectRun(t, sheet("--check", "-"), strings.NewReplacer("[1,2]", "A", "[0,2]", "[0,2] S").Replace(blank), 0, "Correct")
	expectRun(t, sheet("--check", "-", "--max-answers", "5"), blank, 2, "--max-answers")
}

func TestStepsAndDiagramsCompileInTeX(t *testing.T) {
	pdflatex, dir := testenv.Program(t, "pdflatex"), t.TempDir()
	const rules = "S -> PRP$ '#' | S '_'\nPRP$ -> '%'"
	page := expectRun(t, []string{"pda", "from-grammar", rules, "--format", "latex"}, "", 0)
	for _, args := range [][]string{
		{"pda", "run", "0n1n", "01"},
		{"worksheet", "-g", rules, "% # _"},
		{"parse", "-g", rules, "% # _", "--show", "steps"},
		{"parse", "-g", rules, "% # _", "--algorithm", "earley"},
		{"parse", "-g", rules, "% # _", "--algorithm", "descent"},
		{"parse", "-g", rules, "% # _", "--algorithm", "shift-reduce"},
	} {
		fragment := expectRun(t, append(args, "--format", "latex", "--fragment"), "", 0)
		page = strings.Replace(page, `\end{document}`, "\n"+fragment+`\end{document}`, 1)
	}
	if err := os.WriteFile(filepath.Join(dir, "steps.tex"), []byte(page), 0o600); err != nil {
		t.Fatal(err)
	}
	tex := exec.Command(pdflatex, "-halt-on-error", "-interaction=nonstopmode", "steps.tex")
	tex.Dir = dir
	if out, err := tex.CombinedOutput(); err != nil {
		t.Errorf("%v\n%s", err, out[max(0, len(out)-1500):])
	}
}

func TestLeftRecursionCommand(t *testing.T) {
	rules := expectRun(t, []string{"grammar", "left-recursion", "E -> E '+' 'n' | 'n'"}, "", 0, "E -> 'n' E_prime\nE_prime -> '+' 'n' E_prime |")
	if got := expectRun(t, []string{"parse", "-g", rules, "n + n", "--algorithm", "descent"}, "", 0); strings.Contains(got, "loop") {
		t.Errorf("descent still meets left recursion:\n%s", got)
	}
}
