package tweetfile

import (
	"fmt"

	"github.com/cyklab/cyklab/internal/files/tweetfile/format"
)

// readPlain takes each line that is not blank for a tweet.
func readPlain(f *format.File) error {
	if f.Column != "" && f.Column != "1" {
		return fmt.Errorf("there is no column %q: the file is plain text, with one tweet on each line", f.Column)
	}
	f.Format = "plain text"
	for line := range f.Lines {
		f.Add(line)
	}
	return nil
}
