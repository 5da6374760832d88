package cyk

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/internal/limit"
	"github.com/cyklab/cyklab/internal/view/doc"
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

// Show works out some parts of the table, and no others. Without parts it
// takes the verdict, the count, the table, the trees and the reason for a rejection.
//
// If a part is past a limit, the error comes with a result that has the verdict alone.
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
		Warnings: t.readingNotes(), outputLeft: t.parser.limits.Output, figures: map[Part]render.View{},
	}
	if err := t.addVerdict(r); err != nil {
		return nil, err
	}
	for _, part := range allParts {
		if !slices.Contains(parts, part) {
			continue
		}
		if err := t.add(r, part); err != nil {
			return t.cutShort(fmt.Errorf("the text is %s, but the %s cannot be shown: %w", strings.ToLower(r.verdict()), part, err))
		}
	}
	r.View = doc.Lazy(func() render.View { return t.resultView(r, parts) })
	return r, nil
}

// cutShort returns an error with the verdict, if a limit is the cause.
func (t *Table) cutShort(cause error) (*Result, error) {
	if !errors.Is(cause, ErrLimit) {
		return nil, cause
	}
	r, err := t.Show(ShowVerdict)
	if err != nil {
		return nil, err
	}
	r.Error = t.front().Reword(cause).Error()
	return r, cause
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

// spend takes some pieces of output from what the result may still hold.
func (t *Table) spend(r *Result, pieces int) error {
	r.outputLeft -= pieces
	if r.outputLeft < 0 {
		return limit.Exceeded(limit.Output, "the output grows past", t.parser.limits.Output, "cells, entries and nodes")
	}
	return nil
}

func (t *Table) addCount(r *Result) error {
	count, err := t.Count()
	r.Count = &count
	hasProbabilities := t.parser.grammar.Weighted() && t.parser.engine.checkExact() == nil
	if err != nil || !t.Accepted() || !hasProbabilities {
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
		r.Trees = append(r.Trees, listed)
		if len(r.Trees) == t.parser.trees {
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
		if err == nil {
			best.Tree = t.forest.tidy(best.Tree)
		}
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
