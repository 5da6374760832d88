package cyk

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/descent"
	"github.com/cyklab/cyklab/classic/earley"
	"github.com/cyklab/cyklab/classic/shiftreduce"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/input"
	"github.com/cyklab/cyklab/internal/option"
	"github.com/cyklab/cyklab/internal/view/viewer"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/note"
	"github.com/cyklab/cyklab/tree"
)

// An Algorithm is one of the parsers that a course teaches.
type Algorithm string

// The algorithms, spelt as the command's --algorithm option takes them.
const (
	CYK         Algorithm = "cyk"
	Earley      Algorithm = "earley"
	Descent     Algorithm = "descent"
	ShiftReduce Algorithm = "shift-reduce"
	// Greedy is shift-reduce without backtracking. It can miss a parse.
	Greedy Algorithm = "greedy"
	// These four need a grammar whose table has no conflict.
	LL1  Algorithm = "ll1"
	SLR  Algorithm = "slr"
	LALR Algorithm = "lalr"
	LR1  Algorithm = "lr1"
)

// algorithms has the name that a verdict gives to each algorithm.
var algorithms = map[Algorithm]string{
	CYK: "CYK", Earley: "Earley's parser", Descent: "recursive descent", ShiftReduce: "shift-reduce", Greedy: "greedy shift-reduce",
	LL1: "the LL(1) parser", SLR: "the SLR(1) parser", LALR: "the LALR(1) parser", LR1: "the LR(1) parser",
}

func parseAlgorithm(name Algorithm) (Algorithm, error) {
	a := cmp.Or(Algorithm(strings.ToLower(string(name))), CYK)
	if algorithms[a] != "" {
		return a, nil
	}
	var known []string
	for _, a := range slices.Sorted(maps.Keys(algorithms)) {
		known = append(known, string(a))
	}
	return "", fmt.Errorf("unknown algorithm %q: choose %s", name, wording.Series(known, "or"))
}

// WithAlgorithm says which algorithm gives the verdict, the trees and the steps
// in [Table.Show]. The default is [CYK]. Under any other the default parts have
// the steps in place of the table, and trees come in the order found. The count,
// the cells and the Table's own methods are always CYK's.
func WithAlgorithm(a Algorithm) Option { return func(s *settings) { s.algorithm = a } }

// Steps returns the steps that an algorithm takes on the table's tokens.
func (t *Table) Steps(a Algorithm) (*classic.Trace, error) {
	a, err := parseAlgorithm(a)
	if err != nil {
		return nil, err
	}
	var found *outcome
	if a != CYK {
		if found, err = t.search(a, 1); err != nil {
			return nil, err
		}
	}
	return t.trace(found)
}

// trace returns the steps that led to an outcome, or CYK's if there is none.
func (t *Table) trace(found *outcome) (*classic.Trace, error) {
	if found != nil {
		return viewer.WithCure(found.trace(), t.front()), nil
	}
	trace, err := t.cykSteps()
	if err != nil {
		return nil, err
	}
	return viewer.WithCure(trace, t.front()), nil
}

// An outcome is what an algorithm other than CYK has found.
type outcome struct {
	trees  []*tree.Tree
	steps  int
	trace  func() *classic.Trace
	remark string // on a loop, a missed parse or the place of a rejection
	stuck  *earley.Stuck
	missed *shiftreduce.Miss
}

// search runs an algorithm until it has the trees wanted, or all that there are.
func (t *Table) search(a Algorithm, wanted int) (*outcome, error) {
	if err := t.parser.engine.checkExact(); err != nil {
		return nil, fmt.Errorf("%w, so only CYK can parse with it", err)
	}
	g := t.parser.grammar
	tokens := input.Terminals(t.tokens)
	limits := t.parser.limits.classic()
	switch a {
	case Earley:
		r, err := earley.Parse(t.ctx, g, tokens, limits)
		if err != nil {
			return nil, err
		}
		found := &outcome{steps: r.Steps, trace: r.Trace, remark: r.Why(), stuck: r.Stuck}
		for next := range r.Trees() {
			found.trees = append(found.trees, next)
			if len(found.trees) == wanted {
				break
			}
		}
		return found, nil
	case LL1, SLR, LALR, LR1:
		return t.runTable(a, tokens)
	case Descent:
		r, err := descent.Parse(t.ctx, g, tokens, descent.Options{Limits: limits, Trees: wanted})
		if err != nil {
			return nil, err
		}
		found := &outcome{trees: r.Trees, steps: r.Steps, trace: r.Trace}
		if len(r.Loops) > 0 {
			cure := note.Cure{Advice: "To rewrite the grammar, use", Option: option.LeftRecursion}
			found.remark = t.front().Say(note.Note{Kind: note.Warning, Text: r.Warning(), Cure: cure})
		}
		return found, nil
	default:
		r, err := shiftreduce.Parse(t.ctx, g, tokens, shiftreduce.Options{Limits: limits, Trees: wanted, Greedy: a == Greedy})
		if err != nil {
			return nil, err
		}
		found := &outcome{trees: r.Trees, steps: r.Steps, trace: r.Trace, missed: r.Missed}
		if r.Missed != nil {
			found.remark = r.Missed.String()
		}
		return found, nil
	}
}

