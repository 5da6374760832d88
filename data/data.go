// Package data holds what cyklab carries inside its binary: sample tweets, the
// built-in grammars and the trained models.
package data

import _ "embed"

// Tweets is a CSV file of sample tweets with the columns id, user, topic,
// text and date. The tweets are model-written and the handles are invented.
//
//go:embed tweets.csv
var Tweets string

// English is the source of the built-in grammar "english", over Penn Treebank
// tags, in the notation that slides use.
//
//go:embed english.cfg
var English string
