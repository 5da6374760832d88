package cyk_test

import (
	"context"
	"fmt"
	"log"

	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/render"
)

func Example() {
	parser, err := cyk.New([]cyk.Rule{
		{"S", "NP", "VP"},
		{"NP", "DT NN | PRP"},
		{"VP", "VBD NP"},
	})
	if err != nil {
		log.Fatal(err)
	}
	table, err := parser.Parse("@sam The girl wrote an essay! 🎉 http://t.co/x")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(table.Accepted(), table.Cell(2, 5))
	// Output: true [VP]
}

func ExampleTable_Show() {
	parser, err := cyk.FromText("S → AB; A → a; B → b | BB", cyk.WithLayout(render.Pyramid))
	if err != nil {
		log.Fatal(err)
	}
	table, err := parser.Parse("abb")
	if err != nil {
		log.Fatal(err)
	}
	result, err := table.Show(cyk.ShowCount, cyk.ShowTable)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result)
	// Output:
	// Accepted, with 1 tree: abb
	//
	//        ┌────┐
	//      3 │ *S │
	//        ├────┼────┐
	//      2 │ S  │ *B │
	//        ├────┼────┼────┐
	//      1 │ *A │ *B │ *B │
	//        └────┴────┴────┘
	// length   a    b    b
	// Entries with * take part in a parse.
}

func ExampleTable_Why() {
	parser, err := cyk.FromText("S → PRP VBD DT NN")
	if err != nil {
		log.Fatal(err)
	}
	table, err := parser.Parse("She wrote the essays")
	if err != nil {
		log.Fatal(err)
	}
	why, err := table.Why()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(why.Explanation[0])
	// Output: No rule has “essays” (token 4) or its tag NNS (plural noun). The nearest that the grammar has is NN (noun).
}

func ExampleTag() {
	tagging, err := cyk.Tag("She can't come")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(tagging.Line())
	// Output: She/PRP ca/MD n't/RB come/VB
}

func ExampleOpen() {
	parser, err := cyk.Open(context.Background(), []string{"NP → Name; S → NP left", "Name → Sam | Nina"})
	if err != nil {
		log.Fatal(err)
	}
	for _, remark := range parser.Notes() {
		fmt.Println(remark)
	}
	// Output: The first rule gives the start symbol, NP. To start from S, use cyk.WithStart("S").
}

func ExampleOpenAutomaton() {
	automaton, err := cyk.OpenAutomaton([]string{"0n1n"})
	if err != nil {
		log.Fatal(err)
	}
	run, err := automaton.Run(context.Background(), "0011", cyk.ShowVerdict)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(run)
	// Output: Accepted by final state: 0011
}

func ExampleParser_Estimate() {
	parser, err := cyk.FromText("S → a S | b")
	if err != nil {
		log.Fatal(err)
	}
	estimation, err := parser.Estimate(context.Background(), []string{"ab", "", "ba"}, 5)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(estimation.Grammar)
	fmt.Println(estimation.Notes[0])
	// Output:
	// S -> 'a' S [0.5] | 'b' [0.5]
	// Line 3: The sentence has no tree, so it was left out.
}
