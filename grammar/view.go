package grammar

import (
	"strconv"
	"strings"

	"github.com/cyklab/cyklab/internal/notation/signs"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/render"
)

// HTML returns the rules as a slide prints them.
func (g *Grammar) HTML() string { return g.listing(g.rules).HTML() }

// Markdown returns the rules as a slide prints them.
func (g *Grammar) Markdown() string { return g.listing(g.rules).Markdown() }

// LaTeX returns the rules as a slide prints them.
func (g *Grammar) LaTeX() string { return g.listing(g.rules).LaTeX() }

// listing shows some of g's rules, a line for each left side, with the arrows aligned.
func (g *Grammar) listing(rules []Rule) render.View {
	const longestName, width = 16, 90
	column := 0
	for _, rule := range rules {
		column = max(column, min(doc.Width(rule.Left), longestName))
	}
	var lines []string
	for _, run := range runs(rules) {
		line := doc.Pad(run[0].Left, column) + " → " + g.slideRight(run[0])
		for _, rule := range run[1:] {
			right := g.slideRight(rule)
			if doc.Width(line)+doc.Width(right) > width {
				lines, line = append(lines, line), doc.Pad("", column)
			}
			line += " | " + right
		}
		lines = append(lines, line)
	}
	return doc.Code(strings.Join(lines, "\n"))
}

// slideRight prints a right side with quotes only where a terminal needs them.
func (g *Grammar) slideRight(rule Rule) string {
	var parts []string
	for _, symbol := range rule.Right {
		_, isName := g.Index(Nonterminal(symbol.Name))
		if symbol.Terminal && (isName || signs.IsEmptyMark(symbol.Name) || strings.ContainsAny(symbol.Name, " |→")) {
			symbol.Name = printTerminal(symbol.Name)
		}
		parts = append(parts, symbol.Name)
	}
	if parts == nil {
		parts = []string{"ε"}
	}
	if g.weighted {
		parts = append(parts, "["+strconv.FormatFloat(rule.Weight, 'g', 4, 64)+"]")
	}
	return strings.Join(parts, " ")
}
