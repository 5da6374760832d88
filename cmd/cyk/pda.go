package main

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/pda"
	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/render"
)

func newPDACommand() *cobra.Command {
	return group(&cobra.Command{
		Use:   "pda",
		Short: "Run, draw and convert pushdown automata",
		Long: `Run, draw and convert pushdown automata.

MACHINE is a built-in name (0n1n, wwr or aibjck), a grammar, a JFLAP file, or a file like this:

  start: q1
  accept: q1, q4
  q1, ε, ε → q2, $
  q2, 0, ε → q2, 0
  q2, 1, 0 → q3, ε
  q3, 1, 0 → q3, ε
  q3, ε, $ → q4, ε

A transition is: state, read, pop → next state, push. You may type -> and eps.
Of several stack symbols the first is the top. Other lines are "stack: Z", for
what is on the stack at the start, and "accept by: empty stack".`,
		Example: `  cyk pda run 0n1n 0011
  cyk pda show wwr -o wwr.svg
  cyk pda to-grammar aibjck
  cyk pda from-grammar "S → aSb | ε"`,
	}, newPDARunCommand(), newPDAShowCommand(), newFromGrammarCommand(), newToGrammarCommand())
}

// machineFlags are all that make a [cyk.Automaton].
type machineFlags struct {
	source          sourceFlags // for a grammar in its place
	acceptBy, stack string
	limits          cyk.Limits
}

func (f *machineFlags) add(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVar(&f.acceptBy, "accept-by", "", "`way` to accept, whatever the file says: final-state, empty-stack or both")
	flags.StringVar(&f.stack, "stack", "", "`symbols` on the stack at the start, whatever the file says: top first, with spaces")
	f.source.add(cmd)
	flags.IntVar(&f.limits.Grammar, "max-machine", pda.DefaultMaxSize, "limit on the automaton's size, in `bytes`")
}

// open loads a MACHINE argument.
func (f *machineFlags) open(cmd *cobra.Command, argument string, options ...cyk.Option) (*cyk.Automaton, error) {
	options = append(options, cyk.WithLimits(f.limits))
	a, err := cyk.OpenAutomaton([]string{argument}, append(options, f.source.options()...)...)
	if err != nil {
		return nil, err
	}
	if cmd.Flags().Changed("stack") {
		a.Machine.Stack = slices.DeleteFunc(strings.Fields(f.stack), func(symbol string) bool { return symbol == "ε" })
	}
	if f.acceptBy != "" {
		a.Machine.AcceptBy, err = pda.ParseAcceptance(f.acceptBy)
	}
	return a, err
}

// The formats that only an automaton has.
const (
	formatSVG   render.Format = "svg"
	formatJFLAP render.Format = "jff"
)

// showMachine writes an automaton in the format that the flags ask for.
func showMachine(cmd *cobra.Command, out outputFlags, m *pda.Machine) error {
	if extension := strings.ToLower(filepath.Ext(out.path)); out.format == "" && (extension == ".svg" || extension == ".jff") {
		out.format = extension[1:]
	}
	switch format, _ := out.chosen(); format {
	case formatSVG:
		return out.writeText(cmd, m.SVG()+"\n")
	case formatJFLAP:
		text, err := m.JFLAP()
		if err != nil {
			return err
		}
		return out.writeText(cmd, text)
	}
	return out.show(cmd, m)
}

func newPDAShowCommand() *cobra.Command {
	var flags machineFlags
	var out outputFlags
	cmd := &cobra.Command{
		Use:   "show MACHINE",
		Short: "Draw an automaton, or write it as text or for JFLAP",
		Example: `  cyk pda show aibjck -o diagram.svg
  cyk pda show 0n1n -o 0n1n.jff
  cyk pda show 0n1n.jff`,
		Args: arguments(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			a, err := flags.open(cmd, args[0])
			if err != nil {
				return err
			}
			reportNotes(cmd, a.Notes())
			return showMachine(cmd, out, a.Machine)
		},
	}
	flags.add(cmd)
	out.add(cmd, formatSVG, formatJFLAP)
	return cmd
}

func newFromGrammarCommand() *cobra.Command {
	var f grammarFlags
	cmd := &cobra.Command{
		Use:   "from-grammar GRAMMAR",
		Short: "Make an automaton for a grammar's language",
		Example: `  cyk pda from-grammar "S → aSb | ε"
  cyk pda from-grammar "S → aSb | ε" -o anbn.jff`,
		Args: arguments(1, 1),
		RunE: f.run(func(cmd *cobra.Command, parser *cyk.Parser, _ []string) error {
			return showMachine(cmd, f.outputFlags, pda.FromGrammar(parser.Grammar()))
		}),
	}
	f.add(cmd, formatSVG, formatJFLAP)
	return cmd
}

func newToGrammarCommand() *cobra.Command {
	var flags machineFlags
	var out outputFlags
	cmd := &cobra.Command{
		Use:   "to-grammar MACHINE",
		Short: "Make a trimmed grammar for an automaton's language",
		Long: `Make a trimmed grammar for an automaton's language, in a form that NLTK reads too.
The nonterminal p_X_q derives what can be read from state p to state q while X is taken off the stack.`,
		Example: `  cyk pda to-grammar wwr -o wwr.cfg`,
		Args:    arguments(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			a, err := flags.open(cmd, args[0])
			if err != nil {
				return err
			}
			parser, err := a.Parser(cmd.Context())
			if err != nil {
				return err
			}
			reportNotes(cmd, parser.Notes())
			return out.showGrammar(cmd, parser.Grammar())
		},
	}
	flags.add(cmd)
	out.add(cmd)
	cmd.Flags().IntVar(&flags.limits.Budget, "budget", classic.DefaultBudget, "limit on the rules built on the way")
	return cmd
}
