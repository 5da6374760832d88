package classes

import (
	"maps"
	"slices"
	"strings"
)

// A Terminal is what a grammar shows about one of its terminals.
type Terminal struct {
	Name string
	// InPhrase says that it stands beside other symbols in some rule.
	InPhrase bool
	// AmongWords says that it is an alternative to a plain word, as "art" is in N → art | music.
	AmongWords bool
}

// Among returns those of a grammar's terminals that name classes. In a formal grammar,
// such as E → E + n | n, none does. aboutLanguage is other evidence that the
// grammar is not formal, such as a nonterminal NP.
func Among(candidates []Terminal, aboutLanguage bool) map[string]Class {
	found, sure := map[string]Class{}, false
	for _, t := range candidates {
		if class, ok := Named(t.Name); ok && !t.isWord() {
			found[t.Name], sure = class, sure || isSure(t.Name)
		}
	}
	has := func(names ...string) bool {
		return slices.ContainsFunc(names, func(name string) bool { return found[name].Names != nil })
	}
	likely := has("N") && has("V") || aboutLanguage && has("N", "V", "n", "v", "PN", "CN", "Pro", "Art")
	if !sure && !likely {
		return nil
	}
	// Beside a class for names, Noun is only the other nouns, so that a name counts once.
	if slices.ContainsFunc(slices.Collect(maps.Values(found)), func(c Class) bool { return slices.Equal(c.Universal, []string{"PROPN"}) }) {
		for name, class := range found {
			if class.Names[0] == "Noun" {
				found[name], _ = Named("Common-Noun")
			}
		}
	}
	return found
}

// isWord reports whether a terminal that is spelt like a class is meant as a word.
func (t Terminal) isWord() bool {
	isAbbreviation := isSure(t.Name) && len(t.Name) <= 3
	isCapitalised := t.Name != strings.ToLower(t.Name)
	spelledAsClass := isAbbreviation || isCapitalised && isSure(t.Name)
	return t.Name == "a" || t.AmongWords && !t.InPhrase && !spelledAsClass
}
