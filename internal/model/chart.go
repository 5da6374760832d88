package model

import (
	"context"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/model/spans"
	"github.com/cyklab/cyklab/tree"
)

// A Chart is the pruned chart of one sentence.
type Chart struct {
	spans.Chart
	// Tags has the tags of each token. Where the model has chosen them, the
	// first is the one that the best tree uses.
	Tags [][]string

	start string
}

// Fill parses a sentence. A token without tags gets the model's own.
func (p *Parser) Fill(ctx context.Context, tokens []grammar.Token) (*Chart, error) {
	filled, err := p.spans.Fill(ctx, tokens)
	if err != nil {
		return nil, err
	}
	var used []string
	for best, err := range filled.Trees(ctx) {
		if err != nil {
			return nil, err
		}
		used = Expand(best.Tree).Tags()
		break
	}
	c := &Chart{Chart: filled, Tags: make([][]string, len(tokens)), start: p.Grammar.Start()}
	for n, token := range filled.Tokens() {
		c.Tags[n] = token.Tags
		if len(tokens[n].Tags) == 0 && used != nil && used[n] != token.Tags[0] {
			others := slices.DeleteFunc(slices.Clone(token.Tags), func(tag string) bool { return tag == used[n] })
			c.Tags[n] = slices.Insert(others, 0, used[n])
		}
	}
	return c, nil
}

// BestEntries returns the entries that are nodes of the best tree.
func (c *Chart) BestEntries(ctx context.Context) (map[chart.Entry]bool, error) {
	best := map[chart.Entry]bool{}
	agenda := slices.DeleteFunc(c.Entries(0, len(c.Tags)), func(entry chart.Entry) bool { return entry.Symbol != c.start })
	for next := 0; next < len(agenda); next++ {
		entry := agenda[next]
		if best[entry] = true; !entry.Terminal {
			way, err := c.BestWay(ctx, entry)
			if err != nil {
				return nil, err
			}
			agenda = append(agenda, way.Parts...)
		}
	}
	return best, nil
}

// IsHelper reports whether an entry is only the first children of a phrase.
func IsHelper(entry chart.Entry) bool {
	return entry.Helper || strings.HasSuffix(entry.Symbol, spans.Helper)
}

// Expand turns a tree of the chart into one with the treebank's own labels.
func Expand(t *tree.Tree) *tree.Tree { return spans.Expand(t) }
