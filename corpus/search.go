package corpus

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/corpus/internal/tally"
	"github.com/cyklab/cyklab/tree"
	"github.com/cyklab/cyklab/tregex"
)

// A Match is a node that a pattern has found in the best tree of a sentence.
type Match struct {
	File     string
	Row      int
	Sentence int // within the tweet, from 1
	// Words are those under the node, and Before and After the rest of the
	// parsed tokens, each with spaces between. For plain words they are as typed.
	Before, Words, After string
	Node                 *tree.Tree

	typed [3]string // the same three as the tweet has them
	tweet *Tweet
	group string
}

// Text returns the whole sentence as it was typed.
func (m Match) Text() string { return strings.Join(m.typed[:], "") }

func findMatches(t *Tweet, pattern *tregex.Pattern) ([]Match, error) {
	sentences, err := t.parsed()
	if err != nil {
		return nil, err
	}
	var matches []Match
	for i, s := range sentences {
		found, err := pattern.Matches(s.tree)
		if err != nil {
			return nil, err
		}
		if len(found) == 0 {
			continue
		}
		words := s.tree.Words()
		text := asTyped(s.text, words)
		join := func(words []string) string { return strings.Join(words, " ") }
		for _, f := range found {
			m := Match{
				File: t.File, Row: t.Row, Sentence: i + 1, Node: f.Node, typed: text.cut(f.Start, f.End),
				Before: join(words[:f.Start]), Words: join(words[f.Start:f.End]), After: join(words[f.End:]),
				tweet: &Tweet{File: t.File, Row: t.Row, Text: t.Text, Columns: t.Columns},
			}
			if pattern.IsWords() {
				m.Before, m.Words, m.After = strings.TrimSpace(m.typed[0]), m.typed[1], strings.TrimSpace(m.typed[2])
			}
			matches = append(matches, m)
		}
	}
	return matches, nil
}

func searchPass(pattern *tregex.Pattern, begin func(Source) error, use func(*Tweet, []Match) error) pass[[]Match] {
	prepare := func(t *Tweet) ([]Match, error) { return findMatches(t, pattern) }
	return pass[[]Match]{begin: begin, prepare: prepare, use: use, treesSuffice: true}
}

// Hits are the result of a search. As a render.View they are a concordance.
type Hits struct {
	Summary
	Total   int
	Matches []Match // the first of them

	query   Query
	phrases *tally.Counter
	groups  grouping
}

// An Order is one in which matches are listed.
type Order string

// The orders. Context is compared from the match outwards, in any letter case.
const (
	InFile  Order = ""
	ByLeft  Order = "left"
	ByRight Order = "right"
	ByMatch Order = "match"
)

// DefaultListed is how many matches or phrases the command and the page list.
const DefaultListed = 1000

// A Query is a search with its options.
type Query struct {
	Pattern *tregex.Pattern
	// Listed is how many matches or different phrases are listed at most. All are counted.
	Listed int
	Order  Order
	// By names a column, for whose values the matches are counted apart.
	By string
}

// Search finds a pattern in the best tree of each sentence. It counts all
// matches, and lists at most so many matches or different phrases.
func (c Corpus) Search(ctx context.Context, pattern *tregex.Pattern, maximum int) (*Hits, error) {
	return c.Find(ctx, Query{Pattern: pattern, Listed: maximum})
}

// Find is [Corpus.Search] with more options.
func (c Corpus) Find(ctx context.Context, q Query) (h *Hits, err error) {
	const minCapacity, maxCapacity = 200_000, 1 << 29
	if !slices.Contains([]Order{InFile, ByLeft, ByRight, ByMatch}, q.Order) {
		return nil, fmt.Errorf("unknown order %q: choose left, right or match", q.Order)
	}
	q.Listed = min(max(q.Listed, 0), maxCapacity)
	h = &Hits{query: q, phrases: tally.New(max(minCapacity, 2*q.Listed)), groups: newGrouping(q.By)}
	h.Summary, err = searchPass(q.Pattern, h.groups.begin, h.add).run(ctx, c)
	if err != nil && !h.Partial {
		return nil, err
	}
	h.keepFirst()
	return h, err
}

func (h *Hits) add(t *Tweet, matches []Match) error {
	group := tally.NoGroup
	name := ""
	if h.query.By != "" {
		group = h.groups.add(t, 0)
		name = strings.TrimSpace(t.Column(h.groups.column))
	}
	if group != tally.NoGroup && len(matches) > 0 {
		h.groups.groups[group].matches += len(matches)
		h.groups.groups[group].matchedTweets++
	}
	h.Total += len(matches)
	for _, match := range matches {
		if len(h.Matches) < h.query.Listed || h.query.Order != InFile {
			match.group = name
			h.Matches = append(h.Matches, match)
		}
		h.phrases.Add(strings.ToLower(match.Words), group)
	}
	if len(h.Matches) > 2*h.query.Listed {
		h.keepFirst()
	}
	return nil
}

func (h *Hits) keepFirst() {
	if h.query.Order != InFile {
		slices.SortStableFunc(h.Matches, func(a, b Match) int { return slices.Compare(a.sortKey(h.query.Order), b.sortKey(h.query.Order)) })
	}
	h.Matches = slices.Delete(h.Matches, min(len(h.Matches), h.query.Listed), len(h.Matches))
}

func (m Match) sortKey(order Order) []string {
	switch order {
	case ByLeft:
		words := strings.Fields(strings.ToLower(m.Before))
		slices.Reverse(words)
		return words
	case ByRight:
		return strings.Fields(strings.ToLower(m.After))
	}
	return strings.Fields(strings.ToLower(m.Words))
}

// A Frequency is how often the same words, in any letter case, were matched.
type Frequency struct {
	Words string `json:"words"`
	Count int    `json:"count"`
}

// Frequencies returns the matched phrases, commonest first.
func (h *Hits) Frequencies() []Frequency {
	var frequencies []Frequency
	for _, count := range h.phrases.Top(h.query.Listed) {
		frequencies = append(frequencies, Frequency{count.Term, count.N})
	}
	return frequencies
}
