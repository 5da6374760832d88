package shiftreduce

import (
	"context"
	"fmt"
	"slices"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/earley"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/render"
	"github.com/cyklab/cyklab/tree"
)

// Options adjust [Parse]. The zero value gives the defaults.
type Options struct {
	classic.Limits
	// Trees is the number of trees at which the search stops: 1 by default.
	// Trees that differ only inside an empty phrase count as one.
	Trees int
	// Greedy selects the classroom version, which reduces whenever it can, by
	// the first rule that fits, and never backs up. It can reject a sentence
	// of the language: see [Result.Missed].
	Greedy bool
}

// A Result is the outcome of a search. As a view it is the verdict, the trees and the steps.
type Result struct {
	render.View
	Accepted bool
	// Trees are the trees found, in order. They share their common parts.
	Trees []*tree.Tree
	// Steps is the number of steps taken, dead ends included.
	Steps int
	// Missed is set if a greedy run rejected a sentence of the language.
	Missed *Miss

	parser *parser
	greedy bool
}

// A Miss is the choice at which a greedy run lost its last way to a parse.
type Miss struct {
	Step    int        `json:"step"`    // counted from 1
	Stack   []string   `json:"stack"`   // before the step, bottom first
	Took    string     `json:"took"`    // such as "reduce by VP → V NP"
	Instead string     `json:"instead"` // such as "shift “with”"
	Tree    *tree.Tree `json:"-"`       // to which the other move leads
}

// Parse builds a tree from the bottom up. It shifts tokens onto a stack, and
// reduces the right side of a rule on top of the stack to its left side. At a
// dead end it backs up to the latest choice, so it finds a tree whenever there
// is one, on any grammar.
//
// Its time can grow exponentially. Past the budget it returns a [*classic.BudgetError].
func Parse(ctx context.Context, g *grammar.Grammar, tokens []grammar.Token, options Options) (*Result, error) {
	wanted := max(1, options.Trees)
	if options.Greedy {
		wanted = 1
	}
	p := newParser(newTables(g), tokens, wanted, options.Limits)
	if err := p.search(ctx, options.Greedy); err != nil {
		return nil, err
	}
	p.ids, p.visits = nil, nil // the result keeps the parser, but needs neither
	r := &Result{Accepted: len(p.trees) > 0, Trees: p.trees, Steps: p.log.Total, parser: p, greedy: options.Greedy}
	if options.Greedy && !r.Accepted {
		missed, err := p.miss(ctx, options.Limits)
		if err != nil {
			return nil, fmt.Errorf("the greedy run got stuck; in the search for a parse that it missed, %w", err)
		}
		r.Missed = missed
	}
	r.View = doc.Lazy(r.view)
	return r, nil
}

// miss compares a failed greedy run with a full search. That search tries the
// greedy move first, so it turns off the greedy path as late as can be.
func (p *parser) miss(ctx context.Context, limits classic.Limits) (*Miss, error) {
	if verdict, err := earley.Parse(ctx, p.grammar, p.tokens, limits); err != nil || !verdict.Accepted {
		return nil, err // Earley's parser says no much sooner than the search would
	}
	full := newParser(p.tables, p.tokens, 1, limits)
	if err := full.search(ctx, false); err != nil {
		return nil, err
	}
	took := p.last.path()
	right := full.first.path()
	step := 1
	for step < min(len(took), len(right))-1 && sameMove(took[step], right[step]) {
		step++
	}
	return &Miss{
		Step: step, Stack: p.names(took[step].previous.stack),
		Took: p.describe(took[step]), Instead: p.describe(right[step]), Tree: full.trees[0],
	}, nil
}

// path returns the configurations from the first up to c.
func (c *configuration) path() []*configuration {
	var path []*configuration
	for ; c != nil; c = c.previous {
		path = append(path, c)
	}
	slices.Reverse(path)
	return path
}

// sameMove compares two moves from like configurations.
func sameMove(a, b *configuration) bool {
	sameAction := a.rule == b.rule && a.stack.symbol == b.stack.symbol
	return sameAction && len(a.stack.entries()) == len(b.stack.entries()) // empty phrases can make the heights differ
}

// entries returns the stack's entries, bottom first.
func (s *stack) entries() []*stack {
	var entries []*stack
	for ; s != nil; s = s.below {
		entries = append(entries, s)
	}
	slices.Reverse(entries)
	return entries
}
