// Package cyk parses texts with the CYK algorithm and shows the work. It is the
// one import that a notebook needs.
//
//	parser, err := cyk.New([]cyk.Rule{
//		{"S", "NP", "VP"},
//		{"NP", "DT NN | PRP"},
//		{"VP", "VBD NP"},
//	})
//	table, err := parser.Parse("@sam The girl wrote an essay! 🎉")
//	gonbui.DisplayHTML(table.HTML()) // or its render.Bundle, which a PDF keeps too
//
// [Parser.Parse] cuts the text into tokens, tags them if the grammar has tags
// among its terminals, sets aside what is not a word and has no place in the
// grammar, and fills the [Table]. Counts, trees and explanations are worked out
// only when they are asked for.
//
// A Parser and a Table are safe for concurrent use.
package cyk
