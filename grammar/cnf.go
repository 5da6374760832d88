package grammar

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/internal/limit"
	"github.com/cyklab/cyklab/internal/wording"
)

// A Method is an order of steps that leads to Chomsky normal form.
type Method string

// The methods, spelt as the command's --method option takes them.
const (
	// Efficient cuts long rules before it removes empty rules, so the result is
	// at most quadratic in size. It is the default.
	Efficient Method = "efficient"
	// Sipser adds a new start symbol, removes empty rules, then unit rules, and
	// converts the rest. A rule with k nullable symbols becomes up to 2ᵏ rules.
	Sipser Method = "sipser"
	// JurafskyMartin converts mixed rules, unit rules and long rules, in that
	// order. Their book has no empty rules; if there are any, they go first, and
	// only that may call for a new start symbol.
	JurafskyMartin Method = "jurafsky-martin"
)

// parseMethod returns the method with the given name.
func parseMethod(name string) (Method, error) {
	switch strings.ToLower(name) {
	case "", string(Efficient):
		return Efficient, nil
	case string(Sipser):
		return Sipser, nil
	case string(JurafskyMartin), "jurafsky", "jm":
		return JurafskyMartin, nil
	}
	return "", fmt.Errorf("unknown method %q: choose efficient, sipser or jurafsky-martin", name)
}

// DefaultMaxSymbols is the default of [CNFOptions.MaxSymbols].
const DefaultMaxSymbols = 3_000_000

// CNFOptions say how to convert. The zero value has the defaults.
type CNFOptions struct {
	Method Method
	// MaxSymbols limits the symbols in all rules at any stage.
	MaxSymbols int
}

// CNF converts the grammar to Chomsky normal form: every rule is A → B C or
// A → a, except that the start symbol has an empty rule if the language has the
// empty string. Each sentence keeps its probability, but not always its number
// of trees.
//
// As in the textbooks, nonterminals that have become unreachable are kept, since
// they still fill cells of the table. [Grammar.Trim] removes them.
func (g *Grammar) CNF(options CNFOptions) (*Conversion, error) {
	method, err := parseMethod(string(options.Method))
	if err != nil {
		return nil, err
	}
	c := &converter{g: g, names: newNamer(g), maxSize: sizeLimit(cmp.Or(options.MaxSymbols, DefaultMaxSymbols))}
	switch method {
	case Efficient:
		if g.startOnRight() {
			c.newStart()
		}
		c.mixedRules("T_")
		c.longRules(fromLeft, "X")
		c.emptyRules()
		c.unitRules()
	case Sipser:
		c.newStart()
		c.emptyRules()
		c.unitRules()
		c.longRules(fromRight, "A")
		c.mixedRules("U_")
	case JurafskyMartin:
		if nullable := g.nullable(); slices.Contains(nullable, true) {
			if nullable[0] && g.startOnRight() {
				c.newStart()
			}
			c.emptyRules()
		}
		c.mixedRules("T_")
		c.unitRules()
		c.longRules(fromLeft, "X")
	}
	c.deadRules()
	if c.err != nil {
		return nil, c.err
	}
	if err := c.g.checkWeights(); err != nil {
		return nil, fmt.Errorf("%w; make each symbol's weights sum to one before converting", err)
	}
	if c.g != g {
		c.g.notes = g.notes
		c.g.learned = g.learned
	}
	return g.converted(method, c.stages, c.g), nil
}

func (g *Grammar) startOnRight() bool {
	return slices.ContainsFunc(g.numbered, func(rule Numbered) bool { return slices.Contains(rule.Right, 0) })
}

// A sizeLimit is the most symbols that a grammar's rules may have.
type sizeLimit int

func (l sizeLimit) check(symbols int) error {
	if symbols > int(l) {
		return limit.Exceeded(limit.Symbols, "the converted grammar grows past", int(l), "symbols")
	}
	return nil
}

// A converter applies steps to a grammar, until one fails.
type converter struct {
	g       *Grammar
	names   *namer
	maxSize sizeLimit
	stages  []Stage
	err     error
}

func (c *converter) step(title, explanation string, convert func(*Grammar) (*Grammar, error)) {
	if c.err != nil {
		return
	}
	before := c.g
	c.g, c.err = convert(before)
	if c.err != nil {
		c.g = before
	}
	c.stages = append(c.stages, Stage{title, explanation, before, c.g})
}

func (c *converter) newStart() {
	c.step("New start symbol", "The start symbol must not stand on a right side.", func(g *Grammar) (*Grammar, error) {
		start := Rule{Left: c.names.fresh(g.Start() + "0"), Right: []Symbol{g.symbols[0]}, Weight: 1}
		return build(start.Left, append([]Rule{start}, g.rules...), g.weighted), nil
	})
}

func (c *converter) emptyRules() {
	explanation := "Each rule is given with and without each nullable symbol, and only the start symbol may keep an empty rule."
	if nullable := c.g.Nullable(); nullable != nil {
		explanation += " Nullable: " + wording.Series(nullable, "and") + "."
	}
	c.step("Empty rules", explanation, func(g *Grammar) (*Grammar, error) { return g.withoutEmpty(c.maxSize) })
}

func (c *converter) unitRules() {
	c.step("Unit rules", "Where A leads to B by unit rules, A gets the other rules of B.",
		func(g *Grammar) (*Grammar, error) { return g.withoutUnits(c.maxSize) })
}

func (c *converter) mixedRules(prefix string) {
	c.step("Terminals in long rules", "A terminal that does not stand alone gets a nonterminal of its own.",
		func(g *Grammar) (*Grammar, error) { return g.withoutMixed(c.names, prefix), nil })
}

func (c *converter) longRules(side side, stem string) {
	c.step("Long rules", "A new nonterminal replaces two symbols, until each rule has only two.",
		func(g *Grammar) (*Grammar, error) { return g.withoutLong(c.names, stem, side), nil })
}

func (c *converter) deadRules() {
	if slices.Contains(c.g.productive(), false) {
		c.step("Dead rules", "A rule with a symbol that derives no string can never be used.",
			func(g *Grammar) (*Grammar, error) { return g.withoutDead(), nil })
	}
}
