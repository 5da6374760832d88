package corpus

import (
	"context"
	"io"
	"strconv"
	"strings"

	"github.com/cyklab/cyklab/corpus/internal/tally"
	"github.com/cyklab/cyklab/internal/files/records"
	"github.com/cyklab/cyklab/tree"
	"github.com/cyklab/cyklab/tregex"
)

// A Match is a node that a pattern has found in the best tree of a sentence.
type Match struct {
	File     string
	Row      int
	Sentence int // within the tweet, from 1
	// Words are those under the node, and Before and After the rest of the
	// parsed tokens, each with spaces between.
	Before, Words, After string
	Node                 *tree.Tree
}

func findMatches(t *Tweet, pattern *tregex.Pattern) ([]Match, error) {
	var matches []Match
	for i, table := range t.Sentences {
		if !table.Accepted() {
			continue
		}
		best, err := table.Best()
		if err != nil {
			return nil, err
		}
		found := pattern.Find(best.Tree) // in the order of All
		words, start := best.Words(), 0
		for node := range best.All() {
			if len(found) > 0 && node == found[0] {
				end := start + len(node.Words())
				join := func(words []string) string { return strings.Join(words, " ") }
				matches = append(matches, Match{t.File, t.Row, i + 1, join(words[:start]), join(words[start:end]), join(words[end:]), node})
				found = found[1:]
			}
			if node.Leaf {
				start++
			}
		}
	}
	return matches, nil
}

func searchPass(pattern *tregex.Pattern, use func(*Tweet, Match) error) pass[[]Match] {
	return pass[[]Match]{
		prepare: func(t *Tweet) ([]Match, error) { return findMatches(t, pattern) },
		use: func(t *Tweet, matches []Match) error {
			for _, match := range matches {
				if err := use(t, match); err != nil {
					return err
				}
			}
			return nil
		},
	}
}

// Hits are the result of a search. As a render.View they are a concordance.
type Hits struct {
	Summary
	Total   int
	Matches []Match // the first of them

	pattern *tregex.Pattern
	most    int
	phrases *tally.Counter
}

// Search finds a pattern in the best tree of each sentence. It counts all
// matches, and lists at most so many matches or different phrases.
func (c Corpus) Search(ctx context.Context, pattern *tregex.Pattern, most int) (h *Hits, err error) {
	const leastCapacity, mostCapacity = 200_000, 1 << 30
	h = &Hits{pattern: pattern, most: max(most, 0), phrases: tally.New(max(leastCapacity, 2*min(most, mostCapacity)))}
	h.Summary, err = searchPass(pattern, func(_ *Tweet, match Match) error {
		if h.Total++; len(h.Matches) < most {
			h.Matches = append(h.Matches, match)
		}
		h.phrases.Add(strings.ToLower(match.Words), tally.NoGroup)
		return nil
	}).run(ctx, c)
	if err != nil && !h.Partial {
		return nil, err
	}
	return h, err
}

// A Frequency is how often the same words, in any letter case, were matched.
type Frequency struct {
	Words string `json:"words"`
	Count int    `json:"count"`
}

// Frequencies returns the matched phrases, commonest first.
func (h *Hits) Frequencies() []Frequency {
	var frequencies []Frequency
	for _, count := range h.phrases.Top(h.most) {
		frequencies = append(frequencies, Frequency{count.Term, count.N})
	}
	return frequencies
}

// ExportFrequencies writes the frequencies as [JSONLines] or [CSV].
func (h *Hits) ExportFrequencies(w io.Writer, format Format) error {
	out, err := newOutput(w, format, JSONLines, CSV)
	if err != nil {
		return err
	}
	write := func(f Frequency) error { return records.WriteJSON(out, f) }
	if out.format == CSV {
		write = func(f Frequency) error { return out.row([]string{f.Words, strconv.Itoa(f.Count)}) }
		err = out.row([]string{"words", "count"})
	}
	for _, f := range h.Frequencies() {
		if err == nil {
			err = write(f)
		}
	}
	return out.finish(h.Summary, err)
}

type jsonMatch struct {
	File     string      `json:"file,omitempty"`
	Row      int         `json:"row"`
	Text     string      `json:"text"`
	Columns  jsonColumns `json:"columns,omitempty"`
	Sentence int         `json:"sentence"`
	Before   string      `json:"before"`
	Match    string      `json:"match"`
	After    string      `json:"after"`
	Tree     string      `json:"tree"`
}

// ExportMatches writes every match of a pattern to w as soon as it is found,
// one a line, and returns their number. [Text] is a concordance.
func (c Corpus) ExportMatches(ctx context.Context, pattern *tregex.Pattern, w io.Writer, format Format) (total int, summary Summary, err error) {
	out, err := newOutput(w, format, Text, JSONLines, CSV, Penn)
	if err != nil {
		return 0, Summary{}, err
	}
	severalFiles := len(c.Files) > 1
	table := tweetTable{out: out, severalFiles: severalFiles, added: []string{"sentence", "before", "match", "after", "tree"}}
	search := searchPass(pattern, func(t *Tweet, m Match) error {
		if total++; !severalFiles {
			m.File = ""
		}
		switch out.format {
		case JSONLines:
			return records.WriteJSON(out, jsonMatch{m.File, m.Row, t.Text, t.Columns, m.Sentence, m.Before, m.Words, m.After, m.Node.Brackets()})
		case CSV:
			return table.row(t, []string{strconv.Itoa(m.Sentence), m.Before, m.Words, m.After, m.Node.String()})
		case Penn:
			if m.Node.Leaf { // a bare word is no tree
				m.Node = tree.New("WORD", m.Node)
			}
			return out.text(m.Node.String() + "\n")
		}
		return out.text(m.line() + "\n")
	})
	if out.format == CSV {
		search.begin = table.begin
	}
	summary, err = search.run(ctx, c)
	return total, summary, out.finish(summary, err)
}
