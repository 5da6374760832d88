// Package page holds the files of the web page.
package page

import (
	"embed"
	"strings"

	"github.com/cyklab/cyklab/internal/notation"
	"github.com/cyklab/cyklab/internal/view/viewer"
)

//go:embed *.html *.css *.js *.svg
var embedded embed.FS

// Policy is the page's content security policy. Views carry their own styles,
// so styles may be inline. Scripts may not.
const Policy = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self' 'unsafe-inline'; " +
	"img-src 'self'; connect-src 'self'; worker-src 'self'; base-uri 'none'; form-action 'none'"

// A Mode tells the page where its engine runs.
type Mode string

// The modes.
const (
	Static Mode = "static"
	Served Mode = "served"
	Corpus Mode = "corpus" // served, with files of tweets
)

// Files returns the files by name.
func Files(mode Mode) map[string][]byte {
	files := map[string][]byte{"viewer.js": []byte(viewer.Script)}
	entries, _ := embedded.ReadDir(".") // embedded files can always be read
	for _, entry := range entries {
		files[entry.Name()], _ = embedded.ReadFile(entry.Name())
	}
	notations := "<option>" + strings.Join(notation.Names(), "</option><option>") + "</option>"
	blanks := strings.NewReplacer("{{policy}}", Policy, "{{mode}}", string(mode), "{{notations}}", notations)
	files["index.html"] = []byte(blanks.Replace(string(files["index.html"])))
	return files
}
