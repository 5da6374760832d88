package data

import _ "embed" // for the files below

//go:embed tweets/weights.bin
var tweetsWeights []byte

// TweetsWeights returns the weights of the tagger and the span model "tweets",
// as package train writes them. The caller must not change them.
//
// [Notice] credits what they were learned from.
func TweetsWeights() []byte { return tweetsWeights }

// TweetsGrammar is the source of the built-in grammar "tweets", learned from the
// trees of MASC 3.0.1.
//
//go:embed tweets/grammar.pcfg
var TweetsGrammar string

// Notice credits the sources of the model "tweets", and gives their terms.
//
//go:embed NOTICE.md
var Notice string
