package descent

import (
	"slices"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/internal/steplog"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/render"
	"github.com/cyklab/cyklab/tree"
)

// Options adjust [Parse]. The zero value gives the defaults.
type Options struct {
	classic.Limits
	// Trees is the number of trees at which the search stops: 1 by default.
	Trees int
}

// A Result is the outcome of a search. As a view it is the verdict, the trees and the steps.
type Result struct {
	render.View
	Accepted bool
	// Trees are the trees found, in order. They share their common parts.
	Trees []*tree.Tree
	// Steps is the number of steps taken, dead ends included.
	Steps int
	// Loops lists the rules at which the textbook's parser would have gone
	// into endless left recursion, in the order met.
	Loops []grammar.Rule

	parser *parser
}

// start is the number of the start symbol.
const start = 0

const name = "recursive descent"

type parser struct {
	grammar       *grammar.Grammar
	symbols       []grammar.Symbol
	rules         []grammar.Numbered
	rulesOf       [][]int // by left side
	leftRecursive []bool
	tokens        []grammar.Token
	wanted        int // trees

	searches map[place]*goal // for left-recursive symbols
	choices  []step          // not yet taken, the latest last
	trees    []*tree.Tree
	loops    []int // the rules for [Result.Loops]
	log      *steplog.Log[step]
}

type place struct{ symbol, from int }

type action uint8

const (
	expand   action = iota // try a rule
	match                  // read a token that fits
	resume                 // continue a rule that was set aside
	ascend                 // return to the parent of a finished phrase
	mismatch               // the token does not fit; this action and those below end a branch
	loop                   // set aside a left-recursive rule
	share                  // set aside a rule, to use the search of another branch
	repeat                 // the phrase ends where enough others have
	leftover               // the tree is finished before the input is
	accept
)

// A step is an action, and the state to which it leads.
type step struct {
	action action
	state  *state
}

func newParser(g *grammar.Grammar, tokens []grammar.Token, options Options) *parser {
	p := &parser{
		grammar: g, symbols: g.Symbols(), rules: g.Numbered(),
		rulesOf: make([][]int, len(g.Symbols())), leftRecursive: make([]bool, len(g.Symbols())),
		tokens: tokens, searches: map[place]*goal{}, wanted: max(1, options.Trees), log: steplog.New[step](name, options.Limits),
	}
	for i, rule := range p.rules {
		p.rulesOf[rule.Left] = append(p.rulesOf[rule.Left], i)
	}
	for _, name := range g.LeftRecursive() {
		symbol, _ := g.Index(grammar.Nonterminal(name))
		p.leftRecursive[symbol] = true
	}
	return p
}

// offer adds a choice. A stack of choices stands in for the call stack, which
// a long search would overflow.
func (p *parser) offer(a action, s *state) { p.choices = append(p.choices, step{a, s}) }

func (p *parser) takeLatestChoice() *state {
	choice := p.choices[len(p.choices)-1]
	p.choices = p.choices[:len(p.choices)-1]
	if choice.action != ascend { // the tree looks as it did before
		p.log.Add(choice)
	}
	return choice.state
}

func (p *parser) note(a action, s *state) { p.log.Add(step{a, s}) }

// noteSetAside tells a loop, where s is itself at work on the goal that it
// needs, from a goal of another branch.
func (p *parser) noteSetAside(s *state, needed *goal) {
	for above := s; above != nil && above.goal.from == s.at; above = above.goal.parent {
		if above.goal == needed {
			p.note(loop, s)
			if !slices.Contains(p.loops, s.rule) {
				p.loops = append(p.loops, s.rule)
			}
			return
		}
	}
	p.note(share, s)
}

func (p *parser) result() *Result {
	p.choices, p.searches = nil, nil // the result keeps the parser, but needs neither
	r := &Result{Accepted: len(p.trees) > 0, Trees: p.trees, Steps: p.log.Total, parser: p}
	for _, rule := range p.loops {
		r.Loops = append(r.Loops, p.grammar.Rules()[rule])
	}
	r.View = doc.Lazy(r.view)
	return r
}
