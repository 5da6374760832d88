package cyk

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/earley"
	"github.com/cyklab/cyklab/classic/shiftreduce"
	"github.com/cyklab/cyklab/internal/doc"
	"github.com/cyklab/cyklab/internal/limit"
	"github.com/cyklab/cyklab/render"
	"github.com/cyklab/cyklab/tree"
)

// A Part is something that [Table.Show] can show.
type Part string

// The parts, spelt as the command's --show option takes them.
const (
	ShowVerdict    Part = "verdict"
	ShowCount      Part = "count" // and, under weights, the sentence's probability
	ShowTable      Part = "table"
	ShowTrees      Part = "trees"
	ShowDerivation Part = "derivation" // of the first tree, leftmost and rightmost
	ShowSteps      Part = "steps"
	ShowWhy        Part = "why"
)

var allParts = []Part{ShowVerdict, ShowCount, ShowTable, ShowTrees, ShowDerivation, ShowSteps, ShowWhy}

// ParseParts reads a list of parts such as "verdict,trees".
func ParseParts(list string) ([]Part, error) {
	var parts []Part
	for name := range strings.FieldsFuncSeq(strings.ToLower(list), func(r rune) bool { return r == ',' || r == ' ' }) {
		parts = append(parts, Part(name))
	}
	return parts, checkParts(parts)
}

func checkParts(parts []Part) error {
	for _, part := range parts {
		if !slices.Contains(allParts, part) {
			return fmt.Errorf("unknown part %q: choose from verdict, count, table, trees, derivation, steps and why", part)
		}
	}
	return nil
}

// A Result holds chosen parts of a [Table], to be shown or written as JSON. The
// fields of the other parts are nil.
type Result struct {
	render.View `json:"-"`

	Text     string       `json:"text"`
	Tokens   []Token      `json:"tokens"`
	Ignored  []Token      `json:"ignored"`
	Accepted bool         `json:"accepted"`
	Count    *chart.Count `json:"count,omitempty"`
	// LogProb is as for [Table.LogProb].
	LogProb   *LogProb         `json:"logprob,omitempty"`
	Cells     []Cell           `json:"cells,omitzero"`
	Trees     []Tree           `json:"trees,omitzero"`
	Leftmost  *tree.Derivation `json:"leftmost,omitempty"`
	Rightmost *tree.Derivation `json:"rightmost,omitempty"`
	Why       *Rejection       `json:"why,omitempty"`
	// Algorithm is set unless it is CYK. Stuck is for a rejection by [Earley], and Missed for one by [Greedy].
	Algorithm Algorithm         `json:"algorithm,omitempty"`
	Stuck     *earley.Stuck     `json:"stuck,omitempty"`
	Missed    *shiftreduce.Miss `json:"missed,omitempty"`
	// These three are as in [classic.Trace].
	StepColumns []string       `json:"step_columns,omitempty"`
	Steps       []classic.Step `json:"steps,omitzero"`
	TotalSteps  int            `json:"total_steps,omitempty"`
	// Warnings say what could not be worked out, and where an algorithm ran into trouble.
	Warnings []string `json:"warnings,omitempty"`

	found   *outcome             // unless the algorithm is CYK
	room    int                  // what is left of Limits.Output
	figures map[Part]render.View // of the parts that are drawn from the chart
}

// Show works out some parts of the table, and no others. Without parts it
// takes the verdict, the count, the table, the trees and the reason for a rejection.
func (t *Table) Show(parts ...Part) (*Result, error) {
	if len(parts) == 0 {
		parts = []Part{ShowVerdict, ShowCount, ShowTable, ShowTrees, ShowWhy}
		if t.parser.algorithm != CYK {
			parts = []Part{ShowVerdict, ShowCount, ShowTrees, ShowSteps, ShowWhy}
		}
	}
	if err := checkParts(parts); err != nil {
		return nil, err
	}
	r := &Result{
		Text: t.Text(), Tokens: orEmpty(t.Tokens()), Ignored: orEmpty(t.Ignored()), Accepted: t.Accepted(),
		room: t.parser.limits.Output, figures: map[Part]render.View{},
	}
	if err := t.addVerdict(r); err != nil {
		return nil, err
	}
	for _, part := range allParts {
		if !slices.Contains(parts, part) {
			continue
		}
		if err := t.add(r, part); err != nil {
			return nil, fmt.Errorf("showing the %s: %w", part, err)
		}
	}
	r.View = doc.Lazy(func() render.View { return t.resultView(r, parts) })
	return r, nil
}

