// Package tweetfile reads tweets from the files that people have: delimited
// tables, Excel workbooks, plain lines, and Twitter's JSON in its several
// forms, each of them gzipped or not.
//
// It looks at the start of a file to learn its form, and streams the rest.
package tweetfile

import (
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/cyklab/cyklab/internal/files/textfile"
	"github.com/cyklab/cyklab/internal/limit"
)

// DefaultMaxRowBytes is the limit on one row, line or JSON object. It leaves
// room for a full page of API results, which is one object.
const DefaultMaxRowBytes = 32 << 20

// sampleRows is how many rows the header and the text column are judged on.
const sampleRows = 200

// Options settle what a file leaves unclear. The zero value detects everything.
type Options struct {
	Column      string // the text column, by name or by number from 1
	Sheet       string // the sheet of a workbook
	MaxRowBytes int
}

// Layout is what was found out about a file.
type Layout struct {
	Format     string   // for people: "CSV", "JSON Lines", …
	TextColumn string   // empty for plain lines
	Chosen     string   // why that column: "by its name", …
	Columns    []string // the other columns
	TitleRows  int      // rows above the table, which are skipped
	FreeForm   bool     // later rows may have fields that Columns lacks
}

// A Field is one cell of a row, under its column's name.
type Field struct{ Name, Value string }

// A Record is one tweet, or with Err set a row that could not be read.
type Record struct {
	Line   int // where it starts, from 1
	Text   string
	Fields []Field // the other columns
	Err    error
}

// A source gives a file's rows with the text still among the fields, then io.EOF.
type source func() (Record, error)

// A Reader gives the tweets of one file in order.
type Reader struct {
	Layout
	name  string
	rows  source
	close func() error
	text  *textfile.Reader // nil for a workbook
}

// GuessedEncoding reports whether some of the bytes read so far were not UTF-8
// and were taken as Windows-1252.
func (r *Reader) GuessedEncoding() bool { return r.text != nil && r.text.Guessed() }

// NewReader works out the form of the file in r. The name stands in error
// messages, and its extension is a hint.
func NewReader(name string, r io.Reader, options Options) (*Reader, error) {
	if options.MaxRowBytes <= 0 {
		options.MaxRowBytes = DefaultMaxRowBytes
	}
	reader, err := detect(name, r, options)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	reader.name = name
	return reader, nil
}

// Next returns the next record, or io.EOF. Any other error ends the file too.
func (r *Reader) Next() (Record, error) {
	record, err := r.rows()
	switch {
	case errors.Is(err, io.EOF):
		return Record{}, io.EOF
	case err != nil:
		return Record{}, fmt.Errorf("%s: %w", r.name, err)
	case record.Err != nil || r.TextColumn == "":
		return record, nil
	}
	i := slices.IndexFunc(record.Fields, func(f Field) bool { return f.Name == r.TextColumn })
	if i < 0 {
		return Record{Line: record.Line, Err: fmt.Errorf("no field %q", r.TextColumn)}, nil
	}
	record.Text = record.Fields[i].Value
	record.Fields = slices.Delete(record.Fields, i, i+1)
	return record, nil
}

// Close frees what the Reader holds. It does not close the file.
func (r *Reader) Close() error {
	if r.close == nil {
		return nil
	}
	return r.close()
}

// lookAhead takes up to n items from next, and returns them with a function
// that gives everything again from the start, a failure included.
func lookAhead[T any](next func() (T, error), n int) (sample []T, again func() (T, error), err error) {
	for len(sample) < n && err == nil {
		var item T
		if item, err = next(); err == nil {
			sample = append(sample, item)
		}
	}
	queue, end := sample, err
	again = func() (item T, err error) {
		switch {
		case len(queue) > 0:
			item, queue = queue[0], queue[1:]
			return item, nil
		case end != nil:
			return item, end
		}
		return next()
	}
	if errors.Is(err, io.EOF) || len(sample) > 0 {
		err = nil
	}
	return sample, again, err
}

func tooLong(most int) error {
	return limit.RowBytes.Exceeded("the row is longer than", most, "bytes")
}
