package tweetfile

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"slices"
	"strings"
)

type line struct {
	number int
	text   string // without its line ending
	err    error  // the line is too long

	// A JSON value may be an element of a list, or an object whose list has been read already.
	listed, emptied bool
}

// A lineReader gives numbered lines, and can take some back.
type lineReader struct {
	in       *bufio.Reader
	ending   byte
	limit    int
	count    int
	returned []line // a stack
	failure  error
}

func newLineReader(in *bufio.Reader, head string, limit int) *lineReader {
	r := &lineReader{in: in, ending: '\n', limit: limit}
	if strings.Count(head, "\r") > 2*strings.Count(head, "\n") { // as old Macs wrote
		r.ending = '\r'
	}
	return r
}

func (r *lineReader) next() (line, error) {
	if n := len(r.returned); n > 0 {
		l := r.returned[n-1]
		r.returned = r.returned[:n-1]
		return l, nil
	}
	if r.failure != nil {
		return line{}, r.failure
	}
	var text []byte
	size, err := 0, bufio.ErrBufferFull
	for errors.Is(err, bufio.ErrBufferFull) {
		var piece []byte
		piece, err = r.in.ReadSlice(r.ending)
		if size += len(piece); size == len(piece) && err == nil {
			text = piece // the usual case needs no copy but the string's
		} else if size <= r.limit {
			text = append(text, piece...)
		}
	}
	if r.failure = err; err != nil && (size == 0 || !errors.Is(err, io.EOF)) {
		return line{}, err
	}
	r.count++
	if size > r.limit {
		return line{number: r.count, err: tooLong(r.limit)}, nil
	}
	const dosEndOfFile = "\x1a"
	return line{number: r.count, text: string(bytes.TrimRight(text, "\r\n"+dosEndOfFile))}, nil
}

// nextFilled skips blank lines.
func (r *lineReader) nextFilled() (line, error) {
	for {
		l, err := r.next()
		if err != nil || l.err != nil || strings.TrimSpace(l.text) != "" {
			return l, err
		}
	}
}

// unread makes the lines come again, in the same order.
func (r *lineReader) unread(lines []line) {
	for _, l := range slices.Backward(lines) {
		r.returned = append(r.returned, l)
	}
}
