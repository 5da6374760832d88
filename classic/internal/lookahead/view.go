package lookahead

import (
	"slices"
	"strings"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/render"
)

// Name returns a symbol's name. The end marker is $, unless that is a terminal.
func (s *Sets) Name(symbol int) string {
	if symbol < s.End {
		return s.Grammar.Symbols()[symbol].Name
	}
	if _, taken := s.Grammar.Index(grammar.Terminal("$")); taken {
		return "⊣"
	}
	return "$"
}

// Names returns the name of each symbol.
func (s *Sets) Names(symbols []int) []string {
	names := make([]string, len(symbols))
	for i, symbol := range symbols {
		names[i] = s.Name(symbol)
	}
	return names
}

// Rule returns a rule as a slide prints it.
func (s *Sets) Rule(r int) string { return s.Grammar.Rules()[r].String() }

// IsTerminal reports whether a symbol is a terminal or the end marker.
func (s *Sets) IsTerminal(symbol int) bool {
	return symbol == s.End || s.Grammar.Symbols()[symbol].Terminal
}

// Terminals returns the terminals, and then the end marker.
func (s *Sets) Terminals() (terminals []int) {
	for symbol := range s.End + 1 {
		if s.IsTerminal(symbol) {
			terminals = append(terminals, symbol)
		}
	}
	return terminals
}

// Nonterminals returns the useful nonterminals, in the order of their rules.
func (s *Sets) Nonterminals() (nonterminals []int) {
	for r, rule := range s.Rules {
		if rules := s.ByLeft[rule.Left]; len(rules) > 0 && rules[0] == r {
			nonterminals = append(nonterminals, rule.Left)
		}
	}
	return nonterminals
}

// Listed returns the sets by name, with ε in FIRST.
func (s *Sets) Listed() (first, follow map[string][]string) {
	first, follow = map[string][]string{}, map[string][]string{}
	for _, a := range s.Nonterminals() {
		name := s.Name(a)
		first[name] = s.Names(slices.Collect(s.First[a].All()))
		follow[name] = s.Names(slices.Collect(s.Follow[a].All()))
		if s.Nullable[a] {
			first[name] = append(first[name], "ε")
		}
	}
	return first, follow
}

// View shows the sets as a table.
func (s *Sets) View() render.View {
	first, follow := s.Listed()
	grid := doc.Grid{Header: []string{"Nonterminal", "FIRST", "FOLLOW"}}
	useless := len(s.Rules)
	for _, a := range s.Nonterminals() {
		name := s.Name(a)
		grid.Rows = append(grid.Rows, []doc.Line{{doc.Bold(name)}, {doc.Mono(strings.Join(first[name], " "))}, {doc.Mono(strings.Join(follow[name], " "))}})
		useless -= len(s.ByLeft[a])
	}
	var note render.View
	if useless > 0 {
		note = doc.Paragraph(doc.Muted("Left out: " + wording.Count(useless, "rule") + " that no sentence uses."))
	}
	return render.Join(doc.Heading(3, "FIRST and FOLLOW"), grid, note)
}

// Verdict says whether a grammar is of a method's class, and lists the first conflicts.
func Verdict(method string, conflicts []classic.Conflict, advice string) render.View {
	if len(conflicts) == 0 {
		return doc.Note(doc.Good, doc.Bold("The grammar is "+method), doc.Plain(": its table has no conflict."))
	}
	var lines []string
	for _, conflict := range conflicts[:min(len(conflicts), Explained)] {
		lines = append(lines, conflict.String())
	}
	if more := len(conflicts) - len(lines); more > 0 {
		lines = append(lines, "And "+wording.Count(more, "other conflict")+".")
	}
	return render.Join(
		doc.Note(doc.Bad, doc.Bold("The grammar is not "+method), doc.Plain(": its table has "+wording.Count(len(conflicts), "conflict")+"."+advice)),
		doc.List(doc.Lines(lines...)...))
}

// Choose returns the terminal as which the parser reads a token: the first for
// which it can go on, or else -1. Past the last token it is the end marker.
func (s *Sets) Choose(tokens []grammar.Token, at int, canGoOn func(terminal int) bool) int {
	if at == len(tokens) {
		return s.End
	}
	for _, name := range append([]string{tokens[at].Word}, tokens[at].Tags...) {
		if terminal, ok := s.Grammar.Index(grammar.Terminal(name)); ok && canGoOn(terminal) {
			return terminal
		}
	}
	return -1
}

// Unexpected says why a parser stops at a token.
func (s *Sets) Unexpected(tokens []grammar.Token, at int, canGoOn func(terminal int) bool) string {
	const listed = 12
	const end = "the end of the input"
	var expected []string
	for _, terminal := range s.Terminals() {
		switch {
		case !canGoOn(terminal):
		case terminal == s.End:
			expected = append(expected, end)
		case len(expected) < listed:
			expected = append(expected, wording.Quote(s.Name(terminal)))
		case len(expected) == listed:
			expected = append(expected, "others")
		}
	}
	found := end
	if at < len(tokens) {
		found = wording.Quote(tokens[at].Text)
	}
	if expected == nil {
		return "The language is empty."
	}
	return "The parser expects " + wording.Series(expected, "or") + ", and finds " + found + "."
}
