package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/language"
	"github.com/cyklab/cyklab/render"
)

// languageFlags are those of the commands that search a grammar's sentences.
type languageFlags struct {
	grammarFlags
	options language.Options
}

func (f *languageFlags) add(cmd *cobra.Command, defaultLength int, extra ...render.Format) {
	cmd.Flags().IntVar(&f.options.MaxLength, "max-length", defaultLength, "the longest sentence, in tokens")
	f.grammarFlags.add(cmd, extra...)
	cmd.Flags().IntVar(&f.options.MaxStrings, "max-strings", language.DefaultMaxStrings, "limit on the strings built in the search")
}

func newGenerateCommand() *cobra.Command {
	var f languageFlags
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
		RunE: func(cmd *cobra.Command, args []string) error {
			g, err := f.load(cmd, args[0])
			if err != nil {
				return err
			}
			var listing *language.Listing
			if random || cmd.Flags().Changed("seed") {
				listing, err = language.Sample(cmd.Context(), g, count, seed, f.options)
			} else {
				listing, err = language.Shortest(cmd.Context(), g, count, f.options)
			}
			if err != nil {
				return err
			}
			return f.showEach(cmd, func(p *printer) error { return printListing(cmd, p, listing) })
		},
	}
	cmd.Flags().IntVarP(&count, "count", "n", 20, "how many sentences")
	cmd.Flags().BoolVar(&random, "random", false, "draw the sentences at random, by the weights if there are any")
	cmd.Flags().Uint64Var(&seed, "seed", 1, "of the random draw; implies --random")
	f.add(cmd, 0)
	return cmd
}

func printListing(cmd *cobra.Command, p *printer, listing *language.Listing) error {
	if p.format != render.Text {
		return p.print(listing)
	}
	if len(listing.Sentences) == 0 {
		report(cmd.ErrOrStderr(), listing.String())
	}
	for _, sentence := range listing.Sentences {
		if _, err := fmt.Fprintln(p.w, wording.Terminal(strings.Join(sentence, " "))); err != nil {
			return err
		}
	}
	return nil
}

func newAmbiguityCommand() *cobra.Command {
	var f languageFlags
	cmd := &cobra.Command{
		Use:   "ambiguity GRAMMAR",
		Short: "Look for a shortest sentence with two trees",
		Example: `  cyk grammar ambiguity "E → E + E | E × E | (E) | a"
  cyk grammar ambiguity "S → aSb | ε" --max-length 40`,
		Args: arguments(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			g, err := f.load(cmd, args[0])
			if err != nil {
				return err
			}
			ambiguity, err := language.FindAmbiguity(cmd.Context(), g, f.options)
			if err != nil {
				return err
			}
			return f.show(cmd, ambiguity)
		},
	}
	f.add(cmd, language.DefaultSearchLength)
	return cmd
}

func newCompareCommand() *cobra.Command {
	var f languageFlags
	cmd := &cobra.Command{
		Use:   "compare GRAMMAR GRAMMAR",
		Short: "Look for a shortest string in one language and not in the other",
		Long:  "Look for a shortest string in one language and not in the other.\nEither may be a pushdown automaton.",
		Example: `  cyk grammar compare 0n1n "S → 0S1 | ε"
  cyk grammar compare "S → aSb | ε" "S → aSb | ab"
  cyk grammar compare "E → E + E | E × E | (E) | a" examples/expression.cfg --max-length 9`,
		Args: arguments(2, 2),
		RunE: func(cmd *cobra.Command, args []string) error {
			first, err := f.loadLanguage(cmd, args[0])
			if err != nil {
				return err
			}
			second, err := f.loadLanguage(cmd, args[1])
			if err != nil {
				return err
			}
			comparison, err := language.Compare(cmd.Context(), first, second, f.options)
			if err != nil {
				return err
			}
			return f.show(cmd, comparison)
		},
	}
	f.add(cmd, language.DefaultSearchLength)
	return cmd
}
