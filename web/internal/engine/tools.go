package engine

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/eval"
	"github.com/cyklab/cyklab/grade"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/language"
	"github.com/cyklab/cyklab/render"
	"github.com/cyklab/cyklab/tree"
)

// tools has the page's views by their names. Each makes the call that the command makes.
var tools = map[string]Tool{
	"":               withParser(parse),
	"parse":          withParser(parse),
	"steps":          withParser(steps),
	"practise":       withParser(practise),
	"many":           withParser(many),
	"check":          withParser(check),
	"cnf":            withParser(convert),
	"gnf":            withParser(convert),
	"left-recursion": withParser(convert),
	"left-factor":    withParser(convert),
	"table":          withParser(buildTable),
	"generate":       withParser(generate),
	"ambiguity":      withParser(ambiguity),
	"compare":        withParser(compare),
	"grade":          withParser(mark),
	"pump":           withParser(pump),
	"estimate":       withParser(estimate),
	"automaton":      automaton,
	"score":          score,
}

// These limits are lower than the command's too.
const maxSymbols = 30_000

var search = language.Options{MaxStrings: 1_000_000}

// withParser makes a tool of a function that needs the grammar in the first box.
func withParser(work func(context.Context, *cyk.Parser, Request, *Response) (render.View, error)) Tool {
	return func(ctx context.Context, q Request, r *Response) (render.View, error) {
		if q.Tool != "steps" { // The address keeps the algorithm while another view is shown.
			q.Algorithm = ""
		}
		parser, err := parserFor(ctx, q, r)
		if err != nil {
			return nil, err
		}
		return work(ctx, parser, q, r)
	}
}

func check(ctx context.Context, parser *cyk.Parser, _ Request, _ *Response) (render.View, error) {
	return parser.CheckContext(ctx), nil
}

func convert(_ context.Context, parser *cyk.Parser, q Request, _ *Response) (render.View, error) {
	return parser.Grammar().Convert(grammar.Form(q.Tool), grammar.CNFOptions{Method: grammar.Method(q.Method), MaxSymbols: maxSymbols})
}

func buildTable(ctx context.Context, parser *cyk.Parser, q Request, _ *Response) (render.View, error) {
	return parser.BuildTable(ctx, q.Method)
}

func generate(ctx context.Context, parser *cyk.Parser, _ Request, _ *Response) (render.View, error) {
	return language.Shortest(ctx, parser.Grammar(), language.DefaultCount, search)
}

func ambiguity(ctx context.Context, parser *cyk.Parser, _ Request, _ *Response) (render.View, error) {
	return language.FindAmbiguity(ctx, parser.Grammar(), search)
}

func compare(ctx context.Context, first *cyk.Parser, q Request, r *Response) (render.View, error) {
	second, err := q.open(ctx, "other", q.Other)
	if err != nil {
		return nil, err
	}
	for _, remark := range second.Notes() {
		r.Notes = append(r.Notes, "In the second box: "+front.Say(remark))
	}
	return language.Compare(ctx, first.Grammar(), second.Grammar(), search)
}

func mark(ctx context.Context, reference *cyk.Parser, q Request, _ *Response) (render.View, error) {
	return grade.Task{Reference: reference.Grammar(), Search: search}.Mark(ctx, submissions(q.Other))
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

// pump falls back on a shortest sentence, because the page has no way to give no text at all.
func pump(ctx context.Context, parser *cyk.Parser, q Request, r *Response) (render.View, error) {
	pumping, err := parser.Pump(ctx, q.Text)
	if !errors.Is(err, language.ErrNotASentence) {
		return pumping, err
	}
	r.Verdict = "The grammar rejects the text, so a shortest sentence is pumped."
	return language.PumpShortest(ctx, parser.Grammar(), search)
}

func estimate(ctx context.Context, parser *cyk.Parser, q Request, _ *Response) (render.View, error) {
	estimation, err := parser.Estimate(ctx, lines(q.Other), language.DefaultRounds)
	if err != nil {
		return nil, boxError{"other", err}
	}
	return estimation, nil
}

func automaton(ctx context.Context, q Request, r *Response) (render.View, error) {
	opened, err := cyk.OpenAutomaton(filesIn(q.Grammar), q.options()...)
	if err != nil {
		return nil, boxError{"grammar", err}
	}
	run, err := opened.Run(ctx, q.Text)
	if err != nil {
		return nil, err
	}
	r.Notes = front.SayAll(opened.Notes())
	r.setVerdict(run.Accepted, run.String())
	return run.Trace, nil
}

// score takes the gold trees from the grammar's box.
func score(ctx context.Context, q Request, _ *Response) (render.View, error) {
	var reader tree.Reader
	return eval.Brackets(ctx, reader, reader.Read("grammar", strings.NewReader(q.Grammar)), "other", strings.NewReader(q.Other))
}
