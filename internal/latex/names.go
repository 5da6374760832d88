package latex

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/rivo/uniseg"
	"golang.org/x/text/unicode/norm"
	"golang.org/x/text/unicode/runenames"
)

// Printable returns a text as it will read on paper. An emoji or a sign that the standard
// fonts lack becomes its name, as in [party popper], and a letter its code point.
func Printable(text string) string {
	if !strings.ContainsFunc(text, isMissing) {
		return text
	}
	var out strings.Builder
	for characters := uniseg.NewGraphemes(norm.NFC.String(text)); characters.Next(); {
		runes := characters.Runes()
		if len(runes) == 2 && isFlagLetter(runes[0]) {
			out.WriteString("[flag " + flagLetter(runes[0]) + flagLetter(runes[1]) + "]")
			continue
		}
		var names []string
		for _, r := range runes {
			if !isMissing(r) {
				out.WriteRune(r)
			} else if name := nameOf(r); name != "" {
				names = append(names, name)
			}
		}
		if names != nil {
			out.WriteString("[" + strings.Join(names, ", ") + "]")
		}
	}
	return out.String()
}

// isMissing reports whether neither the text fonts nor the mathematical ones have a character.
func isMissing(r rune) bool {
	return r > unicode.MaxASCII && !inLatinFonts(r) && inText[r]+inMath(r) == ""
}

// A flag is written as the two letters of its country, from a special alphabet.
func isFlagLetter(r rune) bool { return r >= '🇦' && r <= '🇿' }
func flagLetter(r rune) string { return string('A' + r - '🇦') }

// nameOf returns "" for a character that only joins others, or chooses their look.
func nameOf(r rune) string {
	isSkinTone := r >= 0x1F3FB && r <= 0x1F3FF
	isSign := unicode.In(r, unicode.Symbol, unicode.Punct, unicode.No, unicode.Me)
	switch name := runenames.Name(r); {
	case unicode.In(r, unicode.Cf, unicode.Variation_Selector):
		return ""
	case isSkinTone:
		return "skin tone"
	case isFlagLetter(r):
		return flagLetter(r)
	case isSign && name != "":
		return strings.ToLower(name)
	}
	return fmt.Sprintf("U+%04X", r)
}
