package main

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

func init() {
	cobra.EnableCommandSorting = false
	cobra.AddTemplateFunc("flagSections", flagSections)
}

// addCommands adds all commands, in the groups and the order of the help.
func addCommands(root *cobra.Command) {
	for _, group := range []struct {
		title    string
		commands []*cobra.Command
	}{
		{"Parsing", []*cobra.Command{newParseCommand(), newServeCommand(), newTagCommand()}},
		{"Coursework", []*cobra.Command{newGrammarCommand(), newPDACommand(), newWorksheetCommand(), newGradeCommand()}},
		{"Files of tweets", []*cobra.Command{newCorpusCommand(), newSearchCommand(), newSketchCommand()}},
		{"Models", []*cobra.Command{newEvalCommand(), newTrainCommand()}},
	} {
		root.AddGroup(&cobra.Group{ID: group.title, Title: group.title + ":"})
		for _, command := range group.commands {
			command.GroupID = group.title
			root.AddCommand(command)
		}
	}
}

// usageTemplate is cobra's own, with a command's flags listed in sections.
func usageTemplate(root *cobra.Command) string {
	return strings.Replace(root.UsageTemplate(), "Flags:\n{{.LocalFlags.FlagUsages | trimTrailingWhitespaces}}", "{{flagSections .}}", 1)
}

// everydayFlags come first in the help, in this order, where a command has many flags.
var everydayFlags = []string{"grammar", "by", "where", "column", "sort", "top", "check", "parsed", "pass", "fail", "form", "max-length", "frequency", "show", "trees", "layout", "algorithm", "sentences", "format", "output"}

// flagSections lists the everyday flags, then the others, then the limits.
func flagSections(cmd *cobra.Command) string {
	const fewFlags = 10
	var limits, others []*pflag.Flag
	cmd.LocalFlags().VisitAll(func(flag *pflag.Flag) {
		if strings.HasPrefix(flag.Usage, "limit on") {
			limits = append(limits, flag)
		} else {
			others = append(others, flag)
		}
	})
	if len(others) <= fewFlags {
		return strings.TrimSpace(flagSection("Flags", others) + flagSection("Limits", limits))
	}
	var everyday []*pflag.Flag
	for _, name := range everydayFlags {
		if at := slices.IndexFunc(others, func(flag *pflag.Flag) bool { return flag.Name == name }); at >= 0 {
			everyday = append(everyday, others[at])
			others = slices.Delete(others, at, at+1)
		}
	}
	return strings.TrimSpace(flagSection("Flags", everyday) + flagSection("More flags", others) + flagSection("Limits", limits))
}

func flagSection(title string, flags []*pflag.Flag) string {
	if len(flags) == 0 {
		return ""
	}
	set := &pflag.FlagSet{}
	for _, flag := range flags {
		set.AddFlag(flag)
	}
	return title + ":\n" + set.FlagUsages() + "\n"
}
