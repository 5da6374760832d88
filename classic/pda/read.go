package pda

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/cyklab/cyklab/internal/files/textfile"
	"github.com/cyklab/cyklab/internal/limit"
	"github.com/cyklab/cyklab/internal/notation/jflap"
	"github.com/cyklab/cyklab/note"
)

// DefaultMaxSize is the size in bytes of the largest file that a [Reader]
// takes, unless told otherwise.
const DefaultMaxSize = 8 << 20

// A Reader reads automata. Its zero value is ready for use.
type Reader struct {
	// MaxSize limits the file's size in bytes. Zero means [DefaultMaxSize].
	MaxSize int
}

// Parse reads an automaton from its text, plain or JFLAP's.
func Parse(text string) (*Machine, error) { return Reader{}.Read("automaton", strings.NewReader(text)) }

// ReadFile reads an automaton from a file, plain or JFLAP's, in any common encoding.
func ReadFile(path string) (*Machine, error) { return Reader{}.ReadFile(path) }

// ReadFile is like the function [ReadFile], within the Reader's limit.
func (r Reader) ReadFile(path string) (*Machine, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	return r.Read(path, file)
}

// Read reads an automaton to its end. The name is for errors.
func (r Reader) Read(name string, in io.Reader) (*Machine, error) {
	maximum := cmp.Or(r.MaxSize, DefaultMaxSize)
	text, guessed, err := textfile.ReadAll(in, maximum)
	if errors.Is(err, textfile.ErrTooLong) {
		err = limit.Exceeded(limit.MachineSize, "the automaton is larger than", maximum, "bytes")
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	read := readText
	if jflap.Is(text) {
		read = readJFLAP
	}
	m, err := read(text)
	if fault, ok := errors.AsType[*note.Error](err); ok {
		fault.File = name
		if guessed {
			fault.Text += ". The file is not UTF-8, which may be the cause"
		}
	}
	if err != nil {
		return nil, err
	}
	if guessed {
		m.notef("The file is not UTF-8, so it was read as Windows-1252. If a symbol is wrong, save it as UTF-8.")
	}
	return m, nil
}

// errorAt returns an error at a line. [Reader.Read] adds the file's name.
func errorAt(line int, format string, args ...any) error {
	return note.Place{Line: line}.Wrap(fmt.Errorf(format, args...))
}

func (m *Machine) notef(format string, args ...any) {
	m.Notes = append(m.Notes, fmt.Sprintf(format, args...))
}
