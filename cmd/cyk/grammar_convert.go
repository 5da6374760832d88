package main

import (
	"github.com/spf13/cobra"

	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/grammar"
)

func newCNFCommand() *cobra.Command {
	return convertTo(grammar.Chomsky, &cobra.Command{
		Short: "Convert a grammar to Chomsky normal form",
		Example: `  cyk grammar cnf "S → aSb | ε"
  cyk grammar cnf examples/sipser.cfg --method sipser --steps -o cnf.tex`,
	})
}

func newGNFCommand() *cobra.Command {
	return convertTo(grammar.Greibach, &cobra.Command{
		Short: "Convert a grammar to Greibach normal form",
		Example: `  cyk grammar gnf "S → aSb | ε"
  cyk grammar gnf examples/expression.cfg --steps -o gnf.html`,
	})
}

func newLeftRecursionCommand() *cobra.Command {
	return convertTo(grammar.NoLeftRecursion, &cobra.Command{
		Short: "Remove left recursion, so that plain recursive descent ends",
		Long: `Remove left recursion, so that plain recursive descent ends.
A → A α | β becomes A → β A_prime and A_prime → α A_prime | ε.
The language stays the same.`,
		Example: `  cyk grammar left-recursion "E → E + n | n"`,
	})
}

func newLeftFactorCommand() *cobra.Command {
	return convertTo(grammar.LeftFactored, &cobra.Command{
		Short: "Factor out what rules begin with, so that one token can choose among them",
		Long: `Factor out what rules begin with, so that one token can choose among them.
A → α β | α γ becomes A → α A_prime and A_prime → β | γ. The language stays the same.`,
		Example: `  cyk grammar left-factor "S → if E then S | if E then S else S | x; E → b"`,
	})
}

type convertCommand struct {
	grammarFlags
	form        grammar.Form
	options     grammar.CNFOptions
	steps, trim bool
}

// convertTo completes a command that has only its help so far.
func convertTo(form grammar.Form, cmd *cobra.Command) *cobra.Command {
	c := &convertCommand{form: form}
	cmd.Use = string(form) + " GRAMMAR"
	cmd.Args = arguments(1, 1)
	cmd.RunE = c.run(c.convert)
	if form == grammar.Chomsky || form == grammar.Greibach {
		cmd.Flags().BoolVar(&c.steps, "steps", false, "show every stage, with the rules added and removed")
	}
	if form == grammar.Chomsky {
		cmd.Flags().BoolVar(&c.trim, "trim", false, "leave out the nonterminals that have become unreachable")
		cmd.MarkFlagsMutuallyExclusive("steps", "trim")
		addCNFMethod(cmd, &c.options)
	}
	if form != grammar.LeftFactored { // which never grows much
		addSymbolLimit(cmd, &c.options)
	}
	c.add(cmd)
	return cmd
}

func addCNFMethod(cmd *cobra.Command, options *grammar.CNFOptions) {
	cmd.Flags().StringVar((*string)(&options.Method), "method", string(grammar.Efficient), "`name` of the way to normal form: efficient, sipser or jurafsky-martin")
}

func addSymbolLimit(cmd *cobra.Command, options *grammar.CNFOptions) {
	cmd.Flags().IntVar(&options.MaxSymbols, "max-symbols", grammar.DefaultMaxSymbols, "limit on the symbols in the converted grammar")
}

func (c *convertCommand) convert(cmd *cobra.Command, parser *cyk.Parser, _ []string) error {
	conversion, err := parser.Grammar().Convert(c.form, c.options)
	if err != nil {
		return err
	}
	if !c.steps || !c.printsText() { // or else they would be on the screen twice
		reportNotes(cmd, conversion.Notes)
	}
	switch {
	case c.steps:
		return c.show(cmd, conversion)
	case c.trim:
		return c.showGrammar(cmd, conversion.Grammar.Trim())
	}
	return c.showGrammar(cmd, conversion.Grammar)
}
