package main

import (
	"errors"
	"os"

	"github.com/spf13/cobra"

	"github.com/cyklab/cyklab/eval"
	"github.com/cyklab/cyklab/pos"
	"github.com/cyklab/cyklab/tree"
)

func newEvalCommand() *cobra.Command {
	return group(&cobra.Command{
		Use:   "eval",
		Short: "Score a tagger or a grammar against a gold file",
		Example: `  cyk eval tags examples/tags.tsv --tagger prose
  cyk eval trees examples/trees.mrg -g english`,
	}, newEvalTagsCommand(), newEvalTreesCommand())
}

func newEvalTagsCommand() *cobra.Command {
	var (
		name   string
		reader tree.Reader
		out    outputFlags
	)
	cmd := &cobra.Command{
		Use:   "tags GOLD",
		Short: "Score a tagger: accuracy, common confusions, and figures for each tag",
		Long: `Score a tagger: accuracy, common confusions, and figures for each tag.

GOLD holds Penn brackets, CoNLL-U, a sentence of word/TAG on each line, or a word
and its tag on each line with an empty line after each sentence.

All punctuation counts as one class and "to" as one tag. Tokens with the gold tags
USR, HT, URL and RT are left out. Universal gold tags are recognised, and scored
without mentions, hashtags and links.`,
		Example: `  cyk eval tags examples/tags.tsv
  cyk eval tags examples/trees.mrg --tagger prose -o prose.html
  cyk eval tags examples/tags.tsv --tagger prose-v2 --format json`,
		Args: arguments(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			tagger, err := pos.Named(name)
			if err != nil {
				return err
			}
			gold, err := eval.ReadTagged(reader, args[0])
			if err != nil {
				return err
			}
			report, err := eval.Tags(cmd.Context(), tagger, gold)
			if err != nil {
				return err
			}
			return out.show(cmd, report)
		},
	}
	cmd.Flags().StringVar(&name, "tagger", "tweets", "`name` of the tagger: tweets, prose, prose-v2, or a trained model")
	addDepthLimit(cmd, &reader)
	out.add(cmd)
	return cmd
}

func newEvalTreesCommand() *cobra.Command {
	var (
		flags  parserFlags
		parsed string
		reader tree.Reader
		out    outputFlags
	)
	score := func(cmd *cobra.Command, goldPath string) (*eval.TreeReport, error) {
		if parsed != "" {
			file, err := os.Open(parsed)
			if err != nil {
				return nil, err
			}
			defer func() { _ = file.Close() }()
			return eval.Brackets(cmd.Context(), reader, reader.ReadFiles(goldPath), parsed, file)
		}
		gold, err := eval.ReadTrees(reader, goldPath)
		if err != nil {
			return nil, err
		}
		parser, err := flags.parser(cmd)
		if err != nil {
			return nil, err
		}
		return eval.Trees(cmd.Context(), parser, gold)
	}
	cmd := &cobra.Command{
		Use:   "trees GOLD",
		Short: "Score a grammar: labelled bracket F1, common confusions, and figures for each label",
		Long: `Score a grammar: labelled bracket F1, common confusions, and figures for each label.

GOLD is a file or a folder of Penn brackets. The parser gets each tree's words and
tags them itself. As in evalb, TOP and punctuation are ignored and PRT is ADVP. A
sentence that the grammar rejects counts against recall.

With --parsed, the trees of your own parser are scored: one for each gold tree, with
an empty line where it found none. Those are skipped, as in evalb.`,
		Example: `  cyk eval trees examples/trees.mrg
  cyk eval trees examples/trees.mrg -g english --runners-up
  cyk eval trees examples/trees.mrg --parsed examples/trees.mrg --format json`,
		Args: arguments(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if cmd.Flags().Changed("as") || cmd.Flags().Changed("preprocess") {
				return errors.New("eval parses the gold file's own tokens, so it takes neither --as nor --preprocess")
			}
			report, err := score(cmd, args[0])
			if err != nil {
				return err
			}
			return out.show(cmd, report)
		},
	}
	cmd.Flags().StringVar(&parsed, "parsed", "", "score the trees in this `file`, and parse nothing")
	flags.add(cmd, "tweets")
	cmd.MarkFlagsMutuallyExclusive("parsed", "grammar")
	cmd.Flag("as").Hidden = true
	cmd.Flag("preprocess").Hidden = true
	addDepthLimit(cmd, &reader)
	out.add(cmd)
	return cmd
}
