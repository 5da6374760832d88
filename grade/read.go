package grade

import (
	"archive/zip"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/pda"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/files/folder"
	"github.com/cyklab/cyklab/internal/files/textfile"
	"github.com/cyklab/cyklab/internal/limit"
	"github.com/cyklab/cyklab/internal/notation/jflap"
)

// A Submission is a file that holds a grammar or an automaton.
type Submission struct {
	Name string
	Open func() (io.ReadCloser, error)
}

// Text returns a submission that is in memory.
func Text(name, text string) Submission {
	return Submission{name, func() (io.ReadCloser, error) { return io.NopCloser(strings.NewReader(text)), nil }}
}

func unreadable(name string, err error) Submission {
	return Submission{name, func() (io.ReadCloser, error) { return nil, err }}
}

// Files returns a submission for each file, for each file below a folder, and
// for each file in a zip archive. Hidden files and READMEs there are left out.
// A path that cannot be read gives a submission that says so.
func Files(paths ...string) (submissions []Submission) {
	for _, root := range paths {
		files, err := folder.Files(root)
		if err != nil {
			submissions = append(submissions, unreadable(root, err))
		}
		for _, name := range files {
			if strings.EqualFold(filepath.Ext(name), ".zip") {
				submissions = append(submissions, zipped(name)...)
			} else {
				submissions = append(submissions, Submission{name, func() (io.ReadCloser, error) { return os.Open(name) }})
			}
		}
	}
	return submissions
}

var ignoredMember = regexp.MustCompile(`(?i)(^|/)(\.|__MACOSX/|readme)|/$`)

func zipped(name string) (submissions []Submission) {
	archive, err := zip.OpenReader(name)
	if archive == nil {
		return []Submission{unreadable(name, err)}
	}
	defer func() { _ = archive.Close() }()
	for n, member := range archive.File {
		if !ignoredMember.MatchString(member.Name) {
			submissions = append(submissions, Submission{name + "/" + member.Name, func() (io.ReadCloser, error) { return openMember(name, n) }})
		}
	}
	if submissions == nil {
		return []Submission{unreadable(name, errors.New("the zip file holds no files"))}
	}
	return submissions
}

func openMember(name string, n int) (io.ReadCloser, error) {
	archive, err := zip.OpenReader(name)
	if archive == nil {
		return nil, err
	}
	var member io.Reader
	if err = fs.ErrNotExist; n < len(archive.File) {
		member, err = archive.File[n].Open()
	}
	if err != nil {
		return nil, errors.Join(err, archive.Close())
	}
	return struct {
		io.Reader
		io.Closer
	}{member, archive}, nil
}

// A Work is what a submission holds.
type Work struct {
	// Grammar is the grammar, or one for the automaton's language.
	Grammar *grammar.Grammar
	Machine *pda.Machine // nil for a grammar
}

var (
	transition = regexp.MustCompile(`(?m)^\s*(δ|delta|d)?\s*\(?\s*[\pL\pN_']+\s*,[^,\n]{0,20},[^,\n]{0,20}(→|->|=>|=)`)
	jflapType  = regexp.MustCompile(`<type>\s*grammar\s*</type>`)
)

// Read reads a submission as a grammar or an automaton, whichever it is. Of
// automata, the reader's MaxSize alone applies.
func (s Submission) Read(ctx context.Context, reader grammar.Reader) (Work, error) {
	file, err := s.Open()
	if err != nil {
		return Work{}, err
	}
	defer func() { _ = file.Close() }()
	maxSize := cmp.Or(reader.MaxSize, grammar.DefaultMaxSize)
	text, _, err := textfile.ReadAll(file, maxSize)
	if errors.Is(err, textfile.ErrTooLong) {
		err = limit.Exceeded(limit.GrammarSize, "the file is larger than", maxSize, "bytes")
	}
	if err != nil {
		return Work{}, fmt.Errorf("%s: %w", path.Base(s.Name), err)
	}
	name, isMachine := filepath.Base(s.Name), transition.MatchString(text) || strings.EqualFold(path.Ext(s.Name), ".pda")
	if jflap.Is(text) {
		isMachine = !jflapType.MatchString(text)
	}
	if !isMachine {
		g, err := reader.Read(name, strings.NewReader(text))
		return Work{Grammar: g}, err
	}
	machine, err := pda.Reader{MaxSize: maxSize}.Read(name, strings.NewReader(text))
	if err != nil {
		return Work{}, err
	}
	g, err := machine.Grammar(ctx, classic.Limits{})
	return Work{g, machine}, err
}
