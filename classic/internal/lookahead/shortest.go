package lookahead

import (
	"context"
	"math"
	"slices"

	"github.com/cyklab/cyklab/grammar"
)

// Explained is how many of a table's conflicts get an input that reaches them.
const Explained = 20

// A Phrase is a string of terminals. The zero value stands for none at all.
type Phrase struct {
	Exists bool
	length float64  // which can be exponential in the size of the grammar
	words  []string // the first of them
}

// Empty is the empty string.
var Empty = Phrase{Exists: true}

// Then returns one phrase followed by another.
func (p Phrase) Then(next Phrase) Phrase {
	const kept = 60
	words := slices.Concat(p.words, next.words)
	length := min(p.length+next.length, math.MaxFloat64)
	return Phrase{Exists: p.Exists && next.Exists, length: length, words: words[:min(len(words), kept)]}
}

// Improve replaces p by another phrase if that is shorter, and reports whether it was.
func (p *Phrase) Improve(other Phrase) bool {
	shorter := other.Exists && (!p.Exists || other.length < p.length)
	if shorter {
		*p = other
	}
	return shorter
}

// Words returns the terminals, or of very many the first and "…".
func (p Phrase) Words() []string {
	if float64(len(p.words)) < p.length {
		return append(slices.Clone(p.words), "…")
	}
	return append([]string{}, p.words...)
}

// Shortest returns a shortest string of terminals that some symbols derive.
func (s *Sets) Shortest(symbols ...int) Phrase {
	phrase := Empty
	for _, symbol := range symbols {
		phrase = phrase.Then(s.shortest[symbol])
	}
	return phrase
}

// findUsefulRules fills ByLeft with the rules that are reachable and derive some string.
func (s *Sets) findUsefulRules(ctx context.Context) error {
	s.shortest = make([]Phrase, s.End)
	for a, symbol := range s.Grammar.Symbols() {
		if symbol.Terminal {
			s.shortest[a] = Phrase{true, 1, []string{symbol.Name}}
		}
	}
	for r, rule := range s.Rules {
		s.ByLeft[rule.Left] = append(s.ByLeft[rule.Left], r)
	}
	shorten := func(rule grammar.Numbered) bool { return s.shortest[rule.Left].Improve(s.Shortest(rule.Right...)) }
	if err := s.untilStable(ctx, shorten); err != nil {
		return err
	}
	// Walk down from the start symbol, and keep only the rules that derive some string.
	all := s.ByLeft
	s.ByLeft = make([][]int, s.End)
	reached := map[int]bool{start: true}
	for queue := []int{start}; len(queue) > 0; queue = queue[1:] {
		for _, r := range all[queue[0]] {
			if !s.Shortest(s.Rules[r].Right...).Exists {
				continue
			}
			s.ByLeft[queue[0]] = append(s.ByLeft[queue[0]], r)
			for _, symbol := range s.Rules[r].Right {
				if !reached[symbol] {
					reached[symbol] = true
					queue = append(queue, symbol)
				}
			}
		}
	}
	return nil
}
