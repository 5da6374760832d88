package damage

import (
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// bytesLiteral unwraps a text that is one b'…' or b"…", as Python prints bytes.
// The \x escapes are left for [pythonEscapes].
func bytesLiteral(text string) []edit {
	body := strings.TrimRight(text, " \r\n")
	last := len(body) - 1
	if last < 2 || body[0] != 'b' || !strings.Contains(`'"`, body[1:2]) || body[last] != body[1] {
		return nil
	}
	edits := []edit{{0, 2, ""}}
	for i := 2; i < last; i++ {
		switch c := body[i]; {
		case c == body[1], c >= utf8.RuneSelf, c == '\\' && i+1 == last:
			return nil // Python would have escaped it
		case c == '\\':
			if at := strings.IndexByte(`nrt\'"`, body[i+1]); at >= 0 {
				edits = append(edits, edit{i, i + 2, "\n\r\t\\'\""[at : at+1]})
			}
			i++
		}
	}
	return append(edits, edit{last, len(text), ""})
}

// A spelling reads one byte as it is written at the start of s. The size is 0
// if none is written there.
type spelling func(s string) (b byte, size int)

// hexBetween reads a number of so many digits between a prefix and a suffix.
func hexBetween(s, prefix string, digits int, suffix string) (n rune, size int) {
	end := len(prefix) + digits
	if len(s) < end || !strings.HasPrefix(s, prefix) || !strings.HasPrefix(s[end:], suffix) {
		return 0, 0
	}
	value, err := strconv.ParseUint(s[len(prefix):end], 16, 31)
	if err != nil {
		return 0, 0
	}
	return rune(value), end + len(suffix)
}

func pythonByte(s string) (byte, int) {
	n, size := hexBetween(s, `\x`, 2, "")
	return byte(n), size
}

// rByte reads <ed> or <U+00A0>. R leaves a byte that it can print as it is.
func rByte(s string) (byte, int) {
	if n, size := hexBetween(s, "<", 2, ">"); size > 0 {
		return byte(n), size
	}
	if n, size := hexBetween(s, "<U+00", 2, ">"); size > 0 {
		return byte(n), size
	}
	return windows.byteAt(s)
}

// character reads the two to four bytes of one character in UTF-8, or the six
// of a surrogate pair, in which R writes emoji. The size is 0 if there is none.
func character(s string, next spelling) (r rune, size int) {
	const pairBytes = 6
	var bytes [pairBytes]byte
	for n := 1; n <= pairBytes; n++ {
		b, width := next(s[size:])
		if width == 0 || b < utf8.RuneSelf || n == 1 && !utf8.RuneStart(b) {
			break
		}
		bytes[n-1], size = b, size+width
		if r, length := utf8.DecodeRune(bytes[:n]); length > 1 && length == n {
			return r, size
		}
		if n == pairBytes && bytes[0] == 0xED && bytes[3] == 0xED {
			half := func(b []byte) rune { return 0xD000 | rune(b[1]&0x3F)<<6 | rune(b[2]&0x3F) }
			if r := utf16.DecodeRune(half(bytes[:3]), half(bytes[3:])); r != utf8.RuneError {
				return r, size
			}
		}
	}
	return 0, 0
}

// escapes finds each escape that read understands, and that begins with a byte from low to high.
func escapes(text string, low, high byte, read func(string) (rune, int)) (edits []edit) {
	for i := 0; i < len(text); i++ {
		if text[i] < low || text[i] > high {
			continue
		}
		if r, size := read(text[i:]); size > 0 {
			edits = append(edits, edit{i, i + size, string(r)})
			i += size - 1
		}
	}
	return edits
}

func pythonEscapes(text string) []edit {
	return escapes(text, '\\', '\\', func(s string) (rune, int) { return character(s, pythonByte) })
}

func rEscapes(text string) []edit {
	return escapes(text, '<', '<', func(s string) (rune, int) {
		if r, size := character(s, rByte); size > 0 {
			return r, size
		}
		r, size := hexBetween(s, "<U+", 4, ">")
		if size == 0 {
			r, size = hexBetween(s, "<U+", 8, ">")
		}
		if low, more := hexBetween(s[size:], "<U+", 4, ">"); utf16.IsSurrogate(r) && more > 0 {
			r, size = utf16.DecodeRune(r, low), size+more
		}
		if !utf8.ValidRune(r) {
			return 0, 0
		}
		return r, size
	})
}
