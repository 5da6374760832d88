package preprocess

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

const (
	zeroWidthJoiner    = '\u200d'
	zeroWidthNonJoiner = '\u200c'
	emojiSelector      = '\ufe0f' // asks for the picture form of the character before
	keycap             = '\u20e3'
)

func isDigit(c byte) bool { return '0' <= c && c <= '9' }
func isUpper(c byte) bool { return 'A' <= c && c <= 'Z' }
func isLower(c byte) bool { return 'a' <= c && c <= 'z' }
func isAlpha(c byte) bool { return isLower(c) || isUpper(c) }
func isAlnum(c byte) bool { return isAlpha(c) || isDigit(c) }

// isWordRune reports whether r can stand anywhere in a word.
func isWordRune(r rune) bool {
	if r < utf8.RuneSelf {
		return isAlnum(byte(r))
	}
	return unicode.In(r, unicode.Letter, unicode.Number) && !isPictograph(r)
}

// continuesWord reports whether r can stand in a word after its first letter.
func continuesWord(r rune) bool {
	if r < utf8.RuneSelf {
		return isAlnum(byte(r))
	}
	return isWordRune(r) || unicode.IsMark(r) || r == zeroWidthNonJoiner || r == zeroWidthJoiner
}

// isPictograph reports whether r is in one of Unicode's blocks of emoji and
// dingbats.
func isPictograph(r rune) bool {
	switch {
	case r < '‼':
		return false
	case 0x1F000 <= r && r <= 0x1FAFF, 0x2600 <= r && r <= 0x27BF, 0x23E9 <= r && r <= 0x23FA:
		return true
	case 0xE001 <= r && r <= 0xE537: // private use: the emoji of early iPhones
		return true
	}
	return strings.ContainsRune("‼⁉ℹ⌚⌛⌨⏏▶◀◽◾⬅⬆⬇⬛⬜⭐⭕⤴⤵↩↪〰〽㊗㊙", r)
}

// at returns s[i], or 0 outside s, which saves the scanners a bounds check at
// each look ahead.
func at(s string, i int) byte {
	if i < 0 || i >= len(s) {
		return 0
	}
	return s[i]
}

func oneOf(c byte, set string) bool { return strings.IndexByte(set, c) >= 0 }

func firstRune(s string) rune {
	r, _ := utf8.DecodeRuneInString(s)
	return r
}

func lastRune(s string) rune {
	r, _ := utf8.DecodeLastRuneInString(s)
	return r
}

func startsWord(s string) bool { return isWordRune(firstRune(s)) }

// span returns the length of the longest prefix of s whose runes all satisfy ok.
func span(s string, ok func(rune) bool) int {
	for i, r := range s {
		if !ok(r) {
			return i
		}
	}
	return len(s)
}

// spanOf returns the length of the longest prefix of s made of bytes in set.
func spanOf(s, set string) int {
	n := 0
	for n < len(s) && oneOf(s[n], set) {
		n++
	}
	return n
}

func hasPrefixFold(s, prefix string) bool {
	return len(s) >= len(prefix) && strings.EqualFold(s[:len(prefix)], prefix)
}

func hasSuffixFold(s, suffix string) bool {
	return len(s) >= len(suffix) && strings.EqualFold(s[len(s)-len(suffix):], suffix)
}
