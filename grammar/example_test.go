package grammar_test

import (
	"fmt"
	"log"

	"github.com/cyklab/cyklab/grammar"
)

func ExampleParse() {
	g, err := grammar.Parse("S → aSb | ε")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(g)
	// Output:
	// S -> 'a' S 'b' |
}

func ExampleGrammar_CNF() {
	g, err := grammar.Parse("S → aSb | ε")
	if err != nil {
		log.Fatal(err)
	}
	conversion, err := g.CNF(grammar.CNFOptions{Method: grammar.Sipser})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(conversion.Grammar)
	// Output:
	// S0 -> U_a A1 | U_a U_b |
	// S -> U_a A1 | U_a U_b
	// A1 -> S U_b
	// U_a -> 'a'
	// U_b -> 'b'
}

func ExampleGrammar_Warnings() {
	g, err := grammar.Parse("NP → Det Nuon\nDet → the\nNoun → cat")
	if err != nil {
		log.Fatal(err)
	}
	for _, warning := range g.Warnings() {
		fmt.Println(warning.Message)
	}
	// Output:
	// Line 1: Nuon has no rules: did you mean Noun?
	// Noun cannot be reached from the start symbol NP.
}

func ExampleGrammar_Convert() {
	g, err := grammar.Parse("S → S a [0.4] | b [0.6]")
	if err != nil {
		log.Fatal(err)
	}
	conversion, err := g.Convert(grammar.NoLeftRecursion, grammar.CNFOptions{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(conversion)
	// Output:
	// The weights were dropped.
	//
	// S -> 'b' S'
	// S' -> 'a' S' |
}
