// Package testenv finds what tests need from outside the checkout. Where a
// thing is missing the test is skipped, or fails if the variable CI is set.
package testenv

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/internal/testenv/publicdata"
)

// Missing skips the test for want of a thing, or fails it under CI.
func Missing(t testing.TB, what string) {
	t.Helper()
	if os.Getenv("CI") != "" {
		t.Fatalf("CI needs %s", what)
	}
	t.Skipf("needs %s", what)
}

// Root returns the top folder of the checkout.
func Root(t testing.TB) string {
	t.Helper()
	dir, err := os.Getwd()
	for err == nil && dir != filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			return dir
		}
		dir = filepath.Dir(dir)
	}
	t.Fatal("no go.mod above the working directory")
	return ""
}

// Shared returns the path of a file or folder, given with slashes, in the public
// data. Without that whole folder the test is skipped, even under CI. If the
// folder is there but lacks the file, the test fails.
func Shared(t testing.TB, name string) string {
	t.Helper()
	folder := publicdata.Folder(Root(t))
	if _, err := os.Stat(folder); err != nil {
		t.Skipf("needs the public data in %s or in $%s; see CONTRIBUTING.md", folder, publicdata.Variable)
	}
	path := filepath.Join(folder, filepath.FromSlash(name))
	if _, err := os.Stat(path); err != nil {
		t.Fatal(err)
	}
	return path
}

// Program returns the path of the first of the named programs that is installed.
func Program(t testing.TB, names ...string) string {
	t.Helper()
	for _, name := range names {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	Missing(t, "the program "+names[0])
	return ""
}

// Python runs a script with a Python that has the module, and returns what it prints.
func Python(t testing.TB, module, script, stdin string) string {
	t.Helper()
	for _, python := range []string{"/usr/bin/python3", "python3"} {
		probe := "import importlib.util as u, sys; sys.exit(u.find_spec('" + module + "') is None)"
		if exec.Command(python, "-c", probe).Run() != nil {
			continue
		}
		var stderr bytes.Buffer
		cmd := exec.Command(python, "-X", "utf8", "-c", script)
		cmd.Stdin, cmd.Stderr = strings.NewReader(stdin), &stderr
		out, err := cmd.Output()
		if err != nil {
			t.Fatalf("python: %v\n%s", err, &stderr)
		}
		return string(out)
	}
	Missing(t, "Python with "+module)
	return ""
}

// File writes content to a new temporary file and returns its path.
func File(t testing.TB, name, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// Go runs the go command in a folder, and returns what it prints.
func Go(t testing.TB, dir string, args ...string) string {
	t.Helper()
	cmd := exec.Command("go", args...)
	cmd.Dir = dir
	out, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("go %s: %v\n%s", strings.Join(args, " "), err, out)
	}
	return string(out)
}

// Must returns the value of a call that a test expects to succeed, and panics if it has not.
func Must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// Check ends the test if a step of its setting up has failed.
func Check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
