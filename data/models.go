package data

import _ "embed" // for the files below

//go:embed tweets/weights.bin
var tweetsWeights []byte

// TweetsWeights returns the weights of the tagger and the span model "tweets",
// as package train writes them. The caller must not change them.
//
// They were learned from the trees of MASC 3.0.1, which the American National
// Corpus project labelled.
func TweetsWeights() []byte { return tweetsWeights }

// TweetsGrammar is the source of the built-in grammar "tweets", learned from the
// same trees as [TweetsWeights].
//
//go:embed tweets/grammar.pcfg
var TweetsGrammar string
