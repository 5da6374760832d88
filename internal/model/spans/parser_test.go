package spans

import (
	"context"
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/data"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/model/modelfile"
	"github.com/cyklab/cyklab/internal/testenv/random"
	"github.com/cyklab/cyklab/pos"
)

func shipped(t testing.TB) *Parser {
	t.Helper()
	g, err := grammar.Parse(data.TweetsGrammar)
	if err != nil {
		t.Fatal(err)
	}
	weights, err := modelfile.Decode(data.TweetsWeights())
	if err != nil {
		t.Fatal(err)
	}
	p, err := NewParser(weights, g, chart.Limits{})
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func bestParse(t rapid.TB, p *Parser, tokens []grammar.Token) chart.Parse {
	t.Helper()
	c, err := p.Fill(context.Background(), tokens)
	if err != nil {
		t.Fatal(err)
	}
	for parse, err := range c.Trees(context.Background()) {
		if err != nil {
			t.Fatal(err)
		}
		parse.Tree = Expand(parse.Tree)
		return parse
	}
	t.Fatalf("no tree for %v", tokens)
	return chart.Parse{}
}

func TestAnyTokensGetATreeInPlainLabels(t *testing.T) {
	p := shipped(t)
	words := rapid.SampledFrom(strings.Fields(`the of and run cats quickly , . ( ) " 😂 @sam #tag 's to 42 $ 日本 a_ c+`))
	tags := rapid.SampledFrom(slices.Concat(pos.Tags(pos.Tweets()), pos.Tags(pos.Prose()), pos.Tags(pos.ProseV2())))
	random.Check(t, func(t *rapid.T) {
		sentence := rapid.SliceOfN(words, 1, 12).Draw(t, "words")
		tokens := grammar.Tokens(sentence...)
		if rapid.Bool().Draw(t, "tagged") {
			for i := range tokens {
				tokens[i].Tags = []string{tags.Draw(t, "tag")}
			}
		}
		parse := bestParse(t, p, tokens)
		if !slices.Equal(parse.Words(), sentence) || len(parse.Children) != 1 || !(parse.LogProb <= 0) || math.IsInf(parse.LogProb, 0) {
			t.Fatalf("got %s with the score %v", parse.Tree, parse.LogProb)
		}
		for node := range parse.All() {
			if !node.Leaf && strings.ContainsAny(node.Label, Link+Helper) {
				t.Fatalf("%s is left in %s", node.Label, parse.Tree)
			}
		}
		for i, tag := range parse.Tags() {
			if given := tokens[i].Tags; given != nil && given[0] != tag {
				t.Fatalf("%v became %s", tokens[i], tag)
			}
		}
	})
}

func TestFillStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := shipped(t).Fill(ctx, grammar.Tokens("hi")); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func BenchmarkLoad(b *testing.B) {
	for b.Loop() {
		shipped(b)
	}
}
