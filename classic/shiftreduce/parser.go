package shiftreduce

import (
	"slices"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/internal/steplog"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/tree"
)

// start is the number of the start symbol.
const start = 0

const name = "shift-reduce"

// A parser holds one search.
type parser struct {
	*tables
	tokens    []grammar.Token
	terminals [][]int // that each token stands for
	wanted    int     // trees

	ids    map[[2]int]int // of a stack, by its top symbol and the id below
	visits map[[2]int]int // by a stack's id and the tokens read
	trees  []*tree.Tree
	first  *configuration // the one that gave the first tree
	last   *configuration // the latest one reached
	log    *steplog.Log[step]
}

type action uint8

const (
	move   action = iota // a shift or a reduction
	repeat               // the configuration has been tried before
	misfit               // the top two symbols of the stack can never be reduced together
	stuck                // no move is left
	accept
)

type step struct {
	action action
	*configuration
}

func newParser(t *tables, tokens []grammar.Token, wanted int, limits classic.Limits) *parser {
	p := &parser{
		tables: t, tokens: tokens, terminals: make([][]int, len(tokens)), wanted: wanted,
		ids: map[[2]int]int{}, visits: map[[2]int]int{}, log: steplog.New[step](name, limits),
	}
	for i, token := range tokens {
		for _, terminal := range append([]string{token.Word}, token.Tags...) {
			if a, ok := t.grammar.Index(grammar.Terminal(terminal)); ok && !slices.Contains(p.terminals[i], a) {
				p.terminals[i] = append(p.terminals[i], a)
			}
		}
	}
	return p
}

// key pairs the stack's id, which is 0 for the empty stack, with another number.
func (s *stack) key(with int) [2]int {
	if s == nil {
		return [2]int{0, with}
	}
	return [2]int{s.id, with}
}

func (p *parser) push(below *stack, symbol int, t *tree.Tree) *stack {
	key := below.key(symbol)
	if p.ids[key] == 0 {
		p.ids[key] = len(p.ids) + 1
	}
	return &stack{symbol, t, below, p.ids[key]}
}

// exhausted reports whether the search has been at the same symbols and the
// same token once for each tree wanted. That ends cycles such as A → B, B → A.
func (p *parser) exhausted(c *configuration) bool { return p.visits[c.stack.key(c.at)] == p.wanted }

// extend adds h with one more child in front, unless enough handles reach as deep.
func (p *parser) extend(handles []handle, h handle, child *tree.Tree, below *stack) []handle {
	alike := 0
	for _, other := range handles {
		if other.below == below {
			alike++
		}
	}
	if alike == p.wanted {
		return handles
	}
	return append(handles, handle{append([]*tree.Tree{child}, h.children...), below})
}

func (p *parser) noteMove(c *configuration) {
	p.last = c
	if c.previous != nil {
		p.note(move, c)
	}
}

func (p *parser) note(a action, c *configuration) {
	if a == accept && p.first == nil {
		p.first = c
	}
	p.log.Add(step{a, c})
}
