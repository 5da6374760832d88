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
