package notebooks

import (
	"encoding/json"
	"fmt"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/internal/testenv/paper"
	"github.com/cyklab/cyklab/render"
)

// convert runs nbconvert with its own template, and returns the path of the file that it makes.
func convert(t *testing.T, notebook, format, extension string) string {
	t.Helper()
	testenv.Program(t, "pandoc")
	testenv.Program(t, "xelatex")
	dir := t.TempDir()
	cmd := exec.Command(testenv.Program(t, "jupyter-nbconvert"), "--to", format, "--output-dir", dir, "--output", "made", notebook)
	if out, err := cmd.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out[max(0, len(out)-3000):])
	}
	return filepath.Join(dir, "made"+extension)
}

const nbconvertsMargin = 30 // points, below the page's number

func checkHas(t *testing.T, text string, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		if !strings.Contains(text, want) {
			t.Errorf("the PDF lacks %q", want)
		}
	}
}

func TestTheAssignmentsPDFHasItsResults(t *testing.T) {
	t.Parallel()
	text := paper.Text(paper.Read(t, convert(t, "assignment.ipynb", "pdf", ".pdf"), nbconvertsMargin))
	checkHas(t, text,
		"Det N | Pronoun | NP PP",
		"verb, past tense",
		"Accepted, with 1 tree: @sam The girl wrote an essay! [party popper]",
		`"@sam The girl wrote an essay! [party popper] http://t.co/x"`, // in the code, too
		"Entries in bold take part in a parse.",
		"Accepted, with 2 trees: She saw the man with a telescope [telescope]",
		"Tree 2",
		"Why not?",
	)
	// Without the tables and the trees, only the rules and the text would have it.
	if count := strings.Count(text, " Det "); count < 12 {
		t.Errorf("the PDF has Det only %d times", count)
	}
}

// The committed outputs come from the kernel. These come from today's code.
func TestEveryKindOfResultCompilesUnderNbconvert(t *testing.T) {
	t.Parallel()
	var words []string
	for n := range 35 {
		words = append(words, fmt.Sprintf("word%d/W", n+1))
	}
	long := testenv.Must(testenv.Must(cyk.FromText("Whole -> W Rest\nRest -> W Rest | W")).Parse(strings.Join(words, " ")))
	const odd = "$a_b^{c}%&\\~/W 🇯🇵👍🏽❤️/W café/W 书/W"
	sums := testenv.Must(cyk.FromText("S₀ → S₀ + S₀ | ( S₀ ) | a | ε"))
	sum := testenv.Must(sums.Parse("a+a"))
	automaton := testenv.Must(cyk.OpenAutomaton([]string{"0n1n"}))
	views := []render.View{
		testenv.Must(long.Show()),
		testenv.Must(testenv.Must(testenv.Must(cyk.FromText("S -> S S | W")).Parse(odd)).Show()),
		testenv.Must(sum.Show(cyk.ShowTrees, cyk.ShowDerivation, cyk.ShowSteps)),
		testenv.Must(sum.Worksheet()),
		sums.Check(),
		testenv.Must(sums.BuildTable(t.Context(), "slr")),
		automaton.Machine,
	}
	type output struct {
		Type     string         `json:"output_type"`
		Data     map[string]any `json:"data"`
		Metadata struct{}       `json:"metadata"`
	}
	var outputs []output
	for _, view := range views {
		outputs = append(outputs, output{Type: "display_data", Data: render.Bundle[string](view)})
	}
	const notebook = `{"nbformat": 4, "nbformat_minor": 4, "metadata": {}, "cells": [
		{"cell_type": "code", "execution_count": 1, "metadata": {}, "source": "'S₀ → ε 👍🏽'", "outputs": %s}]}`
	file := testenv.File(t, "all.ipynb", fmt.Sprintf(notebook, testenv.Must(json.Marshal(outputs))))
	pdf := paper.Typeset(t, "xelatex", convert(t, file, "latex", ".tex"), 2)
	checkHas(t, paper.Text(paper.Read(t, pdf, nbconvertsMargin)),
		"Part 2 of", "Rest (part 2)", "word35", `$a_b^{c}%&\~`, "[flag JP][thumbs up sign, skin tone]", "café", "[U+4E66]", "Showing 4 of 5 trees",
	)
}
