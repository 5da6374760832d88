// Package format holds what all formats of posts share: the [Input] that a
// format is given, the [File] that it returns, the reading of lines, and the
// choice of the text column.
package format

import (
	"errors"
	"io"

	"github.com/cyklab/cyklab/tree"
)

// A File is an opened file of posts.
type File struct {
	Layout
	// Next returns the next record, or io.EOF. Any other error ends the file too.
	Next func() (Record, error)
	// Close frees what the format holds, but not its input. A format may leave it nil.
	Close func() error
	// GuessedEncoding reports whether some of the bytes read so far were not
	// UTF-8 and were taken as Windows-1252. A format may leave it nil.
	GuessedEncoding func() bool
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

// Sample takes the first items from next, enough to judge a header or a column
// by. It returns them with a function that gives everything again from the
// start, a failure included. It fails only if there is not even one item.
func Sample[T any](next func() (T, error)) (sample []T, again func() (T, error), err error) {
	const size = 200
	for len(sample) < size {
		item, err := next()
		if err != nil && len(sample) == 0 && !errors.Is(err, io.EOF) {
			return nil, nil, err
		}
		if err != nil {
			next = func() (T, error) { return item, err }
			break
		}
		sample = append(sample, item)
	}
	queue := sample
	return sample, func() (T, error) {
		if len(queue) == 0 {
			return next()
		}
		item := queue[0]
		queue = queue[1:]
		return item, nil
	}, nil
}
