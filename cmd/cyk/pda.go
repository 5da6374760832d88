package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/pda"
	"github.com/cyklab/cyklab/render"
)

func newPDACommand() *cobra.Command {
	return group(&cobra.Command{
		Use:   "pda",
		Short: "Run, draw and convert pushdown automata",
		Long: `Run, draw and convert pushdown automata.

MACHINE is a built-in name (0n1n, wwr or aibjck), a JFLAP file, or a file like this:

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

// machineFlags are all that make a [pda.Machine].
type machineFlags struct {
	reader          pda.Reader
	acceptBy, stack string
}

func (f *machineFlags) add(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVar(&f.acceptBy, "accept-by", "", "`way` to accept, whatever the file says: final-state, empty-stack or both")
	flags.StringVar(&f.stack, "stack", "", "`symbols` on the stack at the start, whatever the file says: top first, with spaces")
	flags.IntVar(&f.reader.MaxSize, "max-machine", pda.DefaultMaxSize, "limit on the automaton's size, in `bytes`")
}

// machine takes a MACHINE argument, and reports its notes.
func (f *machineFlags) machine(cmd *cobra.Command, name string) (*pda.Machine, error) {
	m, err := pda.Builtin(name)
	if err != nil {
		m, err = f.reader.ReadFile(name)
	}
	if errors.Is(err, fs.ErrNotExist) {
		err = fmt.Errorf("%w; the built-in automata are 0n1n, wwr and aibjck", err)
	}
	if err != nil {
		return nil, err
	}
	if f.acceptBy != "" {
		if m.AcceptBy, err = pda.ParseAcceptance(f.acceptBy); err != nil {
			return nil, err
		}
	}
	if cmd.Flags().Changed("stack") {
		m.Stack = slices.DeleteFunc(strings.Fields(f.stack), func(symbol string) bool { return symbol == "ε" })
	}
	reportMachine(cmd, m)
	return m, nil
}

// reportMachine tells how an automaton was read where that is in doubt, and of likely slips.
func reportMachine(cmd *cobra.Command, m *pda.Machine) {
	for _, note := range slices.Concat(m.Notes, m.Warnings()) {
		report(cmd.ErrOrStderr(), "note: "+note)
	}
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
	var text string
	switch format, err := out.chosen(); {
	case err != nil:
		return err
	case format == formatSVG:
		text = m.SVG() + "\n"
	case format == formatJFLAP:
		if text, err = m.JFLAP(); err != nil {
			return err
		}
	default:
		return out.show(cmd, m)
	}
	return out.write(cmd, func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	})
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
			m, err := flags.machine(cmd, args[0])
			if err != nil {
				return err
			}
			return showMachine(cmd, out, m)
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
		RunE: func(cmd *cobra.Command, args []string) error {
			g, err := f.load(cmd, args[0])
			if err != nil {
				return err
			}
			return showMachine(cmd, f.outputFlags, pda.FromGrammar(g))
		},
	}
	f.add(cmd, formatSVG, formatJFLAP)
	return cmd
}

func newToGrammarCommand() *cobra.Command {
	var flags machineFlags
	var limits classic.Limits
	var out outputFlags
	cmd := &cobra.Command{
		Use:   "to-grammar MACHINE",
		Short: "Make a trimmed grammar for an automaton's language",
		Long: `Make a trimmed grammar for an automaton's language, in a form that NLTK reads too.
The nonterminal p_X_q derives what can be read from state p to state q while X is taken off the stack.`,
		Example: `  cyk pda to-grammar wwr -o wwr.cfg`,
		Args:    arguments(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			m, err := flags.machine(cmd, args[0])
			if err != nil {
				return err
			}
			g, err := m.Grammar(cmd.Context(), limits)
			if err != nil {
				return err
			}
			if g.Empty() {
				report(cmd.ErrOrStderr(), "note: the automaton accepts nothing")
			}
			return out.showGrammar(cmd, g)
		},
	}
	flags.add(cmd)
	out.add(cmd)
	cmd.Flags().IntVar(&limits.Budget, "budget", classic.DefaultBudget, "limit on the rules built on the way")
	return cmd
}
