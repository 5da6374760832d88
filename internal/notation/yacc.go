package notation

import (
	"strings"

	"github.com/cyklab/cyklab/internal/notation/signs"
	"github.com/cyklab/cyklab/internal/notation/syntax"
)

var yaccSection = signs.Pattern(`(?m)^[ \t]*%%[ \t]*(/[*/].*)?$`)

type yaccReader struct {
	scanner
	syntax.File
	aliases map[string]string // the token for each string, from %token PLUS "+"
}

// readYacc reads the rules of a file for yacc or Bison, without their actions:
//
//	file = declarations "%%" { rule } [ "%%" code ] .
func readYacc(text string, hints syntax.Hints) (*syntax.File, error) {
	var section []int
	if strings.Contains(text, "%%") {
		section = yaccSection().FindStringIndex(text)
	}
	if section == nil && !hints.Forced {
		return nil, errDeclined
	}
	r := &yaccReader{scanner: newScanner(text), aliases: map[string]string{}}
	if section != nil {
		r.declarations(r.take(section[1]))
	}
	for r.skip(); r.rest != "" && !r.has("%%"); r.skip() {
		if err := r.rule(); err != nil && !hints.Forced && len(r.Productions) == 0 && signs.HasArrow(r.skipLine()) {
			return nil, errDeclined // %% was a comment among rules with arrows
		} else if err != nil {
			return nil, err
		}
	}
	if len(r.Productions) == 0 && !hints.Forced {
		return nil, errDeclined
	}
	return &r.File, nil
}

func (r *yaccReader) declarations(text string) {
	for n, line := range strings.Split(text, "\n") {
		switch fields := strings.Fields(line); {
		case len(fields) < 2:
		case fields[0] == "%start":
			r.Start = syntax.Item{Name: strings.TrimSuffix(fields[1], ";"), Position: syntax.Line(n + 1)}
		case fields[0] == "%left" || fields[0] == "%right" || fields[0] == "%nonassoc" || fields[0] == "%precedence":
			r.Notef(n+1, "precedence is not part of a context-free grammar, so %%left and its like were left out. A text may have several trees.")
		case fields[0] == "%token":
			for i := 2; i < len(fields); i++ {
				if alias, size := signs.QuotedAt(fields[i]); size == len(fields[i]) && fields[i][0] == '"' && !isNumber(fields[i-1]) {
					r.aliases[alias] = fields[i-1]
				}
			}
		}
	}
}

func (r *yaccReader) skip() { r.skipSpace("//") }

func (r *yaccReader) name() syntax.Item {
	item := syntax.Item{Position: r.at, Kind: syntax.Bare}
	item.Name = r.takeWhile(func(c rune) bool { return signs.IsWordRune(c) || c == '.' || c == '-' })
	if item.Name != "" && r.has("[") { // Bison lets a rule name its parts: exp[left].
		r.takeThrough("]")
	}
	return item
}

// rule reads:
//
//	rule = name ":" alternative { "|" alternative } [ ";" ] .
func (r *yaccReader) rule() error {
	left := r.name()
	if r.skip(); left.Name == "" || !r.accept(":") {
		return r.unexpected("a name and a colon")
	}
	for more := true; more; more = r.accept("|") {
		right, err := r.alternative()
		if err != nil {
			return err
		}
		r.Add(left, [][]syntax.Item{right})
		for r.accept(";") {
			r.skip()
		}
	}
	return nil
}

// alternative reads:
//
//	alternative = { name | character | string | action | "%empty" | "%prec" symbol } .
func (r *yaccReader) alternative() (right []syntax.Item, err error) {
	dropNext := false
	for r.skip(); r.rest != "" && !r.has("|") && !r.has(";") && !r.has("%%"); r.skip() {
		before, item := r.scanner, syntax.Item{Position: r.at}
		switch {
		case r.has("{"):
			err = r.action()
		case r.accept("%empty"):
		case r.accept("%prec") || r.accept("%dprec"):
			dropNext = true
		case r.has("'") || r.has(`"`):
			if item.Name, err = r.quotation(); before.has(`"`) && r.aliases[item.Name] != "" {
				item.Name = r.aliases[item.Name]
			}
		default:
			if item = r.name(); item.Name == "" {
				return nil, r.unexpected("a symbol or an action")
			}
			if r.skip(); r.has(":") { // The name is the next rule's left side.
				r.scanner = before
				return right, nil
			}
		}
		if err != nil {
			return nil, err
		}
		if item.Name != "" && !dropNext {
			right = append(right, item)
		}
		dropNext = dropNext && item.Name == ""
	}
	return right, nil
}

// action skips C code in braces, which may have braces in its strings and comments.
func (r *yaccReader) action() error {
	start := r.at
	for depth := 0; r.rest != ""; r.skip() {
		switch {
		case r.accept("{"):
			depth++
		case r.accept("}"):
			if depth--; depth == 0 {
				return nil
			}
		case r.has("'") || r.has(`"`):
			quote := r.take(1)
			for r.rest != "" && !r.has("\n") && !r.accept(quote) {
				r.accept(`\`)
				r.take(min(1, len(r.rest)))
			}
		default:
			r.take(1)
		}
	}
	return start.Errorf("the action that opens here has no }")
}
