// Package eval scores taggers and parsers against gold files, whose tags and
// trees are taken to be right.
//
// Both get the gold file's own tokens, so a score says nothing of tokenising.
// A parser gets no gold tags: its tagger's mistakes count against it.
package eval

import (
	"cmp"
	"maps"
	"slices"
	"strings"
)

// A Score counts tags or phrases: those in the gold file, those that were
// found, and those that are in both.
type Score struct {
	Gold    int `json:"gold"`
	Found   int `json:"found"`
	Correct int `json:"correct"`
}

// Precision is the percentage of what was found that is right.
func (s Score) Precision() float64 { return percent(s.Correct, s.Found) }

// Recall is the percentage of the gold file that was found.
func (s Score) Recall() float64 { return percent(s.Correct, s.Gold) }

// F1 is the harmonic mean of precision and recall.
func (s Score) F1() float64 { return percent(2*s.Correct, s.Gold+s.Found) }

func percent(part, whole int) float64 {
	if whole == 0 {
		return 0
	}
	return 100 * float64(part) / float64(whole)
}

// A LabelScore is the score of one tag or one kind of phrase.
type LabelScore struct {
	Label string `json:"label"`
	Score
}

// A Confusion is one label mistaken for another.
type Confusion struct {
	Gold    string `json:"gold"`
	Found   string `json:"found"`
	Count   int    `json:"count"`
	Example string `json:"example"` // the words of its first occurrence
}

// A tally gathers the figures for each label.
type tally struct {
	scores     map[string]*LabelScore
	confusions map[[2]string]Confusion
}

func newTally() tally { return tally{map[string]*LabelScore{}, map[[2]string]Confusion{}} }

func (t tally) of(label string) *LabelScore {
	if t.scores[label] == nil {
		t.scores[label] = &LabelScore{Label: label}
	}
	return t.scores[label]
}

func (t tally) confuse(gold, found string, words []string) {
	c, seen := t.confusions[[2]string{gold, found}]
	if !seen {
		c = Confusion{Gold: gold, Found: found, Example: strings.Join(words, " ")}
	}
	c.Count++
	t.confusions[[2]string{gold, found}] = c
}

// results returns the sum over all labels, and the details, commonest first.
func (t tally) results() (total Score, labels []LabelScore, confusions []Confusion) {
	for _, s := range t.scores {
		total = Score{total.Gold + s.Gold, total.Found + s.Found, total.Correct + s.Correct}
		labels = append(labels, *s)
	}
	slices.SortFunc(labels, func(a, b LabelScore) int {
		return cmp.Or(b.Gold-a.Gold, strings.Compare(a.Label, b.Label))
	})
	return total, labels, slices.SortedFunc(maps.Values(t.confusions), func(a, b Confusion) int {
		return cmp.Or(b.Count-a.Count, strings.Compare(a.Gold, b.Gold), strings.Compare(a.Found, b.Found))
	})
}
