package engine

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/ll"
	"github.com/cyklab/cyklab/classic/lr"
	"github.com/cyklab/cyklab/classic/pda"
	"github.com/cyklab/cyklab/eval"
	"github.com/cyklab/cyklab/grade"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/language"
	"github.com/cyklab/cyklab/render"
	"github.com/cyklab/cyklab/tree"
)

const maxSymbols = 30_000

var search = language.Options{MaxStrings: 1_000_000}

var tools = map[string]Tool{
	"": parse, "parse": parse, "steps": steps, "practise": practise, "many": many,
	"pump": pump, "estimate": estimate, "automaton": automaton, "score": score,

	"check": onGrammar(func(_ context.Context, _ Request, g *grammar.Grammar) (render.View, error) { return g.Check(), nil }),
	"cnf": onGrammar(func(_ context.Context, q Request, g *grammar.Grammar) (render.View, error) {
		return g.CNF(grammar.CNFOptions{Method: grammar.Method(q.Method), MaxSymbols: maxSymbols})
	}),
	"gnf": onGrammar(func(_ context.Context, _ Request, g *grammar.Grammar) (render.View, error) { return g.GNF(maxSymbols) }),
	"left-recursion": onGrammar(func(_ context.Context, _ Request, g *grammar.Grammar) (render.View, error) {
		return g.RemoveLeftRecursion(maxSymbols)
	}),
	"left-factor": onGrammar(func(_ context.Context, _ Request, g *grammar.Grammar) (render.View, error) {
		return g.LeftFactor(), nil
	}),
	"table": onGrammar(func(ctx context.Context, q Request, g *grammar.Grammar) (render.View, error) {
		if cmp.Or(q.Method, "ll1") == "ll1" {
			return ll.Build(ctx, g, classic.Limits{})
		}
		return lr.Build(ctx, g, lr.Method(q.Method), classic.Limits{})
	}),
	"generate": onGrammar(func(ctx context.Context, _ Request, g *grammar.Grammar) (render.View, error) {
		return language.Shortest(ctx, g, 20, search)
	}),
	"ambiguity": onGrammar(func(ctx context.Context, _ Request, g *grammar.Grammar) (render.View, error) {
		return language.FindAmbiguity(ctx, g, search)
	}),
	"compare": onGrammar(func(ctx context.Context, q Request, g *grammar.Grammar) (render.View, error) {
		other, err := grade.Text("other", q.Other).Read(ctx, reader)
		if err != nil {
			return nil, err
		}
		return language.Compare(ctx, g, other.Grammar, search)
	}),
	"grade": onGrammar(func(ctx context.Context, q Request, g *grammar.Grammar) (render.View, error) {
		return grade.Task{Reference: g, Search: search}.Mark(ctx, submissions(q.Other))
	}),
}

func onGrammar(work func(context.Context, Request, *grammar.Grammar) (render.View, error)) Tool {
	return func(ctx context.Context, q Request, r *Response) (render.View, error) {
		parser, err := parserFor(ctx, q, r)
		if err != nil {
			return nil, err
		}
		return work(ctx, q, parser.Grammar())
	}
}

var nameLine = regexp.MustCompile(`(?m)^=== *(.*)\n?`)

// submissions cuts a text at lines such as "=== first.cfg".
func submissions(text string) (all []grade.Submission) {
	names := nameLine.FindAllStringSubmatch(text, -1)
	for n, part := range nameLine.Split(text, -1) {
		if n > 0 {
			all = append(all, grade.Text(cmp.Or(names[n-1][1], fmt.Sprint(n)), part))
		} else if strings.TrimSpace(part) != "" {
			all = append(all, grade.Text("unnamed", part))
		}
	}
	return all
}

func pump(ctx context.Context, q Request, r *Response) (render.View, error) {
	table, err := tableFor(ctx, q, r)
	if err != nil {
		return nil, err
	}
	parser, err := parserFor(ctx, q, r)
	if err != nil {
		return nil, err
	}
	if !table.Accepted() {
		r.Verdict = "The text is no sentence of the grammar, so a shortest one is pumped."
		return language.PumpShortest(ctx, parser.Grammar(), language.Options{MaxLength: language.DefaultSampleLength, MaxStrings: search.MaxStrings})
	}
	return language.Pump(ctx, parser.Grammar(), table.Chart().Tokens())
}

func estimate(ctx context.Context, q Request, r *Response) (render.View, error) {
	const rounds = 20
	parser, err := parserFor(ctx, q, r)
	if err != nil {
		return nil, err
	}
	var sentences [][]grammar.Token
	for n, text := range lines(q.Other) {
		table, err := parser.ParseContext(ctx, text)
		if err != nil {
			return nil, fmt.Errorf("other:%d: %w", n+1, err)
		}
		sentences = append(sentences, table.Chart().Tokens())
	}
	return language.Estimate(ctx, parser.Grammar(), sentences, rounds)
}

// automaton runs the automaton in the grammar's box, or the one made from the grammar there.
func automaton(ctx context.Context, q Request, r *Response) (render.View, error) {
	work, err := grade.Text("grammar", q.Grammar).Read(ctx, reader)
	if err != nil {
		return nil, err
	}
	machine := work.Machine
	if machine == nil {
		machine = pda.FromGrammar(work.Grammar)
	}
	run, err := machine.Run(ctx, machine.Split(q.Text), classic.Limits{})
	if err != nil {
		return nil, err
	}
	r.Notes = append(machine.Notes, machine.Warnings()...)
	r.setVerdict(run.Accepted, run.Verdict().String())
	return run.Trace(), nil
}

// score takes the gold trees from the grammar's box.
func score(ctx context.Context, q Request, _ *Response) (render.View, error) {
	var trees [2][]*tree.Tree
	for side, field := range [][2]string{{"grammar", q.Grammar}, {"other", q.Other}} {
		for t, err := range (tree.Reader{}).Read(field[0], strings.NewReader(field[1])) {
			if err != nil {
				return nil, err
			}
			if t = t.Stripped(); t == nil && side == 0 {
				return nil, errors.New("a gold tree has no words")
			}
			trees[side] = append(trees[side], t)
		}
	}
	return eval.Parsed(ctx, trees[0], trees[1])
}
