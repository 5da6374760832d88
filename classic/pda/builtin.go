package pda

import (
	"embed"
	"fmt"
)

//go:embed examples/*.pda
var examples embed.FS

// Builtin returns one of the textbook's machines:
//
//	0n1n     0ⁿ1ⁿ
//	wwr      wwᴿ, the palindromes of even length over 0 and 1
//	aibjck   aⁱbʲcᵏ with i = j or i = k
func Builtin(name string) (*Machine, error) {
	text, err := examples.ReadFile("examples/" + name + ".pda")
	if err != nil {
		return nil, fmt.Errorf("no built-in automaton is named %q: choose 0n1n, wwr or aibjck", name)
	}
	return Parse(string(text))
}
