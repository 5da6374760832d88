// Package chart is the CYK parser, for any context-free grammar.
//
// Textbook CYK wants Chomsky normal form. This one asks for less, and so keeps
// the user's own rules: long rules are cut into pairs behind the scenes, and
// each cell is closed under the unit rules and the rules with nullable symbols.
//
// # Reading order
//
// Start with package classic/cky, which has the textbook's three loops. Then:
//
//	binary.go   cuts long rules into pairs
//	fill.go     the CYK algorithm itself
//	table.go    the bit vectors beneath it
//	forest.go   finds the ways in which an entry was made
//	count.go    counts the trees without listing them
//	forecast.go foresees a count that would take too long
//	viterbi.go  the best score of each entry
//	trees.go    lists the trees, best first
//	inside.go   sums the probabilities of all trees
//	lattice.go  chooses among several ways to read the input
//	guided.go   fills only the entries that a model finds likely
//	explain.go  says where a rejected sentence goes wrong
//
// A [Parser] and a [Chart] are safe for concurrent use.
package chart
