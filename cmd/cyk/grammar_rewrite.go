package main

import (
	"github.com/spf13/cobra"

	"github.com/cyklab/cyklab/grammar"
)

func newLeftRecursionCommand() *cobra.Command {
	var f grammarFlags
	var maxSymbols int
	cmd := &cobra.Command{
		Use:   "left-recursion GRAMMAR",
		Short: "Remove left recursion, so that plain recursive descent ends",
		Long: `Remove left recursion, so that plain recursive descent ends.
A → A α | β becomes A → β A_prime and A_prime → α A_prime | ε.
The language stays the same.`,
		Example: `  cyk grammar left-recursion "E → E + n | n"`,
		Args:    arguments(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			g, err := f.load(cmd, args[0])
			if err != nil {
				return err
			}
			result, err := g.RemoveLeftRecursion(maxSymbols)
			if err != nil {
				return err
			}
			if result == g {
				report(cmd.ErrOrStderr(), "note: the grammar has no left recursion")
			} else if g.Weighted() {
				report(cmd.ErrOrStderr(), "note: the weights were dropped")
			}
			return f.showGrammar(cmd, result)
		},
	}
	cmd.Flags().IntVar(&maxSymbols, "max-symbols", grammar.DefaultMaxSymbols, "limit on the symbols in the converted grammar")
	f.add(cmd)
	return cmd
}

func newLeftFactorCommand() *cobra.Command {
	var f grammarFlags
	cmd := &cobra.Command{
		Use:   "left-factor GRAMMAR",
		Short: "Factor out what rules begin with, so that one token can choose among them",
		Long: `Factor out what rules begin with, so that one token can choose among them.
A → α β | α γ becomes A → α A_prime and A_prime → β | γ. The language stays the same.`,
		Example: `  cyk grammar left-factor "S → if E then S | if E then S else S | x; E → b"`,
		Args:    arguments(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			g, err := f.load(cmd, args[0])
			if err != nil {
				return err
			}
			result := g.LeftFactor()
			if result == g {
				report(cmd.ErrOrStderr(), "note: no two rules of a nonterminal begin alike")
			} else if g.Weighted() {
				report(cmd.ErrOrStderr(), "note: the weights were dropped")
			}
			return f.showGrammar(cmd, result)
		},
	}
	f.add(cmd)
	return cmd
}

func newGNFCommand() *cobra.Command {
	var f grammarFlags
	var maxSymbols int
	var steps bool
	cmd := &cobra.Command{
		Use:   "gnf GRAMMAR",
		Short: "Convert a grammar to Greibach normal form",
		Example: `  cyk grammar gnf "S → aSb | ε"
  cyk grammar gnf examples/expression.cfg --steps -o gnf.html`,
		Args: arguments(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			g, err := f.load(cmd, args[0])
			if err != nil {
				return err
			}
			conversion, err := g.GNF(maxSymbols)
			if err != nil {
				return err
			}
			if g.Weighted() {
				report(cmd.ErrOrStderr(), "note: the weights were dropped")
			}
			if steps {
				return f.show(cmd, conversion)
			}
			return f.showGrammar(cmd, conversion.Grammar)
		},
	}
	cmd.Flags().BoolVar(&steps, "steps", false, "show every stage, with the rules added and removed")
	cmd.Flags().IntVar(&maxSymbols, "max-symbols", grammar.DefaultMaxSymbols, "limit on the symbols in the converted grammar")
	f.add(cmd)
	return cmd
}
