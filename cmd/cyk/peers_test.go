package main

import (
	"encoding/xml"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/internal/testenv/paper"
)

// This file gives the command's output to the programs that it is meant for.

func TestADiagramIsAnSVGFile(t *testing.T) {
	var image struct {
		XMLName xml.Name `xml:"http://www.w3.org/2000/svg svg"`
	}
	testenv.Check(t, xml.Unmarshal([]byte(expectRun(t, []string{"pda", "show", "wwr", "--format", "svg"}, "", 0)), &image))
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

func TestStepsAndDiagramsCompileInTeX(t *testing.T) {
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
	paper.Typeset(t, "pdflatex", testenv.File(t, "steps.tex", page), 1)
}
