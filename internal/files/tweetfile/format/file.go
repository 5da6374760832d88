// Package format holds what all formats of posts share: the [File] that a format
// reads from and adds its rows to, and the choice of the text column.
package format

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/internal/files/textfile"
	"github.com/cyklab/cyklab/internal/limit"
	"github.com/cyklab/cyklab/tree"
)

// SampleRows is how many rows the header and the text column are judged on.
const SampleRows = 200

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

// TooLarge returns the error for a file that exceeds MaxUnpackedBytes.
func (o Options) TooLarge() error {
	return limit.Exceeded(limit.UnpackedBytes, "the file unpacks to more than", o.MaxUnpackedBytes, "bytes")
}

// TooLong returns the error for a row that exceeds MaxRowBytes.
func (o Options) TooLong() error {
	return limit.Exceeded(limit.RowBytes, "the row is longer than", o.MaxRowBytes, "bytes")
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

// A Record is one tweet or one line, or with Err set a row that could not be read.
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

// A File is a file of posts while it is being read. A format takes its Bytes or
// its [File.Lines], fills in the Layout, and calls [File.Add] for each row.
//
// As with a [bufio.Scanner], a failure to read looks like the end of the file
// and is kept in Err, so a format has no such errors to handle.
type File struct {
	Options
	Layout
	Name   string           // in lower case; its extension is a hint
	Source io.Reader        // the file itself
	Bytes  *bufio.Reader    // what it holds; UTF-8 after Decode
	Text   *textfile.Reader // nil before Decode
	Head   string           // the start of the text, after Decode
	// TextInFields is set by a format that leaves the text among a row's fields.
	// It may list them all in Columns. Otherwise they are those of the first rows.
	TextInFields bool
	Guessed      bool // some bytes were not UTF-8, and were taken as Windows-1252
	Stopped      bool // no more rows are wanted, so the lines end early
	Err          error

	ending    byte // of a line
	lineCount int
	returned  []Record // a stack of lines to read again

	yield   func(Record) bool
	sample  []Record // held back until the layout is settled
	settled bool
}

// NewFile returns a File that reads r, and passes its rows to yield until that returns false.
func NewFile(name string, r io.Reader, options Options, yield func(Record) bool) *File {
	return &File{Options: options, Name: strings.ToLower(name), Source: r, Bytes: bufio.NewReader(r), yield: yield}
}

// ReadAs reads the whole file with a format's function, and returns Err.
func (f *File) ReadAs(read func(*File) error) error {
	err := read(f)
	f.Err = cmp.Or(f.Err, err)
	if !f.settled && f.Format != "" {
		f.settle()
	} else if len(f.sample) > 0 { // the format never became known, so these are broken rows
		f.Err = cmp.Or(f.Err, f.sample[0].Err)
	}
	return f.Err
}

// Add passes a row on. The first rows wait until Format is set and the text column is chosen.
func (f *File) Add(record Record) {
	switch {
	case f.Stopped:
	case f.settled:
		f.Stopped = !f.yield(f.withText(record))
	default:
		f.sample = append(f.sample, record)
		needsMore := f.TextInFields && len(f.sample) < SampleRows
		if f.Format != "" && !needsMore {
			f.settle()
		}
	}
}

// settle completes the layout, and lets the first rows go.
func (f *File) settle() {
	f.settled = true
	if err := f.findTextColumn(); err != nil {
		f.Err = cmp.Or(f.Err, err) // a failure to read may be the cause
		f.Stopped = true
	}
	for _, record := range f.sample {
		f.Add(record)
	}
	f.sample = nil
}

// withText takes the text out of a row's fields.
func (f *File) withText(record Record) Record {
	if !f.TextInFields || f.TextColumn == "" || record.Err != nil {
		return record
	}
	i := slices.IndexFunc(record.Fields, func(field Field) bool { return field.Name == f.TextColumn })
	if i < 0 {
		return Record{Line: record.Line, Err: fmt.Errorf("the row has no field %q", f.TextColumn)}
	}
	record.Text = record.Fields[i].Value
	record.Fields = slices.Delete(record.Fields, i, i+1)
	return record
}
