package textfile

import (
	"bufio"
	"errors"
	"io"
	"iter"
)

// Lines yields each line of a text, without its line end: "\n", "\r\n" or "\r".
// A line of more than maxBytes comes cut short and with [ErrTooLong], and the
// later lines follow. Any other error is the last. A line is yielded as soon as
// it has ended, so this suits a terminal or a pipe.
func Lines(r io.Reader, maxBytes int) iter.Seq2[string, error] {
	return func(yield func(string, error) bool) {
		in := bufio.NewReaderSize(r, 1<<16)
		var line []byte
		var tooLong error
		for previous := byte(0); ; {
			b, err := in.ReadByte()
			switch {
			case errors.Is(err, io.EOF):
				if len(line) > 0 || tooLong != nil {
					yield(string(line), tooLong)
				}
				return
			case err != nil:
				yield("", err)
				return
			case b == '\n' && previous == '\r':
			case b == '\n' || b == '\r':
				if !yield(string(line), tooLong) {
					return
				}
				line, tooLong = line[:0], nil
			case len(line) < maxBytes:
				line = append(line, b)
			default:
				tooLong = ErrTooLong
			}
			previous = b
		}
	}
}
