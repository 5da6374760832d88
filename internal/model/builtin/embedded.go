//go:build !nomodels

package builtin

import (
	"github.com/cyklab/cyklab/data"
	"github.com/cyklab/cyklab/internal/model/prosetag"
)

var source = Source{Weights: embeddedWeights, Prose: prosetag.V3, ProseV2: prosetag.V2}

func embeddedWeights() ([]byte, error) {
	go func() { _, _ = prosetag.V3(nil) }() // prose loads meanwhile, and reports any failure when it is used
	return data.TweetsWeights(), nil
}
