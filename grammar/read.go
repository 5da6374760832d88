package grammar

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/internal/files/textfile"
	"github.com/cyklab/cyklab/internal/limit"
	"github.com/cyklab/cyklab/internal/notation/jflap"
	"github.com/cyklab/cyklab/internal/view/doc"
)

// DefaultMaxSize is the size in bytes of the largest grammar that a [Reader]
// takes, unless told otherwise.
const DefaultMaxSize = 32 << 20

// A Reader reads grammars. Its zero value is ready for use.
type Reader struct {
	// MaxSize limits the grammar's size in bytes. Zero means [DefaultMaxSize].
	MaxSize int
}

// A SyntaxError says where and why a grammar could not be read.
type SyntaxError struct {
	File string // "" for a grammar that is not from a file
	Line int    // from 1; for [FromTuples], the number of the tuple
	Msg  string
}

func (e *SyntaxError) Error() string {
	if e.File == "" {
		return fmt.Sprintf("grammar, line %d: %s", e.Line, e.Msg)
	}
	return fmt.Sprintf("%s:%d: %s", e.File, e.Line, e.Msg)
}

// Parse reads a grammar from its text, in any notation.
func Parse(text string) (*Grammar, error) { return Reader{}.Read("", strings.NewReader(text)) }

// ReadFile reads a grammar from a file, in any notation and any common encoding.
func ReadFile(path string) (*Grammar, error) { return Reader{}.ReadFile(path) }

// ReadFile is like the function [ReadFile], within the Reader's limit.
func (r Reader) ReadFile(path string) (*Grammar, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	return r.Read(path, file)
}

// Read reads a grammar to its end. The name is for errors.
func (r Reader) Read(name string, in io.Reader) (*Grammar, error) {
	most := cmp.Or(r.MaxSize, DefaultMaxSize)
	text, guessed, err := textfile.ReadAll(in, most)
	if errors.Is(err, textfile.ErrTooLong) {
		err = limit.GrammarSize.Exceeded("the grammar is larger than", most, "bytes")
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", cmp.Or(name, "grammar"), err)
	}
	s := &source{file: name}
	var g *Grammar
	text = unwrap(text)
	switch {
	case jflap.Is(text):
		g, err = s.readJFLAP(text)
	case looksLikeTuples(text):
		g, err = s.finish(s.readTuples(text))
	default:
		g, err = s.finish(s.readLines(text))
	}
	if fault, ok := errors.AsType[*SyntaxError](err); ok && guessed {
		fault.Msg += ". The file is not UTF-8, which may be the cause"
	}
	if err != nil {
		return nil, err
	}
	if at := slices.IndexFunc(g.symbols, func(s Symbol) bool { return guessed && !isASCII(s.Name) }); at >= 0 {
		g.notes = append(g.notes, fmt.Sprintf("The file is not UTF-8, so it was read as Windows-1252. If %s is wrong, save it as UTF-8.",
			doc.Quote(g.symbols[at].Name)))
	}
	return g, nil
}

// A source is a grammar on its way from text to rules.
type source struct {
	file       string
	statements []statement
	names      map[string]bool // the nonterminals
	start      string
	startLine  int
	hasArrows  bool   // real ones, so = and : are none
	spacing    string // "compact" or "spaced" if a directive says so
	notes      []string
	noted      map[string]bool
}

// A statement is a left side with all that follows its arrow.
type statement struct {
	line     int
	left     string
	brackets string // those round the left side, such as "<>"
	arrow    string
	right    []lexeme
}

func (s *source) errorf(line int, format string, args ...any) error {
	return &SyntaxError{File: s.file, Line: line, Msg: fmt.Sprintf(format, args...)}
}

// notef records a choice between two readings, at the first line where it is made.
func (s *source) notef(line int, format string, args ...any) {
	if s.noted == nil {
		s.noted = map[string]bool{}
	}
	if !s.noted[format] {
		s.noted[format] = true
		s.notes = append(s.notes, fmt.Sprintf("Line %d: ", line)+fmt.Sprintf(format, args...))
	}
}

func (s *source) declare(name string) {
	if s.names == nil {
		s.names = map[string]bool{}
	}
	s.names[name] = true
}

func (s *source) add(st statement) {
	if n := len(s.statements); n == 0 || s.statements[n-1].left != st.left {
		s.declare(st.left)
	}
	s.statements = append(s.statements, st)
}

// finish takes the statements through the remaining stages, unless there was
// an error in finding them.
func (s *source) finish(err error) (*Grammar, error) {
	if err != nil {
		return nil, err
	}
	if len(s.statements) == 0 {
		return nil, s.errorf(1, "there are no rules; a rule looks like S -> NP VP")
	}
	s.start = cmp.Or(s.start, s.statements[0].left)
	if !s.names[s.start] {
		return nil, s.errorf(s.startLine, "the start symbol %s has no rules", doc.Quote(s.start))
	}
	alternatives, err := s.alternatives()
	if err != nil {
		return nil, err
	}
	s.bareWordsInBNF(alternatives)
	alternatives = s.expandDots(alternatives)
	s.dropClosingStop(alternatives)
	compact, err := s.isCompact(alternatives)
	if err != nil {
		return nil, err
	}
	s.rareEmptyMarks(alternatives, compact)
	if !compact {
		if alternatives, err = s.expandShorthand(alternatives); err != nil {
			return nil, err
		}
	}
	s.takeApart(alternatives, compact)
	return s.resolve(alternatives)
}
