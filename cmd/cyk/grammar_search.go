package main

import (
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/language"
	"github.com/cyklab/cyklab/render"
)

// searchFlags are those of the commands that search a grammar's sentences.
type searchFlags struct {
	grammarFlags
	options language.Options
}

func (f *searchFlags) add(cmd *cobra.Command, defaultLength int, extra ...render.Format) {
	cmd.Flags().IntVar(&f.options.MaxLength, "max-length", defaultLength, "the longest sentence, in tokens")
	f.grammarFlags.add(cmd, extra...)
	cmd.Flags().IntVar(&f.options.MaxStrings, "max-strings", language.DefaultMaxStrings, "limit on the strings built in the search")
}

func newGenerateCommand() *cobra.Command {
	var f searchFlags
	var count int
	var random bool
	var seed uint64
	cmd := &cobra.Command{
		Use:   "generate GRAMMAR",
		Short: "List a grammar's shortest sentences, or random ones",
		Long: `List a grammar's shortest sentences, or random ones. As text there is one
to a line, as parse reads them; the empty string is a blank line.`,
		Example: `  cyk grammar generate "S → aSb | SS | ε" -n 8
  cyk grammar generate examples/telescope.pcfg --random --seed 7`,
		Args: arguments(1, 1),
		RunE: f.run(func(cmd *cobra.Command, parser *cyk.Parser, _ []string) (err error) {
			var listing *language.Listing
			if random || cmd.Flags().Changed("seed") {
				listing, err = language.Sample(cmd.Context(), parser.Grammar(), count, seed, f.options)
			} else {
				listing, err = language.Shortest(cmd.Context(), parser.Grammar(), count, f.options)
			}
			if err != nil {
				return err
			}
			return f.showOrText(cmd, listing, func() string {
				if len(listing.Sentences) == 0 {
					report(cmd.ErrOrStderr(), listing.String())
				}
				return sentenceLines(listing.Sentences)
			})
		}),
	}
	cmd.Flags().IntVarP(&count, "count", "n", language.DefaultCount, "how many sentences")
	cmd.Flags().BoolVar(&random, "random", false, "draw the sentences at random, by the weights if there are any")
	cmd.Flags().Uint64Var(&seed, "seed", 1, "of the random draw; implies --random")
	f.add(cmd, 0)
	return cmd
}

func sentenceLines(sentences []language.Sentence) string {
	var lines strings.Builder
	for _, sentence := range sentences {
		lines.WriteString(wording.Terminal(strings.Join(sentence, " ")) + "\n")
	}
	return lines.String()
}

func newAmbiguityCommand() *cobra.Command {
	var f searchFlags
	cmd := &cobra.Command{
		Use:   "ambiguity GRAMMAR",
		Short: "Look for a shortest sentence with two trees",
		Example: `  cyk grammar ambiguity "E → E + E | E × E | (E) | a"
  cyk grammar ambiguity "S → aSb | ε" --max-length 40`,
		Args: arguments(1, 1),
		RunE: f.run(func(cmd *cobra.Command, parser *cyk.Parser, _ []string) error {
			ambiguity, err := language.FindAmbiguity(cmd.Context(), parser.Grammar(), f.options)
			if err != nil {
				return err
			}
			return f.show(cmd, ambiguity)
		}),
	}
	f.add(cmd, language.DefaultSearchLength)
	return cmd
}

func newCompareCommand() *cobra.Command {
	var f searchFlags
	f.paired = true
	cmd := &cobra.Command{
		Use:   "compare GRAMMAR GRAMMAR",
		Short: "Look for a shortest string in one language and not in the other",
		Long:  "Look for a shortest string in one language and not in the other.\nEither may be a pushdown automaton.",
		Example: `  cyk grammar compare 0n1n "S → 0S1 | ε"
  cyk grammar compare "S → aSb | ε" "S → aSb | ab"
  cyk grammar compare "E → E + E | E × E | (E) | a" examples/expression.cfg --max-length 9`,
		Args: arguments(2, 2),
		RunE: f.run(func(cmd *cobra.Command, first *cyk.Parser, rest []string) error {
			second, err := f.open(cmd, rest[0])
			if err != nil {
				return err
			}
			reportNotes(cmd, second.Notes())
			comparison, err := language.Compare(cmd.Context(), first.Grammar(), second.Grammar(), f.options)
			if err != nil {
				return err
			}
			return f.show(cmd, comparison)
		}),
	}
	f.add(cmd, language.DefaultSearchLength)
	return cmd
}

func newPumpCommand() *cobra.Command {
	var f searchFlags
	cmd := &cobra.Command{
		Use:   "pump GRAMMAR [TEXT]",
		Short: "Cut a sentence into u v x y z, as the pumping lemma does",
		Long: `Cut a sentence into u v x y z, as the pumping lemma does, and show the tree and
the pumped strings. Without TEXT it takes a shortest sentence that can be pumped.`,
		Example: `  cyk grammar pump "S → aSb | ab" aaabbb
  cyk grammar pump examples/expression.cfg -o pump.html`,
		Args: arguments(1, 2),
		RunE: f.run(func(cmd *cobra.Command, parser *cyk.Parser, texts []string) (err error) {
			var pumping *language.Pumping
			if len(texts) == 0 {
				pumping, err = language.PumpShortest(cmd.Context(), parser.Grammar(), f.options)
			} else {
				pumping, err = parser.Pump(cmd.Context(), texts[0])
			}
			if errors.Is(err, language.ErrNotASentence) {
				report(cmd.ErrOrStderr(), err.Error())
				return errRejected
			}
			if err != nil {
				return err
			}
			return f.show(cmd, pumping)
		}),
	}
	addMode(cmd, &f.mode)
	f.add(cmd, language.DefaultSampleLength)
	return cmd
}
