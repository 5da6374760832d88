package render_test

import (
	"fmt"
	"maps"
	"slices"

	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/render"
)

func ExampleBundle() {
	parser, _ := cyk.FromText("S → aSb | ab")
	table, _ := parser.Parse("aabb")
	bundle := render.Bundle[string](table) // for GoNB, the key type is protocol.MIMEType
	fmt.Println(slices.Sorted(maps.Keys(bundle)))
	// Output: [text/html text/latex text/plain]
}
