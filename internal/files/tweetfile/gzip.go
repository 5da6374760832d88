package tweetfile

import (
	"compress/bzip2"
	"compress/gzip"
	"errors"
	"io"
	"strings"

	"github.com/cyklab/cyklab/internal/files/tweetfile/format"
)

func openGzip(in *format.Input) (*format.File, error) {
	content, err := gzip.NewReader(in.Bytes)
	if err != nil {
		return nil, damaged("gzip", err)
	}
	return openCompressed(in, unpacker{content, "gzip"}, ".gz")
}

func openBzip2(in *format.Input) (*format.File, error) {
	return openCompressed(in, unpacker{bzip2.NewReader(in.Bytes), "bzip2"}, ".bz2")
}

// openCompressed opens the one file that in holds. It goes only one level
// deep, because a gzip file can be made to hold itself.
func openCompressed(in *format.Input, content unpacker, extension string) (*format.File, error) {
	if outer, ok := in.Source.(unpacker); ok && outer.method != "zip" {
		return nil, errors.New("the file is compressed twice; unpack it first")
	}
	return open(format.NewInput(strings.TrimSuffix(in.Name, extension), content, in.Options))
}

// An unpacker reads compressed data, and says what a bare "unexpected EOF" would not.
type unpacker struct {
	io.Reader
	method string
}

func (u unpacker) Read(p []byte) (int, error) {
	n, err := u.Reader.Read(p)
	if err != nil && !errors.Is(err, io.EOF) {
		err = damaged(u.method, err)
	}
	return n, err
}

// damaged does not wrap its cause, so that no reader takes it for the end of the file.
func damaged(method string, cause error) error {
	return errors.New("the " + method + " data is damaged or cut short: " + cause.Error())
}
