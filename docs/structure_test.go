package docs

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/internal/testenv"
)

func TestLinksLeadToFiles(t *testing.T) {
	for _, page := range pages() {
		for _, link := range regexp.MustCompile(`\]\(([\w./-]+)(#[\w-]+)?\)`).FindAllStringSubmatch(string(testenv.Must(os.ReadFile(page))), -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(page), link[1])); err != nil {
				t.Errorf("%s: %v", page, err)
			}
		}
	}
}

// architecture returns one section of architecture.md.
func architecture(heading string) string {
	_, rest, _ := strings.Cut(string(testenv.Must(os.ReadFile("architecture.md"))), "\n## "+heading+"\n")
	section, _, _ := strings.Cut(rest, "\n## ")
	return section
}

// architecture.md lists the packages so that each imports only those above it.
func TestImportsRunOneWay(t *testing.T) {
	var order []string
	for _, row := range regexp.MustCompile("(?m)^\\| (`[^|]+) \\|").FindAllStringSubmatch(architecture("Packages"), -1) {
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

// architecture.md gives the call in Go for each command, and each such name must exist.
func TestTheCallsForTheCommandsExist(t *testing.T) {
	names := regexp.MustCompile("`([a-z]+)\\.([A-Z][\\w.]+)`").FindAllStringSubmatch(architecture("Operations"), -1)
	if len(names) == 0 {
		t.Fatal("architecture.md lists no operations")
	}
	for _, name := range names {
		dir := strings.Replace(name[1], "pda", "classic/pda", 1)
		testenv.Go(t, "..", "doc", "./"+dir, name[2])
	}
}
