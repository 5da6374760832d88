// Package tweetfile reads tweets from the files that people have: delimited
// tables, Excel workbooks, plain lines, JSON, CoNLL-U and Penn brackets, each
// of them packed or not.
//
// It looks at the start of a file to learn its form, and streams the rest.
package tweetfile

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"

	"github.com/cyklab/cyklab/internal/files/damage"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/tree"

	"github.com/cyklab/cyklab/internal/files/textfile"
	"github.com/cyklab/cyklab/internal/limit"
)

// DefaultMaxRowBytes is the limit on one row, line or JSON object. It leaves
// room for a full page of API results, which is one object.
const DefaultMaxRowBytes = 32 << 20

// DefaultMaxUnpackedBytes is the limit on what is read from a zip file or a workbook.
const DefaultMaxUnpackedBytes = 1 << 30

// sampleRows is how many rows the header and the text column are judged on.
const sampleRows = 200

// Options settle what a file leaves unclear. The zero value detects everything.
type Options struct {
	Column                        string // the text column, by name or by number from 1
	Sheet                         string // the sheet of a workbook
	Encoding                      string // the name of a code page
	MaxRowBytes, MaxUnpackedBytes int
	// Parses asks for the sentences of an export. Without it, an export is JSON like any other.
	Parses bool
	// Beside opens a file in the same folder, for an archive's long posts. It may be nil.
	Beside func(name string) (io.ReadCloser, error)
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

	// Files that hold parses give them too.
	Tree      *tree.Tree // from Penn brackets
	Sentences string     // the JSON list of an export
	Row       int        // the row of the file that the export was made from
}

// A source gives a file's rows with the text still among the fields, then io.EOF.
type source func() (Record, error)

// A Reader gives the tweets of one file in order.
type Reader struct {
	Layout
	name    string
	rows    source
	close   func() error
	guessed bool                // see GuessedEncoding
	text    *textfile.Reader    // nil for a workbook
	repairs map[damage.Kind]int // rows
	picked  bool                // the rows have their Text already
}

// GuessedEncoding reports whether some of the bytes read so far were not UTF-8
// and were taken as Windows-1252.
func (r *Reader) GuessedEncoding() bool { return r.guessed || r.text != nil && r.text.Guessed() }

// Repairs says what damage was undone in the rows read so far, or returns "".
func (r *Reader) Repairs() string {
	var counts []string
	for _, kind := range slices.Sorted(maps.Keys(r.repairs)) {
		counts = append(counts, string(kind)+" in "+wording.Count(r.repairs[kind], "row"))
	}
	return wording.Series(counts, "and")
}

// NewReader works out the form of the file in r. The name stands in error
// messages, and its extension is a hint.
func NewReader(name string, r io.Reader, options Options) (*Reader, error) {
	if options.MaxRowBytes <= 0 {
		options.MaxRowBytes = DefaultMaxRowBytes
	}
	if options.MaxUnpackedBytes <= 0 {
		options.MaxUnpackedBytes = DefaultMaxUnpackedBytes
	}
	reader, err := detect(name, r, options)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	reader.name, reader.repairs = name, map[damage.Kind]int{}
	return reader, nil
}

// Next returns the next record, or io.EOF. Any other error ends the file too.
func (r *Reader) Next() (Record, error) {
	record, err := r.pick()
	switch {
	case errors.Is(err, io.EOF):
		return Record{}, io.EOF
	case err != nil:
		return Record{}, fmt.Errorf("%s: %w", r.name, err)
	case record.Sentences != "" || record.Tree != nil: // the parses are of the text as it stands
		return record, nil
	}
	repaired := damage.Undo(record.Text)
	for _, kind := range slices.Compact(slices.Sorted(slices.Values(repaired.Kinds))) {
		r.repairs[kind]++
	}
	record.Text = withoutHTML(repaired.Text)
	return record, nil
}

// pick reads a row, and takes the text out of its fields.
func (r *Reader) pick() (Record, error) {
	record, err := r.rows()
	if err != nil || record.Err != nil || r.TextColumn == "" || r.picked {
		return record, err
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

func tooLong(maxBytes int) error {
	return limit.Exceeded(limit.RowBytes, "the row is longer than", maxBytes, "bytes")
}
