package format

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"strings"

	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/cyklab/cyklab/internal/files/textfile"
	"github.com/cyklab/cyklab/internal/limit"
)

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

// An Input is a file that has not been read yet.
type Input struct {
	Options
	Name   string        // in lower case; its extension is a hint
	Source io.Reader     // the file itself
	Bytes  *bufio.Reader // what it holds; UTF-8 after Decode

	// Decode sets these.
	Head  string // the start of the text, which the format is judged on
	Lines *LineReader
}

// NewInput returns the input that reads r.
func NewInput(name string, r io.Reader, options Options) *Input {
	return &Input{Options: options, Name: strings.ToLower(name), Source: r, Bytes: bufio.NewReader(r)}
}

// Decode turns the input into text, by the encoding that the options name or
// else by the one that the bytes show.
func (in *Input) Decode() (*textfile.Reader, error) {
	const headBytes = 128 << 10
	text, err := decode(in.Bytes, in.Encoding)
	if err != nil {
		return nil, err
	}
	in.Bytes = bufio.NewReaderSize(text, headBytes)
	// The decoder repeats an error, so it comes again after the rows of the head.
	head, err := in.Bytes.Peek(headBytes)
	if len(head) == 0 && !errors.Is(err, io.EOF) {
		return nil, err
	}
	in.Head = string(head)
	in.Lines = NewLineReader(in.Bytes, in.Head, in.MaxRowBytes)
	return text, nil
}

func decode(r io.Reader, encoding string) (*textfile.Reader, error) {
	if encoding == "" {
		return textfile.NewReader(r)
	}
	// Python's spellings are understood too: latin_1, utf-8-sig, mac_cyrillic.
	dashed := strings.ReplaceAll(encoding, "_", "-")
	joined := strings.ReplaceAll(dashed, "-", "")
	for _, name := range []string{encoding, dashed, joined, strings.TrimSuffix(dashed, "-sig"), "x-" + dashed} {
		found, err := htmlindex.Get(name)
		if err != nil {
			found, _ = ianaindex.IANA.Encoding(name)
		}
		if found != nil {
			return textfile.NewReader(transform.NewReader(r, unicode.BOMOverride(found.NewDecoder())))
		}
	}
	return nil, fmt.Errorf("the encoding %q is unknown; give a name such as windows-1251, iso-8859-2, macintosh, shift_jis or gbk", encoding)
}
