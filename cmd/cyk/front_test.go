package main

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/note"
)

// A new option must get a flag, or the command's messages would lose their cure.
func TestEveryOptionHasAFlagThatSomeCommandTakes(t *testing.T) {
	declarations := contentOf(t, "../../internal/option/option.go") + contentOf(t, "../../internal/limit/limit.go")
	options := regexp.MustCompile(`note\.Option = "(.*)"`).FindAllStringSubmatch(declarations, -1)
	if len(options) < len(flagsFor) {
		t.Fatalf("found only %d options", len(options))
	}
	flags := strings.Fields(strings.Join(flagLines(newRootCommand()), " "))
	for _, match := range options {
		cure := note.Cure{Option: note.Option(match[1])}
		flag, _, _ := strings.Cut(flagsFor[cure.Option], " ")
		flag, _, _ = strings.Cut(flag, "=")
		if !slices.Contains(flags, flag) && frontOf(newRootCommand())(cure) == "" {
			t.Errorf("%s has no flag", cure.Option)
		}
	}
}

func TestACureIsReadyToPaste(t *testing.T) {
	expectRun(t, []string{"parse", "-g", "<a> ::= x\n<the 'whole'> ::= <a> <a>", "x"}, "", 0, `use --start 'the '\''whole'\'''.`)
}

func TestAFlagThatTheCommandLacksIsNotOffered(t *testing.T) {
	expectRun(t, []string{"grammar", "pump", anbn, strings.Repeat("a", 2001)}, "", 2, "past the limit of 2,000 tokens\n")
}
