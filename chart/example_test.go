package chart_test

import (
	"context"
	"fmt"
	"log"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/grammar"
)

func Example() {
	g, err := grammar.Parse("E → E + E | a")
	if err != nil {
		log.Fatal(err)
	}
	ctx := context.Background()
	c, err := chart.New(g, chart.Limits{}).Fill(ctx, grammar.Tokens("a", "+", "a", "+", "a"))
	if err != nil {
		log.Fatal(err)
	}
	for way := range c.Ways(c.Entries(0, 5)[0]) {
		fmt.Println(way.Rule, "joins", way.Parts[0].Symbol, "and", way.Parts[1].Symbol, "at", way.Parts[1].Start)
	}
	for parse, err := range c.Trees(ctx) {
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(parse.Tree)
	}
	// Output:
	// E → E + E joins E·+ and E at 2
	// E → E + E joins E·+ and E at 4
	// (E (E a) + (E (E a) + (E a)))
	// (E (E (E a) + (E a)) + (E a))
}

func ExampleParser_CheapestPath() {
	g, _ := grammar.Parse("S -> 'I' 'scream' | 'ice cream' 'melts' | 'I' 'scream' 'melts'")
	heard := func(start, end int, word string, cost float64) chart.Arc {
		return chart.Arc{Start: start, End: end, Token: grammar.Token{Text: word, Word: word}, Cost: cost}
	}
	arcs := []chart.Arc{heard(0, 1, "I", 2), heard(1, 2, "scream", 2), heard(0, 2, "ice cream", 3), heard(2, 3, "melts", 1)}
	path, _ := chart.New(g, chart.Limits{}).CheapestPath(context.Background(), 3, arcs)
	for _, index := range path {
		fmt.Println(arcs[index].Token.Text)
	}
	// Output:
	// ice cream
	// melts
}
