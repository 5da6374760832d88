package grammar

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// A lexeme is one piece of a right side.
type lexeme struct {
	text string
	kind lexemeKind
	gap  gap // the space before it
}

type lexemeKind uint8

const (
	bare      lexemeKind = iota // NP, she, aSb
	quoted                      // 'she'
	bracketed                   // <noun phrase>
	piece                       // a part of a bare lexeme, taken apart
	named                       // any of these but quoted, once it is known to be a nonterminal
	bar
	arrow
	weight // [0.6]
)

type gap uint8

const (
	noGap gap = iota
	narrowGap
	wideGap // a tab, or several spaces
)

// Slides, Word and PDFs have many arrows and bars. The characters from U+F000
// are those of the fonts Symbol and Wingdings.
const (
	arrowHeads = "→⟶➔➜➝➞➡⭢🡪🡒⇾↦\uF0AE\uF0E0"
	dashes     = "-–—−‐‑"
	bars       = "|∣│｜¦ǀ⏐⎮\uF07C\uF0BD"
)

// arrowAt returns the length of the arrow that text starts with, or 0.
func arrowAt(text string) int {
	if strings.HasPrefix(text, "->") {
		return 2
	}
	for _, spelt := range []string{"::=", `\rightarrow`, `\longrightarrow`, `\to `} {
		if strings.HasPrefix(text, spelt) {
			return len(spelt)
		}
	}
	shaft := 0
	for range 4 {
		r, size := utf8.DecodeRuneInString(text[shaft:])
		switch {
		case r == '>' && shaft > 0, r >= utf8.RuneSelf && size > 1 && strings.ContainsRune(arrowHeads, r):
			return shaft + size
		case !strings.ContainsRune(dashes, r):
			return 0
		}
		shaft += size
	}
	return 0
}

// nameBytes marks the bytes that can only be inside a bare lexeme. Skipping
// them at once is what makes a large grammar load quickly.
var nameBytes = func() (is [256]bool) {
	for b := range utf8.RuneSelf {
		is[b] = b == '_' || b >= '0' && b <= '9' || b|0x20 >= 'a' && b|0x20 <= 'z'
	}
	return is
}()

func skipName(text string, at int) int {
	for at < len(text) && nameBytes[text[at]] {
		at++
	}
	return at
}

// lex appends the lexemes of a right side to out. If the left side stood in
// brackets, names in such brackets need no space round them.
func lex(out []lexeme, text, brackets string) []lexeme {
	for {
		rest := strings.TrimLeftFunc(text, unicode.IsSpace)
		if rest == "" {
			return out
		}
		before := gap(min(len(text)-len(rest), int(wideGap)))
		if text[0] == '\t' {
			before = wideGap
		}
		next, size := lexMarked(rest, brackets, true)
		if size == 0 {
			size = bareLength(rest, brackets)
			next = lexeme{text: plainLetters(rest[:size])}
		}
		next.gap = before
		out, text = append(out, next), rest[size:]
	}
}

func bareLength(text, brackets string) int {
	last, at := utf8.DecodeRuneInString(text)
	for {
		if end := skipName(text, at); end > at {
			last, at = 'a', end
		}
		r, size := utf8.DecodeRuneInString(text[at:])
		if size == 0 || unicode.IsSpace(r) {
			return at
		}
		afterBracket := strings.ContainsRune("([{", last) // elsewhere, ' is a prime or an apostrophe
		if _, marked := lexMarked(text[at:], brackets, afterBracket); marked > 0 {
			return at
		}
		last, at = r, at+size
	}
}

// lexMarked reads a lexeme that its first character gives away, if text starts
// with one, and returns its length.
func lexMarked(text, brackets string, startsWord bool) (lexeme, int) {
	if nameBytes[text[0]] {
		return lexeme{}, 0
	}
	r, size := utf8.DecodeRuneInString(text)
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
	for at := from; closers != ""; {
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
	number = strings.TrimSpace(text[1:end])
	if _, ok := parseWeight(number); !ok || text[0] == '(' && !strings.Contains(number, ".") {
		return "", 0
	}
	next, _ := utf8.DecodeRuneInString(strings.TrimSpace(text[end+1:]) + "|")
	if !strings.ContainsRune(bars+`#/;,\`, next) && !strings.ContainsAny(number, ".e/") {
		return "", 0 // a[1] b
	}
	return number, end + 1
}

// parseWeight reads 0.6, .6, 0,6, 6e-1, 3/5 or 60%.
func parseWeight(text string) (float64, bool) {
	if strings.Trim(text, "0123456789.,eE+-/%") != "" {
		return 0, false
	}
	if rest, ok := strings.CutPrefix(text, "0,"); ok {
		text = "0." + rest
	}
	above, below, isFraction := strings.Cut(strings.Replace(text, "%", "/100", 1), "/")
	if !isFraction {
		below = "1"
	}
	numerator, err1 := strconv.ParseFloat(above, 64)
	denominator, err2 := strconv.ParseFloat(below, 64)
	return numerator / denominator, err1 == nil && err2 == nil
}

func isWordRune(r rune) bool {
	return unicode.IsLetter(r) || unicode.IsNumber(r) || unicode.IsMark(r) || r == '_'
}

func isASCII(text string) bool {
	var all byte
	for ; len(text) >= 8; text = text[8:] {
		all |= text[0] | text[1] | text[2] | text[3] | text[4] | text[5] | text[6] | text[7]
	}
	for i := range len(text) {
		all |= text[i]
	}
	return all < utf8.RuneSelf
}

// cleanLine removes what pasting leaves behind unseen, and composes accents.
func cleanLine(line string) string {
	if isASCII(line) && !strings.Contains(line, "\x1a") {
		return line
	}
	return norm.NFC.String(strings.Map(func(r rune) rune {
		switch {
		case strings.ContainsRune("\uFEFF\u200B\u00AD\u2060\u200E\u200F\u202A\u202C\x1a", r):
			return -1
		case r != '\t' && unicode.IsSpace(r):
			return ' '
		}
		return r
	}, line))
}

// plainLetters turns the typographer's forms in a bare symbol into the typed
// ones: italic 𝑆, wide Ｓ, the ligature ﬁ, and curly or mathematical primes.
func plainLetters(text string) string {
	if isASCII(text) {
		return text
	}
	var out strings.Builder
	for _, r := range text {
		switch {
		case r == '’' || r == '′' || r == 'ʹ':
			out.WriteByte('\'')
		case r == '″':
			out.WriteString("''")
		case r >= 0x1D400 && r <= 0x1D7FF, r >= 0xFB00 && r <= 0xFB06, r == 'ℎ', r >= '０' && r <= 'ｚ' && isWordRune(r):
			out.WriteString(norm.NFKC.String(string(r)))
		default:
			out.WriteRune(r)
		}
	}
	return out.String()
}
