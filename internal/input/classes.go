package input

import (
	"cmp"
	"slices"

	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/words/classes"
	"github.com/cyklab/cyklab/internal/words/penn"
	"github.com/cyklab/cyklab/internal/words/universal"
)

// findClasses returns the terminals that name word classes, such as Det and N.
func findClasses(g *grammar.Grammar, usesPenn bool) map[string]classes.Class {
	symbols := g.Symbols()
	var candidates []classes.Terminal
	place, words := map[int]int{}, 0 // place has the candidates' indices, by symbol
	for n, symbol := range symbols {
		if symbol.Terminal && !penn.IsTag(symbol.Name) && classes.IsName(symbol.Name) {
			place[n], candidates = len(candidates), append(candidates, classes.Terminal{Name: symbol.Name})
		} else if symbol.Terminal && !penn.IsTag(symbol.Name) {
			words++
		}
	}
	if len(candidates) == 0 {
		return nil
	}
	const fullLexicon = 100 // A grammar with so many words needs no classes.
	if words >= fullLexicon {
		return nil
	}
	listsWords := map[int]bool{}
	for _, rule := range g.Numbered() {
		if len(rule.Right) == 1 && symbols[rule.Right[0]].Terminal {
			name := symbols[rule.Right[0]].Name
			listsWords[rule.Left] = listsWords[rule.Left] || !classes.IsName(name) && !penn.IsTag(name)
		}
	}
	for _, rule := range g.Numbered() {
		for _, symbol := range rule.Right {
			if at, ok := place[symbol]; ok {
				c := &candidates[at]
				c.InPhrase, c.AmongWords = c.InPhrase || len(rule.Right) > 1, c.AmongWords || listsWords[rule.Left]
			}
		}
	}
	isPhrase := func(name string) bool { return g.RulesFor(name) != nil }
	return classes.Among(candidates, usesPenn || slices.ContainsFunc([]string{"NP", "VP", "PP", "np", "vp"}, isPhrase))
}

// unknownWords are the terminals that may stand for any word that a grammar lacks.
var unknownWords = []string{"<unk>", "<UNK>", "UNK", "_UNK_", "_RARE_"}

// Classes returns, sorted, the terminals that name word classes.
func (l *Lexicon) Classes() []string { return l.classNames }

// Classify gives each token the classes of the grammar that it is in. A word that
// the grammar lacks is in the class of unknown words, if there is one.
func (l *Lexicon) Classify(tokens []Token) {
	if l.classes == nil && l.unknown == "" {
		return
	}
	sentence := sentenceOf(tokens)
	for n := range tokens {
		token := &tokens[n]
		token.Classes = nil
		for _, tag := range token.Tags {
			for _, name := range l.classesOf(sentence, n, tag) {
				if !slices.Contains(token.Classes, name) && !slices.Contains(token.Tags, name) {
					token.Classes = append(token.Classes, name)
				}
			}
		}
		if l.unknown != "" && !l.Covers(*token) {
			token.Classes = []string{l.unknown}
		}
	}
}

func sentenceOf(tokens []Token) universal.Sentence {
	s := universal.Sentence{Words: make([]string, len(tokens)), Tags: make([]string, len(tokens))}
	for n, token := range tokens {
		s.Words[n], s.Tags[n] = token.Text, cmp.Or(token.Tags...)
	}
	return s
}

func (l *Lexicon) classesOf(s universal.Sentence, at int, tag string) (names []string) {
	if l.classes == nil {
		return nil
	}
	universalTag := s.Tag(at, tag)
	for _, name := range l.classNames {
		if l.classes[name].Has(tag, universalTag) {
			names = append(names, name)
		}
	}
	return names
}

// Takes reports whether the grammar has a tag, or a class for a word with that tag.
func (l *Lexicon) Takes(word, tag string) bool {
	return l.Has(tag) || l.classesOf(universal.Sentence{Words: []string{word}, Tags: []string{tag}}, 0, tag) != nil
}
