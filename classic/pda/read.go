package pda

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/internal/doc"
	"github.com/cyklab/cyklab/internal/limit"
	"github.com/cyklab/cyklab/internal/textfile"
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
	most := cmp.Or(r.MaxSize, DefaultMaxSize)
	text, guessed, err := textfile.ReadAll(in, most)
	if errors.Is(err, textfile.ErrTooLong) {
		err = limit.Exceeded("the automaton is larger than", most, "bytes", "--max-machine", "pda.Reader.MaxSize")
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	read := readText
	if start := strings.TrimSpace(text); strings.HasPrefix(start, "<?xml") || strings.HasPrefix(start, "<structure") || strings.HasPrefix(start, "<!--") {
		read = readJFLAP
	}
	m, err := read(text)
	if err != nil {
		return nil, fmt.Errorf("%s:%w", name, err)
	}
	if guessed {
		m.notef("The file is not UTF-8, so it was read as Windows-1252. If a symbol is wrong, save it as UTF-8.")
	}
	m.noteSlips()
	return m, nil
}

// errorAt starts an error with its line number, for the file's name to go before.
func errorAt(line int, format string, args ...any) error {
	return fmt.Errorf("%d: %w", line, fmt.Errorf(format, args...))
}

func (m *Machine) notef(format string, args ...any) {
	m.Notes = append(m.Notes, fmt.Sprintf(format, args...))
}

// noteSlips points at what is most likely a slip of the pen.
func (m *Machine) noteSlips() {
	pushed, popped, used := slices.Clone(m.Stack), []string{}, nameSet{}
	for _, t := range m.Transitions {
		pushed, popped = append(pushed, t.Push...), append(popped, t.Pop...)
		used[t.From], used[t.To] = true, true
	}
	advice := "The stack starts as " + doc.Quote(spell(m.Stack)) + "; to change that, use --stack (Stack in Go)."
	if never := missingFrom(setOf(pushed), popped); len(never) > 0 {
		m.notef("Popped but never pushed: %s. %s", doc.Series(never, "and"), advice)
	} else if needs := m.neededToStart(); len(needs) > 0 {
		m.notef("The automaton cannot make a first move, for which it needs %s on the stack. %s", doc.Series(needs, "or"), advice)
	}
	long := slices.DeleteFunc(pushed, isCharacter)
	if never := missingFrom(setOf(popped), long); len(never) > 0 {
		m.notef("Pushed as one symbol but never popped: %s. Put spaces between symbols.", doc.Series(never, "and"))
	}
	if alone := missingFrom(used, append([]string{m.Start}, m.Final...)); len(alone) > 0 && len(used) > 0 {
		m.notef("No transition has the state %s.", doc.Series(alone, "or"))
	}
}

// neededToStart quotes what the start state's transitions pop, if the initial
// stack suits none of them. Some books write z where JFLAP has Z.
func (m *Machine) neededToStart() []string {
	var needs []string
	for _, t := range m.Transitions {
		if t.From == m.Start {
			if len(t.Pop) <= len(m.Stack) && slices.Equal(t.Pop, m.Stack[:len(t.Pop)]) {
				return nil
			}
			needs = append(needs, doc.Quote(spell(t.Pop)))
		}
	}
	return distinct(needs)
}

// missingFrom quotes the names that are not in a set.
func missingFrom(set nameSet, names []string) (quoted []string) {
	for _, name := range distinct(slices.Clone(names)) {
		if !set[name] {
			quoted = append(quoted, doc.Quote(name))
		}
	}
	return quoted
}
