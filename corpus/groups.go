package corpus

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/corpus/internal/tally"
	"github.com/cyklab/cyklab/internal/files/tweetfile"
	"github.com/cyklab/cyklab/internal/view/doc"
)

const (
	maxGroups      = 200 // tweets with further values count only as "the others"
	maxShownGroups = 12
	keptPerGroup   = 200 // tweets to quote from
)

// A grouping sorts tweets by their value in one column.
type grouping struct {
	asked     string
	column    string // as the current file spells it
	groups    []*group
	numbers   map[string]int
	size      int // tokens in all tweets
	ungrouped int // tweets past maxGroups

	// candidates are, while no column is asked for, those that have shown few
	// enough values to be worth suggesting.
	candidates []candidate
}

type group struct {
	number       int
	name         string
	tweets, size int
	texts        sample
}

type candidate struct {
	column string
	values map[string]bool
}

func newGrouping(by string) grouping { return grouping{asked: by, numbers: map[string]int{}} }

func (g *grouping) begin(source Source) error {
	if g.asked == "" {
		g.candidates = nil
		for _, column := range source.Columns {
			g.candidates = append(g.candidates, candidate{column, map[string]bool{}})
		}
		return nil
	}
	var found bool
	if g.column, found = tweetfile.FindColumn(source.Columns, g.asked); found {
		return nil
	}
	if len(source.Columns) == 0 {
		return fmt.Errorf("%s: no column %q to group by: the file has nothing but text", source.File, g.asked)
	}
	return fmt.Errorf("%s: no column %q: give --by one of %s", source.File, g.asked, tweetfile.ListColumns(source.Columns))
}

// add returns the number of the tweet's group.
func (g *grouping) add(t *Tweet, size int) int {
	if g.asked == "" {
		g.candidates = slices.DeleteFunc(g.candidates, func(c candidate) bool {
			c.values[strings.TrimSpace(t.Column(c.column))] = true
			return len(c.values) > maxShownGroups
		})
		return tally.NoGroup
	}
	g.size += size
	name := cmp.Or(strings.TrimSpace(t.Column(g.column)), "(blank)")
	number, known := g.numbers[name]
	if !known {
		if number = len(g.groups); number == maxGroups {
			g.ungrouped++
			return tally.NoGroup
		}
		g.numbers[name] = number
		g.groups = append(g.groups, &group{number: number, name: doc.Shorten(name, maxTermBytes)})
	}
	in := g.groups[number]
	in.tweets++
	in.size += size
	if len(t.Text) <= maxSampleBytes {
		in.texts.offer(t.Text, keptPerGroup)
	}
	return number
}

func (g *grouping) largest() []*group {
	groups := slices.SortedFunc(slices.Values(g.groups), func(a, b *group) int {
		return cmp.Or(b.tweets-a.tweets, strings.Compare(a.name, b.name))
	})
	return groups[:min(len(groups), maxShownGroups)]
}

// suggestions names the columns with a few values, each shared by some tweets.
func (g *grouping) suggestions(tweets int) []string {
	var columns []string
	for _, c := range g.candidates {
		if n := len(c.values); n > 1 && 3*n <= tweets {
			columns = append(columns, doc.Quote(c.column))
		}
	}
	return columns
}

// keys returns up to n terms that set a group apart. If few are significant,
// the best of the others follow them.
func (r *Report) keys(in *group, kind, n int) []tally.Key {
	const atLeast = 5
	var keys []tally.Key
	for _, key := range r.terms[kind].Keys(in.number, in.size, r.groups.size-in.size) {
		if len(keys) == n || !key.Significant && len(keys) >= atLeast {
			break
		}
		if key.Inside > 1 && !slices.ContainsFunc(keys, func(listed tally.Key) bool { return repeats(key, listed) }) {
			keys = append(keys, key)
		}
	}
	return keys
}

// repeats reports whether two keys are mostly the same tweets seen twice, as
// with "hung up on" and "hung up on me".
func repeats(a, b tally.Key) bool {
	within := func(part, whole string) bool { return strings.Contains(" "+whole+" ", " "+part+" ") }
	return (within(a.Term, b.Term) || within(b.Term, a.Term)) && 3*min(a.Inside, b.Inside) >= 2*max(a.Inside, b.Inside)
}
