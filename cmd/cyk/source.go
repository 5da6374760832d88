package main

import (
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/data"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/model"
	"github.com/cyklab/cyklab/internal/notation"
)

// sourceFlags say how a grammar's text is read.
type sourceFlags struct{ start, notation string }

func (f *sourceFlags) add(cmd *cobra.Command, limits *cyk.Limits) {
	flags := cmd.Flags()
	flags.StringVar(&f.start, "start", "", "the start `symbol` (default the first rule's left side)")
	flags.StringVar(&f.notation, "notation", "auto", "`name` of the grammar's notation:\n"+notation.Names())
	flags.IntVar(&limits.Grammar, "max-grammar", grammar.DefaultMaxSize, "limit on a grammar's size, in `bytes`")
}

// load takes the parts of one grammar. Each is a file, a built-in name, the rules
// themselves, or - for stdin, unless that is nil.
func (f *sourceFlags) load(parts []string, stdin io.Reader, limits cyk.Limits, options ...cyk.Option) (*cyk.Parser, error) {
	options = append(options, cyk.WithLimits(limits), cyk.WithStart(f.start), cyk.WithNotation(f.notation))
	isStdin := func(part string) bool { return part == "-" && stdin != nil }
	if len(parts) == 1 && !isStdin(parts[0]) && !isInline(parts[0]) {
		return cyk.Load(parts[0], options...)
	}
	sources := make([]grammar.Source, len(parts))
	for n, part := range parts {
		switch {
		case isStdin(part):
			sources[n] = grammar.Source{Name: "standard input", Text: stdin}
		case isInline(part):
			sources[n].Text = strings.NewReader(part)
		case part == "english":
			sources[n] = grammar.Source{Name: part, Text: strings.NewReader(data.English)}
		case part == "tweets" || model.IsAt(part):
			return nil, fmt.Errorf("%s is a learned grammar, and cannot be joined with other rules", part)
		default:
			file, err := os.Open(part)
			if err != nil {
				return nil, err
			}
			defer func() { _ = file.Close() }()
			sources[n] = grammar.Source{Name: part, Text: file}
		}
	}
	g, err := grammar.Reader{MaxSize: limits.Grammar, Start: f.start, Notation: f.notation}.ReadAll(sources...)
	if err != nil {
		return nil, err
	}
	return cyk.FromGrammar(g, options...)
}

// isInline reports whether an argument is the rules themselves.
func isInline(argument string) bool {
	_, err := os.Stat(argument)
	return err != nil && notation.LooksLikeRules(argument)
}
