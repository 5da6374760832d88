// Package docs holds only the tests of the manual, the README and the help texts.
package docs

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/internal/testenv"
)

const module = "github.com/cyklab/cyklab"

func pages() []string {
	return append(testenv.Must(filepath.Glob("*.md")), "../README.md", "../CONTRIBUTING.md")
}

func blocks(page, language string) []string {
	var found []string
	for _, match := range regexp.MustCompile("(?s)```"+language+"\n(.*?)```").FindAllStringSubmatch(string(testenv.Must(os.ReadFile(page))), -1) {
		found = append(found, match[1])
	}
	return found
}

// sandbox returns a folder outside the checkout with only the sample files.
func sandbox(t *testing.T) string {
	dir := t.TempDir()
	err := errors.Join(os.CopyFS(filepath.Join(dir, "examples"), os.DirFS("../examples")), os.Mkdir(filepath.Join(dir, "data"), 0o700))
	if err = errors.Join(err, os.WriteFile(filepath.Join(dir, "data", "tweets.csv"), testenv.Must(os.ReadFile("../data/tweets.csv")), 0o600)); err != nil {
		t.Fatal(err)
	}
	return dir
}

// runCommands runs, in order, the lines of a text that call cyk. Each must
// exit with 0, or with 1 if it has the comment "# rejected".
func runCommands(t *testing.T, bin, text string) {
	bash, dir := testenv.Program(t, "bash"), sandbox(t)
	for line := range strings.Lines(strings.ReplaceAll(text, "\\\n", " ")) {
		line = strings.Replace(strings.TrimSpace(line), "go run ./cmd/cyk", "cyk", 1)
		runsAlone := !strings.Contains(line, "$CYKLAB_DATA") && !strings.HasPrefix(line, "cyk serve") // a server does not end
		if !runsAlone || !strings.HasPrefix(line, "cyk ") && !strings.Contains(line, "| cyk ") {
			continue
		}
		cmd := exec.Command(bash, "-o", "pipefail", "-c", line)
		cmd.Dir, cmd.Env = dir, append(os.Environ(), "PATH="+bin+string(os.PathListSeparator)+os.Getenv("PATH"))
		status := 0
		if strings.Contains(line, "# rejected") {
			status = 1
		}
		if output, _ := cmd.CombinedOutput(); cmd.ProcessState.ExitCode() != status {
			t.Errorf("%s: %v, want %d\n%.500s", line, cmd.ProcessState, status, output)
		}
	}
}

func TestCommandsInTheManualAndTheHelp(t *testing.T) {
	t.Parallel()
	bin := t.TempDir()
	testenv.Go(t, "..", "build", "-o", bin, "./cmd/cyk")
	for _, page := range pages() {
		runCommands(t, bin, strings.Join(blocks(page, "sh"), ""))
	}
	for agenda := []string{""}; len(agenda) > 0; agenda = agenda[1:] {
		help := string(testenv.Must(exec.Command(filepath.Join(bin, "cyk"), strings.Fields(agenda[0]+" --help")...).Output()))
		section := func(title string) string {
			_, rest, _ := strings.Cut(help, "\n"+title+":\n")
			body, _, _ := strings.Cut(rest, "\n\n")
			return body
		}
		if runCommands(t, bin, section("Examples")); section("Examples") == "" {
			t.Errorf("cyk %s has no examples", agenda[0])
		}
		for line := range strings.Lines(strings.Join([]string{section("Available Commands"), section("Parsing"), section("Coursework"), section("Files of tweets"), section("Models")}, "\n")) {
			if name, _, _ := strings.Cut(strings.TrimSpace(line), " "); name != "" && name != "help" && name != "completion" {
				agenda = append(agenda, agenda[0]+" "+name)
			}
		}
	}
}

