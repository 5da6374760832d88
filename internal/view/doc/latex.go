package doc

import (
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/cyklab/cyklab/internal/wording"
)

// EscapeLaTeX makes text safe in LaTeX's text mode, for pdflatex. A character
// that the standard fonts lack, such as an emoji, is shown as its code point.
func EscapeLaTeX(text string) string {
	var out strings.Builder
	for _, r := range wording.Terminal(text) {
		switch {
		case latexText[r] != "":
			out.WriteString(latexText[r])
		case latexMath(r) != "":
			out.WriteString(`\ensuremath{` + latexMath(r) + "}")
		case r < 0x80 || inLatinFonts(r):
			out.WriteRune(r)
		default:
			fmt.Fprintf(&out, `{\scriptsize U+%04X}`, r)
		}
	}
	return out.String()
}

// inLatinFonts reports whether r is a letter that the T1 fonts have or compose.
func inLatinFonts(r rune) bool {
	accented := r < 0x180 && unicode.IsLetter(r) && norm.NFD.String(string(r)) != string(r)
	return accented || strings.ContainsRune("ßæÆøØœŒłŁđĐðÐþÞı¡¿£€§°«»‘’“”–—…", r)
}

// latexText spells the ASCII characters that cannot stand for themselves.
var latexText = map[rune]string{
	'#': `\#`, '$': `\$`, '%': `\%`, '&': `\&`, '_': `\_`, '{': `\{`, '}': `\}`,
	'[': "{[}", ']': "{]}", '*': "{*}", // would be read as an argument of a preceding \\ or \item
	'-':  "-{}", // would join its neighbour in a dash
	'\\': `\textbackslash{}`,
	'~':  `\textasciitilde{}`,
	'^':  `\textasciicircum{}`,
	'<':  `\textless{}`,
	'>':  `\textgreater{}`,
	'|':  `\textbar{}`,
	'"':  `\textquotedbl{}`,
	'\'': `\textquotesingle{}`,
	'`':  `\textasciigrave{}`,
}

const latexSymbols = ` →\rightarrow ←\leftarrow ⇒\Rightarrow ⊢\vdash ×\times ÷\div ·\cdot •\bullet ±\pm −- ¬\neg` +
	` ∧\wedge ∨\vee ∪\cup ∩\cap ∅\emptyset ∈\in ∞\infty ≤\leq ≥\geq ≠\neq ≈\approx ⟨\langle ⟩\rangle ′\prime` +
	` ✓\checkmark ✗\times ⊥\bot ␣\sqcup ⁿ^n ⁱ^i ʲ^j ᵏ^k ᴿ^R ¹^1 ²^2 ³^3` +
	` α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta θ\theta κ\kappa λ\lambda μ\mu π\pi ρ\rho σ\sigma` +
	` τ\tau φ\varphi χ\chi ψ\psi ω\omega Γ\Gamma Δ\Delta Λ\Lambda Π\Pi Σ\Sigma Φ\Phi Ω\Omega `

// latexMath returns the math-mode spelling of r, or "".
func latexMath(r rune) string {
	switch {
	case r < 0x80:
		return ""
	case r >= '₀' && r <= '₉':
		return "_" + string('0'+r-'₀')
	}
	_, rest, _ := strings.Cut(latexSymbols, " "+string(r))
	macro, _, _ := strings.Cut(rest, " ")
	return macro
}
