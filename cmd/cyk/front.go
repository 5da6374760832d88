package main

import (
	"fmt"
	"io"
	"regexp"
	"strings"

	"github.com/spf13/cobra"

	"github.com/cyklab/cyklab/internal/limit"
	"github.com/cyklab/cyklab/internal/option"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/note"
)

// flagFor has the command's spelling of each option that cures a note.
var flagFor = map[note.Option]string{
	option.Start:         "--start",
	option.Notation:      "--notation",
	option.Mode:          "--as",
	option.RunnersUp:     "--runners-up",
	option.Sentences:     "--sentences",
	option.LeftRecursion: "cyk grammar left-recursion",
	option.Terminals:     "--terminals",
	option.Column:        "--column",
	option.Sheet:         "--sheet",
	option.Encoding:      "--encoding",
	option.Where:         "--where",
	option.By:            "--by",

	limit.Tokens:        "--max-tokens",
	limit.Entries:       "--max-entries",
	limit.Work:          "--max-work",
	limit.Output:        "--max-output",
	limit.Budget:        "--budget",
	limit.Steps:         "--max-steps",
	limit.GrammarSize:   "--max-grammar",
	limit.Symbols:       "--max-symbols",
	limit.Strings:       "--max-strings",
	limit.SearchLength:  "--max-length",
	limit.MachineSize:   "--max-machine",
	limit.TreeDepth:     "--max-depth",
	limit.PatternDepth:  "--max-depth",
	limit.TweetBytes:    "--max-tweet",
	limit.RowBytes:      "--max-row",
	limit.UnpackedBytes: "--max-unpacked",
	limit.LineBytes:     "--max-line",
	limit.AnswerBytes:   "--max-answers",
}

// front spells a cure as a flag, ready to paste into a shell.
var front note.Front = func(cure note.Cure) string {
	return strings.TrimSpace(flagFor[cure.Option] + " " + shellWord(cure.Value))
}

var plainWord = regexp.MustCompile(`^[\pL\pN_./-]*$`)

func shellWord(text string) string {
	if plainWord.MatchString(text) {
		return text
	}
	return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'"
}

// report writes a message to standard error. It may quote users' text.
func report(stderr io.Writer, message string) {
	lines := strings.Split(strings.TrimSpace(message), "\n")
	for n, line := range lines {
		lines[n] = wording.Terminal(line)
	}
	fmt.Fprintln(stderr, "cyk:", strings.Join(lines, "\n"))
}

func reportNotes(cmd *cobra.Command, notes []note.Note) {
	for _, n := range notes {
		label := "note: "
		if n.Kind == note.Warning {
			label = "warning: "
		}
		report(cmd.ErrOrStderr(), label+front.Say(n))
	}
}
