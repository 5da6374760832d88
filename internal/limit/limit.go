// Package limit is the one form in which cyklab refuses input that is too large.
package limit

import (
	"errors"
	"fmt"
	"strconv"

	"github.com/cyklab/cyklab/internal/option"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/note"
)

// The limits that a user can raise, named as in Go.
const (
	Tokens        note.Option = "Limits.Tokens"
	Entries       note.Option = "Limits.Entries"
	Work          note.Option = "Limits.Work"
	Output        note.Option = "Limits.Output"
	Budget        note.Option = "Limits.Budget"
	Steps         note.Option = "Limits.Steps"
	GrammarSize   note.Option = "Limits.Grammar or grammar.Reader.MaxSize"
	Symbols       note.Option = "CNFOptions.MaxSymbols"
	Strings       note.Option = "language.Options.MaxStrings"
	SearchLength  note.Option = "language.Options.MaxLength"
	MachineSize   note.Option = "Limits.Grammar or pda.Reader.MaxSize"
	TreeDepth     note.Option = "tree.Reader.MaxDepth"
	PatternDepth  note.Option = "tregex.Compiler.MaxDepth"
	TweetBytes    note.Option = "Corpus.MaxTweetBytes"
	RowBytes      note.Option = "Corpus.MaxRowBytes"
	UnpackedBytes note.Option = "Corpus.MaxUnpackedBytes"

	// Only the command has these two, since it alone reads those texts.
	LineBytes   note.Option = "the limit on a line"
	AnswerBytes note.Option = "the limit on answers"
)

// Err is wrapped by every refusal.
var Err = errors.New("past a limit")

// Exceeded returns the error "<what> the limit of <size> <unit>; raise it with <name>".
func Exceeded(name note.Option, what string, size int, unit string) error {
	text := fmt.Sprintf("%s the limit of %s %s", what, wording.Thousands(strconv.Itoa(size)), unit)
	refusal := option.Refusal(text, "raise it with", name)
	refusal.Err = Err
	return refusal
}
