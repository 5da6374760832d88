// Package folder lists the files that a user means by some paths.
package folder

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// Files returns the paths that are files, and all files below those that are
// folders, except hidden ones and READMEs.
func Files(paths ...string) ([]string, error) {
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
		below, err := filesBelow(root)
		if err != nil {
			return nil, err
		}
		if len(below) == 0 {
			return nil, fmt.Errorf("%s: the folder holds no files", root)
		}
		files = append(files, below...)
	}
	return files, nil
}

func filesBelow(root string) (files []string, err error) {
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
	return files, err
}
