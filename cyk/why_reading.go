package cyk

import (
	"slices"
	"strings"

	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/source"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/note"
)

// An otherParser is for a second way to read the grammar's text.
type otherParser struct {
	advice note.Note
	parser *Parser
}

func otherParsers(g *grammar.Grammar, s settings) (others []otherParser) {
	const maxOthers = 4 // Each costs a parse of every rejected text.
	for advice, other := range g.Alternatives() {
		if p, err := newParser(source.Source{Grammar: other}, s); err == nil && len(others) < maxOthers {
			others = append(others, otherParser{advice, p})
		}
	}
	return others
}

// suggestOtherReading says so if the text is accepted where the grammar is read another way.
func (t *Table) suggestOtherReading(why *Rejection) error {
	for _, other := range t.parser.others() {
		if table, err := other.parser.ParseContext(t.ctx, t.Text()); err == nil && table.Accepted() {
			why.sayf("The grammar would accept it %s.", t.front().Say(other.advice))
			break
		}
	}
	return t.ctx.Err()
}

// explainCut names the cut that was tried, if terminals overlap so that there are others.
func (t *Table) explainCut(why *Rejection) {
	if t.Mode() != AsSymbols || !t.parser.lexicon.HasOtherCut(t.Text(), t.tokens) {
		return
	}
	why.sayf("The terminals cut the text in several ways, and only %s was tried. Put in spaces to choose another.", wording.Quote(strings.Join(t.texts(), " ")))
}

// explainClash names the features that do not agree, in place of the seam between phrases.
func (t *Table) explainClash(why *Rejection) {
	if why.Cause != Unjoined {
		return
	}
	clash := t.parser.grammar.Clash(t.texts(), func(i, j int) []string {
		switch {
		case i == j:
			return nil
		case i+1 == j:
			return slices.Concat(t.Cell(i, j), t.tokens[i].AllTags(), []string{t.tokens[i].Word})
		}
		return t.Cell(i, j)
	})
	if clash != "" {
		why.Explanation = []string{"The features clash: " + clash + "."}
	}
}

func (t *Table) texts() []string {
	texts := make([]string, len(t.tokens))
	for n, token := range t.tokens {
		texts[n] = token.Text
	}
	return texts
}
