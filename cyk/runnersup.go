package cyk

import (
	"cmp"
	"slices"

	"github.com/cyklab/cyklab/pos"
	"github.com/cyklab/cyklab/preprocess"
)

// A RunnerUp is a tag that was not the tagger's first choice for a token.
type RunnerUp struct {
	At          int     `json:"at"` // the token's index
	Tag         string  `json:"tag"`
	Probability float64 `json:"probability"`
}

// withRunnersUp looks for runner-up tags with which a rejected sentence is
// accepted. It lets all in, then leaves out each that it can do without, the
// least likely first. The table is nil if they do not help.
func (t *Table) withRunnersUp() (*Table, []RunnerUp, error) {
	needed, err := t.runnersUp()
	if err != nil || len(needed) == 0 {
		return nil, nil, err
	}
	best, err := t.retagged(needed)
	if err != nil || !best.Accepted() {
		return nil, nil, err
	}
	for n := len(needed) - 1; n >= 0; n-- {
		fewer := slices.Delete(slices.Clone(needed), n, n+1)
		table, err := t.retagged(fewer)
		if err != nil {
			return nil, nil, err
		}
		if table.Accepted() {
			best, needed = table, fewer
		}
	}
	slices.SortFunc(needed, func(a, b RunnerUp) int { return a.At - b.At })
	return best, needed, nil
}

// runnersUp returns the likeliest runner-up tags that the grammar has, in that order.
func (t *Table) runnersUp() ([]RunnerUp, error) {
	const maximum = 40 // each costs a parse
	ranker, ranks := t.parser.tagger.(pos.Ranker)
	if !ranks || !t.parser.lexicon.Tagged || t.input.Seen == nil {
		return nil, nil
	}
	var guesses [][]pos.Guess
	for _, words := range t.input.Seen {
		ranked, err := ranker.Rank(words)
		if err != nil {
			return nil, err
		}
		guesses = append(guesses, ranked...)
	}
	var all []RunnerUp
	for at, token := range t.tokens {
		if token.Place < 0 || token.Place >= len(guesses) || token.Kind != preprocess.Word {
			continue
		}
		for _, guess := range guesses[token.Place] {
			if t.parser.lexicon.Takes(token.Text, guess.Tag) && !slices.Contains(token.Tags, guess.Tag) {
				all = append(all, RunnerUp{at, guess.Tag, guess.Probability})
			}
		}
	}
	slices.SortStableFunc(all, func(a, b RunnerUp) int { return cmp.Compare(b.Probability, a.Probability) })
	return all[:min(len(all), maximum)], nil
}

func (t *Table) retagged(extra []RunnerUp) (*Table, error) {
	in := t.input
	in.Tokens = slices.Concat(t.tokens, t.ignored)
	for _, runnerUp := range extra {
		token := &in.Tokens[runnerUp.At]
		token.Tags = append(slices.Clip(token.Tags), runnerUp.Tag)
	}
	return t.parser.newTable(t.ctx, in)
}
