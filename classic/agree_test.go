package classic_test

import (
	"context"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/descent"
	"github.com/cyklab/cyklab/classic/earley"
	"github.com/cyklab/cyklab/classic/pda"
	"github.com/cyklab/cyklab/classic/shiftreduce"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/internal/testenv/random"
	"github.com/cyklab/cyklab/tree"
)

var ctx = context.Background()

// checkTrees fails unless the trees are distinct, and each derives the words by the grammar's rules.
func checkTrees(t *rapid.T, g *grammar.Grammar, words []string, trees []*tree.Tree) {
	seen := map[string]bool{}
	for _, root := range trees {
		if root.Label != g.Start() || !slices.Equal(root.Words(), words) || seen[root.Brackets()] {
			t.Fatalf("%v is not a new tree for %v", root, words)
		}
		seen[root.Brackets()] = true
		for node := range root.All() {
			used := func(rule grammar.Rule) bool {
				return slices.EqualFunc(rule.Right, node.Children, func(s grammar.Symbol, child *tree.Tree) bool {
					return s.Name == child.Label && s.Terminal == child.Leaf
				})
			}
			if !node.Leaf && !slices.ContainsFunc(g.RulesFor(node.Label), used) {
				t.Fatalf("no rule makes %v", node)
			}
		}
	}
}

func TestAllParsersAndTheAutomatonAgree(t *testing.T) {
	inputs, accepted := 0, 0
	random.Check(t, func(t *rapid.T) {
		g := random.Grammar(t)
		cyk, machine := chart.New(g, chart.Limits{}), pda.FromGrammar(g)
		back := chart.New(testenv.Must(machine.Grammar(ctx, classic.Limits{})), chart.Limits{})
		for _, words := range random.Strings(5) {
			tokens := grammar.Tokens(words...)
			want := testenv.Must(cyk.Fill(ctx, tokens)).Accepted()
			down := testenv.Must(descent.Parse(ctx, g, tokens, descent.Options{}))
			up := testenv.Must(shiftreduce.Parse(ctx, g, tokens, shiftreduce.Options{}))
			greedy := testenv.Must(shiftreduce.Parse(ctx, g, tokens, shiftreduce.Options{Greedy: true}))
			verdicts := map[string]bool{
				"Earley":                   testenv.Must(earley.Parse(ctx, g, tokens, classic.Limits{})).Accepted,
				"recursive descent":        down.Accepted,
				"shift-reduce":             up.Accepted,
				"greedy, with its misses,": greedy.Accepted || greedy.Missed != nil,
				"the automaton":            testenv.Must(machine.Run(ctx, words, classic.Limits{})).Accepted,
				"the automaton's grammar":  testenv.Must(back.Fill(ctx, tokens)).Accepted(),
			}
			checkTrees(t, g, words, up.Trees)
			checkTrees(t, g, words, greedy.Trees)
			checkTrees(t, g, words, down.Trees)
			for name, got := range verdicts {
				if got != want {
					t.Fatalf("%s says %v of %v, and CYK says %v, under\n%v", name, got, words, want, g)
				}
			}
			if inputs++; want {
				accepted++
			}
		}
	})
	if accepted < inputs/20 {
		t.Errorf("only %d of %d inputs are accepted, so the test shows little", accepted, inputs)
	}
}

func TestParsersFindAsManyTreesAsCYKCounts(t *testing.T) {
	const maximum = 4
	random.Check(t, func(t *rapid.T) {
		g := random.Grammar(t)
		cyk := chart.New(g, chart.Limits{})
		for _, words := range random.Strings(3) {
			tokens := grammar.Tokens(words...)
			count, want := testenv.Must(testenv.Must(cyk.Fill(ctx, tokens)).Count(ctx)), maximum
			if !count.Exceeds(maximum) {
				want = int(count.Int().Int64())
			}
			check := func(name string, trees []*tree.Tree) {
				if checkTrees(t, g, words, trees); len(trees) != want {
					t.Fatalf("%s finds %d trees of %v for %v under\n%v", name, len(trees), count, words, g)
				}
			}

			items := testenv.Must(earley.Parse(ctx, g, tokens, classic.Limits{}))
			if got := testenv.Must(items.Count(ctx)); got.String() != count.Int().String() {
				t.Fatalf("Earley counts %v trees for %v, and CYK %v, under\n%v", got, words, count, g)
			}
			var trees []*tree.Tree
			for found := range items.Trees() {
				if trees = append(trees, found); len(trees) == maximum {
					break
				}
			}
			check("Earley", trees)
			check("recursive descent", testenv.Must(descent.Parse(ctx, g, tokens, descent.Options{Trees: maximum})).Trees)
			if g.Nullable() == nil { // it gives each empty phrase one tree only
				check("shift-reduce", testenv.Must(shiftreduce.Parse(ctx, g, tokens, shiftreduce.Options{Trees: maximum})).Trees)
			}
		}
	})
}

func TestEveryRunCanBeShown(t *testing.T) {
	limits := classic.Limits{Steps: 40}
	random.Check(t, func(t *rapid.T) {
		g, words := random.Grammar(t), rapid.SampledFrom(random.Strings(3)).Draw(t, "words")
		tokens := grammar.Tokens(words...)
		traces := []*classic.Trace{
			testenv.Must(earley.Parse(ctx, g, tokens, limits)).Trace(),
			testenv.Must(shiftreduce.Parse(ctx, g, tokens, shiftreduce.Options{Limits: limits})).Trace(),
			testenv.Must(shiftreduce.Parse(ctx, g, tokens, shiftreduce.Options{Limits: limits, Greedy: true})).Trace(),
			testenv.Must(pda.FromGrammar(g).Run(ctx, words, limits)).Trace(),
			testenv.Must(descent.Parse(ctx, g, tokens, descent.Options{Limits: limits})).Trace(),
		}
		for _, trace := range traces {
			if len(trace.Steps) != min(trace.Total, limits.Steps) || trace.HTML() == "" || trace.LaTeX() == "" {
				t.Fatalf("%d of %d steps in\n%v", len(trace.Steps), trace.Total, trace)
			}
			for _, step := range trace.Steps {
				if step.Action == "" || step.Explanation == "" || len(step.State) != len(trace.Columns) {
					t.Fatalf("the step %+v lacks a part", step)
				}
			}
		}
	})
}