func (t *Table) add(r *Result, part Part) (err error) {
	switch part {
	case ShowCount:
		return t.addCount(r)
	case ShowTable:
		return t.addCells(r)
	case ShowTrees:
		return t.addTrees(r)
	case ShowDerivation:
		return t.addDerivations(r)
	case ShowSteps:
		return t.addSteps(r)
	case ShowWhy:
		r.Why, err = t.Why()
	}
	return err
}

// spend takes some pieces of output from the result's room.
func (t *Table) spend(r *Result, pieces int) error {
	if r.room -= pieces; r.room < 0 {
		return limit.Exceeded("the output grows past", t.parser.limits.Output, "cells, entries and nodes", "--max-output", "Limits.Output")
	}
	return nil
}

func (t *Table) addCount(r *Result) error {
	count, err := t.Count()
	if r.Count = &count; err != nil || !t.Accepted() || !t.parser.grammar.Weighted() || t.parser.guided {
		return err
	}
	logProb, err := t.LogProb()
	if errors.Is(err, ErrLimit) || t.ctx.Err() != nil {
		return err
	}
	if err != nil { // the trees are still good
		r.Warnings = append(r.Warnings, "The sentence has no probability: "+err.Error()+".")
		return nil
	}
	r.LogProb = (*LogProb)(&logProb)
	return nil
}

func (t *Table) addTrees(r *Result) error {
	r.Trees = []Tree{}
	if t.parser.trees == 0 {
		return nil
	}
	if r.found != nil {
		return t.addFoundTrees(r)
	}
	for parse, err := range t.Trees() {
		if err == nil {
			err = t.spend(r, nodes(parse.Tree))
		}
		if err != nil {
			return err
		}
		listed := Tree{Tree: parse.Tree}
		if t.parser.grammar.Weighted() {
			listed.LogProb = (*LogProb)(&parse.LogProb)
		}
		if r.Trees = append(r.Trees, listed); len(r.Trees) == t.parser.trees {
			break
		}
	}
	return nil
}

func nodes(t *tree.Tree) (count int) {
	for range t.All() {
		count++
	}
	return count
}

func (t *Table) addDerivations(r *Result) error {
	if !r.Accepted {
		return nil
	}
	best, err := t.Best()
	if r.found != nil {
		best.Tree, err = r.found.trees[0], t.spendOn(r, r.found.trees[0])
	}
	if err == nil {
		widest := len(t.tokens) + 1
		for node := range best.All() {
			if len(node.Children) == 0 && !node.Leaf {
				widest++
			}
		}
		err = t.spend(r, nodes(best.Tree)*widest)
	}
	if err == nil {
		r.Leftmost, r.Rightmost = best.Leftmost(), best.Rightmost()
	}
	return err
}

// A Tree is a tree of a [Result].
type Tree struct {
	*tree.Tree
	LogProb *LogProb // nil without weights
}

// MarshalJSON writes {"tree": brackets, "logprob": number}.
func (t Tree) MarshalJSON() ([]byte, error) {
	return json.Marshal(struct {
		Tree    string   `json:"tree"`
		LogProb *LogProb `json:"logprob,omitempty"`
	}{t.Brackets(), t.LogProb})
}

// A LogProb is the natural logarithm of a probability.
type LogProb float64

// String returns the probability itself, however small.
func (p LogProb) String() string { return doc.Probability(float64(p)) }

// MarshalJSON writes the logarithm, or null for the probability 0.
func (p LogProb) MarshalJSON() ([]byte, error) {
	if math.IsInf(float64(p), 0) {
		return []byte("null"), nil
	}
	return json.Marshal(float64(p))
}
