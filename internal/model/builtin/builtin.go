// Package builtin gives the three shipped models: the weights of tweets, and the
// taggers of prose v3 and v2.
//
// A build with the tag nomodels leaves all three out, which a web page needs in
// order to start quickly. Such a program calls [Provide] before it tags.
package builtin

import (
	"errors"

	"github.com/cyklab/cyklab/internal/model/modelfile"
)

// A Source supplies the models. Each function is called only when its model is
// needed. prose compiles its models into its code, so they come as taggers and
// not as bytes.
type Source struct {
	Weights        func() ([]byte, error)
	Prose, ProseV2 func(words []string) ([]string, error)
}

// Provide sets where the models come from. Call it before any is used.
func Provide(s Source) { source = s }

// ErrLeftOut is the error for a model that is neither built in nor provided.
var ErrLeftOut = errors.New("this program was built without its models")

// Weights returns the weights of the model tweets.
func Weights() (modelfile.File, error) {
	if source.Weights == nil {
		return modelfile.File{}, ErrLeftOut
	}
	weights, err := source.Weights()
	if err != nil {
		return modelfile.File{}, err
	}
	return modelfile.Decode(weights)
}

// Prose returns the tag that prose v3 gives to each word of a sentence.
func Prose(words []string) ([]string, error) {
	if source.Prose == nil {
		return nil, ErrLeftOut
	}
	return source.Prose(words)
}

// ProseV2 is like [Prose], for prose v2.
func ProseV2(words []string) ([]string, error) {
	if source.ProseV2 == nil {
		return nil, ErrLeftOut
	}
	return source.ProseV2(words)
}
