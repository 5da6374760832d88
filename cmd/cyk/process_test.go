//go:build linux

package main

import (
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/cyklab/cyklab/internal/testenv"
)

// process returns a command that runs cyk after some lines of the shell.
func process(t *testing.T, prelude string, args ...string) *exec.Cmd {
	return exec.Command(testenv.Program(t, "bash"), append([]string{"-c", prelude + "\nexec cyk \"$@\"", "cyk"}, args...)...)
}

func TestSignalsLeaveNoTemporaryFile(t *testing.T) {
	// A child inherits an ignored signal, as in a background job, but not one that is handled.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGINT, syscall.SIGHUP)
	defer signal.Reset(syscall.SIGINT, syscall.SIGHUP)
	for command, s := range map[string]syscall.Signal{"parse": syscall.SIGINT, "tag": syscall.SIGTERM, "corpus": syscall.SIGHUP} {
		path := testenv.File(t, "out.txt", "kept")
		files := func() int { return len(testenv.Must(os.ReadDir(filepath.Dir(path)))) }
		cmd := process(t, "", command, "-o", path)
		testenv.Must(cmd.StdinPipe()) // stays open, so the command waits for more
		testenv.Check(t, cmd.Start())
		for tries := 0; files() == 1 && tries < 3000; tries++ {
			time.Sleep(10 * time.Millisecond)
		}
		testenv.Check(t, cmd.Process.Signal(s))
		_ = cmd.Wait()
		if status := cmd.ProcessState.Sys().(syscall.WaitStatus); status.Signal() != s || files() != 1 || contentOf(t, path) != "kept" {
			t.Errorf("%s ended with %v and left %d files", command, cmd.ProcessState, files())
		}
	}
}

// Under this cap, Go's runtime leaves only about 400 MB for the heap.
func TestHeavyWorkIsRefusedWithinTwoGigabytes(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	pcfg, automaton := filepath.Join(dir, "treebank.pcfg"), filepath.Join(dir, "atis.pda")
	expectRun(t, []string{"grammar", "learn", testenv.Shared(t, "treebank/train"), "-o", pcfg}, "", 0)
	expectRun(t, []string{"pda", "from-grammar", testenv.Shared(t, "grammars/atis.cfg"), "-o", automaton}, "", 0)
	for _, args := range [][]string{
		{"parse", "-g", pcfg, "--show", "trees", strings.Repeat("DT JJ NN VBD DT NN IN DT NNS CC ", 17)},
		{"pda", "run", automaton, "is there a flight from memphis to los angeles ."},
	} {
		cmd := process(t, "unset GOGC; ulimit -v 2097152", args...)
		if output, _ := cmd.CombinedOutput(); cmd.ProcessState.ExitCode() != 2 || !strings.Contains(string(output), "; raise it with --") {
			t.Errorf("%.40q: %v\n%.500s", args, cmd.ProcessState, output)
		}
	}
}
