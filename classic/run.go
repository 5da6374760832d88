package classic

import (
	"github.com/cyklab/cyklab/render"
	"github.com/cyklab/cyklab/tree"
)

// A Run is the outcome of a table-driven parser. As a view it is the verdict,
// the tree and the steps.
type Run struct {
	render.View
	Accepted bool
	Tree     *tree.Tree // nil unless Accepted
	// Why says in a sentence where a rejected input goes wrong.
	Why string
	// Trace has the configuration before each step, as textbooks list it.
	Trace *Trace
}
