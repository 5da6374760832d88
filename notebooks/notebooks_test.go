// Package notebooks holds only the tests of the notebooks beside it.
package notebooks

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/internal/testenv"
)

type cell struct {
	Type    string `json:"cell_type"`
	Source  []string
	Outputs []struct {
		Type string `json:"output_type"`
		Name string
	}
}

// codeCells returns the cells that hold Go, not a shell command.
func codeCells(t *testing.T, notebook []byte) []cell {
	var file struct{ Cells []cell }
	if err := json.Unmarshal(notebook, &file); err != nil {
		t.Fatal(err)
	}
	var cells []cell
	for _, c := range file.Cells {
		if c.Type == "code" && !strings.HasPrefix(strings.Join(c.Source, ""), "!") {
			cells = append(cells, c)
		}
	}
	return cells
}

// split returns a cell's declarations, and the statements after its %%.
func (c cell) split() (declarations, statements string) {
	declarations, statements, _ = strings.Cut("\n"+strings.Join(c.Source, ""), "\n%%\n")
	return declarations, statements
}

func eachNotebook(t *testing.T, test func(t *testing.T, name string, notebook []byte)) {
	names := testenv.Must(filepath.Glob("*.ipynb"))
	if len(names) == 0 {
		t.Fatal("no notebooks")
	}
	for _, name := range names {
		t.Run(name, func(t *testing.T) { test(t, name, testenv.Must(os.ReadFile(name))) })
	}
}

func checkOutputs(t *testing.T, notebook []byte) {
	for n, c := range codeCells(t, notebook) {
		if _, statements := c.split(); statements != "" && len(c.Outputs) == 0 {
			t.Errorf("code cell %d has no output", n+1)
		}
		for _, output := range c.Outputs {
			if output.Type == "error" || output.Name == "stderr" {
				t.Errorf("code cell %d has an error", n+1)
			}
		}
	}
}

func TestCommittedOutputs(t *testing.T) {
	eachNotebook(t, func(t *testing.T, _ string, notebook []byte) {
		checkOutputs(t, notebook)
		if path := regexp.MustCompile(`[" ]/(tmp|home|root|Users|var)/\w+`).Find(notebook); path != nil {
			t.Errorf("the notebook holds the path %s", path)
		}
	})
}

// program makes one Go program of a notebook. It runs the cell that its argument
// names, since GoNB gives each cell a process of its own.
func program(cells []cell) string {
	var declared, cases strings.Builder
	for n, c := range cells {
		declarations, statements := c.split()
		declared.WriteString(declarations + "\n")
		fmt.Fprintf(&cases, "case \"%d\":\n%s\n", n, statements)
	}
	return fmt.Sprintf("package main\nimport process \"os\"\n%s\nfunc main() {\nswitch process.Args[1] {\n%s}\n}\n", &declared, &cases)
}

func TestCellsRunAgainstTheStandIn(t *testing.T) {
	root := testenv.Root(t)
	standIn := filepath.Join(root, "notebooks", "testdata", "gonbui-stand-in")
	eachNotebook(t, func(t *testing.T, _ string, notebook []byte) {
		cells := codeCells(t, notebook)
		dir := filepath.Dir(testenv.File(t, "main.go", program(cells)))
		testenv.Go(t, dir, "mod", "init", "notebook")
		testenv.Go(t, dir, "work", "init", ".", root, standIn)
		testenv.Go(t, dir, "build", "-o", "cells.exe")
		for n, c := range cells {
			output, err := exec.Command(filepath.Join(dir, "cells.exe"), fmt.Sprint(n)).CombinedOutput()
			if _, statements := c.split(); err != nil || (len(output) > 0) != (statements != "") {
				t.Errorf("code cell %d: %v\n%.2000s", n+1, err, output)
			}
		}
	})
}

// GoNB is no dependency of the module, so its absence is no failure, even in CI.
func TestNotebooksRunOnGoNB(t *testing.T) {
	if kernels, err := exec.Command("jupyter", "kernelspec", "list").Output(); err != nil || !strings.Contains(string(kernels), "gonb") {
		t.Skip("needs Jupyter with the kernel gonb")
	}
	eachNotebook(t, func(t *testing.T, name string, _ []byte) {
		t.Parallel()
		var log strings.Builder
		cmd := exec.Command("jupyter", "nbconvert", "--to", "notebook", "--execute", "--stdout", name)
		cmd.Stderr = &log
		executed, err := cmd.Output()
		if err != nil {
			t.Fatalf("%v\n%s", err, &log)
		}
		checkOutputs(t, executed)
	})
}
