package preprocess

import (
	"strings"
	"unicode"
)

// scanWord measures letters and digits, with the marks that join them into one
// word: check-in, o'clock, AT&T, snake_case, f**k, v2.0.
func scanWord(s string) int {
	n := span(s, continuesWord)
	for {
		joint := scanJoint(s, n)
		if joint == 0 || !startsWord(s[n+joint:]) || scanURL(s[n+joint:]) > 0 {
			break
		}
		n += joint + span(s[n+joint:], continuesWord)
	}
	if n == 1 && isUpper(s[0]) && !isAlnum(at(s, 3)) && strings.HasPrefix(s[1:], "++") {
		return len("C++")
	}
	return n
}

// scanStars measures the asterisks that end the word s[:n] in "s***", unless
// they close **emphasis**.
func scanStars(before, s string, n int) int {
	const longestStub, emphasisReach = 3, 80
	stars := spanOf(s[n:], "*")
	if stars < 2 || n > longestStub || strings.Contains(before[max(0, len(before)-emphasisReach):]+" ", " **") || strings.HasSuffix(before, "*") {
		return 0
	}
	return stars
}

// scanExtension measures the end of a file's name, such as the ".js" of node.js.
func scanExtension(s string) int {
	if at(s, 0) != '.' {
		return 0
	}
	if n := 1 + span(s[1:], continuesWord); extensions().has(s[1:n]) {
		return n
	}
	return 0
}

// scanJoint measures the mark at s[i] if it may join two parts of a word.
func scanJoint(s string, i int) int {
	left, right := at(s, i-1), at(s, i+1)
	switch at(s, i) {
	case '\'':
		return 1
	case '-':
		if !isDigit(right) || !units().has(s[:i]) { // not in 7pm-10pm
			return 1
		}
	case '_', '*':
		return spanOf(s[i:], s[i:i+1])
	case '&':
		if i <= 2 && !isAlnum(at(s, i+2)) && isAlpha(left) && isAlpha(right) {
			return 1
		}
	case '.':
		if isDigit(left) && isDigit(right) {
			return 1
		}
	}
	return 0
}

// scanMasked measures a rude word with signs for some of its letters: sh!t, b@stards, a$$.
func scanMasked(s string) int {
	const masks = "!@#$%&"
	letters := span(s, unicode.IsLetter)
	if letters == 0 || !oneOf(at(s, letters), masks) {
		return 0
	}
	for word := range strings.FieldsSeq(oftenMasked) {
		// A sign for only the last letter is too little: "dam!", "as@home". So is a row of them: "a!!!".
		fits := letters < len(word)-1 && at(s, len(word)-1) != '!'
		for i := 0; fits && i < len(word); i++ {
			fits = i < len(s) && (unicode.ToLower(rune(s[i])) == rune(word[i]) || oneOf(s[i], masks+"*"))
		}
		if !fits {
			continue
		}
		ending := s[len(word):]
		ending = ending[:span(ending, unicode.IsLetter)]
		if ending == "" || maskedEndings().has(ending) {
			return len(word) + len(ending)
		}
	}
	return 0
}

// scanAbbreviation measures a word that holds a full stop or a slash: U.S.,
// Mr., w/, b/c.
func scanAbbreviation(before, s string) int {
	n := 0
	for isAlpha(at(s, n)) {
		n++
	}
	switch at(s, n) {
	case '/':
		if end := n + 1 + span(s[n+1:], continuesWord); slashed().has(s[:end]) {
			return end
		}
		if n == 1 && oneOf(s[0], "wW") {
			return len("w/")
		}
	case '.':
		if end := n + 1 + span(s[n+1:], unicode.IsLetter); degrees().has(s[:end]) {
			if at(s, end) == '.' && at(s, end+1) != '.' {
				end++
			}
			return end
		}
		if initials := scanInitials(s); initials > 0 {
			return initials
		}
		if at(s, n+1) != '.' && isAbbreviation(before, s[:n], s[n+1:]) {
			return n + 1
		}
	}
	return 0
}

