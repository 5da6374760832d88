// Package grammar reads context-free grammars as people type them, and answers
// what a course asks about them: useless symbols, normal form, left recursion,
// and probabilities learned from a treebank. Package language searches their sentences.
//
// # Notation
//
// [Parse] and [ReadFile] tell the notations apart by themselves:
//
//	S -> NP VP | 'yes' [0.2]     NLTK
//	NP → Det Noun | she          slides
//	S → aSb | ε                  textbooks
//	<sum> ::= <sum> "+" <item>   BNF
//	[("S", "NP", "VP")]          Python or JSON
//
// and JFLAP's .jff files. A quoted symbol is a terminal, a symbol with rules is
// a nonterminal, and any other is a terminal. The first rule gives the start
// symbol. Where a text can be read in two ways, [Grammar.Notes] says which was
// taken. The file docs/notation.md is the full reference.
//
// # Stages of reading
//
// pasted.go undoes what pasting does to a text. lines.go finds the rules in it,
// and lex.go cuts their right sides into lexemes;
// tuples.go does both for a list of tuples. separators.go settles which
// marks are comments or separators, idioms.go knows the habits of particular
// books, shorthand.go expands (Det) and Adj*,
// compact.go takes apart symbols typed without spaces, and resolve.go decides
// what is a terminal.
package grammar
