package main

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/render"
)

type pdaRunCommand struct {
	machineFlags
	texts  textFlags
	out    outputFlags
	limits classic.Limits
	show   string
	mode   string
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
	flags.StringVar(&c.mode, "as", "auto", "`mode` in which a text is read: auto, tokens or chars")
	c.out.add(cmd, formatCSV)
	c.add(cmd)
	flags.IntVar(&c.limits.Steps, "max-steps", classic.DefaultMaxSteps, "limit on the steps shown")
	flags.IntVar(&c.limits.Budget, "budget", classic.DefaultBudget, "limit on the steps of the search")
	c.texts.add(cmd)
	return cmd
}

// A runReport is a run as the command writes it.
type runReport struct {
	render.View `json:"-"`
	Text        string   `json:"text"`
	Input       []string `json:"input"`
	Accepted    bool     `json:"accepted"`
	Read        int      `json:"read"`
	Why         string   `json:"why,omitempty"`
	*classic.Trace
}

func (c *pdaRunCommand) run(cmd *cobra.Command, args []string) error {
	parts, err := cyk.ParseParts(c.show)
	if err != nil || slices.ContainsFunc(parts, func(p cyk.Part) bool { return p != cyk.ShowVerdict && p != cyk.ShowSteps && p != cyk.ShowWhy }) {
		return fmt.Errorf("a run has no parts %q: choose from verdict and steps", c.show)
	}
	m, err := c.machine(cmd, args[0])
	if err != nil {
		return err
	}
	split, known := map[string]func(string) []string{
		"auto": m.Split, "tokens": strings.Fields, "chars": func(text string) []string { return strings.Split(strings.Join(strings.Fields(text), ""), "") },
	}[c.mode]
	if !known {
		return fmt.Errorf("unknown mode %q: choose auto, tokens or chars", c.mode)
	}
	header := []string{"text", "accepted", "why"}
	return c.texts.showTexts(cmd, args[1:], &c.out, header, func(p *printer, text string) error {
		input := append([]string{}, split(text)...)
		result, err := m.Run(cmd.Context(), input, c.limits)
		if err != nil {
			return err
		}
		r := runReport{View: result.Verdict(), Text: text, Input: input, Accepted: result.Accepted, Read: result.Read, Why: result.Why()}
		if slices.Contains(parts, cyk.ShowSteps) && p.format != formatCSV {
			r.Trace = result.Trace()
			r.View = render.Join(r.View, r.Trace)
		}
		if p.format == formatCSV {
			err = p.row(header, []string{text, strconv.FormatBool(r.Accepted), r.Why})
		} else {
			err = p.print(r)
		}
		if err == nil && !r.Accepted {
			return errRejected
		}
		return err
	})
}
