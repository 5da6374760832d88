package main

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/cyk"
)

// stepFlags choose an algorithm, and how its steps are shown.
type stepFlags struct {
	algorithm, order string
	greedy           bool
}

func (f *stepFlags) add(cmd *cobra.Command, limits *cyk.Limits) {
	flags := cmd.Flags()
	flags.StringVar(&f.algorithm, "algorithm", string(cyk.CYK),
		"`name` of the parser: cyk, earley, descent, shift-reduce, ll1, slr, lalr or lr1;\nall but cyk show their steps in place of the table")
	flags.BoolVar(&f.greedy, "greedy", false, "shift-reduce without backtracking, which says when it misses a parse")
	flags.StringVar(&f.order, "order", string(cyk.ByLength), "`order` of CYK's steps: length or column")
	flags.IntVar(&limits.Steps, "max-steps", classic.DefaultMaxSteps, "limit on the steps shown")
	flags.IntVar(&limits.Budget, "budget", classic.DefaultBudget, "limit on the steps of the parsers other than cyk")
}

func (f *stepFlags) options(cmd *cobra.Command) ([]cyk.Option, error) {
	algorithm := cyk.Algorithm(f.algorithm)
	if f.greedy {
		if cmd.Flags().Changed("algorithm") && algorithm != cyk.ShiftReduce && algorithm != cyk.Greedy {
			return nil, errors.New("--greedy goes with --algorithm shift-reduce")
		}
		algorithm = cyk.Greedy
	}
	return []cyk.Option{cyk.WithAlgorithm(algorithm), cyk.WithOrder(cyk.Order(f.order))}, nil
}
