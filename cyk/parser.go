package cyk

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"sync"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/data"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/input"
	"github.com/cyklab/cyklab/internal/model"
	"github.com/cyklab/cyklab/pos"
)

// A Rule is a left side, then its right side. An element may hold several
// symbols, alternatives after a bar, and weights: {"NP", "DT NN [0.6] | PRP"}.
// A symbol that has no rules is a terminal: a word, a word class such as Det or
// Noun, or one of Penn's tags.
type Rule []string

// A Parser parses texts with one grammar.
type Parser struct {
	tables sync.Map // the LL and LR tables built so far, by Algorithm
	settings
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

// New returns a parser for some rules. The first rule gives the start symbol.
func New(rules []Rule, options ...Option) (*Parser, error) {
	g, err := grammar.FromTuples(rules)
	if err != nil {
		return nil, err
	}
	return FromGrammar(g, options...)
}

// FromText returns a parser for a grammar in any notation that [grammar.Parse] reads.
func FromText(rules string, options ...Option) (*Parser, error) {
	s, err := newSettings(options)
	if err != nil {
		return nil, err
	}
	g, err := s.grammarReader().Read("", strings.NewReader(rules))
	if err != nil {
		return nil, err
	}
	return newParser(g, s)
}

// FromGrammar returns a parser for a grammar.
func FromGrammar(g *grammar.Grammar, options ...Option) (*Parser, error) {
	s, err := newSettings(options)
	if err != nil {
		return nil, err
	}
	return newParser(g, s)
}

// Load returns a parser for a grammar file, or for a built-in grammar: english
// or tweets. To read a file of such a name, give its path as ./english. The
// folder of a model that package train has saved works like tweets.
func Load(name string, options ...Option) (*Parser, error) {
	s, err := newSettings(options)
	if err != nil {
		return nil, err
	}
	switch {
	case name == "english":
		return newEnglishParser(s)
	case name == "tweets" || model.IsAt(name):
		return newGuidedParser(name, s)
	}
	g, err := s.grammarReader().ReadFile(name)
	if errors.Is(err, fs.ErrNotExist) {
		err = fmt.Errorf("%w; the built-in grammars are english and tweets", err)
	}
	if err != nil {
		return nil, err
	}
	return newParser(g, s)
}

func newEnglishParser(s settings) (*Parser, error) {
	g, err := grammar.Parse(data.English)
	if err != nil {
		return nil, err
	}
	p, err := newParser(g, s)
	if err == nil {
		p.fillers = []string{"TOP", "FRAG"}
	}
	return p, err
}

func newParser(g *grammar.Grammar, s settings) (*Parser, error) {
	if s.start != "" && s.start != g.Start() && !strings.HasPrefix(g.Start(), s.start+"[") {
		var err error
		if g, err = g.WithStart(s.start); err != nil {
			return nil, err
		}
	}
	p := &Parser{settings: s, grammar: g, lexicon: input.NewLexicon(g, s.tagger)}
	p.input = s.inputReader(p.lexicon)
	p.inLongRule = sync.OnceValue(p.terminalsInLongRules)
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

// Grammar returns the grammar whose table the parser fills.
func (p *Parser) Grammar() *grammar.Grammar { return p.grammar }

// Check reports on the grammar, and holds its tags against those of the tagger.
func (p *Parser) Check() *grammar.Report { return p.grammar.Check(p.tagSet()...) }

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

// Parse fills the table for a text, taken as one sentence. A text that the
// grammar rejects is no error: see [Table.Accepted] and [Table.Why].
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
	words, tags := make([]string, len(tokens)), make([][]string, len(tokens))
	for n, token := range tokens {
		words[n], tags[n] = token.Text, slices.Clone(token.Tags)
	}
	return p.parse(ctx, p.input.ReadTagged(words, tags))
}

// ParseWords fills the table for a sentence that is already cut into words, such
// as the leaves of a treebank. As in the mode [AsText], they are tagged, and what
// is no word and has no place in the grammar is set aside.
func (p *Parser) ParseWords(ctx context.Context, words []string) (*Table, error) {
	in, err := p.input.ReadWords(words)
	if err != nil {
		return nil, err
	}
	return p.parse(ctx, in)
}

// parse tries the readings of an input until one is accepted. If none is, it
// returns the table of the likeliest.
func (p *Parser) parse(ctx context.Context, in input.Input) (*Table, error) {
	var first *Table
	for reading := range in.Readings() {
		table, err := p.newTable(ctx, reading)
		if err != nil || table.Accepted() {
			return table, err
		}
		first = cmp.Or(first, table)
	}
	if !p.runnersUp {
		return first, nil
	}
	retagged, _, err := first.withRunnersUp()
	return cmp.Or(retagged, first), err
}
