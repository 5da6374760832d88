package lr

import (
	"context"
	"encoding/binary"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/classic/internal/lookahead"
)

// An item is a rule with a dot after the part that has been read.
type item struct{ rule, dot int }

const (
	start     = 0  // the number of the start symbol, S
	augmented = -1 // the number of the rule S' → S
)

// A state is a set of items, each with the terminals that may follow its rule.
// The kernel items come first.
type state struct {
	items      []item
	complete   []item // those with the dot at the end
	lookaheads map[item]*lookahead.Set
	symbols    []int       // that stand after some dot, in order
	next       map[int]int // the state after each of them
}

// add adds an item or more lookaheads for it, and reports whether anything was new.
func (s *state) add(it item, lookaheads lookahead.Set) bool {
	isNew := s.lookaheads[it] == nil
	if isNew {
		s.items = append(s.items, it)
		s.lookaheads[it] = new(lookahead.Set)
	}
	return s.lookaheads[it].Add(lookaheads) || isNew
}

func newState() *state { return &state{lookaheads: map[item]*lookahead.Set{}, next: map[int]int{}} }

// ahead returns the symbols after an item's dot.
func (t *Table) ahead(it item) []int {
	if it.rule == augmented {
		return []int{start}[it.dot:]
	}
	return t.sets.Rules[it.rule].Right[it.dot:]
}

// closure adds, for each item [A → α · B β, a], the items [B → · γ, FIRST(β a)].
func (t *Table) closure(ctx context.Context, s *state) error {
	for queue := slices.Clone(s.items); len(queue) > 0; queue = queue[1:] {
		ahead := t.ahead(queue[0])
		if len(ahead) == 0 {
			continue
		}
		var follows lookahead.Set
		if t.method.hasLookaheads() {
			first, nullable := t.sets.FirstOf(ahead[1:])
			follows = first
			if nullable { // β can be empty, so a can come right after B
				follows.Add(*s.lookaheads[queue[0]])
			}
		}
		for _, rule := range t.sets.ByLeft[ahead[0]] {
			if s.add(item{rule, 0}, follows) { // an item with new lookaheads must pass them on
				queue = append(queue, item{rule, 0})
			}
		}
		if err := t.sets.Spend(ctx, 1+len(t.sets.ByLeft[ahead[0]])/4); err != nil {
			return err
		}
	}
	return nil
}

// successors is GOTO for each symbol: the kernel that has the dots moved over it.
func (t *Table) successors(s *state) map[int]*state {
	kernels := map[int]*state{}
	s.symbols, s.complete = nil, nil
	for _, it := range s.items {
		ahead := t.ahead(it)
		if len(ahead) == 0 {
			s.complete = append(s.complete, it)
			continue
		}
		if kernels[ahead[0]] == nil {
			kernels[ahead[0]] = newState()
			s.symbols = append(s.symbols, ahead[0])
		}
		kernels[ahead[0]].add(item{it.rule, it.dot + 1}, *s.lookaheads[it])
	}
	return kernels
}

// key is the same for kernels that are one state. Only LR(1) tells them apart by their lookaheads.
func (t *Table) key(kernel *state) string {
	parts := make([]string, len(kernel.items))
	for i, it := range kernel.items {
		part := binary.AppendVarint(nil, int64(it.rule))
		part = binary.AppendVarint(part, int64(it.dot))
		if t.method == LR1 {
			for _, word := range *kernel.lookaheads[it] {
				part = binary.AppendUvarint(part, word)
			}
		}
		parts[i] = string(binary.AppendUvarint(nil, uint64(len(part)))) + string(part)
	}
	slices.Sort(parts) // the order of the items makes no difference
	return strings.Join(parts, "")
}

// collect builds the canonical collection of sets of items (figures 4.33 and
// 4.40). Under LALR a state may gain lookaheads later, and is then visited again.
func (t *Table) collect(ctx context.Context) error {
	const operationsPerItem = 4
	first := newState()
	first.add(item{augmented, 0}, nil)
	if t.method.hasLookaheads() {
		first.add(item{augmented, 0}, lookahead.Of(t.sets.End))
	}
	t.states = []*state{first}
	numbers := map[string]int{} // of the states, by key
	waiting := map[int]bool{}   // the states in the queue
	for queue := []int{0}; len(queue) > 0; queue = queue[1:] {
		s := t.states[queue[0]]
		waiting[queue[0]] = false
		if err := t.closure(ctx, s); err != nil {
			return err
		}
		kernels := t.successors(s)
		for _, symbol := range s.symbols {
			kernel := kernels[symbol]
			key := t.key(kernel)
			n, known := numbers[key]
			if !known {
				n = len(t.states)
				numbers[key] = n
				t.states = append(t.states, kernel)
			}
			s.next[symbol] = n
			changed := !known
			for _, it := range kernel.items { // LALR merges the kernel's lookaheads into the known state
				changed = t.states[n].add(it, *kernel.lookaheads[it]) || changed
			}
			if changed && !waiting[n] {
				queue = append(queue, n)
				waiting[n] = true
			}
		}
		if err := t.sets.Spend(ctx, operationsPerItem*len(s.items)); err != nil {
			return err
		}
	}
	return nil
}
