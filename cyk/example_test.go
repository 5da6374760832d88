package cyk_test

import (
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
