package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/ll"
	"github.com/cyklab/cyklab/classic/lr"
	"github.com/cyklab/cyklab/render"
)

func newTableCommand() *cobra.Command {
	var f grammarFlags
	var method string
	var limits classic.Limits
	cmd := &cobra.Command{
		Use:   "table GRAMMAR",
		Short: "Build an LL or LR table, and explain its conflicts",
		Long: `Build an LL or LR table, with FIRST and FOLLOW and the sets of items, and explain
its conflicts. To run it, use cyk parse --algorithm.`,
		Example: `  cyk grammar table "S → aSb | ε"
  cyk grammar table examples/expression.cfg --method slr -o slr.html`,
		Args: arguments(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			g, err := f.load(cmd, args[0])
			if err != nil {
				return err
			}
			var table render.View
			switch name := strings.ToLower(method); lr.Method(name) {
			case "ll1":
				table, err = ll.Build(cmd.Context(), g, limits)
			case lr.LR0, lr.SLR, lr.LALR, lr.LR1:
				table, err = lr.Build(cmd.Context(), g, lr.Method(name), limits)
			default:
				err = fmt.Errorf("unknown method %q: choose ll1, lr0, slr, lalr or lr1", method)
			}
			if err != nil {
				return err
			}
			return f.show(cmd, table)
		},
	}
	cmd.Flags().StringVar(&method, "method", "ll1", "`name` of the method: ll1, lr0, slr, lalr or lr1")
	f.add(cmd)
	cmd.Flags().IntVar(&limits.Budget, "budget", classic.DefaultBudget, "limit on the steps of building the table")
	return cmd
}
