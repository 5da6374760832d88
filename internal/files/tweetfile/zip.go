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

// readZip reads a workbook, or the files of posts in a zip archive.
func readZip(f *format.File) error {
	whole, ok := f.Source.(Seekable)
	if !ok {
		data, err := io.ReadAll(io.LimitReader(f.Bytes, min(int64(f.MaxUnpackedBytes), math.MaxInt64-1)+1))
		if err != nil {
			return err
		}
		if len(data) > f.MaxUnpackedBytes {
			return f.TooLarge()
		}
		whole = bytes.NewReader(data)
	}
	archive, err := zip.NewReader(whole, whole.Size())
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // nothing is written, so a path does no harm
		return damaged("zip", err)
	}
	has := func(name string) bool {
		return slices.ContainsFunc(archive.File, func(member *zip.File) bool { return member.Name == name })
	}
	isOffice := has("[Content_Types].xml")
	members := archive.File
	if !isOffice {
		members = postFiles(members)
	}
	// What is left of the limit is for what the members hold in their turn.
	options := f.Options
	for _, member := range members {
		if member.UncompressedSize64 > uint64(options.MaxUnpackedBytes) {
			return f.TooLarge()
		}
		options.MaxUnpackedBytes -= int(member.UncompressedSize64) // package zip holds a member to this size
	}
	switch {
	case isOffice:
		return table.ReadWorkbook(f, io.NewSectionReader(whole, 0, whole.Size()))
	case has("content.xml"):
		return errors.New("this is an OpenDocument file; save it as .xlsx or CSV")
	case len(members) == 0:
		return errors.New("the zip file holds no CSV, JSON, workbook or text file")
	}
	return readMembers(f, archive, members, options)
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

// readMembers reads several files as one, with the layout of the first that can
// be opened. A member that cannot be opened counts as one broken row.
func readMembers(f *format.File, archive *zip.Reader, members []*zip.File, options format.Options) error {
	several := len(members) > 1
	for _, member := range members {
		options.Beside = func(name string) (io.ReadCloser, error) { return archive.Open(path.Join(path.Dir(member.Name), name)) }
		r, err := openMember(member, options)
		if err != nil {
			f.Add(format.Record{Line: 1, Err: err})
			continue
		}
		if f.Format == "" {
			f.Layout = r.Layout
			f.Format += " in " + wording.Quote(member.Name)
			if several {
				f.Format += " and " + wording.Count(len(members)-1, "other file")
				f.Columns = append(f.Columns, memberColumn)
				f.FreeForm = true
			}
		}
		for record, ok := r.next(); ok && !f.Stopped; record, ok = r.next() {
			if several && record.Err != nil {
				record.Err = fmt.Errorf("in %s: %w", member.Name, record.Err)
			} else if several {
				record.Fields = append(record.Fields, format.Field{Name: memberColumn, Value: member.Name})
			}
			f.Add(record)
		}
		r.Close()
		f.Guessed = f.Guessed || r.Guessed
		if r.Err != nil || f.Stopped {
			return r.Err
		}
	}
	return nil
}

func openMember(member *zip.File, options format.Options) (*Reader, error) {
	const encrypted = 1
	if member.Flags&encrypted != 0 {
		return nil, fmt.Errorf("%s: it needs a password; unpack the zip file first", member.Name)
	}
	content, err := member.Open() // it holds only memory, so it needs no closing
	if err != nil {
		return nil, fmt.Errorf("%s: %w", member.Name, err)
	}
	options.MaxUnpackedBytes = max(options.MaxUnpackedBytes, 1) // 0 would mean the default
	return NewReader(member.Name, unpacker{content, "zip"}, options)
}
