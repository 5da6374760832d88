package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"runtime/debug"

	"github.com/spf13/cobra"

	"github.com/cyklab/cyklab/corpus"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/render"
	"github.com/cyklab/cyklab/tregex"
)

type searchCommand struct {
	corpusFlags
	compiler  tregex.Compiler
	frequency bool
	part      string
	query     corpus.Query
}

func newSearchCommand() *cobra.Command {
	var c searchCommand
	cmd := &cobra.Command{
		Use:   "search PATTERN FILE...",
		Short: "Find words or structures in a file of tweets",
		Long: `Find words or structures in each sentence's best tree. Files are read as by cyk corpus.

PATTERN is plain words, such as "customer service" or "can't", in any letter case.
Or it is in the syntax of Tregex, where a single word needs -i to match in any case:

  NP  late  /^VB/  NN|NNS  __   a label, a word, a regular expression, either, any node
  A < B    A > B                A is the parent of B, a child of B
  A << B   A >> B               A is an ancestor of B, a descendant of B
  A $ B    A . B    A .. B      A is a sister of B, just before B, anywhere before B
  A !< B   A [< B | < C]        not; either relation
  A < B < C   A < (B < C)       both are about A; C is about B
  A <# B   A < B=name           B is the head of A; a name, for --part`,
		Example: `  cyk search "can't" data/tweets.csv --sort right
  cyk search 'NP < JJ=adjective' data/tweets.csv --frequency --by topic --top 10
  cyk search 'NP < (JJ < /late|rude/)' data/tweets.csv
  cyk search 'VP < (/^VB/ < /^(ate|lost|found)$/)' data/tweets.csv -o found.html`,
		Args: arguments(1, -1),
		RunE: c.run,
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.BoolVarP(&c.frequency, "frequency", "f", false, "count the matched phrases, instead of a concordance")
	flags.IntVar(&c.query.Listed, "top", corpus.DefaultListed, "how many lines a frequency list has at most, or a concordance in html, markdown or latex")
	flags.BoolVarP(&c.compiler.IgnoreCase, "ignore-case", "i", false, "match words and labels in either letter case")
	flags.StringVar(&c.part, "part", "", "show the node with this `name`, not the whole match (default with -f: the only name)")
	flags.StringVar((*string)(&c.query.Order), "sort", "", "sort the matches by their `side`: left, right or match")
	flags.StringVar(&c.query.By, "by", "", "count the matches for each value of this `column`")
	c.add(cmd)
	flags.IntVar(&c.compiler.MaxDepth, "max-depth", tregex.DefaultMaxDepth, "limit on the nesting of the pattern's brackets")
	return cmd
}

func (c *searchCommand) run(cmd *cobra.Command, args []string) error {
	pattern, err := c.pattern(args[0])
	if err != nil {
		return err
	}
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(400) // A search keeps little, so it would spend a quarter of its time collecting.
	}
	return c.over(cmd, args[1:], nil, func(ctx context.Context, job corpusJob, w io.Writer) (string, error) {
		if c.frequency && job.format == formatPenn {
			return "", errors.New("a frequency list has no trees: choose another format")
		}
		c.query.Pattern = pattern
		return c.search(ctx, job, w, cmd.Flags().Changed("top"))
	})
}

// search writes a line for each match, or else a view or an export of the first few.
func (c *searchCommand) search(ctx context.Context, job corpusJob, w io.Writer, hasTop bool) (summary string, err error) {
	format := corpus.Format(job.format)
	isPlainText := job.format == render.Text && !hasTop && c.query.By == ""
	asLines := !c.frequency && (job.exports() || isPlainText)
	if asLines && c.query.Order == corpus.InFile { // Unsorted lines need not wait.
		total, read, err := job.ExportMatches(ctx, c.query.Pattern, w, format)
		return found(total, read), err
	}
	if asLines && !hasTop {
		c.query.Listed = math.MaxInt
	}
	hits, err := job.Find(ctx, c.query)
	title := c.query.Pattern.String()
	switch {
	case hits == nil:
		return "", err
	case asLines:
		return found(hits.Total, hits.Summary), cmp.Or(hits.Export(w, format), err)
	case job.exports():
		return hits.Summary.String(), cmp.Or(hits.ExportFrequencies(w, format), err)
	case c.frequency:
		return "", cmp.Or(c.out.writePage(w, title, hits.FrequencyList(), job.format), err)
	}
	return "", cmp.Or(c.out.writePage(w, title, hits, job.format), err)
}

func found(total int, read corpus.Summary) string {
	return fmt.Sprintf("Found %s in %v", wording.Count(total, "time"), read)
}

func (c *searchCommand) pattern(source string) (*tregex.Pattern, error) {
	c.compiler.Words = true
	pattern, err := c.compiler.Compile(source)
	if err != nil {
		return nil, err
	}
	if names := pattern.Names(); c.part == "" && c.frequency && len(names) == 1 {
		c.part = names[0]
	}
	if c.part == "" {
		return pattern, nil
	}
	return pattern.Part(c.part)
}
