package grammar

import (
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/cyklab/cyklab/internal/view/doc"
)

// An alternative is one rule, with its symbols not yet told apart.
type alternative struct {
	line     int
	left     string
	right    []lexeme
	weight   float64
	weighted bool
}

// alternatives cuts the statements at their bars, and takes off the weights.
func (s *source) alternatives() ([]alternative, error) {
	all := make([]alternative, 0, len(s.statements))
	for _, st := range s.statements {
		for rest, more := s.joinChoices(st.right), true; more; {
			a := alternative{line: st.line, left: st.left, right: rest}
			end := slices.IndexFunc(rest, func(l lexeme) bool { return l.kind == bar })
			if more = end >= 0; more {
				a.right, rest = rest[:end], rest[end+1:]
			}
			if at := slices.IndexFunc(a.right, func(l lexeme) bool { return l.kind == weight }); at >= 0 {
				if at != len(a.right)-1 {
					return nil, s.errorf(st.line, "the weight [%s] is not at the end of its alternative; is a | missing?", a.right[at].text)
				}
				a.takeWeight()
			}
			if at := slices.IndexFunc(a.right, isBrokenWeight); at >= 0 {
				return nil, s.errorf(st.line, "the weight %s is not a number in brackets, such as [0.5]", doc.Quote(a.right[at].text))
			}
			all = append(all, a)
		}
	}
	// Slides print probabilities in a column, without brackets.
	if !slices.ContainsFunc(all, func(a alternative) bool { return !a.endsInNumber() }) &&
		slices.ContainsFunc(all, func(a alternative) bool { return strings.Contains(a.right[len(a.right)-1].text, ".") }) {
		separated := !slices.ContainsFunc(all, func(a alternative) bool { return !endsIn(a.right[:len(a.right)-1], ":,") }) // she, 0.5
		for i := range all {
			all[i].takeWeight()
			if separated {
				all[i].right = withoutLast(all[i].right, ":,")
			}
		}
		s.notef(all[0].line, "the number that ends each alternative was read as its weight. Put it in quotes if it is a terminal.")
	}
	return all, nil
}

func isBrokenWeight(l lexeme) bool {
	return l.kind == bare && !l.plain && (strings.HasPrefix(l.text, "[0.") || strings.HasPrefix(l.text, "[1.") || strings.HasPrefix(l.text, "0.") && strings.HasSuffix(l.text, "]"))
}

func (a alternative) endsInNumber() bool {
	if a.weighted || len(a.right) < 2 || a.right[len(a.right)-1].kind != bare {
		return false
	}
	_, ok := parseWeight(a.right[len(a.right)-1].text)
	return ok
}

func (a *alternative) takeWeight() {
	last := len(a.right) - 1
	a.weight, a.weighted = parseWeight(a.right[last].text)
	a.right = a.right[:last]
}

// isEmptyMark reports whether text, alone in an alternative, is the empty string.
func isEmptyMark(text string) bool {
	switch text {
	case "ε", "ϵ", "ɛ", "є", "Є", "∊", "∈", "Ɛ", "ℇ", "\uF065", "λ", "Λ", "\uF06C",
		"epsilon", "Epsilon", "EPSILON", "eps", "EPS", "lambda", `\epsilon`, `\varepsilon`, `\lambda`, "%empty":
		return true
	}
	return false
}

// resolve decides what each symbol is, and builds the grammar.
func (s *source) resolve(alternatives []alternative) (*Grammar, error) {
	size, weighted := 0, false
	for _, a := range alternatives {
		size, weighted = size+len(a.right), weighted || a.weighted
		for at, l := range a.right {
			if l.kind != quoted && s.names[l.text] {
				a.right[at].kind = named
			}
		}
	}
	if weighted {
		if err := s.shareWeights(alternatives); err != nil {
			return nil, err
		}
	}
	style, err := s.style(alternatives)
	if err != nil {
		return nil, err
	}
	rules, unquoted := make([]Rule, len(alternatives)), map[Symbol]int{}
	symbols := make([]Symbol, 0, size) // one array backs all right sides
	for i, a := range alternatives {
		from := len(symbols)
		for _, l := range a.right {
			if symbol := s.symbol(l, a, style); symbol.Name != "" {
				symbols = append(symbols, symbol)
				if l.kind != quoted && l.kind != named && unquoted[symbol] == 0 {
					unquoted[symbol] = a.line
				}
			}
		}
		rules[i] = Rule{Left: a.left, Right: slices.Clip(symbols[from:]), Weight: a.weight}
	}
	g := build(s.start, rules, weighted)
	if weighted && len(g.rules) < len(alternatives) {
		s.notes = append(s.notes, "Some rules are given twice; their weights were added.")
	}
	if err := g.checkWeights(); err != nil {
		return nil, s.errorf(alternatives[0].line, "%v", err)
	}
	g.notes, g.unquoted = s.notes, unquoted
	return g, nil
}

