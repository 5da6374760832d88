package classic

import (
	"fmt"
	"strings"

	"github.com/cyklab/cyklab/internal/wording"
)

// A Conflict is a cell of an LL or LR table that has more than one entry.
type Conflict struct {
	// Kind is "FIRST/FIRST", "FIRST/FOLLOW", "shift/reduce" or "reduce/reduce".
	Kind string `json:"kind"`
	// Row is a nonterminal or the number of a state, and Lookahead a terminal or "$".
	Row       string `json:"row"`
	Lookahead string `json:"lookahead"`
	// Choices are the entries, such as "reduce by E → E + E".
	Choices []string `json:"choices"`
	// Input is a shortest input after which the parser stands at the conflict,
	// with Lookahead next. It is nil beyond a table's first twenty conflicts.
	Input []string `json:"input,omitzero"`

	// Place says where the conflict is, as "in state 4" or "for E".
	Place string `json:"-"`
}

// String explains the conflict in a sentence or two.
func (c Conflict) String() string {
	text := fmt.Sprintf("A %s conflict %s on %s: %s.", c.Kind, c.Place, wording.Quote(c.Lookahead), wording.Series(c.Choices, "or"))
	if c.Input != nil {
		text += " A shortest input that reaches it: " + strings.TrimSpace(strings.Join(c.Input, " ")+" • "+c.Lookahead)
	}
	return wording.Terminal(text)
}

// A ConflictError tells that a table cannot drive a parser.
type ConflictError struct {
	Method    string // such as "LL(1)"
	Conflicts []Conflict
}

func (e *ConflictError) Error() string {
	return fmt.Sprintf("the grammar is not %s: its table has %s. %v", e.Method, wording.Count(len(e.Conflicts), "conflict"), e.Conflicts[0])
}
