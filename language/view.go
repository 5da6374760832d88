package language

import (
	"fmt"
	"slices"
	"strings"

	"github.com/rivo/uniseg"

	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/render"
	"github.com/cyklab/cyklab/tree"
)

func (l *Listing) view() render.View {
	grid := doc.Grid{Header: []string{"Length", "Sentence"}, Numeric: []int{0}}
	for _, sentence := range l.Sentences {
		grid.Rows = append(grid.Rows, []doc.Line{{doc.Plainf("%d", len(sentence))}, {doc.Mono(sentence.String())}})
	}
	switch {
	case len(l.Sentences) == 0 && l.Complete:
		return doc.Paragraph(doc.Plain("The language is empty."))
	case len(l.Sentences) == 0:
		return doc.Paragraph(doc.Plain("There is no sentence so short."))
	case l.Complete:
		return render.Join(grid, doc.Paragraph(doc.Muted(fmt.Sprintf("That is the whole language: %s.", wording.Count(len(l.Sentences), "sentence")))))
	}
	return grid
}

// view shows the sentence that the grammar with has and the grammar without lacks.
func (c *Comparison) view(with, without *grammar.Grammar, withoutName string) render.View {
	if !c.Different {
		return doc.Note(doc.Good, doc.Bold("No difference"), doc.Plain(c.extent("Both languages are finite and every sentence was tried, so they are equal.")))
	}
	var lacks render.View
	if at := slices.IndexFunc(c.Sentence, func(t string) bool { return !slices.Contains(without.Terminals(), t) }); at >= 0 {
		lacks = doc.Paragraph(doc.Plainf("The %s grammar has no terminal %s.", withoutName, wording.Quote(c.Sentence[at])))
	}
	return render.Join(
		doc.Note(doc.Bad, doc.Bold("Different"), doc.Plainf(": the %s grammar derives %s (%s), and the %s does not. They agree on all shorter strings.",
			c.OnlyIn, c.Sentence.quoted(with, without), tokens(c.Sentence), withoutName)),
		lacks, c.Tree.Draw())
}

func (a *Ambiguity) view(g *grammar.Grammar) render.View {
	if !a.Ambiguous {
		return doc.Note(doc.Good, doc.Bold("No ambiguous sentence"), doc.Plain(a.extent("The language is finite and every sentence was tried, so the grammar is unambiguous.")))
	}
	count := a.Count.String()
	if a.Count.Infinite() {
		count = "infinitely many"
	}
	return render.Join(
		doc.Note(doc.Caution, doc.Bold("Ambiguous"),
			doc.Plainf(": %s (%s) has %s trees. No shorter sentence has more than one.", a.Sentence.quoted(g), tokens(a.Sentence), count)),
		tree.SideBySide(a.Trees))
}

// extent finishes a sentence on what was not found.
func (s Search) extent(complete string) string {
	if s.Complete {
		return ". " + complete
	}
	text := fmt.Sprintf(" up to the length %d. Longer sentences were not tried", s.Searched)
	if s.Stopped != "" {
		text += ": " + s.Stopped
	}
	return text + "."
}

func tokens(sentence Sentence) string { return wording.Count(len(sentence), "token") }

// quoted returns the sentence as a textbook prints it: without spaces if all
// terminals of the grammars are single characters.
func (s Sentence) quoted(grammars ...*grammar.Grammar) string {
	if len(s) == 0 {
		return "the empty string"
	}
	for _, g := range grammars {
		if slices.ContainsFunc(g.Terminals(), func(t string) bool { return uniseg.GraphemeClusterCount(t) > 1 }) {
			return "“" + s.String() + "”"
		}
	}
	return "“" + strings.Join(s, "") + "”"
}
