package corpus

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/corpus/internal/copies"
	"github.com/cyklab/cyklab/note"

	"github.com/cyklab/cyklab/internal/files/tweetfile"
	"github.com/cyklab/cyklab/internal/files/tweetfile/format"
	"github.com/cyklab/cyklab/internal/files/tweetfile/jsonposts"
	"github.com/cyklab/cyklab/internal/option"
)

// An item is the next thing that reading has come upon. One of the first five
// fields is set.
type item struct {
	source  *Source  // a file begins
	tweet   *Tweet   // not yet parsed
	problem *Problem // a row is broken
	warning string
	dropped bool    // a copy was left out
	share   float64 // of the input that has been read
}

// A feed reads a corpus's files in turn.
type feed struct {
	Corpus
	front      note.Front
	send       func(item) error
	useParses  bool             // that the files hold
	copies     *copies.Detector // nil if they are not looked for
	size, read int64            // of all files together; size is negative if unknown
}

// newFeed makes sure that all files exist before any is read.
func newFeed(c Corpus, front note.Front) (*feed, error) {
	if len(c.Files) == 0 {
		c.Files = []string{"-"}
	}
	f, known := &feed{Corpus: c, front: front}, true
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
		if filepath.Base(name) == jsonposts.NotesFile && slices.Contains(f.Files, filepath.Join(filepath.Dir(name), "tweets.js")) {
			continue // it is read with its tweets
		}
		if err := f.readFile(name); err != nil {
			return err
		}
	}
	return nil
}

func (f *feed) readFile(name string) error {
	if name == "-" {
		if f.Input != nil {
			return f.readFrom("input", counted{f.Input, &f.read}, nil)
		}
		return f.readFrom("standard input", counted{os.Stdin, &f.read}, nil)
	}
	file, err := os.Open(name)
	if err != nil {
		return err
	}
	var in io.Reader = counted{file, &f.read}
	if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
		in = countedFile{counted{file, &f.read}, io.NewSectionReader(file, 0, info.Size())}
	}
	beside := func(other string) (io.ReadCloser, error) { return os.Open(filepath.Join(filepath.Dir(name), other)) }
	return errors.Join(f.readFrom(name, in, beside), file.Close())
}

func (f *feed) readFrom(name string, in io.Reader, beside func(string) (io.ReadCloser, error)) error {
	r, err := tweetfile.NewReader(name, in, format.Options{
		Column: f.Column, Sheet: f.Sheet, Encoding: f.Encoding, MaxRowBytes: f.MaxRowBytes, MaxUnpackedBytes: f.MaxUnpackedBytes, Beside: beside,
		Parses: f.useParses,
	})
	if err != nil {
		return err
	}
	source := Source{name, r.Format, r.TextColumn, r.Columns, r.Chosen, r.TitleRows, r.FreeForm}
	where, err := newFilter(f.Where, source)
	if err == nil {
		err = f.send(item{source: &source})
	}
	for row := 1; err == nil; row++ {
		var record format.Record
		if record, err = r.Next(); err == nil {
			err = f.offer(f.itemOf(name, row, record), where)
		}
	}
	if errors.Is(err, io.EOF) {
		err = f.warn(append(f.warnings(name, r), where.warning(name)))
	}
	r.Close()
	return err
}

func (f *feed) warnings(name string, r *tweetfile.Reader) (messages []string) {
	if r.Guessed {
		messages = append(messages, f.front.Say(note.Note{
			Kind: note.Reading,
			Text: name + " is not UTF-8, so it was read as Windows-1252.",
			Cure: note.Cure{Advice: "If that is wrong, use", Option: option.Encoding},
		}))
	}
	if repairs := r.Repairs(); repairs != "" {
		messages = append(messages, name+": repaired "+repairs+".")
	}
	return messages
}

func (f *feed) warn(messages []string) error {
	for _, message := range messages {
		if message == "" {
			continue
		}
		if err := f.send(item{warning: message}); err != nil {
			return err
		}
	}
	return nil
}

// offer sends an item on, unless it is a tweet that is not wanted.
func (f *feed) offer(next item, where *filter) error {
	t := next.tweet
	if t != nil && !where.keeps(t) {
		return nil
	}
	if t != nil && f.copies != nil && len(t.Text) <= f.maxTweetBytes() {
		t.isCopy = f.copies.IsCopy(t.Text)
		if t.isCopy && f.DropCopies {
			next = item{dropped: true}
		}
	}
	return f.send(next)
}

func (c Corpus) maxTweetBytes() int { return cmp.Or(c.MaxTweetBytes, DefaultMaxTweetBytes) }

func (f *feed) itemOf(file string, row int, record format.Record) item {
	if record.Err != nil {
		return item{problem: &Problem{file, record.Line, f.front.Reword(record.Err)}}
	}
	tweet := &Tweet{File: file, Row: cmp.Or(record.Row, row), record: record, Line: record.Line, Text: record.Text, Columns: make([]Column, len(record.Fields))}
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

// A countedFile is a [tweetfile.Seekable].
type countedFile struct {
	counted
	whole *io.SectionReader
}

func (c countedFile) Size() int64 { return c.whole.Size() }

func (c countedFile) ReadAt(p []byte, offset int64) (int, error) {
	n, err := c.whole.ReadAt(p, offset)
	*c.total += int64(n)
	return n, err
}
