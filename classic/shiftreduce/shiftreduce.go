// Package shiftreduce is a shift-reduce parser, with its stack, input and
// actions on show.
package shiftreduce

import (
	"context"
	"slices"

	"github.com/cyklab/cyklab/tree"
)

// A stack holds the phrases found so far. nil is the empty stack.
type stack struct {
	symbol int
	tree   *tree.Tree
	below  *stack
	id     int // the same for all stacks of the same symbols
}

// A configuration is a stack and the number of tokens read.
type configuration struct {
	stack    *stack
	at       int
	previous *configuration
	rule     int // by which previous was reduced to this, or else shifted
}

const shifted = -1

// search goes depth first through the configurations, trying each reduction
// before a shift. A greedy search takes the first move and forgets the others.
func (p *parser) search(ctx context.Context, greedy bool) error {
	choices := []*configuration{{}} // not yet taken, the latest last
	for len(choices) > 0 && len(p.trees) < p.wanted {
		c := choices[len(choices)-1]
		choices = choices[:len(choices)-1]
		p.noteMove(c)
		repeated := p.exhausted(c)
		if !repeated {
			p.visits[c.stack.key(c.at)]++
		}
		switch {
		case repeated:
			p.note(repeat, c)
		case !greedy && !p.fitsOnStack(c.stack):
			p.note(misfit, c)
		default:
			moves := append(p.reductions(c), p.shifts(c)...)
			moves = slices.DeleteFunc(moves, p.exhausted)
			if sentence := p.sentence(c); sentence != nil {
				p.note(accept, c)
				p.trees = append(p.trees, sentence)
			} else if len(moves) == 0 {
				p.note(stuck, c)
			}
			if greedy {
				moves = moves[:min(1, len(moves))]
			}
			slices.Reverse(moves) // so that the first move is taken first
			choices = append(choices, moves...)
		}
		if err := p.log.Err(ctx); err != nil {
			return err
		}
	}
	return nil
}

// sentence returns the tree if the input is read and the stack holds the start
// symbol alone.
func (p *parser) sentence(c *configuration) *tree.Tree {
	if len(p.tokens) == 0 {
		return p.empty[start]
	}
	startAlone := c.stack != nil && c.stack.symbol == start && c.stack.below == nil
	if c.at == len(p.tokens) && startAlone {
		return c.stack.tree
	}
	return nil
}

// shifts pushes the next token, as each terminal that it stands for.
func (p *parser) shifts(c *configuration) (moves []*configuration) {
	if c.at == len(p.tokens) {
		return nil
	}
	for _, a := range p.terminals[c.at] {
		leaf := p.tokens[c.at].Tree(p.symbols[a].Name)
		moves = append(moves, &configuration{stack: p.push(c.stack, a, leaf), at: c.at + 1, previous: c, rule: shifted})
	}
	return moves
}

// reductions replaces the right side of a rule, on top of the stack, by its left side.
func (p *parser) reductions(c *configuration) (moves []*configuration) {
	if c.stack == nil {
		return nil
	}
	for _, rule := range p.endingIn[c.stack.symbol] {
		left := p.rules[rule].Left
		for _, h := range p.handles(p.rules[rule].Right, c.stack) {
			phrase := tree.New(p.symbols[left].Name, h.children...)
			moves = append(moves, &configuration{stack: p.push(h.below, left, phrase), at: c.at, previous: c, rule: rule})
		}
	}
	return moves
}

// A handle is a right side found on top of the stack.
type handle struct {
	children []*tree.Tree
	below    *stack
}

// handles matches a right side against the stack, from its end.
//
// A rule A → ε could be reduced at any time and again and again, so the search
// would never end. Empty phrases are therefore kept off the stack: a symbol that
// can be empty is filled in here, when a rule needs it.
func (p *parser) handles(right []int, top *stack) []handle {
	partial := []handle{{below: top}}
	for _, symbol := range slices.Backward(right) {
		var longer []handle
		for _, h := range partial {
			if h.below != nil && h.below.symbol == symbol { // take the symbol off the stack
				longer = p.extend(longer, h, h.below.tree, h.below.below)
			}
			if p.empty[symbol] != nil { // or take it as empty
				longer = p.extend(longer, h, p.empty[symbol], h.below)
			}
		}
		partial = longer
	}
	whollyEmpty := func(h handle) bool { return h.below == top }
	return slices.DeleteFunc(partial, whollyEmpty)
}
