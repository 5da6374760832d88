package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/source"
	"github.com/cyklab/cyklab/pos"
	"github.com/cyklab/cyklab/render"
)

func newGrammarCommand() *cobra.Command {
	return group(&cobra.Command{
		Use:   "grammar",
		Short: "Check, convert, search and learn grammars",
		Long: `Check, convert, search and learn grammars.
GRAMMAR is a file, english, tweets, the rules themselves, or - for standard input.
A pushdown automaton stands for a grammar of its language.`,
		Example: `  cyk grammar check examples/sipser.cfg
  cyk grammar ambiguity "E → E + E | a"`,
	},
		newCheckCommand(), newCNFCommand(), newGNFCommand(), newLeftRecursionCommand(), newLeftFactorCommand(), newTableCommand(),
		newGenerateCommand(), newAmbiguityCommand(), newCompareCommand(), newPumpCommand(), newLearnCommand(), newEstimateCommand(),
	)
}

// grammarFlags are those of every command whose first argument is a grammar.
type grammarFlags struct {
	outputFlags
	sourceFlags
	more   []string // further parts of the grammar
	paired bool     // The command has two languages, and more may be meant for the other one.
	mode   cyk.Mode
	limits cyk.Limits
}

func (f *grammarFlags) add(cmd *cobra.Command, extra ...render.Format) {
	cmd.Flags().SortFlags = false
	f.outputFlags.add(cmd, extra...)
	cmd.Flags().StringArrayVarP(&f.more, "grammar", "g", nil, "a further `file` of the grammar, such as its lexicon")
	f.sourceFlags.add(cmd)
	addGrammarLimit(cmd, &f.limits)
}

// open loads a GRAMMAR argument.
func (f *grammarFlags) open(cmd *cobra.Command, argument string, options ...cyk.Option) (*cyk.Parser, error) {
	options = append(options, cyk.WithLimits(f.limits), cyk.WithMode(f.mode), cyk.WithStdin(cmd.InOrStdin()))
	parts := []string{argument}
	if !f.paired || !source.IsBuiltinAutomaton(argument) {
		parts = append(parts, f.more...)
	}
	return f.sourceFlags.open(cmd, parts, options...)
}

// run returns what a command does: it loads the first argument, tells how that
// was read, and passes the parser and the other arguments on to work.
func (f *grammarFlags) run(work func(cmd *cobra.Command, parser *cyk.Parser, rest []string) error) func(*cobra.Command, []string) error {
	return func(cmd *cobra.Command, args []string) error {
		parser, err := f.open(cmd, args[0])
		if err != nil {
			return err
		}
		reportNotes(cmd, parser.Notes())
		return work(cmd, parser, args[1:])
	}
}

// showGrammar writes a grammar; as text, in the form that NLTK reads too.
func (o *outputFlags) showGrammar(cmd *cobra.Command, g *grammar.Grammar) error {
	return o.showOrText(cmd, g, func() string { return fmt.Sprintln(g.NLTK()) })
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
			var options []cyk.Option
			if cmd.Flags().Changed("tagger") {
				tagger, err := pos.Named(taggerName)
				if err != nil {
					return err
				}
				options = append(options, cyk.WithTagger(tagger))
			}
			parser, err := f.open(cmd, args[0], options...)
			if err != nil {
				return err
			}
			return f.show(cmd, parser.CheckContext(cmd.Context())) // The report has the notes.
		},
	}
	cmd.Flags().StringVar(&taggerName, "tagger", "tweets", "`name` of the tagger whose tags the grammar may use")
	f.add(cmd)
	return cmd
}

func newTableCommand() *cobra.Command {
	var f grammarFlags
	var method string
	cmd := &cobra.Command{
		Use:   "table GRAMMAR",
		Short: "Build an LL or LR table, and explain its conflicts",
		Long: `Build an LL or LR table, with FIRST and FOLLOW and the sets of items, and explain
its conflicts. To run it, use cyk parse --algorithm.`,
		Example: `  cyk grammar table "S → aSb | ε"
  cyk grammar table examples/expression.cfg --method slr -o slr.html`,
		Args: arguments(1, 1),
		RunE: f.run(func(cmd *cobra.Command, parser *cyk.Parser, _ []string) error {
			table, err := parser.BuildTable(cmd.Context(), method)
			if err != nil {
				return err
			}
			return f.show(cmd, table)
		}),
	}
	cmd.Flags().StringVar(&method, "method", "ll1", "`name` of the method: ll1, lr0, slr, lalr or lr1")
	f.add(cmd)
	cmd.Flags().IntVar(&f.limits.Budget, "budget", classic.DefaultBudget, "limit on the steps of building the table")
	return cmd
}
