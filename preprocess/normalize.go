package preprocess

import (
	"html"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/cyklab/cyklab/internal/files/damage"

	"golang.org/x/text/unicode/norm"
)

// normalized is a text with one spelling for each character, and the way back
// to the original.
type normalized struct {
	text string
	// origin[i] is the offset in the original of byte i of text, for i up to
	// len(text) inclusive. It is nil when nothing was changed.
	origin   []int
	repaired damage.Repaired // the original without its damage; origin refers to this
}

func (n normalized) offset(i int) int {
	if n.origin != nil {
		i = n.origin[i]
	}
	return n.repaired.Offset(i)
}

// Unescape resolves the HTML entities (&amp;, also when escaped twice) and the
// literal escapes (\u2019, \n) that exports leave in tweets, undoes their damage
// (b'…', <U+2764>, "canâ€™t"), and changes nothing else.
// [Tokenize] does so itself; this is for displaying a text.
func Unescape(text string) string {
	if text = damage.Undo(text).Text; !strings.ContainsAny(text, `&\`) {
		return text
	}
	var out strings.Builder
	for i := 0; i < len(text); {
		char, size := decode(text, i)
		out.WriteString(char)
		i += size
	}
	return out.String()
}

// normalize resolves escapes, folds typographic variants and composes accents.
func normalize(text string) normalized {
	repaired := damage.Undo(text)
	if text = repaired.Text; isPlainASCII(text) {
		return normalized{text: text, repaired: repaired}
	}
	out := make([]byte, 0, len(text))
	origin := make([]int, 0, len(text)+1)
	for i := 0; i < len(text); {
		char, size := decode(text, i)
		if char == "`" && isAlpha(at(text, i-1)) && isAlpha(at(text, i+1)) { // it`s
			char = "'"
		}
		char, size = withAccents(fold(char), size, text, i)
		out = append(out, char...)
		for range len(char) {
			origin = append(origin, i)
		}
		i += size
	}
	return normalized{string(out), append(origin, len(text)), repaired}
}

func isPlainASCII(text string) bool {
	for i := range len(text) {
		if c := text[i]; c >= utf8.RuneSelf || oneOf(c, "&\\`") {
			return false
		}
	}
	return true
}

// withAccents composes the character of the given size at text[i] with the
// combining marks that follow it.
func withAccents(char string, size int, text string, i int) (string, int) {
	const maxMarks = 30 // Unicode's bound for stream-safe text
	for marks := 0; marks < maxMarks && i+size < len(text); marks++ {
		if c := text[i+size]; c < utf8.RuneSelf && c != '&' && c != '\\' {
			break
		}
		next, n := decode(text, i+size)
		if norm.NFC.PropertiesString(next).BoundaryBefore() || strings.TrimSpace(char) == "" {
			break
		}
		char, size = norm.NFC.String(char+next), size+n
	}
	return char, size
}

// decode returns the character that is written at text[i], directly or as an
// escape, and how many bytes it takes there.
func decode(text string, i int) (char string, size int) {
	rest := text[i:]
	switch rest[0] {
	case '&':
		char, size = entity(rest)
	case '\\':
		if !afterDriveLetter(text[:i]) {
			char, size = backslashEscape(rest)
		}
	}
	if size > 0 {
		return char, size
	}
	r, size := utf8.DecodeRuneInString(rest)
	if r == utf8.RuneError {
		return string(utf8.RuneError), size
	}
	return rest[:size], size
}

// entity reads an HTML entity. It insists on the semicolon, so that "&copy=1"
// in a link is left alone. Each further round of escaping adds one "amp;".
func entity(s string) (char string, size int) {
	const longestName = 32
	start := len("&")
	for strings.HasPrefix(s[start:], "amp;") {
		start += len("amp;")
	}
	window := s[start:min(len(s), start+longestName)]
	if end := strings.IndexAny(window, "; &"); end > 0 && window[end] == ';' {
		// A known prefix of an unknown name would leave the rest behind.
		char = html.UnescapeString("&" + window[:end+1])
		if char == ";" || char != "" && !strings.HasSuffix(char, ";") {
			return char, start + end + 1
		}
	}
	return "&", start
}

// backslashEscape reads the escapes of a JSON string that was never decoded.
func backslashEscape(s string) (char string, size int) {
	switch {
	case strings.HasPrefix(s, `\r\n`):
		return "\n", 4
	case strings.HasPrefix(s, `\n`):
		return "\n", 2
	case strings.HasPrefix(s, `\"`), strings.HasPrefix(s, `\'`):
		return s[1:2], 2
	}
	r, size := codePoint(s)
	if size == 0 {
		return "", 0
	}
	if utf16.IsSurrogate(r) {
		low, n := codePoint(s[size:])
		if pair := utf16.DecodeRune(r, low); pair != utf8.RuneError {
			return string(pair), size + n
		}
	}
	return string(r), size
}

// codePoint reads \uXXXX or \UXXXXXXXX.
func codePoint(s string) (r rune, size int) {
	switch {
	case strings.HasPrefix(s, `\u`):
		size = len(`\uXXXX`)
	case strings.HasPrefix(s, `\U`):
		size = len(`\UXXXXXXXX`)
	}
	if size == 0 || len(s) < size {
		return 0, 0
	}
	n, err := strconv.ParseUint(s[2:size], 16, 32)
	if err != nil || n > unicode.MaxRune {
		return 0, 0
	}
	return rune(n), size
}

// afterDriveLetter reports whether a backslash here begins a path, as in C:\new.
func afterDriveLetter(before string) bool {
	n := len(before)
	return n >= 2 && before[n-1] == ':' && isUpper(before[n-2]) && (n == 2 || before[n-3] == ' ')
}

// fold maps typographic variants to what a keyboard types: curly quotes,
// ligatures, and full-width and decorative letters.
func fold(char string) string {
	if len(char) == 1 {
		return char
	}
	r, _ := utf8.DecodeRuneInString(char)
	switch r {
	case '‘', '’', '‚', '‛', 'ʼ', '´':
		return "'"
	case '“', '”', '„', '‟':
		return `"`
	case '…':
		return "..."
	case '‐', '‑', '−':
		return "-"
	case '\u00ad': // soft hyphen
		return ""
	case '\u200b', '\u200e', '\u200f', '\u2060', '\u3164', '\ufeff', '\ufffc': // invisible
		return " "
	}
	switch {
	case unicode.Is(unicode.Bidi_Control, r):
		return " "
	case isPictograph(r):
		return char
	case unicode.In(r, unicode.Lu, unicode.Ll, unicode.Nd), '！' <= r && r <= '～':
		return norm.NFKC.String(char)
	}
	return norm.NFC.String(char)
}
