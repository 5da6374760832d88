package grammar

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// NLTK is like [Grammar.String], for NLTK's CFG.fromstring or, with weights,
// PCFG.fromstring. It renames the nonterminals that NLTK cannot read: PRP$
// becomes PRP_S, and E' becomes E_prime.
func (g *Grammar) NLTK() string {
	names := newNamer(g)
	renamed := map[string]string{}
	for _, name := range g.Nonterminals() {
		renamed[name] = name
		if safeName(name) != name {
			renamed[name] = names.fresh(safeName(name))
		}
	}
	rules := make([]Rule, len(g.rules))
	for i, rule := range g.rules {
		rules[i] = Rule{Left: renamed[rule.Left], Right: slices.Clone(rule.Right), Weight: rule.Weight}
		for at, symbol := range rule.Right {
			if !symbol.Terminal {
				rules[i].Right[at].Name = renamed[symbol.Name]
			}
		}
	}
	safe := build(renamed[g.Start()], rules, g.weighted)
	safe.learned = g.learned
	return safe.String()
}

var signNames = map[rune]string{
	'$': "S", '\'': "prime", '.': "dot", ',': "comma", ':': "colon", ';': "semi", '+': "plus", '-': "minus", '*': "star", '×': "times",
	'/': "slash", '(': "open", ')': "close", '#': "hash", '=': "equals", '`': "quote", '"': "quote", '?': "query", '!': "bang",
}

func safeName(name string) string {
	var out strings.Builder
	for i, r := range norm.NFKC.String(name) {
		switch {
		case (unicode.IsLetter(r) || unicode.IsDigit(r)) && r != 'ǀ' && r != 'ʹ' || r == '_' || i > 0 && strings.ContainsRune("-/^", r):
			out.WriteRune(r)
		case i > 0:
			out.WriteString("_" + signNames[r])
		default:
			out.WriteString(cmp.Or(signNames[r], "_"))
		}
	}
	return out.String()
}

// A namer makes names that no symbol of a grammar has.
type namer struct {
	taken map[string]bool
	last  map[string]int // the number last given to each stem
}

func newNamer(g *Grammar) *namer {
	n := &namer{taken: make(map[string]bool, len(g.symbols)), last: map[string]int{}}
	for _, symbol := range g.symbols {
		n.taken[symbol.Name] = true
	}
	return n
}

// fresh returns name if it is free, or else name with a number.
func (n *namer) fresh(name string) string {
	if n.taken[name] {
		return n.numbered(name + "_")
	}
	n.taken[name] = true
	return name
}

// primed returns A' for A, or A” if that is taken, and then a name with a number.
func (n *namer) primed(name string) string {
	if !n.taken[name+"'"] {
		return n.fresh(name + "'")
	}
	return n.fresh(name + "''")
}

// numbered returns the next free name of X1, X2, … for the stem X.
func (n *namer) numbered(stem string) string {
	for {
		n.last[stem]++
		if name := stem + strconv.Itoa(n.last[stem]); !n.taken[name] {
			n.taken[name] = true
			return name
		}
	}
}
