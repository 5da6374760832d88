package engine

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"sync"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/grade"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/render"
)

// This file has the tools that parse a text.

// limits are lower than the command's, since a page must stay quick.
var limits = cyk.Limits{Grammar: 1 << 20, Tokens: 150, Entries: 5_000_000, Work: 2000, Output: 100_000}

var reader = grammar.Reader{MaxSize: limits.Grammar}

func isBuiltin(rules string) bool { return rules == "english" || rules == "tweets" }

// last is the parser of the latest request, as a text changes more often than a grammar.
var last struct {
	sync.Mutex
	key    [3]string
	parser *cyk.Parser
}

func parserFor(ctx context.Context, q Request, r *Response) (parser *cyk.Parser, err error) {
	key := [3]string{q.Grammar, q.Layout, q.Algorithm}
	last.Lock()
	if last.key == key {
		parser = last.parser
	}
	last.Unlock()
	if parser == nil {
		if parser, err = newParser(ctx, q); err != nil {
			return nil, err
		}
		last.Lock()
		last.key, last.parser = key, parser
		last.Unlock()
	}
	r.Notes = parser.Grammar().Notes()
	return parser, nil
}

func newParser(ctx context.Context, q Request) (*cyk.Parser, error) {
	options := []cyk.Option{cyk.WithLimits(limits), cyk.WithLayout(render.Layout(q.Layout)), cyk.WithAlgorithm(cyk.Algorithm(q.Algorithm))}
	if name := strings.TrimSpace(q.Grammar); isBuiltin(name) {
		return cyk.Load(name, options...)
	}
	work, err := grade.Text("grammar", q.Grammar).Read(ctx, reader)
	if err != nil {
		return nil, err
	}
	return cyk.FromGrammar(work.Grammar, options...)
}

func tableFor(ctx context.Context, q Request, r *Response) (*cyk.Table, error) {
	parser, err := parserFor(ctx, q, r)
	if err != nil {
		return nil, err
	}
	return parser.ParseContext(ctx, q.Text)
}

func (r *Response) setVerdict(good bool, text string) {
	if r.Verdict, _, _ = strings.Cut(text, "\n"); good {
		r.Tone = doc.Good
	} else {
		r.Tone = doc.Bad
	}
}

// showParts gives the verdict, and then some parts of the result.
func showParts(ctx context.Context, q Request, r *Response, parts ...cyk.Part) (render.View, error) {
	table, err := tableFor(ctx, q, r)
	if err != nil {
		return nil, err
	}
	verdict, err := table.Show(cyk.ShowVerdict, cyk.ShowCount)
	if errors.Is(err, cyk.ErrLimit) {
		verdict, err = table.Show(cyk.ShowVerdict)
	}
	if err != nil {
		return nil, err
	}
	if r.setVerdict(verdict.Accepted, verdict.String()); q.Export != "" {
		parts = append(parts, cyk.ShowVerdict, cyk.ShowCount)
	}
	result, err := table.Show(parts...)
	if errors.Is(err, cyk.ErrLimit) {
		return doc.Note(doc.Caution, doc.Plain(err.Error())), nil
	}
	return result, err
}

func parse(ctx context.Context, q Request, r *Response) (render.View, error) {
	q.Algorithm = ""
	return showParts(ctx, q, r, cyk.ShowTable, cyk.ShowTrees, cyk.ShowWhy)
}

func steps(ctx context.Context, q Request, r *Response) (render.View, error) {
	view, err := showParts(ctx, q, r, cyk.ShowSteps)
	if conflict, ok := errors.AsType[*classic.ConflictError](err); ok {
		r.Verdict, r.Tone = "The grammar is not "+conflict.Method+", so this parser cannot run.", doc.Caution
		return doc.Paragraph(doc.Plain(conflict.Conflicts[0].String())), nil
	}
	return view, err
}

func practise(ctx context.Context, q Request, r *Response) (render.View, error) {
	table, err := tableFor(ctx, q, r)
	if err != nil {
		return nil, err
	}
	worksheet, err := table.Worksheet()
	if r.Verdict = "Fill in the table, then check it."; err != nil || q.Answers == "" || q.Method != "check" {
		return worksheet, err
	}
	marking, err := table.Check(q.Answers)
	if err != nil {
		return nil, err
	}
	r.Mistakes = marking.Mistakes
	r.setVerdict(len(marking.Mistakes) == 0, marking.String())
	return worksheet, nil
}

func lines(text string) []string { return strings.Split(strings.TrimSuffix(text, "\n"), "\n") }

func many(ctx context.Context, q Request, r *Response) (render.View, error) {
	q.Algorithm = ""
	parser, err := parserFor(ctx, q, r)
	if err != nil {
		return nil, err
	}
	grid, accepted := doc.Grid{Header: []string{"Text", "Verdict", "Why not"}}, 0
	for n, text := range lines(q.Other) {
		table, err := parser.ParseContext(ctx, text)
		var why *cyk.Rejection
		if err == nil {
			why, err = table.Why()
		}
		if err != nil {
			return nil, fmt.Errorf("other:%d: %w", n+1, err)
		}
		if strings.TrimSpace(text) == "" {
			text = "ε"
		}
		row := []doc.Line{{doc.Mono(text)}, {doc.Bold("Accepted")}}
		if table.Accepted() {
			accepted++
		} else {
			row = append(row[:1], doc.Line{doc.Plain("Rejected")}, doc.Line{doc.Muted(why.Summary)})
		}
		grid.Rows = append(grid.Rows, row)
	}
	r.Verdict = fmt.Sprintf("%d of %s accepted.", accepted, wording.Count(len(grid.Rows), "text"))
	return grid, nil
}

// goCode returns a cell for a GoNB notebook.
func goCode(q Request) string {
	const cell = `import (
	"github.com/cyklab/cyklab/cyk"
	"github.com/janpfeifer/gonb/gonbui"
)

%%%%
parser, err := cyk.%s
if err != nil {
	panic(err)
}
table, err := parser.Parse(%q)
if err != nil {
	panic(err)
}
result, err := table.Show()
if err != nil {
	panic(err)
}
gonbui.DisplayHTML(result.HTML())
`
	call := fmt.Sprintf("FromText(%q)", q.Grammar) // on one line, since GoNB obeys lines that begin with % or !
	if name := strings.TrimSpace(q.Grammar); isBuiltin(name) {
		call = fmt.Sprintf("Load(%q)", name)
	}
	return fmt.Sprintf(cell, call, q.Text)
}
