// Package source says what a grammar argument is, and loads it. Nothing else
// decides that, so the library, the command and the page take the same arguments.
//
// An argument is a built-in name, the path of a file or of a trained model, "-"
// for standard input, or a text. A file or a text holds a grammar or an automaton.
package source

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/classic/pda"
	"github.com/cyklab/cyklab/data"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/model"
	"github.com/cyklab/cyklab/internal/notation"
)

// The built-in grammars. Package pda has the built-in automata.
const (
	English = "english"
	Tweets  = "tweets"
)

// A Loader loads arguments. Its zero value reads no files.
type Loader struct {
	// Files says that an argument may be a path. A stranger's input never is.
	Files bool
	// NoText says that an argument is never itself a grammar or an automaton.
	NoText bool
	// Stdin is what "-" stands for, unless it is nil.
	Stdin io.Reader
	// Reader reads grammars. Its MaxSize limits automata too.
	Reader grammar.Reader
	// Limits are for the charts of a trained model.
	Limits chart.Limits
	// PreferAutomaton settles doubts in favour of an automaton, not a grammar.
	PreferAutomaton bool
}

type kind int

const (
	text kind = iota
	file
	standardInput
	builtinGrammar
	builtinAutomaton
	trainedModel
)

// kindOf says what an argument is. A built-in name goes before a file of that
// name only if it is of the preferred sort.
func (l Loader) kindOf(argument string) kind {
	builtin := builtinKind(strings.TrimSpace(argument))
	preferred := builtin != text && (builtin == builtinAutomaton) == l.PreferAutomaton
	switch {
	case argument == "-" && l.Stdin != nil:
		return standardInput
	case preferred || !l.Files:
		return builtin
	case model.IsAt(argument):
		return trainedModel
	case exists(argument):
		return file
	case builtin != text || !l.NoText && notation.LooksLikeRules(argument):
		return builtin
	}
	return file // which is missing
}

// builtinKind returns text for a name that is not built in.
func builtinKind(name string) kind {
	switch name {
	case English:
		return builtinGrammar
	case Tweets:
		return trainedModel
	}
	if _, err := pda.Builtin(name); err == nil {
		return builtinAutomaton
	}
	return text
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

// IsText reports whether a command's argument is itself a grammar or an automaton.
func IsText(argument string) bool { return Loader{Files: true}.kindOf(argument) == text }

// IsBuiltinAutomaton reports whether a command's argument names a built-in automaton.
func IsBuiltinAutomaton(argument string) bool {
	return Loader{Files: true}.kindOf(argument) == builtinAutomaton
}

// Load loads one argument, or several that make one grammar, such as its rules and its lexicon.
func (l Loader) Load(arguments ...string) (*Source, error) {
	var parts []grammar.Source
	for _, argument := range arguments {
		switch kind := l.kindOf(argument); kind {
		case text:
			parts = append(parts, grammar.Source{Text: strings.NewReader(argument)})
		case standardInput:
			parts = append(parts, grammar.Source{Name: "standard input", Text: l.Stdin})
		case builtinGrammar:
			if len(arguments) == 1 {
				g, err := grammar.Parse(data.English)
				return &Source{Grammar: g, Name: English}, err
			}
			parts = append(parts, grammar.Source{Name: English, Text: strings.NewReader(data.English)})
		case file:
			opened, err := os.Open(argument)
			if err != nil {
				return nil, l.withBuiltins(err)
			}
			defer func() { _ = opened.Close() }()
			parts = append(parts, grammar.Source{Name: argument, Text: opened})
		default:
			if len(arguments) > 1 {
				return nil, fmt.Errorf("%s cannot be joined with other rules", argument)
			}
			return l.loadWhole(kind, argument)
		}
	}
	return l.Read(parts...)
}

// loadWhole loads a built-in automaton or a trained model.
func (l Loader) loadWhole(kind kind, argument string) (*Source, error) {
	if name := strings.TrimSpace(argument); builtinKind(name) == kind {
		argument = name
	}
	if kind == builtinAutomaton {
		machine, err := pda.Builtin(argument)
		return &Source{Machine: machine, Name: argument}, err
	}
	trained, err := model.Load(argument, l.Reader, l.Limits)
	if err != nil {
		return nil, err
	}
	return &Source{Grammar: trained.Grammar, Model: trained, Name: argument}, nil
}

// withBuiltins adds the built-in names to the error for a missing file.
func (l Loader) withBuiltins(err error) error {
	switch {
	case !errors.Is(err, fs.ErrNotExist):
		return err
	case l.PreferAutomaton:
		return fmt.Errorf("%w; the built-in automata are 0n1n, wwr and aibjck", err)
	}
	return fmt.Errorf("%w; the built-in grammars are english and tweets", err)
}
