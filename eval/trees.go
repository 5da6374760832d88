package eval

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/cyklab/cyklab/internal/doc"
	"github.com/cyklab/cyklab/internal/spans"
	"github.com/cyklab/cyklab/render"
	"github.com/cyklab/cyklab/tree"
)

// A ParseFunc returns the best tree over exactly the given words, or nil if it
// has none.
type ParseFunc func(ctx context.Context, words []string) (*tree.Tree, error)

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
}

// Trees scores a parser by labelled brackets: a phrase is right if the gold tree
// has one with the same label over the same words.
//
// It counts as evalb does with its usual settings: the root TOP, the tags and
// punctuation are ignored, and PRT is ADVP. But where evalb skips a sentence
// without a parse, here all its phrases count as missed.
func Trees(ctx context.Context, parse ParseFunc, gold []*tree.Tree) (*TreeReport, error) {
	report, counts := &TreeReport{Sentences: len(gold)}, newTally()
	for n, want := range gold {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		words, tags := want.Words(), want.Tags()
		got, err := parse(ctx, words)
		if err != nil {
			return nil, fmt.Errorf("tree %d: %w", n+1, err)
		}
		var found []bracket
		if got != nil {
			if count := len(got.Words()); count != len(words) {
				return nil, fmt.Errorf("tree %d: the parse has %s, not %d", n+1, doc.Count(count, "word"), len(words))
			}
			report.Parsed++
			found = brackets(got, tags)
		}
		if counts.compare(brackets(want, tags), found, scoredWords(words, tags)) && got != nil {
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

func scoredWords(words, tags []string) []string {
	var kept []string
	for i, word := range words {
		if !spans.IsSkipped(tags[i]) {
			kept = append(kept, word)
		}
	}
	return kept
}

// A bracket is a phrase, by its label and the fenceposts around it.
type bracket struct {
	label      string
	start, end int
}

// brackets lists the phrases of a tree that count. Words whose gold tag is
// punctuation take up no room.
func brackets(t *tree.Tree, goldTags []string) []bracket {
	var found []bracket
	word, fencepost := 0, 0
	var visit func(node *tree.Tree)
	visit = func(node *tree.Tree) {
		if node.Leaf {
			if !spans.IsSkipped(goldTags[word]) {
				fencepost++
			}
			word++
			return
		}
		start := fencepost
		for _, child := range node.Children {
			visit(child)
		}
		switch {
		case start == fencepost, node.IsPreterminal(), node.Label == "TOP", node.Label == "ROOT":
		case node.Label == "PRT":
			found = append(found, bracket{"ADVP", start, fencepost})
		default:
			found = append(found, bracket{node.Label, start, fencepost})
		}
	}
	visit(t)
	return found
}
