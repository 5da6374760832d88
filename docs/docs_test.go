// Package docs holds only the tests of the manual, the README and the help texts.
package docs

import (
	"errors"
	"flag"
	"fmt"
	"html"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/internal/wording"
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

var update = flag.Bool("update", false, "write what the examples print into testdata")

// expectTranscript compares what some examples have printed with the file that holds it.
func expectTranscript(t *testing.T, name, got string) {
	path := filepath.Join("testdata", name+".txt")
	if *update {
		testenv.Check(t, os.WriteFile(path, []byte(got), 0o600))
	}
	want, _ := os.ReadFile(path) // Without the file, the first line differs.
	wanted := strings.Split(string(want)+"(the end)", "\n")
	for n, line := range strings.Split(got+"(the end)", "\n") {
		if steady(line) != steady(wanted[n]) {
			t.Fatalf("%s:%d is\n%s\nbut the example prints\n%s\nIf that is right, run go test ./docs -update", path, n+1, wanted[n], line)
		}
	}
}

var (
	lastDigits = regexp.MustCompile(`(\.\d{4})\d+`)
	anyNumber  = regexp.MustCompile(`[\d\s]+`)
	markup     = regexp.MustCompile(`(?s)<style>.*?</style>|<script.*?</script>|<[^<>]*>`)
	outputFlag = regexp.MustCompile(` -o (\S+)`)
)

// steady leaves out what depends on how a processor rounds the sums of a network.
func steady(line string) string {
	if runtime.GOARCH != "amd64" {
		return anyNumber.ReplaceAllString(line, "")
	}
	return lastDigits.ReplaceAllString(line, "$1")
}

// excerpt returns the first lines of a text that are not blank, and counts the rest.
func excerpt(text string) string {
	const mostLines, width = 24, 160
	var lines []string
	for line := range strings.Lines(text) {
		if line = strings.TrimRight(line, " \n"); line != "" && !strings.Contains(line, "training") { // whose bar tells the time
			lines = append(lines, wording.Shorten(line, width)+"\n")
		}
	}
	if len(lines) > mostLines {
		lines = append(lines[:mostLines], fmt.Sprintf("(%d more lines)\n", len(lines)-mostLines))
	}
	return strings.Join(lines, "")
}

// isExample reports whether a line calls cyk in a way that needs no data and ends by itself.
func isExample(line string) bool {
	callsCommand := strings.HasPrefix(line, "cyk ") || strings.Contains(line, "| cyk ")
	return callsCommand && !strings.Contains(line, "$CYKLAB_DATA") && !strings.HasPrefix(line, "cyk serve")
}

// transcript runs, in order, the lines of a text that call cyk, and returns what they print
// and write. Each must exit with 0, or with 1 if it has the comment "# rejected".
func transcript(t *testing.T, bin, text string) string {
	bash, dir := testenv.Program(t, "bash"), sandbox(t)
	var all strings.Builder
	for line := range strings.Lines(strings.ReplaceAll(text, "\\\n", " ")) {
		line = strings.Replace(strings.TrimSpace(line), "go run ./cmd/cyk", "cyk", 1)
		if !isExample(line) {
			continue
		}
		cmd := exec.Command(bash, "-o", "pipefail", "-c", line)
		cmd.Dir = dir
		cmd.Env = append(os.Environ(), "COLUMNS=", "PATH="+bin+string(os.PathListSeparator)+os.Getenv("PATH"))
		status := 0
		if strings.Contains(line, "# rejected") {
			status = 1
		}
		output, _ := cmd.CombinedOutput()
		if cmd.ProcessState.ExitCode() != status {
			t.Errorf("%s: %v, want %d\n%.500s", line, cmd.ProcessState, status, output)
		}
		all.WriteString("\n$ " + line + "\n" + excerpt(string(output)))
		if match := outputFlag.FindStringSubmatch(line); match != nil {
			written, _ := os.ReadFile(filepath.Join(dir, match[1])) // It may be a model's folder.
			all.WriteString(excerpt(readable(match[1], string(written))))
		}
	}
	return all.String()
}

// readable returns the words of a web page or a drawing, and any other file as it is.
func readable(name, content string) string {
	if extension := filepath.Ext(name); extension != ".html" && extension != ".svg" {
		return content
	}
	var lines []string
	for line := range strings.Lines(markup.ReplaceAllString(content, " ")) {
		lines = append(lines, html.UnescapeString(strings.Join(strings.Fields(line), " ")))
	}
	return strings.Join(lines, "\n")
}

// helpExamples returns the examples in the help of a command, and of those below it.
func helpExamples(t *testing.T, bin string, command ...string) string {
	help := string(testenv.Must(exec.Command(filepath.Join(bin, "cyk"), append(command, "--help")...).Output()))
	section := func(title string) string {
		_, rest, _ := strings.Cut(help, "\n"+title+":\n")
		body, _, _ := strings.Cut(rest, "\n\n")
		return body + "\n"
	}
	examples := section("Examples")
	if strings.TrimSpace(examples) == "" {
		t.Errorf("cyk %s has no examples", command)
	}
	for _, title := range []string{"Available Commands", "Parsing", "Coursework", "Files of tweets", "Models"} {
		for line := range strings.Lines(section(title)) {
			if name, _, _ := strings.Cut(strings.TrimSpace(line), " "); name != "" && name != "help" && name != "completion" {
				examples += helpExamples(t, bin, append(slices.Clip(command), name)...)
			}
		}
	}
	return examples
}

func TestCommandsInTheManualAndTheHelp(t *testing.T) {
	t.Parallel()
	bin := t.TempDir()
	testenv.Go(t, "..", "build", "-o", bin, "./cmd/cyk")
	texts := map[string]string{"help": helpExamples(t, bin)}
	for _, page := range pages() {
		texts[strings.TrimSuffix(filepath.Base(page), ".md")] = strings.Join(blocks(page, "sh"), "")
	}
	for name, text := range texts {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			if printed := transcript(t, bin, text); printed != "" {
				expectTranscript(t, name, printed)
			}
		})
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
	testenv.Go(t, dir, "build", "-mod=mod", "-o", "examples.exe")
	examples := exec.Command(filepath.Join(dir, "examples.exe"))
	examples.Dir = dir
	expectTranscript(t, "go", string(testenv.Must(examples.CombinedOutput())))
}
