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
