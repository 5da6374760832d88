package notation

import (
	"encoding/xml"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/cyklab/cyklab/internal/notation/jflap"
	"github.com/cyklab/cyklab/internal/notation/signs"
	"github.com/cyklab/cyklab/internal/notation/syntax"
	"github.com/cyklab/cyklab/internal/wording"
)

// readJFLAP reads a .jff file. In JFLAP each character is a symbol, the capitals
// are the variables, and the first rule gives the start symbol.
func readJFLAP(text string, hints syntax.Hints) (*syntax.File, error) {
	if !hints.Forced && !jflap.Is(text) {
		return nil, errDeclined
	}
	var file struct {
		Type        string            `xml:"type"`
		Productions []jflapProduction `xml:"production"`
	}
	if line, err := jflap.Decode(text, &file); err != nil {
		return nil, syntax.Line(line).Errorf("%v", err)
	}
	if kind := strings.TrimSpace(file.Type); kind != "grammar" {
		return nil, syntax.Line(1).Errorf("the JFLAP file is of the type %s, not a grammar", wording.Quote(kind))
	}
	out := &syntax.File{}
	for _, p := range file.Productions {
		left, right := strings.TrimSpace(p.Left), strings.TrimSpace(p.Right)
		if left == "" && right == "" {
			continue // a blank row of JFLAP's table
		}
		if utf8.RuneCountInString(left) != 1 || strings.ToLower(left) == left {
			return nil, syntax.Line(p.line).Errorf("the left side %s is not one capital letter, so the grammar is not context-free", wording.Quote(left))
		}
		if right == "|" { // A bar with nothing to separate is a terminal.
			out.Add(syntax.Item{Name: left, Position: syntax.Line(p.line)}, [][]syntax.Item{{{Name: right}}})
			continue
		}
		if strings.ContainsAny(right, "| ") {
			out.Notef(p.line, "in %s, bars were read as separating alternatives, and spaces were left out. JFLAP takes both for terminals.", wording.Quote(right))
		}
		at := syntax.Line(p.line)
		for alternative := range strings.SplitSeq(right, "|") {
			var items []syntax.Item
			for _, r := range alternative {
				if unicode.IsUpper(r) {
					items = append(items, syntax.Item{Name: string(r), Position: at, Kind: syntax.Nonterminal})
				} else if !unicode.IsSpace(r) {
					items = append(items, syntax.Item{Name: string(r), Position: at})
				}
			}
			if signs.IsEmptyLetter(strings.TrimSpace(alternative)) {
				items = nil
			}
			out.Add(syntax.Item{Name: left, Position: at}, [][]syntax.Item{items})
		}
	}
	return out, nil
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
