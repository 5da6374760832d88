// Package descent is a recursive-descent parser with backtracking, which shows
// its tree as it grows.
package descent

import (
	"context"
	"slices"

	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/tree"
)

// A goal is one attempt to find a nonterminal that begins at some token: a call
// of that nonterminal's procedure.
type goal struct {
	symbol, from int
	parent       *state   // goes on when the goal is met; nil at the root
	setAside     []*state // others that need a left-recursive symbol here
	found        []phrase
}

// A phrase meets a goal, and ends before token to.
type phrase struct {
	tree *tree.Tree
	to   int
}

// A state is a rule for a goal, matched as far as token at.
type state struct {
	goal     *goal
	rule, at int
	children []*tree.Tree // a tree for each symbol matched
}

// with returns the state after a phrase has matched the rule's next symbol.
func (s *state) with(p phrase) *state {
	return &state{s.goal, s.rule, p.to, append(slices.Clip(s.children), p.tree)}
}

// Parse builds a tree from the top down and from left to right. It tries the
// rules in the grammar's order, and at a dead end it backs up to the latest
// choice. It stops at the first tree, or at as many as the options ask for.
//
// The textbook's parser never returns from a rule such as NP → NP PP. This one
// sets the rule aside until the other rules have found an NP, and then tries it
// around that NP. So it ends on every grammar, with the right verdict.
//
// Other phrases it forgets when it backs up, and looks for again, so its time
// can grow exponentially. Past the budget it returns a *classic.BudgetError.
func Parse(ctx context.Context, g *grammar.Grammar, tokens []grammar.Token, options Options) (*Result, error) {
	p := newParser(g, tokens, options)
	p.expand(&goal{symbol: start})
	for len(p.choices) > 0 && len(p.trees) < p.wanted {
		s := p.takeLatestChoice()
		rest := p.rules[s.rule].Right[len(s.children):] // what the rule has yet to match
		switch {
		case len(rest) == 0:
			p.finish(s)
		case p.symbols[rest[0]].Terminal:
			p.match(s, p.symbols[rest[0]].Name)
		default:
			p.descend(s, rest[0])
		}
		if err := p.log.Err(ctx); err != nil {
			return nil, err
		}
	}
	return p.result(), nil
}

// expand offers each rule for a goal, in reverse so that the first is tried first.
func (p *parser) expand(g *goal) {
	if p.leftRecursive[g.symbol] {
		p.searches[place{g.symbol, g.from}] = g
	}
	for _, rule := range slices.Backward(p.rulesOf[g.symbol]) {
		p.offer(expand, &state{goal: g, rule: rule, at: g.from})
	}
}

// match compares the next token with a terminal.
func (p *parser) match(s *state, terminal string) {
	if s.at == len(p.tokens) || !p.tokens[s.at].Matches(terminal) {
		p.note(mismatch, s)
		return
	}
	word := phrase{tree: p.tokens[s.at].Tree(terminal), to: s.at + 1}
	p.offer(match, s.with(word))
}

// descend looks for a nonterminal. A left-recursive one is looked for only once
// at each token, or the parser would loop. Whoever else needs it there is set
// aside, and goes on with each phrase that the one search finds.
func (p *parser) descend(s *state, symbol int) {
	g := p.searches[place{symbol, s.at}]
	if g == nil {
		p.expand(&goal{symbol: symbol, from: s.at, parent: s})
		return
	}
	p.noteSetAside(s, g)
	g.setAside = append(g.setAside, s)
	for _, found := range slices.Backward(g.found) {
		p.offer(resume, s.with(found))
	}
}

// finish hands a finished phrase to the states that wait for it.
func (p *parser) finish(s *state) {
	g := s.goal
	found := phrase{tree.New(p.symbols[g.symbol].Name, s.children...), s.at}
	if g.timesEndedAt(s.at) == p.wanted { // without this, a cycle A ⇒ A would never end
		p.note(repeat, s)
		return
	}
	g.found = append(g.found, found)
	for _, waiting := range slices.Backward(g.setAside) {
		p.offer(resume, waiting.with(found))
	}
	switch {
	case g.parent != nil: // return to the caller
		p.offer(ascend, g.parent.with(found))
	case s.at < len(p.tokens): // a sentence, but not the whole input
		p.note(leftover, s)
	default:
		p.note(accept, s)
		p.trees = append(p.trees, found.tree)
	}
}

func (g *goal) timesEndedAt(to int) (times int) {
	for _, found := range g.found {
		if found.to == to {
			times++
		}
	}
	return times
}
