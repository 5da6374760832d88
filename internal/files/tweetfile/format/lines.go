package format

import (
	"bufio"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/internal/limit"
)

// A Line is one line of a file.
type Line struct {
	Number int    // from 1
	Text   string // without its line ending
	Err    error  // the line is too long
}

// IsBlank reports whether the line holds nothing but white space.
func (l Line) IsBlank() bool { return l.Err == nil && strings.TrimSpace(l.Text) == "" }

// A LineReader gives numbered lines, and can take some back.
type LineReader struct {
	MaxBytes int
	in       *bufio.Reader
	ending   byte
	count    int
	returned []Line // a stack
}

// NewLineReader splits in at the line ending that its head uses. The other
// ending, where it stands alone, is a part of a post.
func NewLineReader(in *bufio.Reader, head string, maxBytes int) *LineReader {
	r := &LineReader{MaxBytes: maxBytes, in: in, ending: '\n'}
	if strings.Count(head, "\r") > 2*strings.Count(head, "\n") { // as old Macs wrote
		r.ending = '\r'
	}
	return r
}

// Next returns the next line, or io.EOF.
func (r *LineReader) Next() (Line, error) {
	if n := len(r.returned); n > 0 {
		line := r.returned[n-1]
		r.returned = r.returned[:n-1]
		return line, nil
	}
	var text strings.Builder
	size := 0
	for {
		piece, err := r.in.ReadSlice(r.ending)
		size += len(piece)
		if size <= r.MaxBytes {
			text.Write(piece)
		}
		if err == nil || errors.Is(err, io.EOF) && size > 0 {
			break
		}
		if !errors.Is(err, bufio.ErrBufferFull) {
			return Line{}, err
		}
	}
	r.count++
	if size > r.MaxBytes {
		return Line{Number: r.count, Err: TooLong(r.MaxBytes)}, nil
	}
	const dosEndOfFile = "\x1a"
	return Line{Number: r.count, Text: strings.TrimRight(text.String(), "\r\n"+dosEndOfFile)}, nil
}

// NextFilled is Next without the blank lines.
func (r *LineReader) NextFilled() (Line, error) {
	for {
		line, err := r.Next()
		if err != nil || !line.IsBlank() {
			return line, err
		}
	}
}

// Unread makes the lines come again, in the same order.
func (r *LineReader) Unread(lines []Line) {
	for _, line := range slices.Backward(lines) {
		r.returned = append(r.returned, line)
	}
}

// TooLong returns the error for a row of more than maxBytes.
func TooLong(maxBytes int) error {
	return limit.Exceeded(limit.RowBytes, "the row is longer than", maxBytes, "bytes")
}
