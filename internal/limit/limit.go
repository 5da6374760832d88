// Package limit is the one form in which cyklab refuses input that is too large.
package limit

import (
	"errors"
	"fmt"
	"strconv"

	"github.com/cyklab/cyklab/internal/wording"
)

// A Name is the field that sets a limit in Go.
type Name string

// The limits that a user can raise.
const (
	Tokens        Name = "Limits.Tokens"
	Entries       Name = "Limits.Entries"
	Work          Name = "Limits.Work"
	Output        Name = "Limits.Output"
	Budget        Name = "Limits.Budget"
	Steps         Name = "Limits.Steps"
	GrammarSize   Name = "grammar.Reader.MaxSize"
	Symbols       Name = "CNFOptions.MaxSymbols"
	Strings       Name = "language.Options.MaxStrings"
	SearchLength  Name = "language.Options.MaxLength"
	MachineSize   Name = "pda.Reader.MaxSize"
	TreeDepth     Name = "tree.Reader.MaxDepth"
	PatternDepth  Name = "tregex.Compiler.MaxDepth"
	TweetBytes    Name = "Corpus.MaxTweetBytes"
	RowBytes      Name = "Corpus.MaxRowBytes"
	UnpackedBytes Name = "Corpus.MaxUnpackedBytes"
)

// Flags holds a command's flag for each limit. Refusals also end up inside
// results and reports, so a command sets this once, before it starts any work.
var Flags map[Name]string

// Setting returns what the user must raise: the command's flag, or else the field.
func (n Name) Setting() string {
	if flag, ok := Flags[n]; ok {
		return flag
	}
	return string(n)
}

// Err is wrapped by every refusal.
var Err = errors.New("past a limit")

type refusal string

func (r refusal) Error() string { return string(r) }
func (r refusal) Unwrap() error { return Err }

// Exceeded returns the error "<what> the limit of <size> <unit>; raise it with <setting>".
func (n Name) Exceeded(what string, size int, unit string) error {
	return refusal(fmt.Sprintf("%s the limit of %s %s; raise it with %s", what, wording.Thousands(strconv.Itoa(size)), unit, n.Setting()))
}
