package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"

	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/train"
	"github.com/cyklab/cyklab/tree"
)

type trainCommand struct {
	folder  string
	options train.Options
	reader  tree.Reader
}

func newTrainCommand() *cobra.Command {
	var c trainCommand
	cmd := &cobra.Command{
		Use:   "train TREEBANK... -o FOLDER",
		Short: "Train a tagger and a guided grammar like tweets on your own trees",
		Long: `Train a tagger and a guided grammar like tweets on your own trees.

A TREEBANK is a file or a folder of Penn brackets. Files with "tweet" or "twitter"
in their names count as the kind of text that the model is for; without any, all do.
A .tsv file holds tweets without trees, with ARK's tags or with names marked.
FOLDER gets weights.bin and grammar.pcfg, and then serves for --tagger and for -g.
The same trees, seed and epochs give the same files.`,
		Example: `  cyk train examples/trees.mrg -o my-model --epochs 40 --seed 7
  cyk tag --tagger my-model "The girl wrote an essay."
  cyk parse -g my-model "The girl wrote an essay."`,
		Args: arguments(1, -1),
		RunE: c.run,
	}
	cmd.Flags().StringVarP(&c.folder, "output", "o", "", "the `folder` to write the model into")
	cmd.Flags().Uint64Var(&c.options.Seed, "seed", 0, "seed of all random choices")
	cmd.Flags().IntVar(&c.options.Epochs, "epochs", train.DefaultEpochs, "passes over the treebank")
	cmd.Flags().StringArrayVar(&c.options.Lexicons, "lexicon", nil, "`path` of WordNet's folder or of a word list, for words that the treebank lacks; may be repeated")
	addDepthLimit(cmd, &c.reader)
	return cmd
}

func (c *trainCommand) run(cmd *cobra.Command, args []string) error {
	if c.folder == "" {
		return errors.New("say where the model goes, with -o FOLDER")
	}
	if c.options.Epochs < 1 {
		return errors.New("--epochs must be at least 1")
	}
	treebank, err := train.ReadTreebank(c.reader, args...)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(c.folder, 0o755); err != nil { // fail now, not after the training
		return err
	}
	c.options.Progress = trainingBar(cmd.ErrOrStderr())
	model, err := train.Learn(cmd.Context(), treebank, c.options)
	if err != nil {
		return err
	}
	if err := model.Save(c.folder); err != nil {
		return err
	}
	if model.Skipped > 0 {
		report(cmd.ErrOrStderr(), fmt.Sprintf("left out %s of more than %d words", wording.Count(model.Skipped, "tree"), train.MaxWords))
	}
	_, err = fmt.Fprintf(cmd.OutOrStdout(), "Learned a tagger and a grammar of %s from %s, and wrote them to %s\n",
		wording.Count(len(model.Grammar.Rules()), "rule"), wording.Count(model.Trees, "tree"), wording.Terminal(c.folder))
	return err
}

// trainingBar returns a function that draws progress, seldom if it goes to a log.
func trainingBar(w io.Writer) func(done, total int) {
	pause := 30 * time.Second
	if isTerminal(w) {
		pause = 200 * time.Millisecond
	}
	var bar *progressbar.ProgressBar
	return func(done, total int) {
		if bar == nil {
			bar = progressbar.NewOptions(total, progressbar.OptionSetWriter(w), progressbar.OptionSetDescription("training"),
				progressbar.OptionThrottle(pause), progressbar.OptionOnCompletion(func() { fmt.Fprintln(w) }))
		}
		_ = bar.Set(done) // training goes on even if the bar cannot be drawn
	}
}
