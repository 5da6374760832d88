package slides

import (
	"slices"
	"strings"
	"unicode"

	"github.com/cyklab/cyklab/internal/notation/signs"
	"github.com/cyklab/cyklab/internal/notation/syntax"
	"github.com/cyklab/cyklab/internal/wording"
)

// A declaration is what a heading or a key says of the symbols that follow it.
type declaration int

const (
	declaresNothing declaration = iota
	declaresStart
	declaresTerminals
	declaresNonterminals
	declaresRules
)

// declares knows the headings of course files, in the languages that they come in.
func declares(heading string) declaration {
	letters := strings.Map(func(r rune) rune {
		if !unicode.IsLetter(r) && r != '0' {
			return -1
		}
		return r
	}, heading)
	switch {
	case isOneOf("start starts startsymbol startsymbols startingsymbol startvariable startvar startstate startrule initial initialsymbol initialstate "+
		"axiom axioma axiome inicial inicio simboloinicial símboloinicial", letters):
		return declaresStart
	case isOneOf("terminals terminalsymbols terminales terminais terminaux terminale alphabet alfabeto sigma σ", letters) || heading == "TERMINAL":
		return declaresTerminals
	case isOneOf("nonterminals nonterminalsymbols variables variaveis variáveis noterminales naoterminais nãoterminais nonterminaux nichtterminale", letters) || heading == "NON-TERMINAL":
		return declaresNonterminals
	case isOneOf("rules productions productionrules grammarrules lexicalrules producciones produções producoes reglas regras règles regeln lexicon", letters):
		return declaresRules
	}
	return declaresNothing
}

// NamesStart reports whether a key is the one for the start symbol.
func NamesStart(key string) bool { return declares(key) == declaresStart }

// NamesTerminals reports whether a key is the one for the list of terminals.
func NamesTerminals(key string) bool { return declares(key) == declaresTerminals }

// NamesRules reports whether a key is one for rules.
func NamesRules(key string) bool {
	return declares(key) == declaresRules || isOneOf("grammar gramatica gramática cfg pcfg", key)
}

func isHeading(line string) bool {
	return declares(line) != declaresNothing || NamesRules(strings.Trim(line, ":"))
}

// nltkHeader is the line that NLTK prints above a grammar.
var nltkHeader = signs.Pattern(`^Grammar with \d+ productions \(start state = (\S+)\)$`)

// headers reads the lines round the rules.
type headers struct {
	*reader
	symbols map[string]bool // those on the right sides
	text    string          // the same, end to end, in which to find the characters of compact runs
	section declaration     // of the last heading
	lone    []otherLine     // the lines that are one name
}

// readHeaders takes the start symbol and the alphabet from the lines that are no
// rules. It returns an error for a line that may be a rule with a mistake.
func (s *reader) readHeaders(lines []otherLine, statements []statement) error {
	if len(lines) == 0 {
		return nil
	}
	if len(statements) == 0 {
		return lines[0].fault
	}
	h := headers{reader: s, symbols: map[string]bool{}}
	var text strings.Builder
	for _, st := range statements {
		for _, l := range st.right {
			if !h.symbols[l.text] && text.Len() < 1<<12 {
				text.WriteString(l.text + " ")
			}
			h.symbols[l.text] = true
		}
	}
	h.text = text.String()
	first, last := statements[0].line, statements[len(statements)-1].line
	for _, line := range lines {
		outside := line.Number <= first || line.Number >= last && (line.setOff || h.isName(line.Text))
		switch {
		case h.read(line, outside):
		case strings.HasSuffix(line.Text, ":"):
			s.Notef(line.Number, "%s was skipped as a heading.", wording.Quote(line.Text))
		case outside && !h.mayBeRule(line, last):
			s.Notef(line.Number, "%s is not a rule, so it was skipped. Put # before such a line.", wording.Quote(line.Text))
		default:
			return line.fault
		}
	}
	if len(h.lone) == 1 {
		h.setStart(symbolsIn(h.lone[0].Text)[0], h.lone[0].Number)
	}
	return nil
}

func symbolsIn(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(`,;{}"`, r) })
}

