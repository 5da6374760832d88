package grammar

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/cyklab/cyklab/internal/doc"
)

// String returns the grammar in NLTK's notation, and [Parse] reads it back the
// same. NLTK itself needs safe names: see [Grammar.WithSafeNames].
func (g *Grammar) String() string {
	var lines, ruleless []string
	if g.rules[0].Left != g.Start() {
		lines = append(lines, "%start "+printName(g.Start()))
	}
	for n, symbol := range g.symbols {
		if !symbol.Terminal && len(g.byLeft()[n]) == 0 {
			ruleless = append(ruleless, printName(symbol.Name))
		}
	}
	if ruleless != nil {
		lines = append(lines, "# %nonterminals "+strings.Join(ruleless, " ")) // a comment to NLTK
	}
	for _, run := range runs(g.rules) {
		const width = 100
		var line strings.Builder
		for _, rule := range run {
			right := g.printRight(rule)
			if line.Len() > 0 && line.Len()+len(right) > width {
				lines = append(lines, line.String())
				line.Reset()
			}
			if line.Len() == 0 {
				line.WriteString(printName(rule.Left) + " ->" + right)
			} else {
				line.WriteString(" |" + right)
			}
		}
		lines = append(lines, line.String())
	}
	return strings.Join(lines, "\n")
}

// runs cuts rules into stretches with the same left side.
func runs(rules []Rule) [][]Rule {
	var runs [][]Rule
	for from, to := 0, 1; from < len(rules); to++ {
		if to == len(rules) || rules[to].Left != rules[from].Left {
			runs, from = append(runs, rules[from:to]), to
		}
	}
	return runs
}

func (g *Grammar) printRight(rule Rule) string {
	var out strings.Builder
	for _, symbol := range rule.Right {
		if symbol.Terminal {
			out.WriteString(" " + printTerminal(symbol.Name))
		} else {
			out.WriteString(" " + printName(symbol.Name))
		}
	}
	if g.weighted { // NLTK reads no exponents
		out.WriteString(" [" + strconv.FormatFloat(rule.Weight, 'f', -1, 64) + "]")
	}
	return out.String()
}

func printTerminal(name string) string {
	quote := "'"
	if strings.Contains(name, "'") {
		quote = `"`
	}
	plain := quote + name + quote
	if word, size := quotedAt(plain); word == name && size == len(plain) && cleanLine(name) == name && doc.Terminal(name) == name {
		return plain
	}
	return quote + escape(name, func(r rune) bool { return r >= ' ' && r < unicode.MaxASCII && r != '\\' && string(r) != quote }) + quote
}

func printName(name string) string {
	first, _ := utf8.DecodeRuneInString(name)
	plain := func(r rune) bool {
		return isWordRune(r) && plainLetters(string(r)) == string(r) && norm.NFC.IsNormalString(name)
	}
	odd := func(r rune) bool { return !plain(r) && !strings.ContainsRune("'$-/^<>+", r) || r == 'ǀ' }
	if plain(first) && !strings.ContainsFunc(name, odd) && !hasArrow(name) && !strings.Contains(name, "'''") {
		return name
	}
	printed := escape(name, func(r rune) bool { return r == ' ' || r < unicode.MaxASCII && isWordRune(r) })
	if strings.TrimSpace(name) != name {
		printed = strings.ReplaceAll(printed, " ", `\u0020`)
	}
	return "<" + printed + ">"
}

// escape spells the characters that are not plain as \u escapes.
func escape(text string, plain func(rune) bool) string {
	var out strings.Builder
	for _, r := range text {
		switch {
		case plain(r):
			out.WriteRune(r)
		case r <= 0xFFFF:
			fmt.Fprintf(&out, `\u%04x`, r)
		default:
			fmt.Fprintf(&out, `\U%08x`, r)
		}
	}
	return out.String()
}

// WithSafeNames returns the grammar with nonterminals that NLTK cannot read
// renamed: PRP$ becomes PRP_S, and E' becomes E_prime.
func (g *Grammar) WithSafeNames() *Grammar {
	names := newNamer(g)
	renamed := map[string]string{}
	for _, name := range g.Nonterminals() {
		if renamed[name] = name; safeName(name) != name {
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
	return build(renamed[g.Start()], rules, g.weighted)
}

// NLTK returns the text of [Grammar.WithSafeNames], for NLTK's CFG.fromstring
// or, with weights, PCFG.fromstring.
func (g *Grammar) NLTK() string { return g.WithSafeNames().String() }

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
