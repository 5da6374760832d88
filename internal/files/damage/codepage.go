package damage

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// A codePage is one in which UTF-8 may have been read by mistake.
type codePage struct {
	*charmap.Charmap
	// telltales begin a misread character, and no ordinary writing.
	telltales []string
	// accent begins each misread letter from À to ÿ.
	accent string
}

var (
	windows = codePage{charmap.Windows1252, []string{"â", "ð", "ï", "Â", "í"}, "Ã"}
	mac     = codePage{charmap.Macintosh, []string{"‚Ä", "\uf8ffü", "Ô∏"}, "√"}
)

// byteAt gives the byte that the page shows as the first character of s. The
// controls from U+0080 on stand for themselves, as Latin-1 has them.
func (p codePage) byteAt(s string) (byte, int) {
	r, size := utf8.DecodeRuneInString(s)
	if 0x80 <= r && r < 0xA0 {
		return byte(r), size
	}
	if b, ok := p.EncodeRune(r); ok && r != utf8.RuneError {
		return b, size
	}
	return 0, 0
}

// misread finds the characters that were read byte by byte in a code page.
// “CAFÉ” also ends in two such bytes, so one find must be beyond doubt.
func misread(text string, page codePage) []edit {
	// In UTF-8, every character beyond ASCII begins with a byte from 0xC0 on.
	edits := escapes(text, 0xC0, 0xFF, func(s string) (rune, int) {
		r, size := character(s, page.byteAt)
		if size == 0 && page.Charmap == windows.Charmap {
			return closingQuote(s)
		}
		return r, size
	})
	for i := range edits {
		if page.isSure(text, edits[:i+1]) {
			return edits
		}
	}
	return nil
}

// closingQuote reads ”, whose third byte Windows-1252 lacks and often drops.
func closingQuote(s string) (rune, int) {
	for _, spelt := range []string{"â€\ufffd", "â€"} {
		if strings.HasPrefix(s, spelt) {
			return '”', len(spelt)
		}
	}
	return 0, 0
}

// isSure reports whether the last of the edits cannot be ordinary writing.
func (p codePage) isSure(text string, edits []edit) bool {
	const longRun = 3 // a word in another alphabet
	last := edits[len(edits)-1]
	spelt := text[last.start:last.end]
	before, _ := utf8.DecodeLastRuneInString(text[:last.start])
	if second, isAccent := strings.CutPrefix(spelt, p.accent); isAccent {
		if p.Charmap == mac.Charmap {
			return unicode.IsLetter(before) && second != "π" // not x√π
		}
		return !unicode.IsUpper(before) || !strings.ContainsAny(second, closers) // not “AMANHÃ”
	}
	for _, telltale := range p.telltales {
		if rest, found := strings.CutPrefix(spelt, telltale); found {
			return strings.Trim(rest, closers) != "" || p.Charmap == windows.Charmap && spelt == "Â\u00a0" // not “aquí…”
		}
	}
	if len(edits) < longRun || p.Charmap == mac.Charmap {
		return false
	}
	run := edits[len(edits)-longRun:]
	return run[0].end == run[1].start && run[1].end == run[2].start
}

// closers are the marks that may follow the last letter of a word.
const closers = "”’…»›—–\u00a0"
