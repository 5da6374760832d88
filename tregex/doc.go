// Package tregex finds nodes in parse trees by their structure, with the core
// of the pattern language of Stanford's Tregex.
//
// A pattern describes a node, and then how it relates to other nodes:
//
//	NP < (JJ < /late|rude/)
//
// finds each NP that has a child JJ whose word contains "late" or "rude".
//
// # Nodes
//
//	NP  PRP$  late   this label or word
//	"."              the same, for one that holds an operator's characters
//	/^VB/  /late/i   a Go regular expression, found anywhere in it; i ignores case
//	@NP              NP with any function tags, such as NP-SBJ
//	__               any node
//	NN|NNS           either
//	!DT              anything else
//	(NP < DT)        a node with relations of its own
//
// # Relations
//
//	A < B     A is the parent of B         A > B     A is a child of B
//	A << B    A is an ancestor of B        A >> B    A is a descendant of B
//	A <2 B    B is the second child        A >2 B    A is the second child
//	A <-2 B   B is the last child but one  A >-2 B   A is the last child but one
//	A <, B    B is the first child         A >, B    A is the first child
//	A <- B    B is the last child          A >- B    A is the last child
//	A <: B    B is the only child          A >: B    A is the only child
//	A <<, B   B is on A's left edge        A >>, B   A is on B's left edge
//	A <<- B   B is on A's right edge       A >>- B   A is on B's right edge
//	A <<: B   only children lead to B      A >>: B   only children lead to A
//	A . B     A ends where B begins        A , B     A begins where B ends
//	A .. B    A is somewhere before B      A ,, B    A is somewhere after B
//	A $ B     A and B are sisters
//	A $+ B    B is the next sister         A $- B    B is the previous sister
//	A $++ B   B is a later sister          A $-- B   B is an earlier sister
//
// The last four may also be written $. and $, and $.. and $,, as in TGrep2.
//
// All relations in a row are about the first node: S < NP < VP is an S with
// both children, and S < (NP < VP) nests. A relation is negated by !, as in
// NP !< DT. Relations are joined by & or by nothing, are made alternatives by
// |, which binds more loosely, and are grouped by square brackets:
//
//	NP [< NN | < NNS] > S
//
// Named nodes, variable groups and relations that need head rules are not
// supported.
package tregex
