package eval

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/render"
	"github.com/cyklab/cyklab/tree"
)

// A TreeReport is a parser's score. Precision, Recall and F1 are percentages.
type TreeReport struct {
	render.View `json:"-"`

	F1        float64 `json:"f1"`
	Precision float64 `json:"precision"`
	Recall    float64 `json:"recall"`

	Sentences  int          `json:"sentences"`
	Parsed     int          `json:"parsed"` // the sentences that got a tree
	Exact      int          `json:"exact"`  // those whose phrases are all right
	Phrases    Score        `json:"phrases"`
	Labels     []LabelScore `json:"labels"`
	Confusions []Confusion  `json:"confusions"` // the right words under the wrong label

	skipsUnparsed bool
}

// Trees scores a parser by labelled brackets: a phrase is right if the gold tree
// has one with the same label over the same words.
//
// It counts as evalb does with its usual settings: the root TOP, the tags and
// punctuation are ignored, and PRT is ADVP. But where evalb skips a sentence
// without a parse, here all its phrases count as missed.
func Trees(ctx context.Context, parser *cyk.Parser, gold []*tree.Tree) (*TreeReport, error) {
	return scoreTrees(ctx, gold, false, func(words []string) (*tree.Tree, error) {
		table, err := parser.ParseWords(ctx, words)
		if err != nil || !table.Accepted() {
			return nil, err
		}
		best, err := table.Best()
		return best.Tree, err
	})
}

// scoreTrees takes a function that returns a sentence's tree, or nil.
func scoreTrees(ctx context.Context, gold []*tree.Tree, skipUnparsed bool, parse func(words []string) (*tree.Tree, error)) (*TreeReport, error) {
	report, counts := &TreeReport{Sentences: len(gold), skipsUnparsed: skipUnparsed}, newTally()
	for n, want := range gold {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		sentence := newGoldSentence(want)
		got, err := parse(sentence.words)
		if got == nil && skipUnparsed {
			continue
		}
		var found []bracket
		if got != nil && err == nil {
			report.Parsed++
			found, err = sentence.brackets(got)
		}
		expected, goldErr := sentence.brackets(want)
		if err := cmp.Or(err, goldErr); err != nil {
			return nil, fmt.Errorf("tree %d: %w", n+1, err)
		}
		if counts.compare(expected, found, sentence.scored) && got != nil {
			report.Exact++
		}
	}
	if report.Phrases, report.Labels, report.Confusions = counts.results(); report.Phrases.Gold == 0 {
		return nil, errors.New("there are no phrases to score")
	}
	report.F1, report.Precision, report.Recall = report.Phrases.F1(), report.Phrases.Precision(), report.Phrases.Recall()
	report.View = doc.Lazy(report.view)
	return report, nil
}

// compare counts one sentence, and reports whether its phrases all match.
func (t tally) compare(gold, found []bracket, words []string) bool {
	for _, b := range found {
		t.of(b.label).Found++
	}
	var missed []bracket
	for _, b := range gold {
		t.of(b.label).Gold++
		if i := slices.Index(found, b); i >= 0 {
			t.of(b.label).Correct++
			found = slices.Delete(found, i, i+1)
		} else {
			missed = append(missed, b)
		}
	}
	exact := len(missed) == 0 && len(found) == 0
	for _, b := range missed {
		if i := slices.IndexFunc(found, func(f bracket) bool { return f.start == b.start && f.end == b.end }); i >= 0 {
			t.confuse(b.label, found[i].label, words[b.start:b.end])
			found = slices.Delete(found, i, i+1)
		}
	}
	return exact
}
