package main

import (
	"strconv"

	"github.com/spf13/cobra"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/cyk"
)

type pdaRunCommand struct {
	machineFlags
	texts textFlags
	out   outputFlags
	show  string
	mode  cyk.Mode
}

func newPDARunCommand() *cobra.Command {
	var c pdaRunCommand
	cmd := &cobra.Command{
		Use:   "run MACHINE [TEXT]",
		Short: "Tell whether an automaton accepts a text, and show a run with its stack",
		Long: `Tell whether an automaton accepts a text, and show a run with its stack.
Without TEXT, each line of standard input is one text. See cyk pda --help for MACHINE.`,
		Example: `  cyk pda run 0n1n 0011
  cyk pda run aibjck aabcc -o run.html
  cyk pda run wwr "" --show verdict`,
		Args: arguments(1, 2),
		RunE: c.run,
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVar(&c.show, "show", "verdict,steps", "`parts` to show: verdict, steps")
	flags.StringVar((*string)(&c.mode), "as", "auto", "`mode` in which a text is read: auto, tokens or chars")
	c.out.add(cmd, formatCSV)
	c.add(cmd)
	flags.IntVar(&c.limits.Steps, "max-steps", classic.DefaultMaxSteps, "limit on the steps shown")
	flags.IntVar(&c.limits.Budget, "budget", classic.DefaultBudget, "limit on the steps of the search")
	c.texts.add(cmd)
	return cmd
}

func (c *pdaRunCommand) run(cmd *cobra.Command, args []string) error {
	parts, err := cyk.ParseParts(c.show)
	if err != nil {
		return err
	}
	if format, _ := c.out.chosen(); format == formatCSV || len(parts) == 0 {
		parts = []cyk.Part{cyk.ShowVerdict}
	}
	automaton, err := c.open(cmd, args[0], cyk.WithMode(c.mode))
	if err != nil {
		return err
	}
	reportNotes(cmd, automaton.Notes())
	header := []string{"text", "accepted", "why"}
	return c.texts.showTexts(cmd, args[1:], &c.out, header, func(p *printer, text string) error {
		run, err := automaton.Run(cmd.Context(), text, parts...)
		if err != nil {
			return err
		}
		if p.format == formatCSV {
			err = p.row(header, []string{text, strconv.FormatBool(run.Accepted), run.Why})
		} else {
			err = p.print(run)
		}
		if err == nil && !run.Accepted {
			return errRejected
		}
		return err
	})
}
