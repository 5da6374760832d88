package doc

import (
	"html"
	"strings"

	"github.com/rivo/uniseg"

	"github.com/cyklab/cyklab/internal/wording"
)

// EscapeHTML makes text safe inside an HTML or SVG element or a quoted attribute.
func EscapeHTML(text string) string { return html.EscapeString(wording.Terminal(text)) }

// EscapeMarkdown makes text safe anywhere in a Markdown paragraph or table cell.
func EscapeMarkdown(text string) string {
	text = wording.Terminal(text)
	// "- x" and "1. x" would start a list, and "---" would draw a line.
	marker := len(text) - len(strings.TrimLeft(text, "0123456789"))
	var out strings.Builder
	linkEnd := 0
	for i, r := range text {
		if i < linkEnd {
			continue
		}
		if link := linkAt(text, i); link != "" { // A backslash would become a part of the address.
			if linkEnd = i + len(link); strings.ContainsAny(link, "*_~$") {
				link = "<" + link + ">"
			}
			out.WriteString(link)
			continue
		}
		listMarker := i == 0 && strings.ContainsRune("+-=", r) ||
			i == marker && i > 0 && (strings.HasPrefix(text[i:], ". ") || strings.HasPrefix(text[i:], ") "))
		if listMarker || strings.ContainsRune("\\`*_[]<>|#$~&", r) {
			out.WriteByte('\\')
		}
		out.WriteRune(r)
	}
	return out.String()
}

// linkAt returns the web address that starts at text[i], as far as it is safe unescaped.
func linkAt(text string, i int) string {
	rest := text[i:]
	if !strings.HasPrefix(rest, "http://") && !strings.HasPrefix(rest, "https://") {
		return ""
	}
	if end := strings.IndexAny(rest, " <>[]|`\\\"("); end >= 0 {
		rest = rest[:end]
	}
	return strings.TrimRight(rest, ".,;:!?)*_~'")
}

// Width returns the number of terminal columns that text takes.
func Width(text string) int { return uniseg.StringWidth(withoutPaint(text)) }

// Pad adds spaces after text until it takes width columns.
func Pad(text string, width int) string {
	return text + strings.Repeat(" ", max(0, width-Width(text)))
}
