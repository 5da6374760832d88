// Package cky is the CYK algorithm as textbooks give it. Read it beside Jurafsky
// and Martin, Speech and Language Processing, "CKY Parsing", whose names it uses.
//
// It wants a grammar in Chomsky normal form, which [grammar.Grammar.CNF] makes.
// Package chart has the engine that takes any grammar, and is much faster.
package cky

import (
	"iter"

	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/tree"
)

// A Table holds in [i][j] the nonterminals that derive the words between the
// fenceposts i and j, each with one back-pointer for each way of deriving them.
type Table [][]map[string][]BackPointer

// A BackPointer says how A came into the cell [i][j]: by the rule A → B C, with
// B in [i][K] and C in [K][j], or else by the rule A → Word.
type BackPointer struct {
	B, C string
	K    int
	Word string
}

// Parse fills the table. The grammar derives the words if its start symbol is in
// table[0][len(words)]. For n words and G rules it takes O(G·n³) time.
func Parse(g *grammar.Grammar, words []string) (Table, error) {
	rules, err := sortRules(g)
	if err != nil {
		return nil, err
	}
	table := make(Table, len(words)+1)
	for i := range table {
		for range table {
			table[i] = append(table[i], map[string][]BackPointer{})
		}
	}
	if rules.empty && len(words) == 0 {
		table[0][0][g.Start()] = []BackPointer{{}}
	}

	for j := 1; j <= len(words); j++ { // each column, from left to right
		for _, A := range rules.lexical[words[j-1]] { // the column's word, by each rule A → word
			table[j-1][j][A] = []BackPointer{{Word: words[j-1]}}
		}
		for i := j - 2; i >= 0; i-- { // each cell of the column, from the bottom up
			for k := i + 1; k < j; k++ { // each place to split the cell's words
				for _, rule := range rules.binary { // each rule A → B C
					A, B, C := rule.Left, rule.Right[0].Name, rule.Right[1].Name
					if table[i][k][B] != nil && table[k][j][C] != nil {
						table[i][j][A] = append(table[i][j][A], BackPointer{B: B, C: C, K: k})
					}
				}
			}
		}
	}
	return table, nil
}

// Trees follows the back-pointers, and yields each tree of A over the words
// between the fenceposts i and j. There may be exponentially many.
func (table Table) Trees(A string, i, j int) iter.Seq[*tree.Tree] {
	return func(yield func(*tree.Tree) bool) {
		for _, back := range table[i][j][A] {
			if i == j { // S → ε
				yield(tree.New(A))
				return
			}
			if j == i+1 { // A → word
				yield(tree.New(A, tree.Word(back.Word)))
				return
			}
			for left := range table.Trees(back.B, i, back.K) {
				for right := range table.Trees(back.C, back.K, j) {
					if !yield(tree.New(A, left, right)) {
						return
					}
				}
			}
		}
	}
}
