package corpus

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/corpus/internal/tally"
	"github.com/cyklab/cyklab/internal/option"
	"github.com/cyklab/cyklab/internal/wording"
)

const (
	maxGroups      = 200 // tweets with further values count only as "the others"
	maxShownGroups = 12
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
	number                 int
	name                   string
	tweets, size           int
	keys                   [comparedKinds][]tally.Key // in a report
	matches, matchedTweets int                        // in a search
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
	column, err := source.find(g.asked, option.By)
	g.column = column
	return err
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
		g.groups = append(g.groups, &group{number: number, name: wording.Shorten(name, maxTermBytes)})
	}
	in := g.groups[number]
	in.tweets++
	in.size += size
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
			columns = append(columns, wording.Quote(c.column))
		}
	}
	return columns
}

// findKeys tests every term in every group that is shown, all together, and keeps
// in each group the terms that are beyond chance.
func (r *Report) findKeys() {
	var all []tally.Key
	tests := 0
	for _, in := range r.groups.largest() {
		for kind := range comparedKinds {
			keys, tested := r.terms[kind].Keys(in.number, in.size, r.groups.size-in.size)
			in.keys[kind], all, tests = keys, append(all, keys...), tests+tested
		}
	}
	threshold := tally.Threshold(all, tests)
	for _, in := range r.groups.groups {
		for kind, keys := range in.keys {
			in.keys[kind] = slices.DeleteFunc(keys, func(k tally.Key) bool { return k.P > threshold || k.Inside < 2 })
		}
	}
}

// firstKeys returns up to n terms that set a group apart.
func (in *group) firstKeys(kind, n int) (keys []tally.Key) {
	for _, key := range in.keys[kind] {
		if len(keys) < n && !slices.ContainsFunc(keys, func(listed tally.Key) bool { return repeats(key, listed) }) {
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
