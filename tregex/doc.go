// Package tregex finds nodes in parse trees by their structure, in
// the pattern language of Stanford's Tregex.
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
//	_ROOT_           the root
//	NN|NNS           either; @NP|VP is either category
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
//	A <# B    B is A's head                A ># B    A is B's head
//	A <<# B   heads lead down to B         A >># B   heads lead down to A
//	A <<< B   B is a word of A             A <<<2 B  B is A's second word
//	A <+(C) B nodes like C lead down to B; so too >+(C), .+(C) and ,+(C)
//	A == B    A is B                       A <= B    A is B or its parent
//	A <... { B ; C }   A has just these children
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
// A relation after ? is optional. A | with a space before it and a node after
// it separates whole patterns: NP < PRP$ | VP < VBD finds either. A : B finds
// A in the trees that also have B. Heads follow the rules of Collins (1999).
//
// # Names
//
//	NP < JJ=a        names a node, for [Pattern.Part]
//	=a               the node with that name
//	~a               a node with the same label as that one
//	/^(.+)ed$/#1%v   group 1 must be the same wherever the variable v stands
package tregex
