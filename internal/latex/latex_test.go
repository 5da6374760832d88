package latex

import (
	"strings"
	"testing"

	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/internal/testenv/paper"
)

func TestWhatTheFontsLackIsSpeltOut(t *testing.T) {
	for text, want := range map[string]string{
		"so 🎉!":      "so [party popper]!",
		"❤️":         "[heavy black heart]",
		"👩‍🚀":        "[woman, rocket]",
		"👍🏽":         "[thumbs up sign, skin tone]",
		"🇳🇴🇯🇵":       "[flag NO][flag JP]",
		"1️⃣":        "1[combining enclosing keycap]",
		"书":          "[U+4E66]",
		"cafe\u0301": "café",
		"S₀ → ε":     "S₀ → ε",
	} {
		if got := Printable(text); got != want {
			t.Errorf("%q is printed as %q, want %q", text, got, want)
		}
	}
}

// Every character that Escape lets through, or spells as a sign, must be in the fonts of both programs.
func TestNoCharacterLeavesAGap(t *testing.T) {
	var characters []string
	for r := ' '; r < 0x2800; r++ {
		if r != 0x7f && !isMissing(r) {
			characters = append(characters, Escape(string(r)))
		}
	}
	text := strings.Join(characters, "\n")
	body := `\begin{document}\raggedright ` + text + `\par\bfseries ` + text + `\par\mdseries\ttfamily ` + text + `\end{document}`
	for program, packages := range map[string]string{
		"pdflatex": `\usepackage[T1]{fontenc}\usepackage{amssymb}`,
		"xelatex":  `\usepackage{amssymb,fontspec,unicode-math}`,
	} {
		paper.Typeset(t, program, testenv.File(t, "all.tex", `\documentclass{article}`+packages+body), 1)
	}
}
