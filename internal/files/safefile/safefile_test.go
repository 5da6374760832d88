package safefile

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"testing"

	"github.com/cyklab/cyklab/internal/testenv"
)

func TestOnlyAFinishedFileReplacesTheOldOne(t *testing.T) {
	path := testenv.File(t, "out.txt", "old")
	for _, c := range []struct {
		err  error
		want string
	}{{errors.New("failed"), "old"}, {nil, "new"}} {
		err := Write(path, func(w io.Writer) error {
			_, err := io.WriteString(w, "new")
			return errors.Join(err, c.err)
		})
		got, _ := os.ReadFile(path)
		left, _ := os.ReadDir(filepath.Dir(path))
		if !errors.Is(err, c.err) || string(got) != c.want || len(left) != 1 {
			t.Errorf("%v: the file holds %q, in a folder of %d", err, got, len(left))
		}
	}
}
