package cyk

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/classic/ll"
	"github.com/cyklab/cyklab/classic/lr"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/language"
	"github.com/cyklab/cyklab/note"
	"github.com/cyklab/cyklab/pos"
	"github.com/cyklab/cyklab/render"
)

// This file has the questions about a grammar that need the parser's tagger, mode or limits.

// Check reports on the grammar, and holds its tags against those of the tagger.
func (p *Parser) Check() *grammar.Report { return p.CheckContext(context.Background()) }

// CheckContext is like [Parser.Check], with its notes worded for the context's [note.Front].
func (p *Parser) CheckContext(ctx context.Context) *grammar.Report {
	report := p.grammar.Check(p.tagSet()...)
	notes := p.grammar.Remarks()
	if p.source.Machine != nil {
		notes = p.Notes()
	}
	report.Notes = orEmpty(note.FrontOf(ctx).SayAll(notes))
	return report
}

// tagSet returns the tags that a token can get, or nil if they are not known.
func (p *Parser) tagSet() []string {
	if !p.lexicon.Tagged {
		return nil
	}
	tags := pos.Tags(p.tagger)
	if tags == nil {
		return p.grammar.Terminals() // a tagger of the user's may give any of them
	}
	return slices.Concat(tags, p.lexicon.Classes(), []string{"ADD", "USR", "HT", "URL", "RT", "EMOJI"})
}

// BuildTable returns the grammar's [*ll.Table] for the method ll1, which is the
// default, or its [*lr.Table] for lr0, slr, lalr or lr1.
func (p *Parser) BuildTable(ctx context.Context, method string) (render.View, error) {
	switch name := lr.Method(strings.ToLower(method)); name {
	case "", "ll1":
		return ll.Build(ctx, p.grammar, p.limits.classic())
	case lr.LR0, lr.SLR, lr.LALR, lr.LR1:
		return lr.Build(ctx, p.grammar, name, p.limits.classic())
	}
	return nil, fmt.Errorf("unknown method %q: choose ll1, lr0, slr, lalr or lr1", method)
}

// Pump is [language.Pump] for a text, which is read as for [Parser.Parse].
func (p *Parser) Pump(ctx context.Context, text string) (*language.Pumping, error) {
	table, err := p.ParseContext(ctx, text)
	if err != nil {
		return nil, err
	}
	return language.Pump(ctx, p.grammar, table.chart.Tokens())
}

// Estimate is [language.Estimate] for the lines of a file, each read as for
// [Parser.Parse]. A blank line is not a sentence.
func (p *Parser) Estimate(ctx context.Context, lines []string, rounds int) (*language.Estimation, error) {
	var sentences [][]grammar.Token
	var lineOf []int // each sentence
	for n, text := range lines {
		if strings.TrimSpace(text) == "" {
			continue
		}
		table, err := p.ParseContext(ctx, text)
		if err != nil {
			return nil, note.Place{Line: n + 1}.Wrap(err)
		}
		sentences = append(sentences, table.chart.Tokens())
		lineOf = append(lineOf, n+1)
	}
	estimation, err := language.Estimate(ctx, p.grammar, sentences, rounds)
	if err != nil {
		return nil, err
	}
	for n, remark := range estimation.Notes {
		estimation.Notes[n].Line = lineOf[remark.Line-1]
	}
	return estimation, nil
}
