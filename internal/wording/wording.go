// Package wording has the small parts of messages: counts, lists, and users' text
// made safe to quote.
package wording

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
)

// Count returns "1 rule" or "1,200 rules". The noun must take a plain s.
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return Thousands(strconv.Itoa(n)) + " " + noun
}

// Thousands puts commas into a string of digits.
func Thousands(digits string) string {
	var out strings.Builder
	for i, digit := range digits {
		if i > 0 && (len(digits)-i)%3 == 0 {
			out.WriteByte(',')
		}
		out.WriteRune(digit)
	}
	return out.String()
}

// Series returns "a, b and c" for the conjunction "and". Of a long series it
// names the first dozen and counts the rest.
func Series(items []string, conjunction string) string {
	const maximum = 12
	if len(items) > maximum+1 {
		items = append(items[:maximum:maximum], Thousands(strconv.Itoa(len(items)-maximum))+" more")
	}
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	last := len(items) - 1
	return strings.Join(items[:last], ", ") + " " + conjunction + " " + items[last]
}

// Quote puts a user's text in quotation marks, cut short if it is long.
func Quote(text string) string { return "“" + Terminal(Shorten(text, 80)) + "”" }

// Shorten cuts text to at most so many characters and an ellipsis.
func Shorten(text string, maximum int) string {
	for at := range text {
		if maximum <= 0 {
			return text[:at] + "…"
		}
		maximum--
	}
	return text
}

// Terminal makes text safe to print on one line of a terminal. Line breaks and
// tabs become spaces. Other control characters, and the marks that reverse the
// direction of text, are spelt out: an escape character shows as \x1b.
func Terminal(text string) string {
	text = strings.ToValidUTF8(text, "\uFFFD")
	if !strings.ContainsFunc(text, isControl) {
		return text
	}
	var out strings.Builder
	for _, r := range text {
		switch {
		case !isControl(r):
			out.WriteRune(r)
		case unicode.IsSpace(r):
			out.WriteByte(' ')
		case r < 0x100:
			fmt.Fprintf(&out, `\x%02x`, r)
		default:
			fmt.Fprintf(&out, `\u%04x`, r)
		}
	}
	return out.String()
}

func isControl(r rune) bool {
	return unicode.IsControl(r) || r >= 0x2028 && r <= 0x202E || r >= 0x2066 && r <= 0x2069
}
