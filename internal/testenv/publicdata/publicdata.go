// Package publicdata finds the public grammars, treebanks and tweets that the
// tests and the benchmark use. CONTRIBUTING.md lists them.
package publicdata

import (
	"cmp"
	"os"
	"path/filepath"
)

// Variable is the environment variable that names their folder.
const Variable = "CYKLAB_DATA"

// Folder returns their folder, given the top of the checkout, from which a relative path starts.
func Folder(root string) string {
	folder := cmp.Or(os.Getenv(Variable), filepath.Join("..", "shared"))
	if filepath.IsAbs(folder) {
		return folder
	}
	return filepath.Join(root, folder)
}
