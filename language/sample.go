package language

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/cyklab/cyklab/grammar"
)

// Sample returns n random sentences, the same for the same seed. Rules are drawn
// by their weights, or evenly without weights, and a sentence that grows too
// long is drawn again. Where that keeps happening, as it does if the grammar
// tends to grow without end, only rules that still fit are drawn.
func Sample(ctx context.Context, g *grammar.Grammar, n int, seed uint64, options Options) (*Listing, error) {
	const freeTries = 200
	if n < 1 {
		return nil, errTooFew
	}
	if g.Empty() {
		return newListing([]Sentence{}, true), nil
	}
	s := newSampler(g.Trim())
	s.random, s.budget = rand.New(rand.NewPCG(seed, 0)), options.budget(ctx)
	s.longest = cmp.Or(options.MaxLength, max(DefaultSampleLength, s.shortest[0]))
	if s.longest < s.shortest[0] && s.err == nil {
		return nil, fmt.Errorf("the shortest sentence has %d tokens, more than the %d allowed", s.shortest[0], s.longest)
	}
	var sentences []Sentence
	for tries := 0; len(sentences) < n; tries++ {
		if sentence, ok := s.derive(tries >= freeTries); ok {
			sentences, tries = append(sentences, sentence), -1
		}
		if s.err != nil {
			return nil, s.err
		}
	}
	return newListing(sentences, false), nil
}

type sampler struct {
	*budget
	g        *grammar.Grammar
	random   *rand.Rand
	longest  int
	rules    [][]int // of each symbol
	shortest []int   // the length of each symbol's shortest string
	quickest []int   // the rule that leads to it
}

func newSampler(g *grammar.Grammar) *sampler {
	symbols := len(g.Symbols())
	s := &sampler{g: g, rules: make([][]int, symbols), shortest: make([]int, symbols), quickest: make([]int, symbols)}
	for n, symbol := range g.Symbols() {
		if s.shortest[n] = math.MaxInt32; symbol.Terminal {
			s.shortest[n] = 1
		}
	}
	usedBy := make([][]int, symbols)
	var agenda []int
	for r, rule := range g.Numbered() {
		s.rules[rule.Left], agenda = append(s.rules[rule.Left], r), append(agenda, r)
		for _, symbol := range rule.Right {
			usedBy[symbol] = append(usedBy[symbol], r)
		}
	}
	for ; len(agenda) > 0; agenda = agenda[1:] {
		if left := g.Numbered()[agenda[0]].Left; s.need(agenda[0]) < s.shortest[left] {
			s.shortest[left], s.quickest[left] = s.need(agenda[0]), agenda[0]
			agenda = append(agenda, usedBy[left]...)
		}
	}
	return s
}

// need returns the length of the shortest string that a rule leads to.
func (s *sampler) need(rule int) (length int) {
	for _, symbol := range s.g.Numbered()[rule].Right {
		length += s.shortest[symbol]
	}
	return length
}

// derive makes a leftmost derivation. Unless steered, it gives up once the
// sentence must come out too long.
func (s *sampler) derive(steered bool) (sentence Sentence, ok bool) {
	patience := 20*s.longest + len(s.rules) // steps, since empty and unit rules add no length
	sentence, stack, slack := Sentence{}, []int{0}, s.longest-s.shortest[0]
	for steps := 0; len(stack) > 0; steps++ {
		top := stack[len(stack)-1]
		if stack = stack[:len(stack)-1]; steps%8 == 0 && !s.spend(1) {
			return nil, false
		}
		if symbol := s.g.Symbols()[top]; symbol.Terminal {
			sentence = append(sentence, symbol.Name)
			continue
		}
		extra := func(rule int) int { return s.need(rule) - s.shortest[top] }
		rule := s.quickest[top]
		if steps < patience {
			rule = s.draw(top, func(rule int) bool { return !steered || extra(rule) <= slack })
		}
		if slack -= extra(rule); slack < 0 {
			return nil, false
		}
		for _, symbol := range slices.Backward(s.g.Numbered()[rule].Right) {
			stack = append(stack, symbol)
		}
	}
	return sentence, true
}

// draw picks one of a symbol's allowed rules, by weight.
func (s *sampler) draw(symbol int, allowed func(rule int) bool) int {
	chosen, total := s.quickest[symbol], 0.0
	for _, rule := range s.rules[symbol] {
		if weight := s.g.Rules()[rule].Weight; allowed(rule) {
			if total += weight; s.random.Float64()*total < weight {
				chosen = rule
			}
		}
	}
	return chosen
}
