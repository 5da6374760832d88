// Package tweetfile reads tweets from the files that people have. It looks at
// the start of a file to learn its format, and streams the rest.
//
// The table in formats.go lists the formats. Each has a file here, or a folder
// if it is large, and package format holds what they share.
package tweetfile

import (
	"cmp"
	"fmt"
	"io"
	"iter"
	"maps"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"github.com/cyklab/cyklab/internal/files/damage"
	"github.com/cyklab/cyklab/internal/files/tweetfile/format"
	"github.com/cyklab/cyklab/internal/wording"
)

// DefaultMaxRowBytes is the limit on one row, line or JSON object. It leaves
// room for a full page of API results, which is one object.
const DefaultMaxRowBytes = 32 << 20

// DefaultMaxUnpackedBytes is the limit on what is read from a zip file or a workbook.
const DefaultMaxUnpackedBytes = 1 << 30

// A Reader gives the tweets of one file in order, with the damage of exports undone.
type Reader struct {
	*format.File        // its Layout is known from the start, and Guessed after the last row
	Close        func() // frees what the Reader holds, but does not close the source
	next         func() (format.Record, bool)
	repairs      map[damage.Kind]int // rows
}

// NewReader works out the format of the file in source. The name stands in error
// messages, and its extension is a hint.
func NewReader(name string, source io.Reader, options format.Options) (*Reader, error) {
	if options.MaxRowBytes <= 0 {
		options.MaxRowBytes = DefaultMaxRowBytes
	}
	if options.MaxUnpackedBytes <= 0 {
		options.MaxUnpackedBytes = DefaultMaxUnpackedBytes
	}
	r := &Reader{repairs: map[damage.Kind]int{}}
	next, stop := iter.Pull(func(yield func(format.Record) bool) {
		r.File = format.NewFile(name, source, options, yield)
		if err := r.ReadAs(anyFormat); err != nil {
			r.Err = fmt.Errorf("%s: %w", name, err)
		}
	})
	// The layout is known once there is a row, which is kept for the first call of Next.
	first, ok := next()
	if !ok && r.Err != nil {
		return nil, r.Err
	}
	r.Close = stop
	r.next = func() (format.Record, bool) {
		r.next = next
		return first, ok
	}
	return r, nil
}

// Next returns the next record, or io.EOF. Any other error ends the file too.
func (r *Reader) Next() (format.Record, error) {
	record, ok := r.next()
	if !ok {
		return record, cmp.Or(r.Err, io.EOF)
	}
	if record.Sentences != "" || record.Tree != nil { // the parses are of the text as it stands
		return record, nil
	}
	repaired := damage.Undo(record.Text)
	slices.Sort(repaired.Kinds)
	for _, kind := range slices.Compact(repaired.Kinds) {
		r.repairs[kind]++
	}
	record.Text = withoutHTML(repaired.Text)
	return record, nil
}

// Repairs says what damage was undone in the rows read so far, or returns "".
func (r *Reader) Repairs() string {
	var counts []string
	for _, kind := range slices.Sorted(maps.Keys(r.repairs)) {
		counts = append(counts, string(kind)+" in "+wording.Count(r.repairs[kind], "row"))
	}
	return wording.Series(counts, "and")
}

// withoutHTML gives the text of a post that is paragraphs of HTML, as
// Mastodon's are. Any other text stays as it is.
func withoutHTML(text string) string {
	isParagraphs := (strings.HasPrefix(text, "<p>") || strings.HasPrefix(text, "<p ")) && strings.Contains(text, "</p>")
	if !isParagraphs {
		return text
	}
	var plain strings.Builder
	for tokens := html.NewTokenizer(strings.NewReader(text)); tokens.Next() != html.ErrorToken; {
		token := tokens.Token()
		switch {
		case token.Type == html.TextToken:
			plain.WriteString(token.Data)
		case token.Data == "br", token.Data == "p", token.Data == "li" && token.Type == html.EndTagToken:
			plain.WriteByte('\n')
		}
	}
	return strings.TrimSpace(plain.String())
}
