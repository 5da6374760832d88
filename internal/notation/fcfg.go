package notation

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/internal/notation/feature"
	"github.com/cyklab/cyklab/internal/notation/signs"
	"github.com/cyklab/cyklab/internal/notation/syntax"
)

// featureLeft matches a left side with features, such as NP[NUM=?n] or V[+AUX], or with a variable after a slash.
var featureLeft = signs.Pattern(`(?m)(?:^|;)[ \t]*[\pL\w-]+ ?(?:\[\s*(?:[+-]\pL|[\pL\w]+\s*=)[^\n]*|/\?\w+\s*)(?:->|→)`)

func hasFeatures(text string) bool {
	return (strings.Contains(text, "[") || strings.Contains(text, "/?")) && featureLeft().MatchString(text)
}

type featureReader struct {
	scanner
	variables map[string]*feature.Value // of the rule being read
}

// readFeatures reads NLTK's feature grammars:
//
//	grammar = { ( "%" "start" category | category arrow right { "|" right } ) [ ";" ] } .
//	right   = { category | terminal } .
func readFeatures(text string, hints syntax.Hints) (*syntax.File, error) {
	if !hints.Forced && !hasFeatures(text) {
		return nil, errDeclined
	}
	r := featureReader{scanner: newScanner(text)}
	var rules []feature.Rule
	var start *feature.Value
	for r.skipSpace("#"); r.rest != ""; r.skipSpace("#") {
		r.variables = map[string]*feature.Value{}
		var more []feature.Rule
		var err error
		if r.accept("%") {
			start, err = r.directive()
		} else {
			more, err = r.rules()
		}
		if err != nil {
			return nil, err
		}
		rules = append(rules, more...)
		r.accept(";")
	}
	if len(rules) == 0 {
		return &syntax.File{}, nil
	}
	if hints.Start != "" {
		var err error
		r.scanner = newScanner(hints.Start)
		if start, err = r.category(0); err != nil {
			return nil, err
		}
	}
	return feature.Expand(rules, cmp.Or(start, rules[0].Left), hints.MaxSize)
}

// skip moves past spaces, and past the end of a line that ends in a backslash.
func (r *featureReader) skip() {
	for r.accept(" ") || r.accept("\t") || r.accept("\\\n") {
		continue
	}
}

func (r *featureReader) word() string {
	word := r.rest[:len(r.rest)-len(strings.TrimLeftFunc(r.rest, func(c rune) bool { return signs.IsWordRune(c) || c == '-' }))]
	if strings.HasSuffix(word, "-") && strings.HasPrefix(r.rest[len(word):], ">") {
		word = word[:len(word)-1]
	}
	defer r.skip()
	return r.take(len(word))
}

func (r *featureReader) directive() (*feature.Value, error) {
	if r.skip(); r.word() != "start" {
		return nil, r.unexpected("the directive start")
	}
	return r.category(0)
}

func (r *featureReader) rules() ([]feature.Rule, error) {
	at := r.at
	left, err := r.category(0)
	if err != nil {
		return nil, err
	}
	if r.take(signs.ArrowAt(r.rest)) == "" {
		return nil, r.unexpected("an arrow")
	}
	rules := []feature.Rule{{Position: at, Left: left}}
	for r.skip(); r.rest != "" && !r.has("\n") && !r.has("#") && !r.has(";"); r.skip() {
		var part feature.Part
		switch {
		case r.accept("|"):
			rules = append(rules, feature.Rule{Position: at, Left: left})
		case signs.ClosingQuotes(r.peek()) != "":
			part.Word, err = r.quotation()
		default:
			part.Category, err = r.category(0)
		}
		if err != nil {
			return nil, err
		}
		if last := &rules[len(rules)-1]; part != (feature.Part{}) {
			last.Right = append(last.Right, part)
		}
	}
	return rules, nil
}

// category reads:
//
//	category = ( name | variable ) [ structure ] [ "/" category ] .
func (r *featureReader) category(depth int) (*feature.Value, error) {
	name := r.atomOrVariable()
	if name == nil {
		return nil, r.unexpected("a category such as NP[NUM=sg], or a word in quotes")
	}
	category, err := r.structure(depth)
	if err != nil {
		return nil, err
	}
	slash := &feature.Value{Atom: feature.False}
	if r.accept("/") {
		slash, err = r.category(depth + 1)
	}
	category.Features = append(category.Features, feature.Feature{Key: feature.NameKey, Value: name}, feature.Feature{Key: feature.SlashKey, Value: slash})
	return category, err
}

func (r *featureReader) atomOrVariable() *feature.Value {
	isVariable, word := r.accept("?"), r.word()
	switch {
	case word == "":
		return nil
	case !isVariable:
		return &feature.Value{Atom: word}
	case r.variables[word] == nil:
		r.variables[word] = &feature.Value{}
	}
	return r.variables[word]
}

// structure reads what may be nothing at all:
//
//	structure = "[" [ feature { "," feature } ] "]" .
//	feature   = ( "+" | "-" ) name | name "=" value .
func (r *featureReader) structure(depth int) (*feature.Value, error) {
	const deepest = 8
	if depth > deepest {
		return nil, r.at.TooLarge("the features nest deeper than the limit of %d levels", deepest)
	}
	structure := &feature.Value{IsStructure: true}
	for more := r.accept("["); more; {
		if r.skip(); r.accept("]") {
			break
		}
		at := r.at
		f, err := r.feature(depth)
		if err != nil {
			return nil, err
		}
		if slices.ContainsFunc(structure.Features, func(other feature.Feature) bool { return other.Key == f.Key }) {
			return nil, at.Errorf("the feature %s is given twice", f.Key)
		}
		structure.Features = append(structure.Features, f)
		if r.skip(); !r.accept(",") && !r.has("]") {
			return nil, r.unexpected("a comma or ]")
		}
	}
	r.skip()
	return structure, nil
}

func (r *featureReader) feature(depth int) (f feature.Feature, err error) {
	if r.has("+") || r.has("-") {
		f.Value = &feature.Value{Atom: r.take(1)}
	}
	if f.Key = r.word(); f.Key == "" {
		return f, r.unexpected("a feature's name")
	}
	if f.Value != nil {
		return f, nil
	}
	if r.has("->") {
		return f, r.at.Errorf("numbered references are not read; share a value through a variable such as ?x")
	}
	if !r.accept("=") {
		return f, r.unexpected("=")
	}
	r.skip()
	f.Value, err = r.value(depth)
	return f, err
}

// value reads:
//
//	value = atom | string | variable | structure | category .
func (r *featureReader) value(depth int) (*feature.Value, error) {
	before := r.scanner
	switch {
	case r.has("<"):
		return nil, r.at.Errorf("lambda terms such as SEM=<\\x.dog(x)> are not read, since their values have no bound; leave out that feature")
	case r.has("(") || r.has("{"):
		return nil, r.at.Errorf("tuples, sets and numbered references are not read as values")
	case r.has("["):
		return r.structure(depth + 1)
	case signs.ClosingQuotes(r.peek()) != "":
		text, err := r.quotation()
		return &feature.Value{Atom: cmp.Or(text, "''")}, err
	}
	switch value := r.atomOrVariable(); {
	case value == nil:
		return nil, r.unexpected("a value")
	case r.has("["):
		r.scanner = before
		return r.category(depth + 1)
	case value.Atom == "True":
		return &feature.Value{Atom: feature.True}, nil
	case value.Atom == "False":
		return &feature.Value{Atom: feature.False}, nil
	default:
		return value, nil
	}
}
