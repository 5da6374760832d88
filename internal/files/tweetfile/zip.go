package tweetfile

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"math"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/internal/limit"
	"github.com/cyklab/cyklab/internal/wording"
)

// A Seekable file lets a zip archive be read in place. Any other is read into
// memory first, because the list of its members stands at its end.
type Seekable interface {
	io.ReaderAt
	Size() int64
}

var (
	archiveMember = regexp.MustCompile(`(^|/)data/(tweets?(-part\d+)?\.js|js/tweets/\d+_\d+\.js)$`)
	dataMember    = regexp.MustCompile(`(?i)\.(csv|tsv|tab|txt|json|jsonl|ndjson|js|xlsx|conllu|mrg)(\.gz)?$`)
	otherMember   = regexp.MustCompile(`(?i)(^|/)(\.|__MACOSX|readme|licen[cs]e)`)
)

// readZip reads a workbook, or the files of posts in a zip archive. The file is
// what in reads from, or nil.
func readZip(in, file io.Reader, options Options) (*Reader, error) {
	whole, ok := file.(Seekable)
	if !ok {
		data, err := io.ReadAll(io.LimitReader(in, min(int64(options.MaxUnpackedBytes), math.MaxInt64-1)+1))
		if err != nil {
			return nil, err
		}
		if len(data) > options.MaxUnpackedBytes {
			return nil, unpacksTooLarge(options)
		}
		whole = bytes.NewReader(data)
	}
	archive, err := zip.NewReader(whole, whole.Size())
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // nothing is written, so a path does no harm
		return nil, fmt.Errorf("the zip file is damaged or cut short: %w", err)
	}
	has := func(name string) bool {
		return slices.ContainsFunc(archive.File, func(f *zip.File) bool { return f.Name == name })
	}
	files, isOffice := archive.File, has("[Content_Types].xml")
	if !isOffice {
		files = postFiles(archive.File)
	}
	capacity := uint64(options.MaxUnpackedBytes)
	for _, f := range files { // package zip holds a member to the size that it declares
		if f.UncompressedSize64 > capacity {
			return nil, unpacksTooLarge(options)
		}
		capacity -= f.UncompressedSize64
	}
	switch {
	case isOffice:
		return readWorkbook(io.NewSectionReader(whole, 0, whole.Size()), options)
	case has("content.xml"):
		return nil, errors.New("an OpenDocument file: save it as .xlsx or CSV")
	case len(files) == 0:
		return nil, errors.New("a zip file with no CSV, JSON, workbook or text file in it")
	}
	options.MaxUnpackedBytes = int(capacity) // for what the members hold in their turn
	return (&zipped{archive: archive, files: files, several: len(files) > 1, options: options}).reader()
}

func unpacksTooLarge(options Options) error {
	return limit.Exceeded(limit.UnpackedBytes, "the file unpacks to more than", options.MaxUnpackedBytes, "bytes")
}

// postFiles picks the posts of an account's archive, or else all data files.
func postFiles(all []*zip.File) []*zip.File {
	for _, wanted := range []func(name string) bool{
		archiveMember.MatchString,
		func(name string) bool { return path.Base(name) == "outbox.json" },
		dataMember.MatchString,
		func(name string) bool { return path.Ext(name) == "" && !strings.HasSuffix(name, "/") },
	} {
		files := slices.DeleteFunc(slices.Clone(all), func(f *zip.File) bool { return !wanted(f.Name) || otherMember.MatchString(f.Name) })
		if len(files) > 0 {
			return files
		}
	}
	return nil
}

// zipped reads the members of an archive as one file.
type zipped struct {
	archive *zip.Reader
	files   []*zip.File // not yet opened
	several bool
	options Options

	whole    *Reader
	current  *Reader
	member   io.Closer
	failures []error // of members that hold no posts, not yet reported
}

// memberColumn names the member that a row is from, if there are several.
const memberColumn = "zip_file"

func (z *zipped) reader() (*Reader, error) {
	count := len(z.files)
	if z.advance(); z.current == nil {
		return nil, z.failures[0]
	}
	layout := z.current.Layout
	layout.Format += " in " + wording.Quote(z.current.name)
	if z.several {
		layout.Format += " and " + wording.Count(count-1, "other file")
		layout.Columns, layout.FreeForm = append(layout.Columns, memberColumn), true
	}
	z.whole = &Reader{Layout: layout, rows: z.next, close: z.close, picked: true}
	return z.whole, nil
}

// advance opens the next member that can be read, if there is one.
func (z *zipped) advance() {
	for z.current == nil && len(z.files) > 0 {
		f := z.files[0]
		z.files = z.files[1:]
		if err := z.open(f); err != nil {
			z.failures = append(z.failures, fmt.Errorf("%s: %w", f.Name, err))
		}
	}
}

func (z *zipped) open(f *zip.File) error {
	const encrypted = 1
	if f.Flags&encrypted != 0 {
		return errors.New("it needs a password: unpack the zip file first")
	}
	member, err := f.Open()
	if err != nil {
		return err
	}
	options := z.options
	options.Beside = func(name string) (io.ReadCloser, error) { return z.archive.Open(path.Join(path.Dir(f.Name), name)) }
	if z.current, err = detect(f.Name, unpacking{member, "zip"}, options); err != nil {
		return errors.Join(err, member.Close())
	}
	z.current.name, z.member = f.Name, member
	return nil
}

func (z *zipped) next() (Record, error) {
	for len(z.failures) == 0 && z.current != nil {
		record, err := z.current.pick()
		z.whole.guessed = z.whole.guessed || z.current.GuessedEncoding()
		if errors.Is(err, io.EOF) {
			if err := z.close(); err != nil {
				return Record{}, err
			}
			z.advance()
			continue
		}
		if z.several && record.Err != nil {
			record.Err = fmt.Errorf("in %s: %w", z.current.name, record.Err)
		} else if z.several {
			record.Fields = append(record.Fields, Field{memberColumn, z.current.name})
		}
		return record, err
	}
	if len(z.failures) == 0 {
		return Record{}, io.EOF
	}
	failure := z.failures[0]
	z.failures = z.failures[1:]
	return Record{Line: 1, Err: failure}, nil
}

func (z *zipped) close() error {
	if z.current == nil {
		return nil
	}
	err := errors.Join(z.current.Close(), z.member.Close())
	z.current = nil
	return err
}
