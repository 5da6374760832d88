package engine

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/internal/model/builtin"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/render"
)

// This file has the tools that parse a text.

// setVerdict keeps the first line of a text.
func (r *Response) setVerdict(good bool, text string) {
	r.Verdict, _, _ = strings.Cut(text, "\n")
	r.Tone = doc.Bad
	if good {
		r.Tone = doc.Good
	}
}

// showParts gives the verdict, and then some parts of the result.
func showParts(ctx context.Context, parser *cyk.Parser, q Request, r *Response, parts ...cyk.Part) (render.View, error) {
	table, err := parser.ParseContext(ctx, q.Text)
	if err != nil {
		return nil, err
	}
	verdict, err := table.Show(cyk.ShowVerdict, cyk.ShowCount)
	if verdict == nil {
		return nil, err
	}
	r.setVerdict(verdict.Accepted, verdict.String())
	if q.Export != "" {
		parts = append(parts, cyk.ShowVerdict, cyk.ShowCount)
	}
	result, err := table.Show(parts...)
	switch {
	case result == nil:
		return nil, err
	case result.Error != "":
		return doc.Note(doc.Caution, doc.Plain(result.Error)), nil
	}
	return result, nil
}

func parse(ctx context.Context, parser *cyk.Parser, q Request, r *Response) (render.View, error) {
	return showParts(ctx, parser, q, r, cyk.ShowTable, cyk.ShowTrees, cyk.ShowWhy)
}

func steps(ctx context.Context, parser *cyk.Parser, q Request, r *Response) (render.View, error) {
	view, err := showParts(ctx, parser, q, r, cyk.ShowSteps)
	if conflict, ok := errors.AsType[*classic.ConflictError](err); ok {
		r.Verdict = "The grammar is not " + conflict.Method + ", so this parser cannot run."
		r.Tone = doc.Caution
		return doc.Paragraph(doc.Plain(conflict.Conflicts[0].String())), nil
	}
	return view, err
}

func practise(ctx context.Context, parser *cyk.Parser, q Request, r *Response) (render.View, error) {
	table, err := parser.ParseContext(ctx, q.Text)
	if err != nil {
		return nil, err
	}
	r.Verdict = "Fill in the table, then check it."
	if q.Method == "check" && q.Answers != "" {
		marking, err := table.Check(q.Answers)
		if err != nil {
			return nil, err
		}
		r.Mistakes = marking.Mistakes
		r.setVerdict(len(marking.Mistakes) == 0, marking.String())
	}
	return table.Worksheet()
}

func lines(text string) []string { return strings.Split(strings.TrimSuffix(text, "\n"), "\n") }

// many parses each line. As in the command, a line past a limit does not stop the others.
func many(ctx context.Context, parser *cyk.Parser, q Request, r *Response) (render.View, error) {
	grid := doc.Grid{Header: []string{"Text", "Verdict", "Why not"}}
	accepted := 0
	for _, text := range lines(q.Other) {
		row := []doc.Line{{doc.Mono(text)}}
		if strings.TrimSpace(text) == "" {
			row[0] = doc.Line{doc.Mono("ε")}
		}
		why, err := rejection(ctx, parser, text)
		switch {
		case ctx.Err() != nil, errors.Is(err, builtin.ErrLeftOut):
			return nil, errors.Join(err, ctx.Err())
		case err != nil:
			row = append(row, doc.Line{doc.Plain("Error")}, doc.Line{doc.Muted(failure(err).Error)})
		case why != nil:
			row = append(row, doc.Line{doc.Plain("Rejected")}, doc.Line{doc.Muted(why.Summary)})
		default:
			row = append(row, doc.Line{doc.Bold("Accepted")})
			accepted++
		}
		grid.Rows = append(grid.Rows, row)
	}
	r.Verdict = fmt.Sprintf("%d of %s accepted.", accepted, wording.Count(len(grid.Rows), "text"))
	return grid, nil
}

// rejection returns nil for a text that is accepted.
func rejection(ctx context.Context, parser *cyk.Parser, text string) (*cyk.Rejection, error) {
	table, err := parser.ParseContext(ctx, text)
	if err != nil {
		return nil, err
	}
	return table.Why()
}
