package main

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/pos"
	"github.com/cyklab/cyklab/preprocess"
)

// readingFlags say how a text becomes tagged tokens.
type readingFlags struct {
	mode, tagger string
	preprocess   []string
	runnersUp    bool
	limits       cyk.Limits
}

func (f *readingFlags) add(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVar(&f.mode, "as", "auto", "`mode` in which a text is read: auto, text, tokens, chars, symbols or tagged")
	flags.StringVar(&f.tagger, "tagger", "", "`name` of the tagger: tweets (the default), prose, prose-v2, or a trained model")
	flags.StringSliceVar(&f.preprocess, "preprocess", nil,
		"`steps` to apply in order: lowercase, shorten, no-links, no-mentions,\nno-emoji, no-punctuation, no-stop-words, stem, lemma")
	flags.BoolVar(&f.runnersUp, "runners-up", false, "let in the tagger's runner-up tags")
	flags.IntVar(&f.limits.Tokens, "max-tokens", chart.DefaultMaxTokens, "limit on the tokens in a sentence")
}

func (f *readingFlags) steps() ([]preprocess.Step, error) {
	steps := make([]preprocess.Step, len(f.preprocess))
	for n, name := range f.preprocess {
		var err error
		if steps[n], err = preprocess.ParseStep(strings.TrimSpace(name)); err != nil {
			return nil, err
		}
	}
	return steps, nil
}

func (f *readingFlags) options() ([]cyk.Option, error) {
	steps, err := f.steps()
	if err != nil {
		return nil, err
	}
	options := []cyk.Option{cyk.WithMode(cyk.Mode(f.mode)), cyk.WithPreprocessing(steps...), cyk.WithLimits(f.limits)}
	if f.runnersUp {
		options = append(options, cyk.WithRunnersUp())
	}
	if f.tagger == "" {
		return options, nil
	}
	tagger, err := pos.Named(f.tagger)
	return append(options, cyk.WithTagger(tagger)), err
}

// parserFlags are all that make a [cyk.Parser].
type parserFlags struct {
	readingFlags
	source  sourceFlags
	grammar []string
}

func (f *parserFlags) add(cmd *cobra.Command, defaultGrammar string) {
	flags := cmd.Flags()
	flags.StringArrayVarP(&f.grammar, "grammar", "g", []string{defaultGrammar},
		"the `grammar`: a file, english, tweets, or the rules themselves;\ngive it twice for rules and a lexicon")
	cmd.Flag("grammar").DefValue = defaultGrammar
	f.readingFlags.add(cmd)
	f.source.add(cmd, &f.limits)
	flags.IntVar(&f.limits.Entries, "max-entries", chart.DefaultMaxEntries, "limit on the entries in a chart")
	flags.IntVar(&f.limits.Work, "max-work", chart.DefaultMaxWork, "limit on each pass over a chart, in millions of steps")
	flags.IntVar(&f.limits.Output, "max-output", cyk.DefaultMaxOutput, "limit on the cells, entries and nodes in one result")
}

// parser loads the grammar and returns its parser.
func (f *parserFlags) parser(extra ...cyk.Option) (*cyk.Parser, error) {
	options, err := f.options()
	if err != nil {
		return nil, err
	}
	return f.source.load(f.grammar, nil, f.limits, append(options, extra...)...)
}
