// Command cyk parses texts with context-free grammars, and answers what a
// syntax course asks about them. Run "cyk help" for its commands.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"

	"github.com/spf13/cobra"

	_ "github.com/cyklab/cyklab/cmd/cyk/internal/warmheap" // for a quick start
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/note"
)

func main() {
	handleSignals()
	os.Exit(run(context.Background(), os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

// errRejected ends a command with the exit status 1, and no message.
var errRejected = errors.New("rejected")

// run runs one command line and returns its exit status.
func run(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	root := newRootCommand()
	root.SetArgs(args)
	root.SetIn(stdin)
	root.SetOut(stdout)
	root.SetErr(stderr)
	cmd, err := root.ExecuteContextC(ctx)
	switch {
	case err == nil:
		return 0
	case errors.Is(err, errRejected):
		return 1
	default:
		report(stderr, frontOf(cmd).Reword(err).Error())
		return 2
	}
}

func newRootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "cyk",
		Short: "CYK parsing for coursework, notebooks and tweets",
		Long: `CYK parsing for coursework, notebooks and tweets.

The exit status is 0, 1 if parse, pump or pda run rejects an input, and 2 on an error.`,
		Example: `  cyk parse "The girl wrote an essay!"
  cyk parse -g "S → aSb | ε" aabb
  cyk grammar cnf examples/sipser.cfg --steps
  cyk corpus data/tweets.csv -o report.html
  cyk serve`,
		SilenceErrors: true,
		SilenceUsage:  true,
		PersistentPreRunE: func(cmd *cobra.Command, args []string) error {
			cmd.SetContext(note.WithFront(cmd.Context(), frontOf(cmd)))
			return refuseOverwriting(cmd, args)
		},
	}
	if info, ok := debug.ReadBuildInfo(); ok {
		root.Version = info.Main.Version
	}
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return fmt.Errorf("%w\nSee %s --help. Put -- before a text that starts with a dash", err, cmd.CommandPath())
	})
	root.SetUsageTemplate(usageTemplate(root))
	addCommands(root)
	return root
}

// arguments checks the number of a command's arguments; maximum is -1 for any number.
func arguments(fewest, maximum int) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		switch {
		case len(args) < fewest:
			return fmt.Errorf("an argument is missing\nUsage: %s", cmd.UseLine())
		case maximum >= 0 && len(args) > maximum:
			return fmt.Errorf("%s is one argument too many; put quotes round a text with spaces\nUsage: %s", wording.Quote(args[maximum]), cmd.UseLine())
		}
		return nil
	}
}

// group makes cmd a command that only holds others.
func group(cmd *cobra.Command, subcommands ...*cobra.Command) *cobra.Command {
	cmd.AddCommand(subcommands...)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if len(args) > 0 {
			return fmt.Errorf("unknown command %s; see %s --help", wording.Quote(args[0]), cmd.CommandPath())
		}
		return cmd.Help()
	}
	return cmd
}
