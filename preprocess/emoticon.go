package preprocess

import (
	"strings"
	"unicode/utf8"

	"github.com/rivo/uniseg"
)

// scanEmoji measures one emoji with its skin tone, joined parts or flag pair.
func scanEmoji(s string) int {
	r, size := utf8.DecodeRuneInString(s)
	next := firstRune(s[size:])
	selected := next == keycap || next == emojiSelector && (size > 1 || strings.ContainsRune(digits+"#*", r))
	if !isPictograph(r) && !selected {
		return 0
	}
	cluster, _, _, _ := uniseg.FirstGraphemeClusterInString(s, -1)
	return max(size, len(strings.TrimRight(cluster, " ")))
}

// scanEmoticon measures a face or a heart made of ordinary characters. It must
// not run into a word, which tells ":p" from "menu:pasta".
func scanEmoticon(before, s string) int {
	previous := at(before, len(before)-1)
	n := 0
	switch {
	case s[0] == '<' && !isDigit(previous):
		n = scanHeart(s)
	case oneOf(s[0], ":;=>"):
		n = scanSidewaysFace(previous, s)
		if n > 0 && oneOf(s[n-1], ")(") && !isDigit(at(s, n)) && (s[n-1] == ')' || !isAlnum(previous)) {
			return n // "thanks :)see you" is clear even without the space
		}
	}
	if n == 0 && !isAlnum(previous) {
		n = max(scanOtherFace(s), scanSadFace(before, s))
	}
	if n == 0 || startsWord(s[n:]) {
		return 0
	}
	return n
}

func scanHeart(s string) int {
	n := len("<")
	if at(s, n) == '/' {
		n++
	}
	threes := spanOf(s[n:], "3")
	if n += threes; threes == 0 || oneOf(at(s, n), ".,:%") && isDigit(at(s, n+1)) {
		return 0
	}
	return n
}

// scanSidewaysFace measures brows, eyes, a tear, a nose and a mouth: >:'-(
func scanSidewaysFace(previous byte, s string) int {
	n := 0
	if s[0] == '>' {
		n++
	}
	if !oneOf(at(s, n), ":;=") {
		return 0
	}
	n++
	if at(s, n) == '\'' {
		n++
	}
	if oneOf(at(s, n), "-^") || at(s, n) == 'o' && oneOf(at(s, n+1), ")(") {
		n++
	}
	mouth := at(s, n)
	switch {
	case !oneOf(mouth, `)(][DPpOoSs3/\|*`):
		return 0
	case oneOf(mouth, "3SsOo") && isAlnum(previous), strings.HasPrefix(s, "://"):
		return 0
	}
	return n + spanOf(s[n:], s[n:n+1])
}

// scanSadFace measures "):" and "D:". They are faces only where they stand
// apart, and "D:" only at the end, unlike in "plan D: wait".
func scanSadFace(before, s string) int {
	apart := before == "" || strings.HasSuffix(before, " ")
	if apart && (strings.HasPrefix(s, "):") || s == "D:") {
		return len("):")
	}
	return 0
}

// scanOtherFace measures upright faces such as ^_^, and a few fixed ones.
func scanOtherFace(s string) int {
	const eyes = "^-><oO0T;*@xXuU="
	if oneOf(at(s, 1), "_.") && oneOf(s[0], eyes) {
		n := 1 + spanOf(s[1:], "_")
		if s[1] == '.' && oneOf(s[0], "^-><oO") && oneOf(at(s, 2), "^-><oO") {
			n++
		}
		if n > 1 && oneOf(at(s, n), eyes) {
			return n + 1
		}
	}
	for _, face := range [...]string{"xD", "XD", "(:", "(-:", "(;", "(=", "(':", ")-:", ")':", "(-;", "^^", `\o/`, `\m/`, `¯\_(ツ)_/¯`} {
		if s[0] == face[0] && strings.HasPrefix(s, face) && !oneOf(at(s, len(face)), ")(^") {
			return len(face)
		}
	}
	return 0
}
