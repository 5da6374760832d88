package tweetfile

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/cyklab/cyklab/internal/files/textfile"
)

// headBytes is how much of a file its form is judged on.
const headBytes = 128 << 10

// detect goes by a file's content first, and by its extension where the
// content could be two things.
func detect(name string, r io.Reader, options Options) (*Reader, error) {
	name = strings.ToLower(name)
	in := bufio.NewReader(r)
	if startsWith(in, "\x1f\x8b") {
		unzipped, err := gzip.NewReader(in)
		if err != nil {
			return nil, fmt.Errorf("damaged gzip data: %w", err)
		}
		name, in = strings.TrimSuffix(name, ".gz"), bufio.NewReader(gzipErrors{unzipped})
	}
	switch {
	case startsWith(in, "PK\x03\x04"):
		return readWorkbook(in, options)
	case startsWith(in, "\xd0\xcf\x11\xe0"):
		return nil, errors.New("an old (.xls) or password-protected workbook: save it as .xlsx or CSV")
	}
	decoded, err := textfile.NewReader(in)
	if err != nil {
		return nil, err
	}
	reader, err := readText(decoded, filepath.Ext(name), options)
	if err == nil {
		reader.text = decoded
	}
	return reader, err
}

func readText(decoded io.Reader, extension string, options Options) (*Reader, error) {
	text := bufio.NewReaderSize(decoded, headBytes)
	peeked, err := text.Peek(headBytes)
	if len(peeked) == 0 && !errors.Is(err, io.EOF) {
		return nil, err
	}
	if err != nil { // Peek hands over an error only once
		text = bufio.NewReader(io.MultiReader(bytes.NewReader(peeked), failing{err}))
	}
	head := string(peeked)
	lines := newLineReader(text, head, options.MaxRowBytes)
	if isJSON(head, extension) {
		return readJSON(lines, head, options)
	}
	if delimiter, ok := findDelimiter(head, extension, options); ok {
		return readDelimited(lines, delimiter, options)
	}
	if options.Column != "" && options.Column != "1" {
		return nil, fmt.Errorf("no column %q: the file is plain text, one tweet a line", options.Column)
	}
	return &Reader{Layout: Layout{Format: "plain text"}, rows: plainLines(lines)}, nil
}

func startsWith(in *bufio.Reader, magic string) bool {
	start, _ := in.Peek(len(magic))
	return string(start) == magic
}

type failing struct{ err error }

func (f failing) Read([]byte) (int, error) { return 0, f.err }

// gzipErrors says what a bare "unexpected EOF" would not.
type gzipErrors struct{ r *gzip.Reader }

func (g gzipErrors) Read(p []byte) (int, error) {
	n, err := g.r.Read(p)
	if err != nil && !errors.Is(err, io.EOF) {
		err = errors.New("the gzip data is damaged or cut short: " + err.Error())
	}
	return n, err
}

func plainLines(lines *lineReader) source {
	return func() (Record, error) {
		l, err := lines.nextFilled()
		return Record{Line: l.number, Text: l.text, Err: l.err}, err
	}
}
