package grammar

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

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

// unwrap returns the grammar out of CFG.fromstring("""…"""), a Markdown code
// block or a set P = {…}, on the same line numbers.
func unwrap(text string) string {
	const near = 1000 // the start, in bytes
	for _, quotes := range []string{`"""`, "'''", "```"} {
		at := strings.Index(text[:min(len(text), near)], quotes)
		if at < 0 {
			continue
		}
		before, rest := text[:at], text[at+len(quotes):]
		if quotes == "```" {
			rest = strings.TrimLeftFunc(rest, unicode.IsLetter) // the block's language
		}
		opens := strings.TrimRight(before, " rf\n")
		inside, after, closes := strings.Cut(rest, quotes)
		if closes && (opens == "" || strings.HasSuffix(opens, "(") || strings.HasSuffix(opens, "=")) && !hasArrow(before) && !hasArrow(after) {
			if strings.Contains(before, ">>>") { // Python's prompts
				inside = strings.ReplaceAll(strings.ReplaceAll(inside, "\n... ", "\n"), "\n    ... ", "\n")
			}
			return strings.Repeat("\n", strings.Count(before, "\n")) + inside
		}
	}
	before, rest, _ := strings.Cut(text, "{")
	inside, isSet := strings.CutSuffix(strings.TrimRight(rest, ". \n"), "}")
	if opens := strings.TrimSpace(before); isSet && (opens == "" || len(opens) < 8 && strings.HasSuffix(opens, "=")) && !strings.ContainsAny(inside, `"{`) && hasArrow(inside) {
		return strings.Repeat("\n", strings.Count(before, "\n")) + inside
	}
	return text
}

// outOfSpreadsheetCell undoes the quotes that a spreadsheet puts round a rule.
func outOfSpreadsheetCell(line string) string {
	if len(line) < 2 || line[0] != '"' || line[len(line)-1] != '"' {
		return line
	}
	inside := line[1 : len(line)-1]
	if strings.Contains(strings.ReplaceAll(inside, `""`, ""), `"`) || !hasArrow(inside) {
		return line
	}
	return strings.ReplaceAll(inside, `""`, `"`)
}

// outOfLaTeX makes plain a rule that is typed as a formula: $S &\to aSb \mid \epsilon$ \\
func outOfLaTeX(line string) string {
	if !strings.Contains(line, `\`) || strings.ContainsAny(line, `"`) || strings.Contains(line, "->") ||
		!strings.Contains(line, `\to`) && !strings.Contains(line, `rightarrow`) {
		return line
	}
	line = strings.Trim(strings.TrimSuffix(line, `\\`), "$ ")
	return strings.NewReplacer(`&\`, `\`, `& `, " ", `\mid`, "|", `\vert`, "|", `\,`, " ", `\;`, " ", `\ `, " ", `\quad`, " ", `\times`, "×").Replace(line)
}
