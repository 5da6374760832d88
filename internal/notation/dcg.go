package notation

import (
	"strings"

	"github.com/cyklab/cyklab/internal/notation/signs"
	"github.com/cyklab/cyklab/internal/notation/syntax"
	"github.com/cyklab/cyklab/internal/wording"
)

// dcgRule matches a rule that ends in a list or a string, and a full stop: det --> [the].
var dcgRule = signs.Pattern(`(?m)^\s*[a-z]\w*(\(.*\))?\s*-->[^.]*(\[.*\]|".*")[^.\n]*\.\s*(%.*)?$`)

type dcgReader struct {
	scanner
	syntax.File
}

// readDCG reads Prolog's definite clause grammars, as far as they are context-free:
//
//	program = { name "-->" body "." | any other clause } .
func readDCG(text string, hints syntax.Hints) (*syntax.File, error) {
	if !hints.Forced && (!strings.Contains(text, "-->") || !dcgRule().MatchString(text)) {
		return nil, errDeclined
	}
	r := &dcgReader{scanner: newScanner(text)}
	for r.skip(); r.rest != ""; r.skip() {
		clause := r.rest[:clauseLength(r.rest)]
		if !strings.Contains(clause, "-->") {
			r.take(len(clause))
			continue
		}
		left, err := r.name()
		if err != nil {
			return nil, err
		}
		if r.skip(); !r.accept("-->") {
			return nil, r.unexpected("-->")
		}
		body, err := r.body(0)
		if err != nil {
			return nil, err
		}
		if r.Add(left, body); !r.accept(".") {
			return nil, r.unexpected("a comma or a full stop")
		}
	}
	return &r.File, nil
}

// clauseLength returns the length of the text up to the first full stop before white space.
func clauseLength(text string) int {
	for at := 1; at < len(text); at++ {
		if text[at-1] == '.' && strings.IndexByte(" \t\n%", text[at]) >= 0 {
			return at
		}
	}
	return len(text)
}

func (r *dcgReader) skip() { r.skipSpace("%") }

func (r *dcgReader) name() (syntax.Item, error) {
	item := syntax.Item{Position: r.at, Kind: syntax.Bare}
	switch item.Name = r.takeWhile(signs.IsWordRune); {
	case item.Name == "":
		return item, r.unexpected("a name")
	case r.has("("):
		return item, item.Errorf("%s has arguments, so the rule is not context-free; write it as an NLTK feature grammar", wording.Quote(item.Name))
	}
	return item, nil
}

// body reads:
//
//	body     = sequence { ( ";" | "|" ) sequence } .
//	sequence = part { "," part } .
func (r *dcgReader) body(depth int) ([][]syntax.Item, error) {
	choices := [][]syntax.Item{nil}
	for {
		r.skip()
		items, err := r.part(depth)
		if err != nil {
			return nil, err
		}
		choices[len(choices)-1] = append(choices[len(choices)-1], items...)
		if r.skip(); r.accept(";") || r.accept("|") {
			choices = append(choices, nil)
		} else if !r.accept(",") {
			return choices, nil
		}
	}
}

// part reads:
//
//	part = name | "[" [ word { "," word } ] "]" | string | "(" body ")" | "!" .
func (r *dcgReader) part(depth int) (items []syntax.Item, err error) {
	at := r.at
	switch {
	case r.accept("!"):
		return nil, nil
	case r.has("{"):
		return nil, at.Errorf("a goal in braces is Prolog code, so the rule is not context-free")
	case r.accept("["):
		return r.words()
	case r.has(`"`):
		text, err := r.quotation()
		for _, character := range text {
			items = append(items, syntax.Item{Name: string(character), Position: at})
		}
		return items, err
	case depth == maxNesting && r.has("("):
		return nil, tooDeep(at)
	case r.accept("("):
		choices, err := r.body(depth + 1)
		if err == nil && !r.accept(")") {
			err = r.unexpected("a closing bracket")
		}
		return []syntax.Item{syntax.Group{Choices: choices}.Item(at)}, err
	}
	item, err := r.name()
	return []syntax.Item{item}, err
}

func (r *dcgReader) words() (words []syntax.Item, err error) {
	for r.skip(); !r.accept("]"); r.skip() {
		word := syntax.Item{Position: r.at}
		if r.has("'") || r.has(`"`) {
			word.Name, err = r.quotation()
		} else {
			word.Name = r.takeWhile(func(c rune) bool { return !strings.ContainsRune(",] \t\n", c) })
		}
		if err != nil {
			return nil, err
		}
		if r.skip(); word.Name == "" || !r.accept(",") && !r.has("]") {
			return nil, r.unexpected("a word, a comma or ]")
		}
		words = append(words, word)
	}
	return words, nil
}
