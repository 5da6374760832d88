package notation

import (
	"slices"
	"strings"

	"github.com/cyklab/cyklab/internal/notation/signs"
)

// An ebnfRule is a left side with the tokens up to the next one.
type ebnfRule struct {
	left token
	body []token
}

func (r ebnfRule) spansLines() bool {
	return slices.ContainsFunc(r.body, func(t token) bool { return t.startsLine && !t.is("|", ";") })
}

// findEBNFRules returns the rules of a text, the sign that defines them, and the lines that belong to none.
func findEBNFRules(text string) (rules []ebnfRule, define string, strays []token) {
	tokens := ebnfTokens(text)
	define = commonestDefine(tokens)
	depth, skipping := 0, false
	for n := 0; n < len(tokens)-1; n++ {
		t := tokens[n]
		mayStart := t.startsLine || tokens[n-1].is(";", ".")
		if left, size := leftSideAt(tokens[n:], define); mayStart && size > 0 {
			rules, n, depth, skipping = append(rules, ebnfRule{left: left}), n+size-1, 0, false
			continue
		}
		if t.startsLine {
			if skipping = len(rules) == 0 || !continues(tokens[n-1], t, depth, rules[len(rules)-1].left) || skipping && !t.is("|"); skipping {
				strays = append(strays, t)
			}
		}
		if skipping {
			continue
		}
		if t.is("(", "[", "{") {
			depth++
		} else if t.is(")", "]", "}") {
			depth--
		}
		rules[len(rules)-1].body = append(rules[len(rules)-1].body, t)
	}
	return rules, define, strays
}

// continues reports whether a line that starts with t goes on with the rule above.
func continues(before, t token, depth int, left token) bool {
	isOpen := depth > 0 || before.kind == signToken && !before.is(";", ".", ")", "]", "}", "*", "+", "?")
	return isOpen || t.is("|", ";", ".", ",") || t.Column > left.Column && !before.is(";", ".")
}

func commonestDefine(tokens []token) (define string) {
	counts := map[string]int{}
	for n := 1; n < len(tokens); n++ {
		t := tokens[n]
		if t.kind != signToken || !tokens[n-1].isName() || !t.is("=", ":", ":=") && signs.ArrowAt(t.text)+signs.DoubleArrowAt(t.text) == 0 {
			continue
		}
		if counts[t.text]++; tokens[n-1].startsLine {
			counts[t.text] += 10
		}
		if counts[t.text] > counts[define] {
			define = t.text
		}
	}
	return define
}

// leftSideAt reads a left side with its sign, after a number such as [12] or 3.
// In ISO's style a name may have several words.
func leftSideAt(tokens []token, define string) (left token, size int) {
	const longest = 9
	sign := slices.IndexFunc(tokens[:min(len(tokens), longest)], func(t token) bool { return t.is(define) })
	if sign < 1 || tokens[sign-1].Line != tokens[0].Line {
		return left, 0
	}
	words := tokens[:sign]
	for len(words) > 1 && (isDigits(words[0]) || words[0].is("[", "]", "(", ")", ".", "-", "*")) {
		words = words[1:]
	}
	if slices.ContainsFunc(words, func(t token) bool { return !t.isName() }) || len(words) > 1 && define != "=" {
		return left, 0
	}
	left = words[0]
	left.text, left.Column = joinWords(words), tokens[0].Column
	return left, sign + 1
}

func joinWords(words []token) string {
	texts := make([]string, len(words))
	for n, word := range words {
		texts[n] = word.text
	}
	return strings.Join(texts, " ")
}