func (l Limits) classic() classic.Limits {
	return classic.Limits{Budget: l.Budget, Steps: l.Steps}
}

// addVerdict lets the parser's algorithm give the verdict, if it is not CYK.
func (t *Table) addVerdict(r *Result) (err error) {
	if t.parser.algorithm == CYK {
		return nil
	}
	if r.found, err = t.search(t.parser.algorithm, 1); err != nil {
		return err
	}
	r.Algorithm = t.parser.algorithm
	r.Accepted = len(r.found.trees) > 0
	r.TotalSteps = r.found.steps
	r.Stuck = r.found.stuck
	r.Missed = r.found.missed
	if r.found.remark != "" {
		r.Warnings = append(r.Warnings, r.found.remark)
	}
	return nil
}

// by names the algorithm in a verdict, unless it is CYK.
func (r *Result) by() string {
	if r.found == nil {
		return ""
	}
	return " by " + algorithms[r.Algorithm] + " in " + wording.Count(r.TotalSteps, "step")
}

func (t *Table) addSteps(r *Result) error {
	trace, err := t.trace(r.found)
	if err != nil {
		return err
	}
	r.StepColumns = trace.Columns
	r.Steps = trace.Steps
	r.TotalSteps = trace.Total
	r.figures[ShowSteps] = trace
	return nil
}

// addFoundTrees lists the trees of an algorithm other than CYK. The steps shown
// end at the first tree, so the others take a second search.
func (t *Table) addFoundTrees(r *Result) error {
	trees, wanted := r.found.trees, min(t.parser.trees, r.outputLeft)
	if r.Accepted && wanted > 1 {
		count, err := t.Count()
		if err != nil {
			return err
		}
		if !count.Exceeds(wanted) { // spares the search for a tree that isn't there
			wanted = int(count.Int().Int64())
		}
	}
	if r.Accepted && wanted > 1 {
		more, err := t.search(r.Algorithm, wanted)
		if budget := new(classic.BudgetError); errors.As(err, &budget) {
			r.Warnings = append(r.Warnings, "Only the first tree is listed: "+t.front().Reword(err).Error()+".")
		} else if err != nil {
			return err
		} else {
			trees = more.trees
		}
	}
	for _, found := range trees {
		if err := t.spendOn(r, found); err != nil {
			return err
		}
		listed := Tree{Tree: t.forest.tidy(found)}
		if g := t.parser.grammar; g.Weighted() {
			listed.LogProb = new(logProbOf(found, g))
		}
		r.Trees = append(r.Trees, listed)
	}
	return nil
}

// spendOn pays for a tree node by node, since one that shares its empty phrases
// may have too many to count.
func (t *Table) spendOn(r *Result, root *tree.Tree) error {
	for range root.All() {
		if err := t.spend(r, 1); err != nil {
			return err
		}
	}
	return nil
}

// logProbOf multiplies the weights of a tree's rules.
func logProbOf(root *tree.Tree, g *grammar.Grammar) (sum LogProb) {
	stands := func(symbol grammar.Symbol, child *tree.Tree) bool {
		return symbol == grammar.Terminal(child.Terminal) || child.Terminal == "" && symbol == grammar.Nonterminal(child.Label)
	}
	for node := range root.All() {
		if node.Leaf || node.Terminal != "" {
			continue
		}
		for _, rule := range g.RulesFor(node.Label) {
			if slices.EqualFunc(rule.Right, node.Children, stands) {
				sum += LogProb(math.Log(rule.Weight))
			}
		}
	}
	return sum
}
