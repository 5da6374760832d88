package cyk

import (
	"context"
	"slices"
	"strings"
	"sync"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/input"
	"github.com/cyklab/cyklab/internal/source"
)

// A Parser parses texts with one grammar.
type Parser struct {
	tables sync.Map // the LL and LR tables built so far, by Algorithm
	settings
	source   source.Source
	engine   engine
	input    *input.Reader
	grammar  *grammar.Grammar
	lexicon  *input.Lexicon
	warnings func() []grammar.Warning
	others   func() []otherParser
	// fillers are symbols that fit nearly anywhere, and so are drawn only in a parse.
	fillers    []string
	inLongRule func() map[string]bool
}

func newParser(loaded source.Source, s settings) (*Parser, error) {
	g, err := s.withStart(loaded.Grammar)
	if err != nil {
		return nil, err
	}
	loaded.Grammar = g
	p := &Parser{settings: s, source: loaded, grammar: g, lexicon: input.NewLexicon(g, s.tagger, s.taggerChosen)}
	p.input = s.inputReader(p.lexicon)
	p.inLongRule = sync.OnceValue(p.terminalsInLongRules)
	if loaded.Name == source.English {
		p.fillers = []string{"TOP", "FRAG"}
	}
	if s.cnf != nil {
		conversion, err := g.CNF(*s.cnf)
		if err != nil {
			return nil, err
		}
		p.grammar = conversion.Grammar
	}
	p.warnings = sync.OnceValue(func() []grammar.Warning { return g.Warnings(p.tagSet()...) })
	p.engine = exactEngine{sync.OnceValue(func() *chart.Parser { return chart.New(p.grammar, s.limits.chart()) }), p.grammar}
	p.others = sync.OnceValue(func() []otherParser { return otherParsers(g, s) })
	return p, nil
}

// withStart gives a grammar the start symbol that was asked for, unless its reader has done so.
func (s settings) withStart(g *grammar.Grammar) (*grammar.Grammar, error) {
	hasItWithFeatures := strings.HasPrefix(g.Start(), s.start+"[")
	if s.start == "" || s.start == g.Start() || hasItWithFeatures {
		return g, nil
	}
	return g.WithStart(s.start)
}

// Grammar returns the grammar whose table the parser fills.
func (p *Parser) Grammar() *grammar.Grammar { return p.grammar }

// Parse fills the table for a text, taken as one sentence. A text that the
// grammar rejects is not an error: see [Table.Accepted] and [Table.Why].
func (p *Parser) Parse(text string) (*Table, error) {
	return p.ParseContext(context.Background(), text)
}

// ParseContext is like [Parser.Parse]. The context also governs the work that
// the table does later, such as counting.
func (p *Parser) ParseContext(ctx context.Context, text string) (*Table, error) {
	inputs, err := p.input.Read(text, false)
	if err != nil {
		return nil, err
	}
	return p.parse(ctx, inputs[0])
}

// ParseSentences splits a text into sentences and fills a table for each. There
// is at least one. Only the mode [AsText] knows sentences.
func (p *Parser) ParseSentences(ctx context.Context, text string) ([]*Table, error) {
	inputs, err := p.input.Read(text, true)
	if err != nil {
		return nil, err
	}
	tables := make([]*Table, len(inputs))
	for n, in := range inputs {
		if tables[n], err = p.parse(ctx, in); err != nil {
			return nil, err
		}
	}
	return tables, nil
}

// ParseTokens fills the table for tokens that the caller has made and tagged,
// with any number of tags to each. Nothing is set aside.
func (p *Parser) ParseTokens(ctx context.Context, tokens []Token) (*Table, error) {
	words := make([]string, len(tokens))
	tags := make([][]string, len(tokens))
	for n, token := range tokens {
		words[n] = token.Text
		tags[n] = slices.Clone(token.Tags)
	}
	return p.parse(ctx, p.input.ReadTagged(words, tags))
}

// ParseWords fills the table for a sentence that is already cut into words, such
// as the leaves of a treebank. As in the mode [AsText], they are tagged, and what
// is not a word and has no place in the grammar is set aside.
func (p *Parser) ParseWords(ctx context.Context, words []string) (*Table, error) {
	in, err := p.input.ReadWords(words)
	if err != nil {
		return nil, err
	}
	return p.parse(ctx, in)
}
