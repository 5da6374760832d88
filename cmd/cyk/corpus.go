package main

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/cyklab/cyklab/corpus"
	"github.com/cyklab/cyklab/cyk"
)

type corpusCommand struct {
	corpusFlags
	by, show string
	trees    int
}

func newCorpusCommand() *cobra.Command {
	var c corpusCommand
	cmd := &cobra.Command{
		Use:   "corpus FILE...",
		Short: "Parse a file of tweets, and report on it or export the parses",
		Long: `Parse a file of tweets, and report on it or export the parses.

A FILE is CSV, TSV, xlsx, plain lines, JSON, an account's archive, CoNLL-U or
Penn brackets, perhaps zipped. With - or no FILE, standard input is read.

The format text is a short summary; html, markdown and latex are the full
report; json, csv and penn have every tweet. Ctrl-C keeps what is done so far.
After -o parsed.jsonl, corpus, search and sketch read that file without parsing.
The format trees is the same with the best trees alone, and far smaller.`,
		Example: `  cyk corpus data/tweets.csv
  cyk corpus data/tweets.csv --by topic -o report.html
  cyk corpus data/tweets.csv -g english -o coverage.html
  cyk corpus data/tweets.csv --format json --show verdict,trees --trees 1
  cyk corpus data/tweets.csv --column text -o trees.mrg`,
		RunE: c.run,
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVar(&c.by, "by", "", "report what sets the values of this `column` apart")
	flags.StringVar(&c.show, "show", "", "`parts` of each sentence in JSON: verdict, count, table, trees, derivation, why\n(default all but derivation)")
	flags.IntVar(&c.trees, "trees", cyk.DefaultTrees, "how many trees a sentence has at most in JSON")
	c.add(cmd, formatTrees)
	c.addFindings(cmd)
	return cmd
}

func (c *corpusCommand) run(cmd *cobra.Command, files []string) error {
	parts, err := cyk.ParseParts(c.show)
	if err != nil {
		return err
	}
	return c.over(cmd, files, []cyk.Option{cyk.WithTrees(c.trees)}, func(ctx context.Context, job corpusJob, w io.Writer) (string, error) {
		if job.exports() {
			if c.by != "" {
				return "", errors.New("--by is for a report; an export has all columns anyway")
			}
			summary, err := job.Export(ctx, w, corpus.Format(job.format), parts...)
			return summary.String(), err
		}
		report, err := job.Report(ctx, c.by)
		if report == nil {
			return "", err
		}
		if writeErr := c.out.writePage(w, report.Title(), report, job.format); writeErr != nil {
			return "", writeErr
		}
		if c.out.printsText() {
			return "", err
		}
		return fmt.Sprint(report), err
	})
}
