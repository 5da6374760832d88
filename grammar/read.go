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
	"github.com/cyklab/cyklab/internal/notation"
	"github.com/cyklab/cyklab/internal/notation/signs"
	"github.com/cyklab/cyklab/internal/notation/slides"
	"github.com/cyklab/cyklab/internal/notation/syntax"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/note"
)

// DefaultMaxSize is the size in bytes of the largest grammar that a [Reader]
// takes, unless told otherwise.
const DefaultMaxSize = 32 << 20

// A Reader reads grammars. Its zero value is ready for use.
type Reader struct {
	// MaxSize limits the grammar's size in bytes. Zero means [DefaultMaxSize].
	MaxSize int
	// Start is the start symbol. If it is empty, the text names one, or else the
	// first rule gives it.
	Start string
	// Notation is nltk, ebnf, yacc, dcg, columns, json, fcfg, jflap, slides, compact
	// or spaced. If it is empty or auto, the text's own evidence decides.
	Notation string
	// Learned says that the grammar is [Grammar.Learned], even if its text does not.
	Learned bool
}

// A SyntaxError says where and why a grammar could not be read.
type SyntaxError struct {
	File string // "" for a grammar that is not from a file
	Line int    // from 1; for [FromTuples], the number of the tuple
	Msg  string
	// Column counts from 1. It is 0 where only the line is known.
	Column int

	pastLimit bool
}

func (e *SyntaxError) Error() string {
	switch {
	case e.File == "" && e.Column > 0:
		return fmt.Sprintf("grammar, line %d, column %d: %s", e.Line, e.Column, e.Msg)
	case e.File == "":
		return fmt.Sprintf("grammar, line %d: %s", e.Line, e.Msg)
	case e.Column > 0:
		return fmt.Sprintf("%s:%d:%d: %s", e.File, e.Line, e.Column, e.Msg)
	}
	return fmt.Sprintf("%s:%d: %s", e.File, e.Line, e.Msg)
}

// Unwrap gives the error as a [note.Error], like any other that has a place. If
// the text is past one of the reader's limits, that in turn wraps cyk.ErrLimit.
func (e *SyntaxError) Unwrap() error {
	placed := note.Place{File: e.File, Line: e.Line, Column: e.Column}.Wrap(errors.New(e.Msg))
	if e.pastLimit {
		placed.Err = limit.Err
	}
	return placed
}

// Parse reads a grammar from its text, in any notation.
func Parse(text string) (*Grammar, error) { return Reader{}.Read("", strings.NewReader(text)) }

// ReadFile reads a grammar from a file, in any notation and any common encoding.
func ReadFile(path string) (*Grammar, error) { return Reader{}.ReadFile(path) }

// ReadFile is like the function [ReadFile], with the Reader's settings.
func (r Reader) ReadFile(path string) (*Grammar, error) { return r.ReadFiles(path) }

// ReadFiles reads one grammar from several files, such as its rules and its lexicon.
func (r Reader) ReadFiles(paths ...string) (*Grammar, error) {
	sources := make([]Source, len(paths))
	for n, path := range paths {
		file, err := os.Open(path)
		if err != nil {
			return nil, err
		}
		defer func() { _ = file.Close() }()
		sources[n] = Source{path, file}
	}
	return r.ReadAll(sources...)
}

// Read reads a grammar to its end. The name is for errors.
func (r Reader) Read(name string, in io.Reader) (*Grammar, error) { return r.ReadAll(Source{name, in}) }

// A Source is a part of a grammar's text. Its name is for errors, and may be empty.
type Source struct {
	Name string
	Text io.Reader
}

// ReadAll reads one grammar from several sources, each in its own notation.
func (r Reader) ReadAll(sources ...Source) (*Grammar, error) {
	if len(sources) == 0 {
		return nil, errors.New("there is no grammar to read")
	}
	maxSize, anyGuessed := cmp.Or(r.MaxSize, DefaultMaxSize), false
	texts := make([]notation.Source, len(sources))
	for n, source := range sources {
		text, guessed, err := textfile.ReadAll(source.Text, maxSize)
		if errors.Is(err, textfile.ErrTooLong) {
			err = limit.Exceeded(limit.GrammarSize, "the grammar is larger than", maxSize, "bytes")
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %w", cmp.Or(source.Name, "grammar"), err)
		}
		texts[n], anyGuessed = notation.Source{Name: source.Name, Text: text}, anyGuessed || guessed
	}
	g, err := r.fromFiles(func(reversed syntax.Choice) ([]*syntax.File, error) {
		return notation.Read(texts, r.Notation, syntax.Hints{Reversed: reversed, MaxSize: maxSize, Start: r.Start})
	}, "")
	if fault, ok := errors.AsType[*SyntaxError](err); ok && anyGuessed {
		fault.Msg += ". The file is not UTF-8, which may be the cause"
	}
	if err != nil {
		return nil, err
	}
	if at := slices.IndexFunc(g.symbols, func(s Symbol) bool { return anyGuessed && !signs.IsASCII(s.Name) }); at >= 0 {
		g.remark("The file is not UTF-8, so it was read as Windows-1252. If "+wording.Quote(g.symbols[at].Name)+" is wrong, save it as UTF-8.", note.Cure{})
	}
	g.learned = r.Learned || strings.HasPrefix(texts[0].Text, notation.LearnedMark)
	return g, nil
}

// FromTuples makes a grammar of tuples that each hold a left side and then its
// right side. An element may hold several symbols, bars and weights, as a line
// of a grammar does. A left side alone has the empty right side.
func FromTuples[Tuple ~[]string](tuples []Tuple) (*Grammar, error) {
	numbered := make([]slides.Tuple, len(tuples))
	for n, tuple := range tuples {
		numbered[n] = slides.Tuple{Line: n + 1, Elements: slices.Clone(tuple)}
	}
	return Reader{}.fromFiles(func(reversed syntax.Choice) ([]*syntax.File, error) {
		file, err := slides.ReadTuples(numbered, nil, syntax.Hints{Reversed: reversed, MaxSize: DefaultMaxSize}, "")
		return []*syntax.File{file}, err
	}, "")
}
