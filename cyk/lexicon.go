package cyk

import (
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/rivo/uniseg"

	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/words/penn"
	"github.com/cyklab/cyklab/pos"
	"github.com/cyklab/cyklab/preprocess"
)

// A lexicon is what a parser knows about its grammar's terminals.
type lexicon struct {
	grammar *grammar.Grammar
	tagged  bool // some terminals are tags, so texts are tagged
	mode    Mode // that the terminals suggest
	longest int  // terminal, in bytes

	// words finds the terminals that are no tags by their folded tokens, joined
	// by spaces: "new york", "do n't".
	words      func() map[string]string
	mostTokens int // in one key of words; set by it
}

func newLexicon(g *grammar.Grammar, tagger pos.Tagger) *lexicon {
	l := &lexicon{grammar: g}
	terminals := g.Terminals()
	characters, operators, words := true, false, 0
	for _, terminal := range terminals {
		l.longest = max(l.longest, len(terminal))
		l.tagged = l.tagged || penn.IsWordTag(terminal)
		characters = characters && uniseg.GraphemeClusterCount(terminal) == 1
		operators = operators || strings.Trim(terminal, "+*×÷=<>()[]{}^|/∧∨¬∪") == ""
		if strings.ContainsFunc(terminal, unicode.IsLetter) {
			words++
		}
	}
	l.tagged = l.tagged || mayGiveOwnTags(tagger, terminals)
	const fewKeywords = 60
	switch {
	case l.tagged:
		l.mode = AsText
	case characters:
		l.mode = AsChars
	case words == 0 || (operators || l.hasKeywords()) && words <= fewKeywords:
		l.mode = AsSymbols
	default:
		l.mode = AsText
	}
	l.words = sync.OnceValue(l.indexWords)
	return l
}

// mayGiveOwnTags reports whether a tagger of the user's may give one of the terminals.
func mayGiveOwnTags(tagger pos.Tagger, terminals []string) bool {
	if tagger == pos.Tagger(pos.Tweets()) { // the default, whose model need not be loaded to tell
		return false
	}
	tags := pos.Tags(tagger)
	return tags == nil || slices.ContainsFunc(tags, func(tag string) bool { return !penn.IsTag(tag) && slices.Contains(terminals, tag) })
}

func (l *lexicon) has(terminal string) bool {
	_, ok := l.grammar.Index(grammar.Terminal(terminal))
	return ok
}

// hasKeywords reports whether the terminals are those of a programming language.
func (l *lexicon) hasKeywords() bool {
	return slices.ContainsFunc([][]string{{"id"}, {"true", "false"}, {"begin", "end"}, {"if", "then", "else"}},
		func(keywords []string) bool { return all(keywords, l.has) })
}

// covers reports whether a token stands for some terminal.
func (l *lexicon) covers(token Token) bool {
	return l.has(token.word) || slices.ContainsFunc(token.Tags, l.has)
}

// Print and keyboard have different signs for the same thing, and some that are
// only likely to be the same.
var (
	sameSigns    = [][]string{{"-", "−", "–", "‐"}, {"*", "∗"}, {"|", "∣"}, {"'", "’", "′"}}
	similarSigns = [][]string{{"*", "∗", "×", "·", "x"}, {"/", "÷"}}
)

// among returns the terminal that is in one group with a sign, or else the sign.
func (l *lexicon) among(sign string, groups [][]string) string {
	for _, group := range groups {
		if at := slices.IndexFunc(group, l.has); at >= 0 && slices.Contains(group, sign) && !l.has(sign) {
			return group[at]
		}
	}
	return sign
}

// isWord reports whether a terminal stands for itself: the word "CD" is no number.
func (l *lexicon) isWord(terminal string) bool { return l.has(terminal) && !penn.IsWordTag(terminal) }

func (l *lexicon) indexWords() map[string]string {
	words := map[string]string{}
	for _, terminal := range l.grammar.Terminals() {
		if !l.isWord(terminal) || penn.IsTag(terminal) {
			continue
		}
		var pieces []string
		for _, token := range preprocess.Tokenize(terminal) {
			pieces = append(pieces, token.Text)
		}
		l.mostTokens = max(l.mostTokens, len(pieces))
		for _, key := range []string{strings.ToLower(terminal), strings.ToLower(strings.Join(pieces, " "))} {
			if _, taken := words[key]; !taken || terminal == key {
				words[key] = terminal
			}
		}
	}
	return words
}

// match returns the terminal for a word of a text, in another letter case if
// need be, or "".
func (l *lexicon) match(word string) string {
	if l.isWord(word) {
		return word
	}
	return l.words()[strings.ToLower(word)]
}

// matchSeveral returns a terminal that the first few tokens spell together,
// such as "New York" or "don't", unless the grammar knows each by itself.
func (l *lexicon) matchSeveral(tokens []preprocess.Token) (terminal string, count int) {
	words := l.words()
	key, known := "", true
	for n, token := range tokens[:min(len(tokens), l.mostTokens)] {
		key = strings.TrimSpace(key + " " + strings.ToLower(token.Text))
		if known = known && l.match(token.Text) != ""; n > 0 && !known && words[key] != "" {
			terminal, count = words[key], n+1
		}
	}
	return terminal, count
}
