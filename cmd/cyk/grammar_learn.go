package main

import (
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/language"
	"github.com/cyklab/cyklab/tree"
)

func newLearnCommand() *cobra.Command {
	var out outputFlags
	var options grammar.LearnOptions
	var reader tree.Reader
	cmd := &cobra.Command{
		Use:   "learn TREEBANK...",
		Short: "Estimate a probabilistic grammar from trees in Penn brackets",
		Long: `Estimate a probabilistic grammar from trees in Penn brackets.
TREEBANK is a file, a folder of files, or - for standard input.`,
		Example: `  cyk grammar learn examples/trees.mrg
  cyk grammar learn examples/trees.mrg --terminals words -o learned.pcfg`,
		Args: arguments(1, -1),
		RunE: func(cmd *cobra.Command, args []string) error {
			trees := reader.ReadFiles(args...)
			if len(args) == 1 && args[0] == "-" {
				trees = reader.Read("standard input", cmd.InOrStdin())
			}
			g, err := grammar.Learn(trees, options)
			if err != nil {
				return err
			}
			reportNotes(cmd, g.Remarks())
			return out.showGrammar(cmd, g)
		},
	}
	flags := cmd.Flags()
	flags.StringVar((*string)(&options.Terminals), "terminals", string(grammar.AutoLeaves), "`kind` of the terminals: tags, words, or auto, which takes Penn's tags")
	flags.IntVar(&options.MinCount, "min-count", 1, "leave out the rules seen less often")
	addDepthLimit(cmd, &reader)
	out.add(cmd)
	return cmd
}

type estimateCommand struct {
	grammarFlags
	texts  textFlags
	rounds int
}

func newEstimateCommand() *cobra.Command {
	var c estimateCommand
	cmd := &cobra.Command{
		Use:   "estimate GRAMMAR [SENTENCES]",
		Short: "Fit a grammar's weights to plain sentences, by inside-outside",
		Long: `Fit a grammar's weights to plain sentences, by the inside-outside algorithm.
SENTENCES is a file with one to a line, or else standard input. The grammar is
printed below comments that give the log-likelihood after each round.`,
		Example: `  cyk grammar estimate examples/telescope.pcfg examples/telescope.txt --rounds 5`,
		Args:    arguments(1, 2),
		RunE:    c.run(c.estimate),
	}
	cmd.Flags().IntVar(&c.rounds, "rounds", language.DefaultRounds, "how many rounds at most")
	addMode(cmd, &c.mode)
	c.add(cmd)
	c.texts.add(cmd)
	return cmd
}

func (c *estimateCommand) estimate(cmd *cobra.Command, parser *cyk.Parser, files []string) error {
	if len(files) > 0 && files[0] != "-" {
		file, err := os.Open(files[0])
		if err != nil {
			return err
		}
		defer func() { _ = file.Close() }()
		cmd.SetIn(file)
	}
	var lines []string
	err := c.texts.eachLine(cmd, func(number int, text string, err error) error {
		if err != nil {
			return fmt.Errorf("line %d: %w", number, err)
		}
		lines = append(lines, text)
		return nil
	})
	if err != nil {
		return err
	}
	estimation, err := parser.Estimate(cmd.Context(), lines, c.rounds)
	if err != nil {
		return err
	}
	reportNotes(cmd, estimation.Notes)
	return c.showOrText(cmd, estimation, func() string {
		var text strings.Builder
		for round, value := range estimation.LogLikelihoods {
			fmt.Fprintf(&text, "# round %d: log-likelihood %.6f\n", round, value)
		}
		return text.String() + estimation.Grammar.NLTK() + "\n"
	})
}
