package main

import (
	"cmp"
	"context"
	"io"

	"github.com/spf13/cobra"

	"github.com/cyklab/cyklab/corpus"
)

func newSketchCommand() *cobra.Command {
	var f corpusFlags
	var by string
	var top int
	cmd := &cobra.Command{
		Use:   "sketch WORD FILE...",
		Short: "Show what a file of tweets says about a word",
		Long: `Show what a file of tweets says about a word: its modifiers, what it modifies,
what is said of it, and the verbs of which it is the subject or the object.
Files are read as by cyk corpus.`,
		Example: `  cyk sketch train data/tweets.csv
  cyk sketch late data/tweets.csv --by topic -o sketch.html`,
		Args: arguments(1, -1),
		RunE: func(cmd *cobra.Command, args []string) error {
			return f.over(cmd, args[1:], nil, func(ctx context.Context, job corpusJob, w io.Writer) (string, error) {
				sketch, err := job.Sketch(ctx, args[0], by, top)
				switch {
				case sketch == nil:
					return "", err
				case job.exports():
					return "", cmp.Or(sketch.Export(w, corpus.Format(job.format)), err)
				}
				return "", cmp.Or(f.out.writePage(w, "A sketch of "+sketch.Word, sketch.View, job.format), err)
			})
		},
	}
	cmd.Flags().SortFlags = false
	cmd.Flags().StringVar(&by, "by", "", "set the values of this `column` side by side")
	cmd.Flags().IntVar(&top, "top", corpus.DefaultSketchWords, "how many words to list for each relation")
	f.add(cmd)
	f.addFindings(cmd)
	return cmd
}
