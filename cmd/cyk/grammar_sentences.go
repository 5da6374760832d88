package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/language"
	"github.com/cyklab/cyklab/render"
)

// This file has the commands that take a grammar and some of its sentences.

func addMode(cmd *cobra.Command, mode *cyk.Mode) {
	cmd.Flags().StringVar((*string)(mode), "as", "auto", "`mode` in which a text is read: auto, text, tokens, chars, symbols or tagged")
}

func tokensOf(cmd *cobra.Command, parser *cyk.Parser, text string) ([]grammar.Token, error) {
	table, err := parser.ParseContext(cmd.Context(), text)
	if err != nil {
		return nil, err
	}
	return table.Chart().Tokens(), nil
}

func newPumpCommand() *cobra.Command {
	var f languageFlags
	var mode cyk.Mode
	pump := func(cmd *cobra.Command, parser *cyk.Parser, texts []string) (*language.Pumping, error) {
		if len(texts) == 0 {
			return language.PumpShortest(cmd.Context(), parser.Grammar(), f.options)
		}
		tokens, err := tokensOf(cmd, parser, texts[0])
		if err != nil {
			return nil, err
		}
		return language.Pump(cmd.Context(), parser.Grammar(), tokens)
	}
	cmd := &cobra.Command{
		Use:   "pump GRAMMAR [TEXT]",
		Short: "Cut a sentence into u v x y z, as the pumping lemma does",
		Long: `Cut a sentence into u v x y z, as the pumping lemma does, and show the tree and
the pumped strings. Without TEXT it takes a shortest sentence that can be pumped.`,
		Example: `  cyk grammar pump "S → aSb | ab" aaabbb
  cyk grammar pump examples/expression.cfg -o pump.html`,
		Args: arguments(1, 2),
		RunE: func(cmd *cobra.Command, args []string) error {
			parser, err := f.parser(cmd, args[0], cyk.WithMode(mode))
			if err != nil {
				return err
			}
			reportGrammar(cmd, parser.Grammar())
			pumping, err := pump(cmd, parser, args[1:])
			if errors.Is(err, language.ErrNotASentence) {
				report(cmd.ErrOrStderr(), err.Error())
				return errRejected
			}
			if err != nil {
				return err
			}
			return f.show(cmd, pumping)
		},
	}
	addMode(cmd, &mode)
	f.add(cmd, language.DefaultSampleLength)
	return cmd
}

type estimateCommand struct {
	grammarFlags
	texts  textFlags
	mode   cyk.Mode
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
		RunE:    c.run,
	}
	cmd.Flags().IntVar(&c.rounds, "rounds", 20, "how many rounds at most")
	addMode(cmd, &c.mode)
	c.add(cmd)
	c.texts.add(cmd)
	return cmd
}

func (c *estimateCommand) run(cmd *cobra.Command, args []string) error {
	parser, err := c.parser(cmd, args[0], cyk.WithMode(c.mode))
	if err != nil {
		return err
	}
	reportGrammar(cmd, parser.Grammar())
	if len(args) > 1 && args[1] != "-" {
		file, err := os.Open(args[1])
		if err != nil {
			return err
		}
		defer func() { _ = file.Close() }()
		cmd.SetIn(file)
	}
	var sentences [][]grammar.Token
	var lines []int
	err = c.texts.eachLine(cmd, func(number int, text string, err error) error {
		var tokens []grammar.Token
		if err == nil && strings.TrimSpace(text) != "" {
			tokens, err = tokensOf(cmd, parser, text)
			sentences, lines = append(sentences, tokens), append(lines, number)
		}
		if err != nil {
			return fmt.Errorf("line %d: %w", number, err)
		}
		return nil
	})
	if err != nil {
		return err
	}
	estimation, err := language.Estimate(cmd.Context(), parser.Grammar(), sentences, c.rounds)
	if err != nil {
		return err
	}
	if skipped := estimation.Skipped; len(skipped) > 0 {
		report(cmd.ErrOrStderr(), fmt.Sprintf("warning: left out %s without a tree, the first on line %d", wording.Count(len(skipped), "sentence"), lines[skipped[0]]))
	}
	if format, err := c.chosen(); err != nil || format != render.Text {
		return c.show(cmd, estimation)
	}
	return c.write(cmd, func(w io.Writer) error {
		var comments strings.Builder
		for round, value := range estimation.LogLikelihoods {
			fmt.Fprintf(&comments, "# round %d: log-likelihood %.6f\n", round, value)
		}
		_, err := fmt.Fprintln(w, comments.String()+estimation.Grammar.NLTK())
		return err
	})
}
