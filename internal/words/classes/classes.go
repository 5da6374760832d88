// Package classes knows the word classes that a grammar may use in place of Penn's
// tags: the universal tags, and the names of the classroom.
package classes

import (
	"maps"
	"slices"
	"strings"
	"sync"
)

// A Class is a set of words, told by their tags.
type Class struct {
	// Names are what a grammar may call it. The first is its name in the manual.
	Names []string
	// Universal and Penn list the tags of its words. One of either is enough.
	Universal, Penn []string
	// Needs lists Penn tags of which a word must have one as well, if any.
	Needs []string
}

func class(names, universal, penn, needs string) Class {
	return Class{strings.Fields(names), strings.Fields(universal), strings.Fields(penn), strings.Fields(needs)}
}

// Classroom has the classes that courses use. They are wider than the universal
// tags: a name is a noun too, and "is" is a verb.
var Classroom = []Class{
	class("Noun N", "NOUN PROPN", "", ""),
	class("Common-Noun CN", "NOUN", "", ""),
	class("Proper-Noun PN PropN Name NPR Proper", "PROPN", "", ""),
	class("Pronoun Pro Pron Prn", "PRON", "PRP", ""),
	class("Verb V vt vi TV IV Vtr Vintr", "VERB", "VB VBD VBG VBN VBP VBZ", ""),
	class("Aux Auxiliary", "AUX", "", ""),
	class("Modal", "", "MD", ""),
	class("Cop Copula", "AUX", "", "VB VBD VBG VBN VBP VBZ"),
	class("Det D Determiner", "DET", "PRP$ WP$", ""),
	class("Art Article", "DET", "", "DT"),
	class("Poss Possessive", "", "PRP$ WP$ POS", ""),
	class("Adj A Adjective", "ADJ", "", ""),
	class("Adv Adverb", "ADV", "RB", ""),
	class("Prep P Preposition", "ADP", "", ""),
	class("Conj Conjunction", "CCONJ SCONJ", "", ""),
	class("Comp Complementizer Complementiser", "SCONJ", "", ""),
	class("Num Number Numeral Card", "NUM", "", ""),
	class("Particle Prt", "PART", "RP", ""),
	class("Interjection Interj", "INTJ", "", ""),
}

// UniversalTags are the tags of Universal Dependencies.
var UniversalTags = slices.Sorted(maps.Keys(meanings))

func fold(name string) string {
	return strings.ToLower(strings.ReplaceAll(strings.ReplaceAll(name, "-", ""), "_", ""))
}

// Named returns the class that a terminal may name. A universal tag in capitals is just that tag.
func Named(terminal string) (Class, bool) {
	const longestName = 16
	if len(terminal) > longestName || len(terminal) == 0 {
		return Class{}, false
	}
	if slices.Contains(UniversalTags, terminal) {
		return Class{Names: []string{terminal}, Universal: []string{terminal}}, true
	}
	at, ok := byName()[fold(terminal)]
	if upper := strings.ToUpper(terminal); !ok && len(terminal) > 2 && upper != "PART" && slices.Contains(UniversalTags, upper) {
		return Named(upper)
	}
	return Classroom[at], ok
}

var byName = sync.OnceValue(func() map[string]int {
	index := map[string]int{}
	for at, c := range Classroom {
		for _, name := range c.Names {
			index[fold(name)] = at
		}
	}
	return index
})

// IsName reports whether a terminal may name a class.
func IsName(terminal string) bool {
	_, ok := Named(terminal)
	return ok
}

// Has reports whether a word with these two tags is in the class.
func (c Class) Has(penn, universal string) bool {
	if slices.Contains(c.Penn, "PRP") && (penn == "PRP$" || penn == "WP$") {
		return false // To a course, "my" is a determiner and no pronoun.
	}
	return (slices.Contains(c.Universal, universal) || slices.Contains(c.Penn, penn)) && (len(c.Needs) == 0 || slices.Contains(c.Needs, penn))
}

// widerThan has, for a class, those that share words with it and say less about them.
// Aux is not narrower than Verb: "They are flying planes" must keep its two trees.
var widerThan = map[string]string{
	"Common-Noun": "Noun", "NOUN": "Noun", "Proper-Noun": "Noun", "PROPN": "Noun",
	"Pronoun": "PRON",
	"Poss":    "Det PRON Particle PART", "Art": "Det DET", "DET": "Det",
	"Modal": "Aux AUX", "Cop": "Aux AUX Verb", "VERB": "Verb",
	"Comp": "Conj", "SCONJ": "Conj", "CCONJ": "Conj",
	"ADV": "Adv",
}

// IsNarrowerThan reports whether c says more than another class about a word that is in both,
// as Poss does beside Det. The zero Class is neither narrower nor wider than any.
func (c Class) IsNarrowerThan(other Class) bool {
	return c.Names != nil && other.Names != nil && slices.Contains(strings.Fields(widerThan[c.Names[0]]), other.Names[0])
}

// isSure reports whether a name can mean nothing but a class. "n" may be a letter,
// "number" a compiler's token and "art" a word.
func isSure(name string) bool {
	return slices.Contains(sureNames, fold(name))
}

var sureNames = strings.Fields("noun commonnoun propernoun propn pronoun pron verb vt vi vtr vintr aux auxiliary det determiner " +
	"adj adjective adv adverb prep preposition adp conj conjunction cconj sconj intj interjection complementizer complementiser")

// Describe says what a universal tag stands for, or returns "" for any other text.
func Describe(tag string) string { return meanings[tag] }

var meanings = map[string]string{
	"ADJ": "adjective", "ADP": "preposition", "ADV": "adverb", "AUX": "auxiliary", "CCONJ": "conjunction", "DET": "determiner",
	"INTJ": "interjection", "NOUN": "noun", "NUM": "number", "PART": "particle", "PRON": "pronoun", "PROPN": "proper noun",
	"PUNCT": "punctuation", "SCONJ": "subordinating conjunction", "SYM": "symbol", "VERB": "verb", "X": "other",
}
