package tweetfile

import (
	"fmt"

	"github.com/cyklab/cyklab/internal/files/tweetfile/format"
)

// openPlain takes each line that is not blank for a tweet.
func openPlain(in *format.Input) (*format.File, error) {
	if in.Column != "" && in.Column != "1" {
		return nil, fmt.Errorf("there is no column %q: the file is plain text, with one tweet on each line", in.Column)
	}
	next := func() (format.Record, error) {
		line, err := in.Lines.NextFilled()
		return format.Record{Line: line.Number, Text: line.Text, Err: line.Err}, err
	}
	return &format.File{Layout: format.Layout{Format: "plain text"}, Next: next}, nil
}
