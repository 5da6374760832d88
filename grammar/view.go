package grammar

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/cyklab/cyklab/internal/notation/signs"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/render"
)

// HTML returns the rules as a slide prints them. [Parse] reads them back the same.
func (g *Grammar) HTML() string { return g.view().HTML() }

// Markdown returns the rules as a slide prints them.
func (g *Grammar) Markdown() string { return g.view().Markdown() }

// LaTeX returns the rules as a slide prints them.
func (g *Grammar) LaTeX() string { return g.view().LaTeX() }

// A quoting says how much a listing marks its symbols. Each marks more than the one before.
type quoting int

const (
	quoteClashes   quoting = iota // only a terminal that is spelt like a nonterminal or a bar
	quoteUnusual                  // all terminals but words in small letters
	quoteTerminals                // all terminals
	quoteAll                      // and every name that is not a plain word
)

// view shows the whole grammar, with no more quotes than it takes to read it back.
func (g *Grammar) view() render.View {
	const mostTried = 2000 // rules
	if len(g.rules) > mostTried {
		return doc.Code(g.slide(quoteAll))
	}
	for q := range quoteAll + 1 {
		text := g.slide(q)
		if again, err := Parse(text); err == nil && again.hasRulesOf(g) {
			return doc.Code(text)
		}
	}
	return doc.Code(g.text())
}

func (g *Grammar) hasRulesOf(other *Grammar) bool {
	isSame := func(a, b Rule) bool {
		return a.Left == b.Left && a.Weight == b.Weight && slices.Equal(a.Right, b.Right)
	}
	return g.Start() == other.Start() && g.weighted == other.weighted && slices.EqualFunc(g.rules, other.rules, isSame)
}

// slide returns all the rules, below the directives that they need.
func (g *Grammar) slide(q quoting) string {
	return strings.Join(append(g.directives(), g.slideLines(g.rules, q)...), "\n")
}

// excerpt shows some of g's rules.
func (g *Grammar) excerpt(rules []Rule) render.View {
	return doc.Code(strings.Join(g.slideLines(rules, quoteClashes), "\n"))
}

// slideLines returns a line for each left side, with the arrows aligned.
func (g *Grammar) slideLines(rules []Rule, q quoting) (lines []string) {
	const longestName, width = 16, 80
	column := 0
	for _, rule := range rules {
		column = max(column, min(doc.Width(slideName(rule.Left, q)), longestName))
	}
	for _, run := range runs(rules) {
		line := doc.Pad(slideName(run[0].Left, q), column) + " → " + g.slideRight(run[0], q)
		for _, rule := range run[1:] {
			right := g.slideRight(rule, q)
			if doc.Width(line)+doc.Width(right) > width {
				lines = append(lines, line)
				line = doc.Pad("", column)
			}
			line += " | " + right
		}
		lines = append(lines, line)
	}
	return lines
}

func (g *Grammar) slideRight(rule Rule, q quoting) string {
	var parts []string
	for _, symbol := range rule.Right {
		switch {
		case !symbol.Terminal:
			parts = append(parts, slideName(symbol.Name, q))
		case g.needsQuotes(symbol.Name, q):
			parts = append(parts, printTerminal(symbol.Name))
		default:
			parts = append(parts, symbol.Name)
		}
	}
	if parts == nil {
		parts = []string{"ε"}
	}
	if g.weighted {
		parts = append(parts, "["+slideWeight(rule.Weight)+"]")
	}
	return strings.Join(parts, " ")
}

func slideName(name string, q quoting) string {
	if q == quoteAll || strings.Contains(name, " ") && !strings.Contains(name, "[") {
		return printName(name)
	}
	return name
}

func (g *Grammar) needsQuotes(terminal string, q quoting) bool {
	_, isName := g.Index(Nonterminal(terminal))
	clashes := isName || signs.IsEmptyMark(terminal) || strings.ContainsAny(terminal, " |→")
	isUnusual := terminal == "e" || strings.TrimFunc(terminal, unicode.IsLower) != ""
	return clashes || q == quoteUnusual && isUnusual || q >= quoteTerminals
}

// slideWeight prints a weight exactly, as a fraction if its decimals are long: 0.25, but 1/3.
func slideWeight(weight float64) string {
	const longestDecimal, largestDenominator = len("0.123456"), 1000
	decimal := strconv.FormatFloat(weight, 'f', -1, 64)
	if len(decimal) <= longestDecimal {
		return decimal
	}
	for denominator := 3.0; denominator <= largestDenominator; denominator++ {
		if numerator := math.Round(weight * denominator); numerator/denominator == weight {
			return fmt.Sprintf("%.0f/%.0f", numerator, denominator)
		}
	}
	return strconv.FormatFloat(weight, 'g', -1, 64)
}
