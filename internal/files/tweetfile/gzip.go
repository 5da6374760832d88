package tweetfile

import (
	"bufio"
	"compress/bzip2"
	"compress/gzip"
	"errors"
	"io"
	"strings"

	"github.com/cyklab/cyklab/internal/files/tweetfile/format"
)

func readGzip(f *format.File) error {
	content, err := gzip.NewReader(f.Bytes)
	if err != nil {
		return damaged("gzip", err)
	}
	return readCompressed(f, unpacker{content, "gzip"}, ".gz")
}

func readBzip2(f *format.File) error {
	return readCompressed(f, unpacker{bzip2.NewReader(f.Bytes), "bzip2"}, ".bz2")
}

// readCompressed reads the content in place of the file. It goes only one level
// deep, because a gzip file can be made to hold itself.
func readCompressed(f *format.File, content unpacker, extension string) error {
	if outer, ok := f.Source.(unpacker); ok && outer.method != "zip" {
		return errors.New("the file is compressed twice; unpack it first")
	}
	f.Name = strings.TrimSuffix(f.Name, extension)
	f.Source = content
	f.Bytes = bufio.NewReader(content)
	return anyFormat(f)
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
