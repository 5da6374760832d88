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

	"github.com/cyklab/cyklab/internal/files/tweetfile/format"
	"github.com/cyklab/cyklab/internal/files/tweetfile/table"
	"github.com/cyklab/cyklab/internal/wording"
)

// A Seekable file lets a zip archive be read in place. Any other is read into
// memory first, because the list of its members stands at its end.
type Seekable interface {
	io.ReaderAt
	Size() int64
}

// memberColumn names the member that a row is from, if there are several.
const memberColumn = "zip_file"

var (
	archiveMember = regexp.MustCompile(`(^|/)data/(tweets?(-part\d+)?\.js|js/tweets/\d+_\d+\.js)$`)
	dataMember    = regexp.MustCompile(`(?i)\.(csv|tsv|tab|txt|json|jsonl|ndjson|js|xlsx|conllu|mrg)(\.gz)?$`)
	otherMember   = regexp.MustCompile(`(?i)(^|/)(\.|__MACOSX|readme|licen[cs]e)`)
)

// openZip reads a workbook, or the files of posts in a zip archive.
func openZip(in *format.Input) (*format.File, error) {
	whole, ok := in.Source.(Seekable)
	if !ok {
		data, err := io.ReadAll(io.LimitReader(in.Bytes, min(int64(in.MaxUnpackedBytes), math.MaxInt64-1)+1))
		if err != nil {
			return nil, err
		}
		if len(data) > in.MaxUnpackedBytes {
			return nil, in.TooLarge()
		}
		whole = bytes.NewReader(data)
	}
	archive, err := zip.NewReader(whole, whole.Size())
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // nothing is written, so a path does no harm
		return nil, damaged("zip", err)
	}
	has := func(name string) bool {
		return slices.ContainsFunc(archive.File, func(f *zip.File) bool { return f.Name == name })
	}
	isOffice := has("[Content_Types].xml")
	members := archive.File
	if !isOffice {
		members = postFiles(members)
	}
	// What is left of the limit is for what the members hold in their turn.
	options := in.Options
	for _, member := range members {
		if member.UncompressedSize64 > uint64(options.MaxUnpackedBytes) {
			return nil, in.TooLarge()
		}
		options.MaxUnpackedBytes -= int(member.UncompressedSize64) // package zip holds a member to this size
	}
	switch {
	case isOffice:
		return table.OpenWorkbook(io.NewSectionReader(whole, 0, whole.Size()), in.Options)
	case has("content.xml"):
		return nil, errors.New("this is an OpenDocument file; save it as .xlsx or CSV")
	case len(members) == 0:
		return nil, errors.New("the zip file holds no CSV, JSON, workbook or text file")
	}
	z := &zipped{archive: archive, waiting: members, several: len(members) > 1, options: options}
	if !z.advance() {
		return nil, z.failures[0]
	}
	layout := z.current.Layout
	layout.Format += " in " + wording.Quote(z.name)
	if z.several {
		layout.Format += " and " + wording.Count(len(members)-1, "other file")
		layout.Columns = append(layout.Columns, memberColumn)
		layout.FreeForm = true
	}
	return &format.File{Layout: layout, Next: z.next, Close: z.close, GuessedEncoding: func() bool { return z.guessed }}, nil
}

// postFiles picks the posts of an account's archive, or else all data files.
func postFiles(all []*zip.File) []*zip.File {
	for _, wanted := range []func(name string) bool{
		archiveMember.MatchString,
		func(name string) bool { return path.Base(name) == "outbox.json" },
		dataMember.MatchString,
		func(name string) bool { return path.Ext(name) == "" && !strings.HasSuffix(name, "/") },
	} {
		files := format.Filter(all, func(f *zip.File) bool { return wanted(f.Name) && !otherMember.MatchString(f.Name) })
		if len(files) > 0 {
			return files
		}
	}
	return nil
}

// zipped reads the members of an archive as one file.
type zipped struct {
	archive *zip.Reader
	waiting []*zip.File // not yet opened
	several bool
	options format.Options

	current  *format.File // nil after the last member
	name     string       // of the current member
	failures []error      // of members that could not be opened, not yet reported
	guessed  bool         // some member's encoding
}

// advance opens the next member that can be read, and reports whether there is one.
func (z *zipped) advance() bool {
	for z.current == nil && len(z.waiting) > 0 {
		member := z.waiting[0]
		z.waiting = z.waiting[1:]
		if err := z.open(member); err != nil {
			z.failures = append(z.failures, fmt.Errorf("%s: %w", member.Name, err))
		}
	}
	return z.current != nil
}

func (z *zipped) open(member *zip.File) error {
	const encrypted = 1
	if member.Flags&encrypted != 0 {
		return errors.New("it needs a password; unpack the zip file first")
	}
	content, err := member.Open() // it holds only memory, so it needs no closing
	if err != nil {
		return err
	}
	in := format.NewInput(member.Name, unpacker{content, "zip"}, z.options)
	in.Beside = func(name string) (io.ReadCloser, error) {
		return z.archive.Open(path.Join(path.Dir(member.Name), name))
	}
	z.name = member.Name
	z.current, err = open(in)
	return err
}

func (z *zipped) next() (format.Record, error) {
	for z.advance() && len(z.failures) == 0 {
		record, err := z.current.Next()
		z.guessed = z.guessed || z.current.GuessedEncoding()
		if errors.Is(err, io.EOF) {
			if err := z.close(); err != nil {
				return format.Record{}, err
			}
			continue
		}
		if z.several && record.Err != nil {
			record.Err = fmt.Errorf("in %s: %w", z.name, record.Err)
		} else if z.several {
			record.Fields = append(record.Fields, format.Field{Name: memberColumn, Value: z.name})
		}
		return record, err
	}
	if len(z.failures) == 0 {
		return format.Record{}, io.EOF
	}
	// A member that cannot be opened counts as one broken row.
	failure := z.failures[0]
	z.failures = z.failures[1:]
	return format.Record{Line: 1, Err: failure}, nil
}

func (z *zipped) close() error {
	if z.current == nil {
		return nil
	}
	err := z.current.Close()
	z.current = nil
	return err
}
