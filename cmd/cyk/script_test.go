package main

import (
	"bytes"
	"errors"
	"flag"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/cyklab/cyklab/internal/testenv"
)

var update = flag.Bool("update", false, "write what the commands print into their scripts")

// TestMain puts the test binary on the PATH as cyk.
func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"cyk": main}) }

// Each script holds some command lines, their input files, and what they must print.
func TestScripts(t *testing.T) {
	t.Parallel()
	testscript.Run(t, testscript.Params{
		Dir:                 "testdata/script",
		Cmds:                map[string]func(*testscript.TestScript, bool, []string){"exits": exits},
		RequireExplicitExec: true,
		UpdateScripts:       *update,
	})
}

// exits is a script's “exits STATUS cyk …”, which tells a rejection from an error.
func exits(script *testscript.TestScript, _ bool, args []string) {
	err := script.Exec(args[1], args[2:]...)
	exit, ok := errors.AsType[*exec.ExitError](err)
	if !ok || strconv.Itoa(exit.ExitCode()) != args[0] {
		script.Fatalf("got %v, want exit status %s", err, args[0])
	}
}

// expectRun is for what a script cannot hold, such as huge or binary input. It runs a command
// line, checks its status, and looks for some pieces in what it prints. It returns the standard output.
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

func contentOf(t *testing.T, path string) string {
	t.Helper()
	content, err := os.ReadFile(path)
	testenv.Check(t, err)
	return string(content)
}
