// Package safefile writes a file so that a failed run never destroys the one
// that was there before.
package safefile

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"sync"
)

// Write lets write fill a new file beside path, which takes path's place only
// if write returns nil. A device or a named pipe is written directly, and a
// read-only file is refused.
func Write(path string, write func(io.Writer) error) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	mode := fs.FileMode(0o644)
	if info, err := os.Stat(path); err == nil {
		if !info.Mode().IsRegular() {
			file, err := os.OpenFile(path, os.O_WRONLY, 0)
			if err != nil {
				return err
			}
			return fill(file, write)
		}
		mode = info.Mode().Perm()
		if !mayWrite(path, mode) {
			return fmt.Errorf("cannot write %s: the file is read-only", path)
		}
	}
	file, err := createBeside(path)
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", path, errors.Unwrap(err)) // without the temporary name
	}
	defer remove(file.Name())
	if err := errors.Join(file.Chmod(mode), fill(file, write)); err != nil {
		return err
	}
	return os.Rename(file.Name(), path)
}

func fill(file *os.File, write func(io.Writer) error) error {
	buffered := bufio.NewWriterSize(file, 1<<16)
	err := write(buffered)
	if err == nil {
		err = buffered.Flush()
	}
	return errors.Join(err, file.Close())
}

// mayWrite heeds the file's own permission, which a rename would not. Root may
// open any file, so the mode is looked at too.
func mayWrite(path string, mode fs.FileMode) bool {
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err == nil {
		_ = file.Close() // nothing was written
	}
	return mode&0o222 != 0 && !errors.Is(err, fs.ErrPermission)
}

// unfinished holds the temporary files that are being written.
var unfinished = struct {
	sync.Mutex
	files map[string]*os.File
}{files: map[string]*os.File{}}

func createBeside(path string) (*os.File, error) {
	unfinished.Lock()
	defer unfinished.Unlock()
	file, err := os.CreateTemp(filepath.Dir(path), "."+filepath.Base(path)+".*")
	if err == nil {
		unfinished.files[file.Name()] = file
	}
	return file, err
}

func remove(temporary string) {
	unfinished.Lock()
	defer unfinished.Unlock()
	delete(unfinished.files, temporary)
	_ = os.Remove(temporary) // after a rename it is gone already
}

// Abandon removes the temporary files of all writes in progress. It is for a
// program that is about to end on a signal: from then on, [Write] never returns.
func Abandon() {
	unfinished.Lock()
	for name, file := range unfinished.files {
		_ = file.Close() // Windows removes no open file
		_ = os.Remove(name)
	}
}
