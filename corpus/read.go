package corpus

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/cyklab/cyklab/internal/files/tweetfile"
)

// An item is the next thing that reading has come upon. One of the first four
// fields is set.
type item struct {
	source  *Source  // a file begins
	tweet   *Tweet   // not yet parsed
	problem *Problem // a row is broken
	warning string
	share   float64 // of the input that has been read
}

// A feed reads a corpus's files in turn.
type feed struct {
	Corpus
	send       func(item) error
	size, read int64 // of all files together; size is negative if unknown
}

// newFeed makes sure that all files exist before any is read.
func newFeed(c Corpus) (*feed, error) {
	if len(c.Files) == 0 {
		c.Files = []string{"-"}
	}
	f, known := &feed{Corpus: c}, true
	for _, name := range c.Files {
		if name == "-" {
			known = false
			continue
		}
		info, err := os.Stat(name)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", name, cmp.Or(errors.Unwrap(err), err))
		}
		if info.IsDir() {
			return nil, fmt.Errorf("%s: a folder, not a file; name the files in it", name)
		}
		// A workbook is read whole before its first row.
		known = known && info.Mode().IsRegular() && !strings.HasSuffix(strings.ToLower(name), ".xlsx")
		f.size += info.Size()
	}
	if !known {
		f.size = -1
	}
	return f, nil
}

func (f *feed) readAll() error {
	for _, name := range f.Files {
		if err := f.readFile(name); err != nil {
			return err
		}
	}
	return nil
}

func (f *feed) readFile(name string) error {
	if name == "-" {
		if f.Input != nil {
			return f.readFrom("input", f.Input)
		}
		return f.readFrom("standard input", os.Stdin)
	}
	file, err := os.Open(name)
	if err != nil {
		return err
	}
	return errors.Join(f.readFrom(name, file), file.Close())
}

func (f *feed) readFrom(name string, in io.Reader) error {
	options := tweetfile.Options{Column: f.Column, Sheet: f.Sheet, MaxRowBytes: f.MaxRowBytes}
	r, err := tweetfile.NewReader(name, counted{in, &f.read}, options)
	if err != nil {
		return err
	}
	err = f.send(item{source: &Source{name, r.Format, r.TextColumn, r.Columns, r.Chosen, r.TitleRows, r.FreeForm}})
	for row := 1; err == nil; row++ {
		var record tweetfile.Record
		if record, err = r.Next(); err == nil {
			err = f.send(f.itemOf(name, row, record))
		}
	}
	if errors.Is(err, io.EOF) {
		err = nil
		if r.GuessedEncoding() {
			err = f.send(item{warning: name + " is not UTF-8, and was read as Windows-1252."})
		}
	}
	return errors.Join(err, r.Close())
}

func (f *feed) itemOf(file string, row int, record tweetfile.Record) item {
	if record.Err != nil {
		return item{problem: &Problem{file, record.Line, record.Err}}
	}
	tweet := &Tweet{File: file, Row: row, Line: record.Line, Text: record.Text, Columns: make([]Column, len(record.Fields))}
	for i, field := range record.Fields {
		tweet.Columns[i] = Column(field)
	}
	return item{tweet: tweet, share: min(1, float64(f.read)/float64(f.size))}
}

type counted struct {
	io.Reader
	total *int64
}

func (c counted) Read(p []byte) (int, error) {
	n, err := c.Reader.Read(p)
	*c.total += int64(n)
	return n, err
}
