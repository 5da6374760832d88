// Package latex makes text safe for LaTeX, and LaTeX fit for a notebook.
package latex

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Escape makes a line of text safe in LaTeX's text mode, for pdflatex and xelatex.
// What their standard fonts lack is spelt out, as by [Printable].
func Escape(text string) string {
	const longestWord = 16 // After so many characters, a link or the like may be broken.
	var out strings.Builder
	sinceSpace := 0
	for _, r := range Printable(text) {
		sinceSpace++
		if r == ' ' {
			sinceSpace = 0
		}
		if sinceSpace > longestWord {
			out.WriteString(`\penalty5000{}`) // only where the line cannot do without
			sinceSpace = longestWord / 2
		}
		switch {
		case inText[r] != "":
			out.WriteString(inText[r])
		case inMath(r) != "":
			out.WriteString(`\ensuremath{` + inMath(r) + "}")
		default:
			out.WriteRune(r)
		}
	}
	return out.String()
}

// inLatinFonts reports whether r is a letter that the T1 fonts have or compose.
func inLatinFonts(r rune) bool {
	accented := r < 0x180 && unicode.IsLetter(r) && norm.NFD.String(string(r)) != string(r)
	return accented || strings.ContainsRune("ßæÆøØœŒłŁđĐðÐþÞı¡¿£¥€©®§°«»‘’“”–—…", r)
}

// inText spells the characters that cannot stand for themselves.
var inText = map[rune]string{
	'#': `\#`, '$': `\$`, '%': `\%`, '&': `\&`, '_': `\_`, '{': `\{`, '}': `\}`,
	'[': "{[}", ']': "{]}", '*': "{*}", // would be read as an argument of a preceding \\ or \item
	'-':      "-{}", // would join its neighbour in a dash
	'\\':     `\textbackslash{}`,
	'~':      `\textasciitilde{}`,
	'^':      `\textasciicircum{}`,
	'<':      `\textless{}`,
	'>':      `\textgreater{}`,
	'|':      `\textbar{}`,
	'"':      `\textquotedbl{}`,
	'\'':     `\textquotesingle{}`,
	'`':      `\textasciigrave{}`,
	'\u00a0': "~",
}

const symbols = ` →\rightarrow ←\leftarrow ⇒\Rightarrow ⊢\vdash ×\times ÷\div ·\cdot •\bullet ±\pm −- ¬\neg` +
	` ∧\wedge ∨\vee ∪\cup ∩\cap ∅\emptyset ∈\in ∞\infty ≤\leq ≥\geq ≠\neq ≈\approx ⟨\langle ⟩\rangle ′\prime` +
	` ✓\checkmark ✗\times ⊥\bot ␣\sqcup ⁿ^n ⁱ^i ʲ^j ᵏ^k ᴿ^R ¹^1 ²^2 ³^3 ⁺^+` +
	` ▸\blacktriangleright ∗\ast ∣\mid ∋\ni ⊣\dashv ⟶\longrightarrow ↔\leftrightarrow ⇔\Leftrightarrow ∀\forall ∃\exists` +
	` ∉\notin ⊂\subset ⊆\subseteq ≡\equiv ∘\circ ⊕\oplus ⊤\top ϵ\epsilon ι\iota ν\nu ξ\xi υ\upsilon Θ\Theta Ξ\Xi Ψ\Psi` +
	` α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta θ\theta κ\kappa λ\lambda μ\mu π\pi ρ\rho σ\sigma` +
	` τ\tau φ\varphi χ\chi ψ\psi ω\omega Γ\Gamma Δ\Delta Λ\Lambda Π\Pi Σ\Sigma Φ\Phi Ω\Omega `

// inMath returns the math-mode spelling of r, or "".
func inMath(r rune) string {
	switch {
	case r < 0x80:
		return ""
	case r >= '₀' && r <= '₉':
		return "_" + string('0'+r-'₀')
	}
	_, rest, _ := strings.Cut(symbols, " "+string(r))
	macro, _, _ := strings.Cut(rest, " ")
	return macro
}