// scanInitials measures two or more single letters with stops: U.S., a.m, e.g.
func scanInitials(s string) int {
	n := 0
	for isAlpha(at(s, n)) && at(s, n+1) == '.' && at(s, n+2) != '.' {
		n += 2
	}
	if n > 0 && isAlpha(at(s, n)) && !startsWord(s[n+1:]) && at(s, n+1) != '\'' {
		n++
	}
	if n < len("U.S") {
		return 0
	}
	return n
}

// isAbbreviation reports whether the full stop between word and after belongs
// to the word.
func isAbbreviation(before, word, after string) bool {
	if titles().has(word) || abbreviations().has(word) {
		return true
	}
	next := strings.TrimPrefix(after, " ")
	switch {
	case word == "al":
		return hasSuffixFold(before, "et ")
	case measures().has(word): // 3 lbs. over, but not "It took 20 min. Never again."
		return isLower(at(next, 0)) && isDigit(byte(lastRune(strings.TrimRight(before, " "))))
	case capitalTitles().has(word): // Rep. Lee, but not "I spoke to a rep. She helped."
		return isUpper(word[0]) && isUpper(at(next, 0)) && !openers().has(next[:span(next, unicode.IsLetter)])
	case word == "feat" || word == "Feat": // feat. Sam, but not "quite a feat. Well done."
		return !hasSuffixFold(before, "a ") && next != "" && !openers().has(next[:span(next, unicode.IsLetter)])
	}
	if beforeNumbers().has(word) { // No. 5, but not "I said no. Twice."
		return isDigit(at(next, 0)) && isUpper(word[0])
	}
	if after != next && isLower(at(next, 0)) && isUpper(word[0]) && (len(word) == 1 && word != "I" || weekdays().has(word)) {
		return true // the writer uses capitals, and gave the next word none: Sat. and Sun.
	}
	// An initial, as in John F. Kennedy, but not "plan B. It worked."
	name := next[:span(next, unicode.IsLetter)]
	return len(word) == 1 && isUpper(word[0]) && word != "I" && isUpper(at(name, 0)) &&
		(at(next, 1) == '.' || isLower(at(name, 1)) && !openers().has(name))
}

// scanElision measures a word that begins with an apostrophe: 'em, '90s, and
// the clitic after a token that is not a word, as in "@sam's".
func scanElision(before, s string) int {
	if s[0] != '\'' {
		return 0
	}
	n := 1 + span(s[1:], continuesWord)
	if at(s, n) == '\'' && !strings.EqualFold(s[:n], "'n") {
		return 0 // a quoted word
	}
	decade := spanOf(s[1:], digits) == 2 && (n == 3 || n == 4 && s[3] == 's')
	if decade && !isDigit(at(before, len(before)-1)) || clitics().has(s[:n]) || elisions().has(s[:n]) {
		return n
	}
	return 0
}

// dropsG reports whether an apostrophe after word stands for a g: doin'.
func dropsG(word, after string) bool {
	return len(word) > 3 && hasSuffixFold(word, "in") && at(after, 0) == '\'' && at(after, 1) != '\''
}

// splitContraction returns the lengths of a word's host and of up to two
// clitics, as in should n't 've. Unused places are 0.
func splitContraction(word string) [3]int {
	if host := fusedHost(word); host > 0 {
		return [3]int{host, len(word) - host}
	}
	last := cliticLength(word)
	middle := cliticLength(word[:len(word)-last])
	return [3]int{len(word) - middle - last, middle, last}
}

func cliticLength(word string) int {
	i := strings.LastIndexByte(word, '\'')
	switch {
	case i <= 0:
		return 0
	case i > 1 && hasSuffixFold(word, "n't"):
		return len("n't")
	case clitics().has(word[i:]):
		return len(word) - i
	}
	return 0
}

// fusedHost returns the length of the first part of a contraction that is
// written without an apostrophe, or 0.
func fusedHost(word string) int {
	if word == "IM" || word == "IVE" {
		return 0 // more often a message or a name
	}
	return fused().lookup(word)
}
