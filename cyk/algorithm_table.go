package cyk

import (
	"context"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/tree"
)

// A tableParser is an LL or LR table.
type tableParser interface {
	Parse(context.Context, []grammar.Token, classic.Limits) (*classic.Run, error)
}

// tableFor builds an algorithm's table once.
func (p *Parser) tableFor(ctx context.Context, a Algorithm) (tableParser, error) {
	if known, ok := p.tables.Load(a); ok {
		return known.(tableParser), nil
	}
	table, err := p.BuildTable(ctx, string(a))
	if err != nil {
		return nil, err
	}
	p.tables.Store(a, table)
	return table.(tableParser), nil
}

func (t *Table) runTable(a Algorithm, tokens []grammar.Token) (*outcome, error) {
	table, err := t.parser.tableFor(t.ctx, a)
	if err != nil {
		return nil, err
	}
	// A table reads one terminal for each token. Where a word has several, it
	// gets the one that CYK's first tree uses.
	for parse, err := range t.chart.Trees(t.ctx) {
		if err != nil {
			return nil, err
		}
		narrow(tokens, parse.Tree)
		break
	}
	run, err := table.Parse(t.ctx, tokens, t.parser.limits.classic())
	if err != nil {
		return nil, err
	}
	found := &outcome{steps: run.Trace.Total, trace: func() *classic.Trace { return run.Trace }, remark: run.Why}
	if run.Accepted {
		found.trees = []*tree.Tree{run.Tree}
	}
	return found, nil
}

func narrow(tokens []grammar.Token, root *tree.Tree) {
	for node := range root.All() {
		switch {
		case node.Terminal == "":
			continue
		case node.Leaf:
			tokens[0].Tags = nil
		default:
			tokens[0].Word, tokens[0].Tags = "", []string{node.Terminal}
		}
		tokens = tokens[1:]
	}
}
