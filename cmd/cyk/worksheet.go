package main

import (
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/internal/files/textfile"
	"github.com/cyklab/cyklab/internal/limit"
	"github.com/cyklab/cyklab/render"
)

type worksheetCommand struct {
	parserFlags
	out        outputFlags
	layout     render.Layout
	answers    string
	maxAnswers int
}

func newWorksheetCommand() *cobra.Command {
	var c worksheetCommand
	cmd := &cobra.Command{
		Use:   "worksheet TEXT",
		Short: "Print a blank CYK table, or check one that has been filled in",
		Long: `Print a blank CYK table, or check one that has been filled in.

The answers to check are the worksheet itself, filled in as CSV or Markdown, or
a line such as "[0,2] NP, S" for each cell that is not empty.`,
		Example: `  cyk worksheet -g "S → AB; A → a; B → b | SB" aabb -o sheet.html
  cyk worksheet -g "S → AB; A → a; B → b | SB" aabb --layout pyramid -o sheet.csv
  cyk worksheet -g "S → AB; A → a; B → b | SB" aabb --check sheet.csv`,
		Args: arguments(1, 1),
		RunE: c.run,
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVar(&c.answers, "check", "", "check the answers in this `file`, or - for standard input")
	addLayout(cmd, &c.layout)
	c.out.add(cmd, formatCSV)
	c.add(cmd, "english")
	flags.IntVar(&c.maxAnswers, "max-answers", 1<<20, "limit on the file of answers, in `bytes`")
	return cmd
}

func (c *worksheetCommand) run(cmd *cobra.Command, args []string) error {
	parser, err := c.parser(cmd, cyk.WithLayout(c.layout))
	if err != nil {
		return err
	}
	table, err := parser.ParseContext(cmd.Context(), args[0])
	if err != nil {
		return err
	}
	if c.answers != "" {
		return c.check(cmd, table)
	}
	sheet, err := table.Worksheet()
	if err != nil {
		return err
	}
	return c.showWithRows(cmd, sheet, sheet.Rows[0], sheet.Rows[1:])
}

func (c *worksheetCommand) check(cmd *cobra.Command, table *cyk.Table) error {
	in := cmd.InOrStdin()
	if c.answers != "-" {
		file, err := os.Open(c.answers)
		if err != nil {
			return err
		}
		defer func() { _ = file.Close() }()
		in = file
	}
	answers, _, err := textfile.ReadAll(in, c.maxAnswers)
	if errors.Is(err, textfile.ErrTooLong) {
		err = limit.Exceeded(limit.AnswerBytes, "the answers are longer than", c.maxAnswers, "bytes")
	}
	var marking *cyk.Marking
	if err == nil {
		marking, err = table.Check(answers)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", c.answers, err)
	}
	var rows [][]string
	for _, mistake := range marking.Mistakes {
		rows = append(rows, []string{fmt.Sprint(mistake.Start), fmt.Sprint(mistake.End), mistake.Explanation})
	}
	return c.showWithRows(cmd, marking, []string{"start", "end", "mistake"}, rows)
}

// showWithRows writes a result, or its rows if the format is CSV.
func (c *worksheetCommand) showWithRows(cmd *cobra.Command, result render.View, header []string, rows [][]string) error {
	return c.out.showEach(cmd, func(p *printer) error {
		if p.format != formatCSV {
			return p.print(result)
		}
		for _, row := range rows {
			if err := p.row(header, row); err != nil {
				return err
			}
		}
		return nil
	})
}
