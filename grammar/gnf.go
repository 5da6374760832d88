package grammar

import (
	"cmp"
	"errors"
	"slices"

	"github.com/cyklab/cyklab/internal/limit"
)

// greibach is the Method of a conversion by [Grammar.GNF].
const greibach Method = "greibach"

// GNF converts the grammar to Greibach normal form: every rule is a terminal
// followed by nonterminals, except that the start symbol has an empty rule if the
// language has the empty string. Weights are dropped.
//
// It follows Hopcroft and Ullman (1979), section 4.6. That can take exponential
// room, so a result of over 20,000 symbols is made from left corners instead.
// maxSymbols limits the symbols at any stage; zero means [DefaultMaxSymbols].
func (g *Grammar) GNF(maxSymbols int) (*Conversion, error) {
	const textbookSymbols = 20_000
	if g.Empty() {
		return nil, errors.New("the language is empty, so no rule would be left")
	}
	plain := build(g.Start(), g.unweighted(), false)
	maxSymbols = cmp.Or(maxSymbols, DefaultMaxSymbols)
	c := plain.toGreibach(sizeLimit(min(maxSymbols, textbookSymbols)), false)
	if errors.Is(c.err, limit.Err) {
		c = plain.toGreibach(sizeLimit(maxSymbols), true)
	}
	if c.err != nil {
		return nil, c.err
	}
	return g.converted(greibach, c.stages, c.g), nil
}

// IsGNF reports whether the grammar is in the form that [Grammar.GNF] gives.
func (g *Grammar) IsGNF() bool {
	return !slices.ContainsFunc(g.rules, func(rule Rule) bool {
		if len(rule.Right) == 0 {
			return rule.Left != g.Start() || g.startOnRight()
		}
		return !rule.Right[0].Terminal || slices.ContainsFunc(rule.Right[1:], func(s Symbol) bool { return s.Terminal })
	})
}

func (g *Grammar) unweighted() []Rule {
	rules := slices.Clone(g.rules)
	for i := range rules {
		rules[i].Weight = 1
	}
	return rules
}

func (g *Grammar) toGreibach(maxSize sizeLimit, byLeftCorners bool) *converter {
	c := &converter{g: g, names: newNamer(g), maxSize: maxSize}
	trim := func(g *Grammar) (*Grammar, error) { return g.Trim(), nil }
	if g.nullable()[0] && g.startOnRight() {
		c.newStart()
	}
	if byLeftCorners {
		c.mixedRules("T_")
		c.longRules(fromRight, "X")
	}
	c.emptyRules()
	c.unitRules()
	c.step("Useless rules", "A rule that no sentence uses is dropped.", trim)
	withoutRecursion := func(g *Grammar) (*Grammar, error) { return g.paull(maxSize) }
	explanation := "Earlier nonterminals are substituted at the front of later ones' rules. Then A → A α | β becomes A → β | β A' and A' → α | α A'."
	if byLeftCorners {
		withoutRecursion = func(g *Grammar) (*Grammar, error) { return g.leftCornerForm(c.names, maxSize) }
		explanation = "The new nonterminal A-B derives what is left of an A once a B has been found at its front."
	}
	c.step("Left recursion", explanation, func(g *Grammar) (*Grammar, error) {
		g, err := withoutRecursion(g)
		if err != nil {
			return nil, err
		}
		return g.withoutEmpty(maxSize)
	})
	c.step("A terminal first", "A nonterminal at the front of a rule is replaced by each of its right sides, which begin with terminals already.",
		func(g *Grammar) (*Grammar, error) { return g.Trim().terminalsFirst(maxSize) })
	c.step("Later terminals", "A terminal that does not stand first gets a nonterminal of its own.",
		func(g *Grammar) (*Grammar, error) { return g.withoutLaterTerminals(), nil })
	return c
}

// terminalsFirst needs a grammar without left recursion.
func (g *Grammar) terminalsFirst(maxSize sizeLimit) (*Grammar, error) {
	rules, size := make([][]Rule, len(g.symbols)), 0
	for _, component := range g.leftCorners().Components() { // each after those that its rules begin with
		a := component[0]
		for _, r := range g.byLeft()[a] {
			rule := g.rules[r]
			if len(rule.Right) == 0 || rule.Right[0].Terminal {
				rules[a] = append(rules[a], rule)
				continue
			}
			for _, first := range rules[g.numbered[r].Right[0]] {
				rules[a] = append(rules[a], Rule{rule.Left, slices.Concat(first.Right, rule.Right[1:]), 1})
				size += len(first.Right) + len(rule.Right)
			}
			if err := maxSize.check(size); err != nil {
				return nil, err
			}
		}
	}
	return g.with(slices.Concat(rules...)).Trim(), nil
}

func (g *Grammar) withoutLaterTerminals() *Grammar {
	names, standIns := newNamer(g), map[Symbol]Symbol{}
	var rules, added []Rule
	for _, rule := range g.rules {
		rule.Right = slices.Clone(rule.Right)
		for i, symbol := range rule.Right {
			if i == 0 || !symbol.Terminal {
				continue
			}
			if _, known := standIns[symbol]; !known {
				standIns[symbol] = Nonterminal(names.fresh(safeName("T_" + symbol.Name)))
				added = append(added, Rule{standIns[symbol].Name, []Symbol{symbol}, 1})
			}
			rule.Right[i] = standIns[symbol]
		}
		rules = append(rules, rule)
	}
	return g.with(append(rules, added...))
}

// leftCornerForm is the transform of Rosenkrantz and Lewis (1970), for a grammar
// in Chomsky normal form. For each left corner B of A, it has A → a A-B where
// B → a, and A-X → Y A-B where B → X Y. Lastly it has A-A → ε.
func (g *Grammar) leftCornerForm(names *namer, maxSize sizeLimit) (*Grammar, error) {
	var rules []Rule
	corners := g.leftCorners()
	for a, symbol := range g.symbols {
		if symbol.Terminal {
			continue
		}
		rest, reached := map[int]Symbol{}, slices.DeleteFunc(corners.Reach(a), func(b int) bool { return g.symbols[b].Terminal })
		for _, b := range reached {
			rest[b] = Nonterminal(names.fresh(symbol.Name + "-" + g.symbols[b].Name))
		}
		for _, b := range reached {
			for _, r := range g.byLeft()[b] {
				switch right := g.rules[r].Right; len(right) {
				case 0:
					rules = append(rules, g.rules[r])
				case 1:
					rules = append(rules, Rule{symbol.Name, []Symbol{right[0], rest[b]}, 1})
				default:
					rules = append(rules, Rule{rest[g.numbered[r].Right[0]].Name, []Symbol{right[1], rest[b]}, 1})
				}
			}
		}
		rules = append(rules, Rule{Left: rest[a].Name, Weight: 1})
		if err := maxSize.check(3 * len(rules)); err != nil {
			return nil, err
		}
	}
	return g.with(rules), nil
}