// goExamples makes one program of all Go blocks, each the body of a function.
func goExamples(t *testing.T) string {
	var bodies strings.Builder
	for _, page := range pages() {
		for _, block := range blocks(page, "go") {
			fmt.Fprintf(&bodies, "func() { // %s\n%s}()\n", page, block)
		}
	}
	var imports strings.Builder
	for _, path := range append(strings.Fields(testenv.Go(t, "..", "list", "./...")), "fmt", "log", "os", "strings") {
		if !strings.Contains(path, "/internal/") && !strings.Contains(path, "/cmd/") && regexp.MustCompile(`(?m)^[^"/]*\b`+filepath.Base(path)+`\.[A-Z]`).MatchString(bodies.String()) {
			fmt.Fprintf(&imports, "import %q\n", path)
		}
	}
	return fmt.Sprintf(`package main
import "context"
%s
var ctx = context.Background()
func must[T any](value T, err error) T { if err != nil { panic(err) }; return value }
func main() {
%s}`, &imports, &bodies)
}

// The examples run in a module of their own, which gets this one from a local
// git URL. Only what is committed counts, so a file left out of git shows here.
func TestGoExamplesRunFromAnotherModule(t *testing.T) {
	t.Parallel()
	git, dir := testenv.Program(t, "git"), sandbox(t)
	if exec.Command(git, "rev-parse", "HEAD").Run() != nil {
		testenv.Missing(t, "a git checkout")
	}
	clone := filepath.Join(t.TempDir(), "cyklab")
	if output, err := exec.Command(git, "clone", "-q", "--depth=1", "file://"+filepath.ToSlash(testenv.Root(t)), clone).CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	if err := errors.Join(os.WriteFile(filepath.Join(dir, "main.go"), []byte(goExamples(t)), 0o600),
		os.WriteFile(filepath.Join(dir, "go.sum"), testenv.Must(os.ReadFile("../go.sum")), 0o600)); err != nil {
		t.Fatal(err)
	}
	testenv.Go(t, dir, "mod", "init", "user")
	testenv.Go(t, dir, "mod", "edit", "-replace", module+"="+clone, "-require", module+"@v0.0.0")
	if output := testenv.Go(t, dir, "run", "-mod=mod", "."); !strings.Contains(output, "true [VP]") {
		t.Errorf("the README's example prints:\n%.2000s", output)
	}
}

func TestLinksLeadToFiles(t *testing.T) {
	for _, page := range pages() {
		for _, link := range regexp.MustCompile(`\]\(([\w./-]+)(#[\w-]+)?\)`).FindAllStringSubmatch(string(testenv.Must(os.ReadFile(page))), -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(page), link[1])); err != nil {
				t.Errorf("%s: %v", page, err)
			}
		}
	}
}

// architecture.md lists the packages so that each imports only those above it.
func TestImportsRunOneWay(t *testing.T) {
	var order []string
	for _, row := range regexp.MustCompile("(?m)^\\| (`[^|]+) \\|").FindAllStringSubmatch(string(testenv.Must(os.ReadFile("architecture.md"))), -1) {
		order = append(order, strings.Fields(strings.NewReplacer("`", "", ",", "").Replace(row[1]))...)
	}
	place := func(name string) int {
		return slices.IndexFunc(order, func(listed string) bool {
			folder, isFolder := strings.CutSuffix(listed, "…")
			return name == listed || isFolder && strings.HasPrefix(name, folder)
		})
	}
	for line := range strings.Lines(testenv.Go(t, "..", "list", "-f", `{{if .GoFiles}}{{.ImportPath}} {{join .Imports " "}}{{end}}`, "./...")) {
		paths := strings.Fields(line)
		name := strings.TrimPrefix(paths[0], module+"/")
		if place(name) < 0 {
			t.Errorf("architecture.md does not list %s", name)
			continue
		}
		for _, path := range paths[1:] {
			if imported, ours := strings.CutPrefix(path, module+"/"); ours && place(imported) > place(name) {
				t.Errorf("%s imports %s, which is listed below it", name, imported)
			}
		}
	}
}
