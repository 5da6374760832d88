//go:build js && wasm && tagging

package main

import (
	"github.com/cyklab/cyklab/data"
	"github.com/cyklab/cyklab/internal/model/builtin"
	"github.com/cyklab/cyklab/internal/model/prosetag"
)

// The larger engine has the two models that the page's tagger needs.
func init() {
	builtin.Provide(builtin.Source{Weights: func() ([]byte, error) { return data.TweetsWeights(), nil }, Prose: prosetag.V3})
}
