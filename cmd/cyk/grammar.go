package main

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/pos"
	"github.com/cyklab/cyklab/render"
	"github.com/cyklab/cyklab/tree"
)

// grammarCommands are the subcommands of "cyk grammar".
var grammarCommands = []func() *cobra.Command{
	newCheckCommand, newCNFCommand, newGNFCommand, newLeftRecursionCommand, newLeftFactorCommand, newTableCommand,
	newGenerateCommand, newAmbiguityCommand, newCompareCommand, newPumpCommand, newLearnCommand, newEstimateCommand,
}

func newGrammarCommand() *cobra.Command {
	cmd := group(&cobra.Command{
		Use:   "grammar",
		Short: "Check, convert, search and learn grammars",
		Long: `Check, convert, search and learn grammars.
GRAMMAR is a file, english, tweets, the rules themselves, or - for standard input.`,
		Example: `  cyk grammar check examples/sipser.cfg
  cyk grammar ambiguity "E → E + E | a"`,
	})
	for _, command := range grammarCommands {
		cmd.AddCommand(command())
	}
	return cmd
}

// grammarFlags are those that every command on grammars has.
type grammarFlags struct {
	outputFlags
	source sourceFlags
	more   []string // further parts of the grammar
	limits cyk.Limits
}

func (f *grammarFlags) add(cmd *cobra.Command, extra ...render.Format) {
	cmd.Flags().SortFlags = false
	f.outputFlags.add(cmd, extra...)
	cmd.Flags().StringArrayVarP(&f.more, "grammar", "g", nil, "a further `file` of the grammar, such as its lexicon")
	f.source.add(cmd, &f.limits)
}

// parser takes a GRAMMAR argument, which may be standard input.
func (f *grammarFlags) parser(cmd *cobra.Command, name string, options ...cyk.Option) (*cyk.Parser, error) {
	return f.source.load(append([]string{name}, f.more...), cmd.InOrStdin(), f.limits, options...)
}

// load returns a grammar, and tells how it was read.
func (f *grammarFlags) load(cmd *cobra.Command, name string) (*grammar.Grammar, error) {
	parser, err := f.parser(cmd, name)
	if err != nil {
		return nil, err
	}
	reportGrammar(cmd, parser.Grammar())
	return parser.Grammar(), nil
}

// showGrammar writes a grammar; as text, in the form that NLTK reads too.
func (o *outputFlags) showGrammar(cmd *cobra.Command, g *grammar.Grammar) error {
	if format, err := o.chosen(); err != nil || format != render.Text {
		return o.show(cmd, g)
	}
	return o.write(cmd, func(w io.Writer) error {
		_, err := fmt.Fprintln(w, g.NLTK())
		return err
	})
}

func newCheckCommand() *cobra.Command {
	var f grammarFlags
	var taggerName string
	cmd := &cobra.Command{
		Use:   "check GRAMMAR",
		Short: "Show how a grammar was read, its likely mistakes, and facts about it",
		Example: `  cyk grammar check examples/sipser.cfg
  cyk grammar check "S → NP VBD; NP → DT Nuon; Noun → NN | NNS" --format json`,
		Args: arguments(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			tagger, err := pos.Named(taggerName)
			if err != nil {
				return err
			}
			parser, err := f.parser(cmd, args[0], cyk.WithTagger(tagger))
			if err != nil {
				return err
			}
			return f.show(cmd, parser.Check())
		},
	}
	cmd.Flags().StringVar(&taggerName, "tagger", "tweets", "`name` of the tagger whose tags the grammar may use")
	f.add(cmd)
	return cmd
}

func reportEmpty(cmd *cobra.Command, g *grammar.Grammar) {
	if g.Empty() {
		report(cmd.ErrOrStderr(), "note: the language is empty: no string can be derived from "+g.Start())
	}
}

// cnfFlags say how to convert to Chomsky normal form.
type cnfFlags struct{ grammar.CNFOptions }

func (f *cnfFlags) add(cmd *cobra.Command) {
	cmd.Flags().StringVar((*string)(&f.Method), "method", string(grammar.Efficient), "`name` of the way to normal form: efficient, sipser or jurafsky-martin")
	cmd.Flags().IntVar(&f.MaxSymbols, "max-symbols", grammar.DefaultMaxSymbols, "limit on the symbols in the converted grammar")
}

func newCNFCommand() *cobra.Command {
	var f grammarFlags
	var cnf cnfFlags
	var steps, trim bool
	cmd := &cobra.Command{
		Use:   "cnf GRAMMAR",
		Short: "Convert a grammar to Chomsky normal form",
		Example: `  cyk grammar cnf "S → aSb | ε"
  cyk grammar cnf examples/sipser.cfg --method sipser --steps -o cnf.tex`,
		Args: arguments(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			g, err := f.load(cmd, args[0])
			if err != nil {
				return err
			}
			reportEmpty(cmd, g)
			conversion, err := g.CNF(cnf.CNFOptions)
			switch {
			case err != nil:
				return err
			case steps:
				return f.show(cmd, conversion)
			case trim:
				return f.showGrammar(cmd, conversion.Grammar.Trim())
			}
			return f.showGrammar(cmd, conversion.Grammar)
		},
	}
	cmd.Flags().BoolVar(&steps, "steps", false, "show every stage, with the rules added and removed")
	cmd.Flags().BoolVar(&trim, "trim", false, "leave out the nonterminals that have become unreachable")
	cmd.MarkFlagsMutuallyExclusive("steps", "trim")
	cnf.add(cmd)
	f.add(cmd)
	return cmd
}

func newLearnCommand() *cobra.Command {
	var out outputFlags
	var options grammar.LearnOptions
	var reader tree.Reader
	cmd := &cobra.Command{
		Use:   "learn TREEBANK...",
		Short: "Estimate a probabilistic grammar from trees in Penn brackets",
		Long: `Estimate a probabilistic grammar from trees in Penn brackets.
TREEBANK is a file, a folder of files, or - for standard input.`,
		Example: `  cyk grammar learn examples/trees.mrg
  cyk grammar learn examples/trees.mrg --terminals words -o learned.pcfg`,
		Args: arguments(1, -1),
		RunE: func(cmd *cobra.Command, args []string) error {
			trees := reader.ReadFiles(args...)
			if len(args) == 1 && args[0] == "-" {
				trees = reader.Read("standard input", cmd.InOrStdin())
			}
			g, err := grammar.Learn(trees, options)
			if err != nil {
				return err
			}
			reportGrammar(cmd, g)
			return out.showGrammar(cmd, g)
		},
	}
	flags := cmd.Flags()
	flags.StringVar((*string)(&options.Terminals), "terminals", string(grammar.AutoLeaves), "`kind` of the terminals: tags, words, or auto, which takes Penn's tags")
	flags.IntVar(&options.MinCount, "min-count", 1, "leave out the rules seen less often")
	flags.IntVar(&reader.MaxDepth, "max-depth", tree.DefaultMaxDepth, "limit on the nesting of brackets")
	out.add(cmd)
	return cmd
}
