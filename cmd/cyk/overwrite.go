package main

import (
	"fmt"
	"io/fs"
	"os"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/cyklab/cyklab/internal/files/folder"
	"github.com/cyklab/cyklab/internal/model"
)

// textArgument marks a command whose last argument, TEXT, is never a file. All
// other arguments of all commands count as inputs, so a new command is guarded too.
var textArgument = regexp.MustCompile(`TEXT\]?$`)

// refuseOverwriting runs before every command. It returns an error if the
// output is one of the files that the command reads, under whatever name.
func refuseOverwriting(cmd *cobra.Command, args []string) error {
	output := cmd.Flags().Lookup("output")
	if output == nil || output.Value.String() == "" || output.Value.String() == "-" {
		return nil
	}
	for _, path := range modelFilesOr(output.Value.String()) {
		written, err := os.Stat(path)
		if err != nil || !written.Mode().IsRegular() {
			continue
		}
		if slices.ContainsFunc(inputsOf(cmd, args), func(read fs.FileInfo) bool { return os.SameFile(read, written) }) {
			return fmt.Errorf("%s is being read, and would be lost: give -o another file", path)
		}
	}
	return nil
}

// inputsOf returns the files that a command line names for reading, and standard input.
func inputsOf(cmd *cobra.Command, args []string) (inputs []fs.FileInfo) {
	if words := strings.Fields(cmd.Use); textArgument.MatchString(cmd.Use) && len(args) == len(words)-1 {
		args = args[:len(args)-1]
	}
	var paths []string
	for _, arg := range args {
		paths = append(paths, modelFilesOr(arg)...)
		if !holdsModel(arg) {
			treebank, _ := folder.Files(arg) // the command itself reports a bad path
			paths = append(paths, treebank...)
		}
	}
	for _, name := range []string{"grammar", "tagger", "check", "lexicon", "parsed"} {
		for _, path := range valuesOf(cmd.Flags().Lookup(name)) {
			paths = append(paths, modelFilesOr(path)...)
		}
	}
	for _, path := range paths {
		if info, err := os.Stat(path); err == nil {
			inputs = append(inputs, info)
		}
	}
	if stdin, ok := cmd.InOrStdin().(*os.File); ok {
		if info, err := stdin.Stat(); err == nil {
			inputs = append(inputs, info)
		}
	}
	return inputs
}

// valuesOf returns what the user gave for a flag, which may be nil.
func valuesOf(flag *pflag.Flag) []string {
	if flag == nil || !flag.Changed {
		return nil
	}
	if list, ok := flag.Value.(pflag.SliceValue); ok {
		return list.GetSlice()
	}
	return []string{flag.Value.String()}
}

// modelFilesOr returns the two files of a model if path could name one, or else path.
func modelFilesOr(path string) []string {
	if !model.IsAt(path) {
		return []string{path}
	}
	weights, rules := model.Files(path)
	return []string{weights, rules}
}

func holdsModel(path string) bool {
	weights, _ := model.Files(path)
	_, err := os.Stat(weights)
	return err == nil
}
