package main

import (
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/pda"
	"github.com/cyklab/cyklab/grade"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/files/records"
	"github.com/cyklab/cyklab/language"
)

type gradeCommand struct {
	languageFlags
	task  grade.Task
	forms []string
}

func newGradeCommand() *cobra.Command {
	var c gradeCommand
	cmd := &cobra.Command{
		Use:   "grade REFERENCE SUBMISSION...",
		Short: "Mark a class's grammars or automata against a reference",
		Long: `Mark a class's grammars or automata against a reference. A SUBMISSION is a file,
or a folder or zip file of them. Each file gets a row: equal up to the length
searched, a shortest string on which it is wrong, or why it could not be read.`,
		Example: `  cyk grade "S → aSb | ε" examples/class
  cyk grade "S → aSb | ε" examples/class --form ll1 --pass aaaaaabbbbbb -o marks.csv`,
		Args: arguments(2, -1),
		RunE: c.run,
	}
	flags := cmd.Flags()
	flags.StringArrayVar(&c.task.Pass, "pass", nil, "a `text` that must be accepted; may be given several times")
	flags.StringArrayVar(&c.task.Fail, "fail", nil, "a `text` that must be rejected; may be given several times")
	flags.StringSliceVar(&c.forms, "form", nil, "required `forms`: cnf, gnf, ll1 or unambiguous")
	c.add(cmd, language.DefaultSearchLength, formatCSV, formatExcel)
	flags.DurationVar(&c.task.Timeout, "timeout", grade.DefaultTimeout, "limit on the time for one submission")
	return cmd
}

func (c *gradeCommand) run(cmd *cobra.Command, args []string) error {
	format, err := c.chosen()
	if err != nil {
		return err
	}
	if c.task.Reference, err = c.loadLanguage(cmd, args[0]); err != nil {
		return err
	}
	for _, form := range c.forms {
		c.task.Forms = append(c.task.Forms, grade.Form(form))
	}
	if c.task.Search = c.options; cmd.Flags().Changed("max-grammar") {
		c.task.Reader.MaxSize = c.limits.Grammar
	}
	var submissions []grade.Submission
	for _, argument := range args[1:] {
		if isInline(argument) {
			submissions = append(submissions, grade.Text(argument, argument))
		} else {
			submissions = append(submissions, grade.Files(argument)...)
		}
	}
	marks, err := c.task.Mark(cmd.Context(), submissions)
	switch {
	case err != nil:
		return err
	case format != formatJSON && format != formatCSV && format != formatExcel:
		return c.show(cmd, marks.View)
	}
	return c.write(cmd, func(w io.Writer) (err error) {
		if format == formatExcel {
			_, err = io.WriteString(w, records.ByteOrderMark)
		}
		if format != formatJSON && err == nil {
			return marks.WriteCSV(w)
		}
		for _, mark := range marks.Rows {
			if err == nil {
				err = records.WriteJSON(w, mark)
			}
		}
		return err
	})
}

// loadLanguage is like load, but it also takes an automaton, and gives its grammar.
func (f *grammarFlags) loadLanguage(cmd *cobra.Command, name string) (*grammar.Grammar, error) {
	info, err := os.Stat(name)
	if machine, notBuiltin := pda.Builtin(name); err != nil && notBuiltin == nil {
		return machine.Grammar(cmd.Context(), classic.Limits{})
	}
	if err != nil || !info.Mode().IsRegular() || len(f.more) > 0 {
		return f.load(cmd, name)
	}
	file := grade.Submission{Name: name, Open: func() (io.ReadCloser, error) { return os.Open(name) }}
	work, err := file.Read(cmd.Context(), grammar.Reader{MaxSize: f.limits.Grammar, Start: f.source.start, Notation: f.source.notation})
	if err != nil {
		return nil, err
	}
	if reportGrammar(cmd, work.Grammar); work.Machine != nil {
		reportMachine(cmd, work.Machine)
	}
	return work.Grammar, nil
}
