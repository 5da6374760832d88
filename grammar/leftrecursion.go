package grammar

import (
	"cmp"
	"errors"
	"slices"
)

// RemoveLeftRecursion returns a grammar of the same language in which no
// A ⇒⁺ A…, so that plain recursive descent ends on it. The trees change, and
// weights are dropped. A grammar without left recursion is returned as it is.
//
// It is the textbook's method, due to Paull: A → A α | β becomes A → β A' and
// A' → α A' | ε, after earlier nonterminals are substituted to make indirect
// recursion direct. Where empty rules or cycles defeat that, they are removed first.
//
// The result can be exponentially larger. maxSymbols limits the symbols in all
// its rules; zero means [DefaultMaxSymbols].
func (g *Grammar) RemoveLeftRecursion(maxSymbols int) (*Grammar, error) {
	if g.LeftRecursive() == nil {
		return g, nil
	}
	if g.Empty() {
		return nil, errors.New("the grammar derives no sentence, so there is nothing to keep")
	}
	g, err := New(g.Start(), g.withoutDead().rules)
	if err != nil {
		return nil, err
	}
	maxSize := sizeLimit(cmp.Or(maxSymbols, DefaultMaxSymbols))
	if result, err := g.paull(maxSize); err != nil || result.LeftRecursive() == nil {
		return result, err
	}
	c := &converter{g: g, names: newNamer(g), maxSize: maxSize}
	if g.nullable()[0] && g.startOnRight() {
		c.newStart()
	}
	c.emptyRules()
	c.unitRules()
	c.deadRules()
	if c.err != nil {
		return nil, c.err
	}
	return c.g.paull(maxSize)
}

// paull takes the nonterminals A₁ … Aₙ of each left-recursive group in turn,
// and leaves no rule of Aᵢ that begins with one of A₁ … Aᵢ.
func (g *Grammar) paull(maxSize sizeLimit) (*Grammar, error) {
	names, size := newNamer(g), 0
	rules := make([][]Rule, len(g.symbols))
	tails := make([][]Rule, len(g.symbols)) // the rules of A'
	for _, group := range g.leftCorners().Components() {
		for i, a := range group {
			for _, rule := range g.byLeft()[a] {
				rules[a] = append(rules[a], g.rules[rule])
			}
			for _, b := range group[:i] {
				// A → B γ becomes A → δ γ for each B → δ.
				var substituted []Rule
				for _, rule := range rules[a] {
					if !rule.beginsWith(g.symbols[b]) {
						substituted = append(substituted, rule)
						continue
					}
					for _, earlier := range rules[b] {
						substituted = append(substituted, Rule{rule.Left, slices.Concat(earlier.Right, rule.Right[1:]), 1})
						size += len(earlier.Right) + len(rule.Right)
					}
					if err := maxSize.check(size); err != nil {
						return nil, err
					}
				}
				rules[a] = substituted
			}
			rules[a], tails[a] = withoutDirectRecursion(g.symbols[a], rules[a], names)
		}
	}
	var all []Rule
	for _, rule := range g.numbered { // in the order of the left sides
		a := rule.Left
		all, rules[a], tails[a] = append(append(all, rules[a]...), tails[a]...), nil, nil
	}
	return g.with(all), nil
}

// withoutDirectRecursion turns A → A α | β into A → β A' and A' → α A' | ε.
func withoutDirectRecursion(a Symbol, rules []Rule, names *namer) (heads, tails []Rule) {
	rules = slices.DeleteFunc(rules, func(r Rule) bool { return len(r.Right) == 1 && r.beginsWith(a) }) // A → A adds nothing
	if !slices.ContainsFunc(rules, func(r Rule) bool { return r.beginsWith(a) }) {
		return rules, nil
	}
	prime := []Symbol{Nonterminal(names.fresh(a.Name + "'"))}
	for _, rule := range rules {
		if rule.beginsWith(a) {
			tails = append(tails, Rule{prime[0].Name, slices.Concat(rule.Right[1:], prime), 1})
		} else {
			heads = append(heads, Rule{a.Name, slices.Concat(rule.Right, prime), 1})
		}
	}
	return heads, append(tails, Rule{Left: prime[0].Name, Weight: 1})
}

func (r Rule) beginsWith(symbol Symbol) bool { return len(r.Right) > 0 && r.Right[0] == symbol }
