package signs

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// ClosingQuotes returns the marks that may close a quotation opened by r. Word
// curls quotes either way.
func ClosingQuotes(r rune) string {
	switch r {
	case '\'':
		return "'"
	case '"':
		return `"`
	case '‘', '’', '‚':
		return "’‘'"
	case '“', '”', '„':
		return `”“"`
	}
	return ""
}

// QuotedAt reads the quotation that text starts with.
func QuotedAt(text string) (word string, size int) {
	open, from := utf8.DecodeRuneInString(text)
	closers := ClosingQuotes(open)
	const maxInner = 50 // quotes; so that a line full of them takes linear time
	for at, inner := from, 0; closers != "" && inner < maxInner; inner++ {
		found := strings.IndexAny(text[at:], closers)
		if found < 0 {
			break
		}
		at += found
		closer, width := utf8.DecodeRuneInString(text[at:])
		word, size = text[from:at], at+width
		next, _ := utf8.DecodeRuneInString(text[size:])
		escaped := strings.HasSuffix(word, `\`) && size < len(text) && !unicode.IsSpace(next) && next != '|'
		apostrophe := closer != '"' && closer != '”' && unicode.IsLower(next) // 'don't', or two bare 's
		switch {
		case apostrophe && strings.HasSuffix(word, " "):
			return "", 0
		case !escaped && !apostrophe:
			return Unescape(word), size
		}
		at = size
	}
	return "", 0
}

// Unescape resolves \', \" and \u00e9. Any other backslash stands for itself,
// as it does in NLTK.
func Unescape(text string) string {
	if !strings.Contains(text, `\`) {
		return text
	}
	var out strings.Builder
	for text != "" {
		if strings.HasPrefix(text, `\'`) || strings.HasPrefix(text, `\"`) {
			text = text[1:]
		} else if strings.HasPrefix(text, `\u`) || strings.HasPrefix(text, `\U`) {
			if r, _, rest, err := strconv.UnquoteChar(text, 0); err == nil {
				out.WriteRune(r)
				text = rest
				continue
			}
		}
		out.WriteByte(text[0])
		text = text[1:]
	}
	return out.String()
}
