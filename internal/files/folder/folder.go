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
		below, err := filesAt(root)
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

// filesAt returns root itself if it is not a folder.
func filesAt(root string) (files []string, err error) {
	if info, err := os.Stat(root); err != nil || !info.IsDir() {
		return []string{root}, err
	}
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
