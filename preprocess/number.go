package preprocess

import "unicode"

const digits = "0123456789"

// scanNumber measures digits with the separators of amounts, times, dates and
// telephone numbers. An ordinal's or a magnitude's ending is part of the
// number (2nd, 50k), and a unit is left for the next token (5pm, 2hrs).
// Anything else that begins with a digit (2day, 3-hour, 12A) is a word.
func scanNumber(s string) int {
	n := spanOf(s, digits)
	if n == 0 {
		return 0
	}
	plain := n
	for oneOf(at(s, n), ".,:/-") && isDigit(at(s, n+1)) {
		n += 1 + spanOf(s[n+1:], digits)
	}
	ending := s[n : n+span(s[n:], continuesWord)]
	switch {
	case numberEndings().has(ending):
		return n + len(ending)
	case units().has(ending), n > plain:
		return n
	case ending != "", at(s, n) == '-' && unicode.IsLetter(firstRune(s[n+1:])):
		return 0
	}
	return n
}

// scanSignedNumber measures -5, +1 and .5 at the start of a word.
func scanSignedNumber(before, s string) int {
	if !oneOf(s[0], "-+.") || before != "" && !oneOf(before[len(before)-1], " \n\t($") {
		return 0
	}
	if n := scanNumber(s[1:]); n > 0 {
		return 1 + n
	}
	return 0
}
