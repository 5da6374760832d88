package cyk

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/internal/wording"
)

func (t *Table) explainUnjoined(why *Rejection) {
	end, start := t.chart.DeadEnd(), t.parser.grammar.Start()
	why.Cause = Unjoined
	why.At = end.At
	why.Phrases = t.chart.Cover()
	if whole := why.Phrases[0]; len(why.Phrases) == 1 && len(whole.Symbols) > 0 {
		why.Summary = fmt.Sprintf("the whole is %s, not %s", whole.Symbols[0], start)
		why.sayf("The whole text is %s, but the start symbol is %s.", wording.Series(whole.Symbols, "and"), start)
	} else {
		t.explainPhrases(why)
	}
	expected := anyOf(end.Terminals)
	if wanted := anyOf(end.Wanted); wanted != expected && end.At > 0 {
		expected = wanted + ", starting with " + expected
	}
	switch {
	case end.At < len(t.tokens) && len(end.Terminals) == 0 && end.At > 0:
		why.sayf("Nothing can follow %s, but %s does.", t.quote(0, end.At), t.quoteTagged(end.At))
	case len(end.Terminals) == 0:
	case end.At == len(t.tokens):
		why.sayf("The text ends too soon: the grammar goes on with %s.", expected)
	case end.At == 0:
		why.sayf("%s cannot start with %s, only with %s.", start, t.quoteTagged(0), expected)
	default:
		why.sayf("After %s the grammar needs %s, but finds %s.", t.quote(0, end.At), expected, t.quoteTagged(end.At))
	}
}

// anyOf lists symbols, with signs in quotes so that they are not read as punctuation.
func anyOf(symbols []string) string {
	symbols = slices.Clone(symbols)
	for n, symbol := range symbols {
		if !strings.ContainsFunc(symbol, unicode.IsLetter) {
			symbols[n] = wording.Quote(symbol)
		}
	}
	return wording.Series(symbols, "or")
}

// explainPhrases lists the cover, and names the seam nearest to the dead end.
func (t *Table) explainPhrases(why *Rejection) {
	const maximum = 12
	var pieces []string
	for _, phrase := range why.Phrases[:min(maximum, len(why.Phrases))] {
		label := strings.Join(phrase.Symbols[:min(3, len(phrase.Symbols))], "/")
		if label == "" {
			label = strings.Join(t.shownTags(phrase.Start), "/")
		}
		pieces = append(pieces, "["+strings.TrimSpace(label+" "+t.words(phrase.Start, phrase.End))+"]")
	}
	if len(why.Phrases) > maximum {
		pieces = append(pieces, "…")
	}
	if len(why.Phrases) == 1 {
		why.Summary = "no rule has " + t.label(why.Phrases[0]) + " alone"
		why.sayf("No rule makes a phrase of %s alone.", t.quoteTagged(0))
		return
	}
	seam := len(why.Phrases) - 1
	for seam > 1 && why.Phrases[seam].Start > why.At {
		seam--
	}
	left, right := t.label(why.Phrases[seam-1]), t.label(why.Phrases[seam])
	why.Summary = left + " does not join " + right
	cover := fmt.Sprintf("The fewest phrases that cover it are %d: %s.", len(why.Phrases), strings.Join(pieces, " "))
	if why.At < len(t.tokens) {
		cover += fmt.Sprintf(" They first fail to join between %s and %s, at fencepost %d.", left, right, why.Phrases[seam].Start)
	}
	why.sayf("%s", cover)
}

// label names a phrase by its lowest symbol, or a lone token by its terminal.
func (t *Table) label(phrase chart.Phrase) string {
	token := t.tokens[phrase.Start]
	if len(phrase.Symbols) > 0 {
		return phrase.Symbols[0]
	}
	if at := slices.IndexFunc(token.AllTags(), t.parser.lexicon.Has); at >= 0 {
		return token.AllTags()[at]
	}
	return wording.Quote(token.Word)
}

func (t *Table) words(i, j int) string { return wording.Shorten(t.input.Typed(t.tokens[i:j]), 200) }

func (t *Table) quote(i, j int) string {
	const maximum = 8
	if j-i > maximum {
		return "“…" + t.words(j-maximum, j) + "”"
	}
	return "“" + t.words(i, j) + "”"
}

func (t *Table) quoteTagged(at int) string {
	if tags := t.shownTags(at); len(tags) > 0 {
		return t.quote(at, at+1) + " (" + strings.Join(tags, ", ") + ")"
	}
	return t.quote(at, at+1)
}

// shownTags returns a token's tags or, if it is in some classes, those and the tags that the grammar has.
func (t *Table) shownTags(at int) []string {
	token := t.tokens[at]
	if len(token.Classes) == 0 {
		return token.Tags
	}
	return slices.DeleteFunc(token.AllTags(), func(tag string) bool { return !t.parser.lexicon.Has(tag) })
}
