package grammar

import (
	"cmp"
	"encoding/xml"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/cyklab/cyklab/internal/notation/jflap"
	"github.com/cyklab/cyklab/internal/view/doc"
)

// readJFLAP reads a .jff file. In JFLAP each character is a symbol, the capitals
// are the variables, and the first rule gives the start symbol.
func (s *source) readJFLAP(text string) (*Grammar, error) {
	var file struct {
		Type        string            `xml:"type"`
		Productions []jflapProduction `xml:"production"`
	}
	if line, err := jflap.Decode(text, &file); err != nil {
		return nil, s.errorf(line, "%v", err)
	}
	if kind := strings.TrimSpace(file.Type); kind != "grammar" {
		return nil, s.errorf(1, "the JFLAP file is of the type %s, not a grammar", doc.Quote(kind))
	}
	var rules []Rule
	for _, p := range file.Productions {
		left, right := strings.TrimSpace(p.Left), strings.TrimSpace(p.Right)
		if left == "" && right == "" {
			continue // a blank row of JFLAP's table
		}
		if utf8.RuneCountInString(left) != 1 || strings.ToLower(left) == left {
			return nil, s.errorf(p.line, "the left side %s is not one capital letter, so the grammar is not context-free", doc.Quote(left))
		}
		if strings.ContainsAny(right, "| ") {
			s.notef(p.line, "in %s, bars were read as separating alternatives, and spaces were left out. JFLAP takes both for terminals.", doc.Quote(right))
		}
		alternatives := strings.Split(right, "|")
		if slices.Contains(alternatives, "") {
			alternatives = []string{right}
		}
		for _, alternative := range alternatives {
			rule := Rule{Left: left}
			for _, r := range alternative {
				if !unicode.IsSpace(r) && !slices.Contains([]string{"ε", "λ"}, strings.TrimSpace(alternative)) {
					rule.Right = append(rule.Right, Symbol{Name: string(r), Terminal: !unicode.IsUpper(r)})
				}
			}
			rules, s.start = append(rules, rule), cmp.Or(s.start, left)
		}
	}
	if len(rules) == 0 {
		return nil, s.errorf(1, "the JFLAP file has no rules")
	}
	g := build(s.start, rules, false)
	g.notes = s.notes
	return g, nil
}

type jflapProduction struct {
	Left  string `xml:"left"`
	Right string `xml:"right"`
	line  int
}

// UnmarshalXML notes the production's line.
func (p *jflapProduction) UnmarshalXML(decoder *xml.Decoder, start xml.StartElement) error {
	type fields jflapProduction
	p.line, _ = decoder.InputPos()
	return decoder.DecodeElement((*fields)(p), &start)
}
