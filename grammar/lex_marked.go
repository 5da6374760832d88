package grammar

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// lexMarked reads a lexeme that its first character gives away, if text starts
// with one, and returns its length.
func lexMarked(text, brackets string, startsWord bool) (lexeme, int) {
	if nameBytes[text[0]] {
		return lexeme{}, 0
	}
	r, size := utf8.DecodeRuneInString(text)
	if strings.HasPrefix(text, "|| ") && startsWord {
		return lexeme{text: "||", kind: piece}, 2
	}
	if strings.ContainsRune(bars, r) {
		return lexeme{text: "|", kind: bar}, size
	}
	if size := arrowAt(text); size > 0 {
		return lexeme{text: text[:size], kind: arrow}, size
	}
	if number, size := weightAt(text); size > 0 {
		return lexeme{text: number, kind: weight}, size
	}
	if startsWord && r != '(' || brackets != "" && (r == '(') == (brackets == "()") {
		if name, _, size := bracketedAt(text); size > 0 {
			return lexeme{text: name, kind: bracketed}, size
		}
	}
	if startsWord || r == '"' {
		if word, size := quotedAt(text); size > 0 {
			return lexeme{text: word, kind: quoted}, size
		}
	}
	return lexeme{}, 0
}

// closingQuotes returns the marks that may close a quotation opened by r. Word
// curls quotes either way.
func closingQuotes(r rune) string {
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

// quotedAt reads the quotation that text starts with.
func quotedAt(text string) (word string, size int) {
	open, from := utf8.DecodeRuneInString(text)
	closers := closingQuotes(open)
	const mostInner = 50 // quotes; so that a line full of them takes linear time
	for at, inner := from, 0; closers != "" && inner < mostInner; inner++ {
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
			return unescape(word), size
		}
		at = size
	}
	return "", 0
}

// unescape resolves \', \" and \u00e9. Any other backslash stands for itself,
// as it does in NLTK.
func unescape(text string) string {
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

// bracketedAt reads the <name>, ⟨name⟩ or (name) that text starts with.
func bracketedAt(text string) (name, brackets string, size int) {
	for _, pair := range [][2]string{{"<", ">"}, {"⟨", "⟩"}, {"〈", "〉"}, {"(", ")"}} {
		rest, opens := strings.CutPrefix(text, pair[0])
		end := 0
		if opens {
			end = strings.IndexAny(rest, `<>⟨⟩〈〉()|"`)
		}
		if end <= 0 || !strings.HasPrefix(rest[end:], pair[1]) {
			continue
		}
		name = rest[:end]
		if first, _ := utf8.DecodeRuneInString(name); (isWordRune(first) || first == '\\') && !strings.HasSuffix(name, " ") {
			return unescape(plainLetters(name)), pair[0] + pair[1], len(pair[0]) + end + len(pair[1])
		}
	}
	return "", "", 0
}

// weightAt reads a weight, [0.6] or (0.6), that ends an alternative.
func weightAt(text string) (number string, size int) {
	if text[0] != '[' && text[0] != '(' {
		return "", 0
	}
	end := strings.IndexAny(text[1:], "[]()") + 1
	if end == 0 || text[0] == '[' && text[end] != ']' || text[0] == '(' && text[end] != ')' {
		return "", 0
	}
	number = strings.TrimPrefix(strings.ReplaceAll(text[1:end], " = ", "="), "p=")
	number = strings.TrimSpace(number)
	if _, ok := parseWeight(number); !ok || text[0] == '(' && !strings.Contains(number, ".") {
		return "", 0
	}
	next, more := utf8.DecodeRuneInString(strings.TrimSpace(text[end+1:]))
	if more > 0 && !strings.ContainsRune(bars+`#/;,\`, next) && !strings.ContainsAny(number, ".e/") {
		return "", 0 // a[1] b
	}
	return number, end + 1
}

// parseWeight reads 0.6, .6, 0,6, 6e-1, 3/5 or 60%.
func parseWeight(text string) (float64, bool) {
	if strings.ContainsFunc(text, func(r rune) bool { return (r < '0' || r > '9') && !strings.ContainsRune(".,eE+-/%", r) }) {
		return 0, false
	}
	if rest, ok := strings.CutPrefix(text, "0,"); ok {
		text = "0." + rest
	}
	above, below, isFraction := strings.Cut(strings.Replace(text, "%", "/100", 1), "/")
	numerator, err1 := strconv.ParseFloat(above, 64)
	if !isFraction {
		return numerator, err1 == nil
	}
	denominator, err2 := strconv.ParseFloat(below, 64)
	return numerator / denominator, err1 == nil && err2 == nil
}
