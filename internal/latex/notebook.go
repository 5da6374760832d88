package latex

import (
	_ "embed"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"
)

//go:embed tree.tex
var treeMacros string

// ForNotebook fits a fragment to the template with which Jupyter's nbconvert makes a
// PDF. That template has neither forest nor TikZ, and a notebook cannot add a package.
// text is the fragment as plain text.
func ForNotebook(fragment, text string) string {
	var out strings.Builder
	out.WriteString(`\par\begingroup\small\parindent=0pt\adjustboxset{}` + "\n")
	out.WriteString(spellings(text))
	if strings.Contains(fragment, `\begin{forest}`) {
		commentsAndIndents := regexp.MustCompile(`(?m)^%.*\n|^ +`)
		out.WriteString(commentsAndIndents.ReplaceAllString(treeMacros, ""))
	}
	// Users' backslashes are escaped, so these names are ours. Our TikZ pictures use only pgf's commands.
	renamed := strings.NewReplacer(
		`\begin{forest}`, `\begin{cyktree}`, `\end{forest}`, `\end{cyktree}`,
		`\begin{tikzpicture}`, `\begin{pgfpicture}`, `\end{tikzpicture}`, `\end{pgfpicture}`,
	)
	out.WriteString(renamed.Replace(fragment))
	out.WriteString("\n" + `\par\endgroup`)
	return out.String()
}

// spellings tells XeTeX what to print for the characters of a text that a font may lack.
//
// The fragment does not need this, but the notebook's code does: nbconvert prints a gap
// for the emoji in a tweet, or the ε in a grammar. That code stands earlier in the
// document, so the definitions go into the .aux file, which TeX's next run reads first.
func spellings(text string) string {
	var runes []rune
	for _, r := range text {
		isDrawing := r >= '─' && r <= '╿'
		if r > unicode.MaxASCII && !inLatinFonts(r) && !isDrawing && !unicode.IsSpace(r) {
			runes = append(runes, r)
		}
	}
	if runes == nil {
		return ""
	}
	slices.Sort(runes)
	var out strings.Builder
	out.WriteString(`\ifdefined\XeTeXversion\ifdefined\xeCJKsetup\else` + "\n") // A template with xeCJK has fonts of its own.
	out.WriteString(`\def\cykspell#1#2{\immediate\write\csname @mainaux\endcsname{\unexpanded{\global\catcode"#1=\active` +
		`\begingroup\lccode126="#1 \lowercase{\endgroup\protected\gdef~}{\iffontchar\font"#1 \char"#1 \else#2\fi}}}}` + "\n")
	for _, r := range slices.Compact(runes) {
		fmt.Fprintf(&out, `\cykspell{%X}{%s}`+"\n", r, Escape(string(r)))
	}
	out.WriteString(`\fi\fi` + "\n")
	return out.String()
}