// shareWeights gives the alternatives without a weight equal shares of what is left.
func (s *source) shareWeights(alternatives []alternative) error {
	taken, sharers := map[string]float64{}, map[string]float64{}
	for _, a := range alternatives {
		if !(a.weight >= 0 && a.weight <= 1) {
			return s.errorf(a.line, "the weight %g is no probability: it must lie between 0 and 1", a.weight)
		}
		if taken[a.left] += a.weight; !a.weighted {
			sharers[a.left]++
		}
	}
	for i, a := range alternatives {
		if !a.weighted {
			// Rounding keeps 1 − 0.9 from printing as 0.09999999999999998.
			alternatives[i].weight = math.Round(max(0, 1-taken[a.left])/sharers[a.left]*1e15) / 1e15
		}
	}
	return nil
}

// A style is what a grammar's habits say about its symbols without rules.
type style struct {
	// capitalsAreVariables holds for a textbook grammar of single letters, and
	// for one that quotes all its terminals, as NLTK demands.
	capitalsAreVariables bool
	quotes               bool // some terminals are quoted
	brackets             bool // some names are in brackets
	pennQuotes           bool // `` is there, so '' is its partner
}

func (s *source) style(alternatives []alternative) (style, error) {
	var st style
	letters, smallLetters, capitals := true, false, true
	for _, a := range alternatives {
		letters = letters && isLetterName(a.left)
		for _, l := range a.right {
			if l.kind == quoted {
				st.quotes = st.quotes || l.text != ""
				continue
			}
			if l.kind == bracketed || l.kind == named || isEmptyMark(l.text) {
				continue
			}
			first, size := utf8.DecodeRuneInString(l.text)
			if l.kind == bare && closingQuotes(first) != "" && size < len(l.text) && !isClitic(l.text[size:]) {
				return st, s.errorf(a.line, "the quote in %s is never closed", doc.Quote(l.text))
			}
			st.pennQuotes = st.pennQuotes || l.text == "``"
			letters = letters && (size == len(l.text) || isLetterName(l.text))
			smallLetters = smallLetters || !unicode.IsUpper(first)
			capitals = capitals && (unicode.IsUpper(first) || isTag(l.text))
		}
	}
	st.brackets = slices.ContainsFunc(s.statements, func(st statement) bool { return st.brackets != "" })
	st.capitalsAreVariables = letters && smallLetters || st.quotes && capitals && s.statements[0].arrow == "->"
	return st, nil
}

func isClitic(text string) bool {
	return slices.Contains([]string{"s", "m", "d", "re", "ve", "ll", "em", "t"}, strings.ToLower(text))
}

// symbol returns what a lexeme stands for: a symbol without a name for the empty string.
func (s *source) symbol(l lexeme, in alternative, st style) Symbol {
	alone := len(in.right) == 1
	first, _ := utf8.DecodeRuneInString(l.text)
	switch {
	case l.kind == quoted && l.text == "" && st.pennQuotes:
		return Terminal("''")
	case l.kind == quoted:
		if alone && l.text == "ε" {
			s.notef(in.line, "'ε' in quotes was read as a terminal. Leave the quotes off for the empty string.")
		}
		return Terminal(l.text)
	case l.kind == named:
		return Nonterminal(l.text)
	case l.text == "ε" || alone && (isEmptyMark(l.text) || l.kind == bracketed && l.text == "empty"):
		return Symbol{}
	case l.kind == bracketed && !st.brackets:
		return Terminal("<" + l.text + ">")
	case l.kind == bracketed && !isTag(l.text):
		s.notef(in.line, "%s has no rules, so it was read as a terminal.", doc.Quote(l.text))
	case st.capitalsAreVariables && unicode.IsUpper(first) && !isTag(l.text):
		s.notef(in.line, "%s was read as a nonterminal, although it has no rules. Put it in quotes if it is a terminal.", doc.Quote(l.text))
		return Nonterminal(l.text)
	case l.kind == bare && looksLikeNotation(l.text), st.quotes && strings.Trim(l.text, "{}[]()*+?") == "":
		s.notef(in.line, "%s was read as a terminal. If it is meant as a group or a choice, give that a rule of its own.", doc.Quote(l.text))
	}
	return Terminal(l.text)
}