// read reports whether a line is a header, and takes in what it says.
func (h *headers) read(line otherLine, outside bool) bool {
	if match := nltkHeader().FindStringSubmatch(line.Text); match != nil {
		h.setStart(match[1], line.Number)
		return true
	}
	key, value, hasKey := strings.Cut(strings.Replace(line.Text, "=", ":", 1), ":")
	if !hasKey && !isHeading(key) {
		key, value, _ = strings.Cut(line.Text, " ")
	}
	fields := symbolsIn(line.Text)
	switch key = strings.TrimSpace(key); {
	case isHeading(key):
		h.section, fields = declares(key), symbolsIn(value)
		listsSymbols := h.section != declaresRules && h.section != declaresNothing
		h.declare(fields, line.Number)
		return listsSymbols || len(fields) == 0
	case hasKey && outside && isSetName(key): // Σ = {a, b}, S = E
		if fields = symbolsIn(value); key == "S" && len(fields) == 1 && h.isName(fields[0]) {
			h.setStart(fields[0], line.Number)
		}
		isTuple := key == "G" && strings.HasPrefix(strings.TrimSpace(value), "(") // G = (V, T, S, P)
		return isTuple || !slices.ContainsFunc(fields, func(f string) bool { return !h.isName(f) && !h.isTerminal(f) })
	case strings.Trim(line.Text, "-=*_~(){},;. ") == "" && (outside || len(line.Text) > 2):
		return true // a rule across the page, or the brackets round the grammar
	case h.section == declaresStart && len(fields) == 1:
		h.declare(fields, line.Number)
		return true
	case len(fields) == 0:
		return false
	case h.isName(fields[0]) && (len(fields) == 1 && outside || len(fields) == 2 && strings.Contains(line.Text, ";") && isNumber(fields[1])):
		if h.section != declaresNonterminals {
			h.lone = append(h.lone, line)
		}
		return true
	}
	return outside && (all(fields, isNumber) || all(fields, h.isTerminal) && !h.mayBeRule(line, 0) || h.listsNames(fields))
}

func (h *headers) declare(fields []string, line int) {
	switch {
	case h.section == declaresStart && len(fields) == 1:
		h.setStart(fields[0], line)
		h.section = declaresNothing
	case h.section == declaresTerminals:
		h.terminals = append(h.terminals, fields...)
	}
}

func (h *headers) setStart(name string, line int) {
	if !h.names[name] {
		name = strings.Trim(name, "<>'.")
	}
	if h.Start.Name == "" {
		h.Start = syntax.Item{Name: name, Position: syntax.Line(line)}
	}
}

func (h *headers) isName(field string) bool {
	return h.names[field] || h.names[strings.Trim(field, "<>")]
}

func (h *headers) isTerminal(field string) bool {
	return !h.names[field] && (h.symbols[field] || strings.Contains(h.text, field) || signs.IsEmptyMark(field) || field == "$")
}

// listsNames reports whether some fields are the grammar's names, nearly all of them.
func (h *headers) listsNames(fields []string) bool {
	distinct := slices.Compact(slices.Sorted(slices.Values(fields)))
	return all(fields, h.isName) && len(distinct) == len(fields) && 4*len(fields) >= 3*len(h.names)
}

// mayBeRule reports whether a line could be a rule that has lost its arrow: it
// starts with a name, or with a symbol that looks like one.
func (h *headers) mayBeRule(line otherLine, lastRule int) bool {
	fields := strings.Fields(line.Text)
	first := fields[0]
	if strings.Contains(line.Text, "|") && line.Number > lastRule {
		return true
	}
	isCapitalised := strings.IndexFunc(first, unicode.IsUpper) == 0
	return h.isName(first) || len(fields) > 1 && isCapitalised && h.symbols[first] && !all(fields, signs.IsTag) && line.Number > lastRule && lastRule > 0
}

func isSetName(key string) bool { return len([]rune(key)) <= 3 }

func isNumber(field string) bool {
	_, ok := signs.ParseWeight(field)
	return ok
}

func all[T any](items []T, test func(T) bool) bool {
	return !slices.ContainsFunc(items, func(item T) bool { return !test(item) })
}
