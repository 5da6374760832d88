package tree

import (
	"fmt"
	"io/fs"
	"iter"
	"os"
	"path/filepath"
	"strings"
)

// ReadFiles yields the trees of the given files, and of all files but hidden
// ones and READMEs in the given folders.
func (r Reader) ReadFiles(paths ...string) iter.Seq2[*Tree, error] {
	return func(yield func(*Tree, error) bool) {
		files, err := treebankFiles(paths)
		if err != nil {
			yield(nil, err)
			return
		}
		for _, path := range files {
			if !r.readFile(path, yield) {
				return
			}
		}
	}
}

func (r Reader) readFile(path string, yield func(*Tree, error) bool) (goOn bool) {
	file, err := os.Open(path)
	if err != nil {
		yield(nil, err)
		return false
	}
	defer func() { _ = file.Close() }()
	for t, err := range r.Read(path, file) {
		if !yield(t, err) || err != nil {
			return false
		}
	}
	return true
}

func treebankFiles(paths []string) ([]string, error) {
	var files []string
	for _, root := range paths {
		info, err := os.Stat(root)
		if err != nil {
			return nil, err
		}
		if !info.IsDir() {
			files = append(files, root)
			continue
		}
		before := len(files)
		err = fs.WalkDir(os.DirFS(root), ".", func(path string, entry fs.DirEntry, err error) error {
			if err != nil || path == "." {
				return err
			}
			skip := strings.HasPrefix(entry.Name(), ".") || strings.HasPrefix(strings.ToUpper(entry.Name()), "README")
			if skip && entry.IsDir() {
				return fs.SkipDir
			}
			if !skip && !entry.IsDir() {
				files = append(files, filepath.Join(root, path))
			}
			return nil
		})
		if err != nil {
			return nil, err
		}
		if len(files) == before {
			return nil, fmt.Errorf("%s: the folder holds no files", root)
		}
	}
	return files, nil
}

// Stripped returns a copy of a treebank tree without its annotations: traces
// (-NONE-) and the nodes left empty by them are gone, NP-SBJ-1 and NP=2 are NP,
// and a root without a label is TOP. It returns nil if nothing is left.
func (t *Tree) Stripped() *Tree {
	if t.Leaf {
		return Word(t.Label)
	}
	if t.Label == "-NONE-" {
		return nil
	}
	stripped := New(t.Label)
	for _, child := range t.Children {
		if child = child.Stripped(); child != nil {
			stripped.Children = append(stripped.Children, child)
		}
	}
	switch cut := strings.IndexAny(t.Label, "-=|"); {
	case len(stripped.Children) == 0 && len(t.Children) > 0:
		return nil
	case t.Label == "":
		stripped.Label = "TOP"
	case cut > 0 && !t.IsPreterminal():
		stripped.Label = t.Label[:cut]
	}
	return stripped
}
