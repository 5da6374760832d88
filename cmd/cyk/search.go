package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/cyklab/cyklab/corpus"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/render"
	"github.com/cyklab/cyklab/tregex"
)

func init() { register(newSearchCommand) }

type searchCommand struct {
	corpusFlags
	compiler  tregex.Compiler
	frequency bool
	top       int
}

func newSearchCommand() *cobra.Command {
	var c searchCommand
	cmd := &cobra.Command{
		Use:   "search PATTERN FILE...",
		Short: "Find phrases in a file of tweets by their structure",
		Long: `Find phrases in a file of tweets by their structure, in each sentence's best tree.
Files are read as by cyk corpus. PATTERN is in the syntax of Tregex:

  NP  late  /^VB/  NN|NNS  __   a label, a word, a regular expression, either, any node
  A < B    A > B                A is the parent of B, a child of B
  A << B   A >> B               A is an ancestor of B, a descendant of B
  A $ B    A . B    A .. B      A is a sister of B, just before B, anywhere before B
  A !< B   A [< B | < C]        not; either relation
  A < B < C   A < (B < C)       both are about A; C is about B`,
		Example: `  cyk search 'NP < (JJ < /late|rude/)' data/tweets.csv
  cyk search 'VP < (/^VB/ < /^(ate|lost|found)$/)' data/tweets.csv -o found.html
  cyk search 'NP < PRP$ !<< PP' data/tweets.csv --frequency --top 10`,
		Args: arguments(1, -1),
		RunE: c.run,
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.BoolVarP(&c.frequency, "frequency", "f", false, "count the matched phrases, instead of a concordance")
	flags.IntVar(&c.top, "top", 1000, "how many lines a frequency list has at most, or a concordance in html, markdown or latex")
	flags.BoolVarP(&c.compiler.IgnoreCase, "ignore-case", "i", false, "match words and labels in either letter case")
	c.add(cmd)
	flags.IntVar(&c.compiler.MaxDepth, "max-depth", tregex.DefaultMaxDepth, "limit on the nesting of the pattern's brackets")
	return cmd
}

func (c *searchCommand) run(cmd *cobra.Command, args []string) error {
	pattern, err := c.compiler.Compile(args[0])
	if err != nil {
		return err
	}
	return c.over(cmd, args[1:], nil, func(ctx context.Context, job corpusJob, w io.Writer) (string, error) {
		if c.frequency && job.format == formatPenn {
			return "", errors.New("a frequency list has no trees: choose another format")
		}
		if !c.frequency && (job.exports() || job.format == render.Text && !cmd.Flags().Changed("top")) {
			total, summary, err := job.ExportMatches(ctx, pattern, w, corpus.Format(job.format))
			return fmt.Sprintf("Found %s in %v", doc.Count(total, "time"), summary), err
		}
		hits, err := job.Search(ctx, pattern, c.top)
		switch {
		case hits == nil:
			return "", err
		case job.exports():
			return hits.Summary.String(), cmp.Or(hits.ExportFrequencies(w, corpus.Format(job.format)), err)
		case c.frequency:
			return "", cmp.Or(job.writeView(w, pattern.String(), hits.FrequencyList()), err)
		}
		return "", cmp.Or(job.writeView(w, pattern.String(), hits), err)
	})
}
