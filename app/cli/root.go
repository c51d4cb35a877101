// Package cli is Fixpoint's command line. It needs no display.
package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"fixpoint/app/internal/headless/minizinc"
	"fixpoint/resources"
)

// The exit statuses.
const (
	exitOK = iota
	exitNotSolved
	exitBadInput
)

// A command returns one of these when it has already said all there is to say.
var (
	errNotSolved = errors.New("not every puzzle was solved")
	errReported  = errors.New("some input was bad")
)

// Streams are a program's standard input, output and error.
type Streams struct {
	In       io.Reader
	Out, Err io.Writer
}

// Main runs a command line, without the program's name, and returns the exit
// status. With no command it calls openWindow, with a file's name or "".
func Main(args []string, streams Streams, openWindow func(file string) error) int {
	return execute(NewCommand(openWindow), args, streams)
}

// MainFiles is Main for a window that also opens a MiniZinc model with its data.
func MainFiles(args []string, streams Streams, openWindow func(files ...string) error) int {
	root := NewCommand(nil)
	root.Args = func(root *cobra.Command, args []string) error {
		if _, rest := minizinc.TakeData(args); len(rest) == 1 && minizinc.HasExtension(rest[0], ".mzn") {
			return nil
		}
		return fileOrMistypedCommand(root, args)
	}
	root.RunE = func(_ *cobra.Command, args []string) error { return openWindow(args...) }
	return execute(root, args, streams)
}

func execute(root *cobra.Command, args []string, streams Streams) int {
	root.SetArgs(append([]string{}, args...)) // cobra takes nil to mean os.Args
	root.SetIn(streams.In)
	root.SetOut(streams.Out)
	root.SetErr(streams.Err)
	switch err := root.Execute(); {
	case err == nil:
		return exitOK
	case errors.Is(err, errNotSolved):
		return exitNotSolved
	case !errors.Is(err, errReported):
		_, _ = fmt.Fprintln(streams.Err, "fixpoint:", err)
	}
	return exitBadInput
}

// NewCommand returns the tree of commands, from which the manual page and the
// shell completions are made too.
func NewCommand(openWindow func(file string) error) *cobra.Command {
	cobra.MousetrapHelpText = "" // a double click on Windows should open the window
	cobra.EnableCommandSorting = false
	root := &cobra.Command{
		Use:   "fixpoint [FILE] [DATA]...",
		Short: "Set, solve and study Sudokus and other constraint problems",
		Long: "Fixpoint sets, rates and solves Sudokus from 4×4 to 100×100, and their variants.\n" +
			"It also solves MiniZinc models and colours graphs, by any mix of propagation,\n" +
			"splitting, learning and local search.\n\n" +
			"With no command it opens its window, on FILE if one is given. A MiniZinc model\n" +
			"may be followed by its DATA. The commands need no display.",
		Example: "  fixpoint generate --grade tough -o puzzle.txt\n" +
			"  fixpoint rate puzzle.txt --steps\n" +
			"  fixpoint solve puzzle.txt -o solved.png\n" +
			"  fixpoint compare --problem sudoku:16 --strategy tabu,random-walk -o out",
		Version:       resources.Release(),
		Args:          fileOrMistypedCommand,
		SilenceUsage:  true,
		SilenceErrors: true,
		RunE: func(_ *cobra.Command, args []string) error {
			return openWindow(append(args, "")[0])
		},
		SuggestionsMinimumDistance: 2,
	}
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return fmt.Errorf("%w; see `%s --help`", err, cmd.CommandPath())
	})
	root.AddCommand(
		newSolveCommand(), newCheckCommand(), newHintCommand(), newRateCommand(), newGenerateCommand(),
		newConvertCommand(), newCompareCommand(), newStrategiesCommand(), newFlatZincCommand(),
	)
	for _, cmd := range root.Commands() {
		cmd.Args = withUsage(cmd.Args)
	}
	root.SetUsageTemplate(strings.ReplaceAll(root.UsageTemplate(), ".LocalFlags.FlagUsages", ".LocalFlags.FlagUsagesWrapped 100"))
	return root
}

// withUsage says what a command takes, where cobra would only count the arguments.
func withUsage(check cobra.PositionalArgs) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if check == nil || check(cmd, args) == nil {
			return nil
		}
		fault := cmd.Name() + " needs a FILE, or - for standard input"
		if len(args) > 0 {
			fault = fmt.Sprintf("%s has no use for the argument %q", cmd.Name(), args[len(args)-1])
		}
		return fmt.Errorf("%s; the usage is `%s`", fault, cmd.UseLine())
	}
}

func fileOrMistypedCommand(root *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	if _, err := os.Stat(args[0]); err != nil {
		if similar := root.SuggestionsFor(args[0]); len(similar) > 0 {
			return fmt.Errorf("there is no command or file %q; did you mean `fixpoint %s`?", args[0], similar[0])
		}
	}
	if len(args) > 1 {
		return fmt.Errorf("%q is not a command, and the window opens one file at a time; see `fixpoint --help`", args[0])
	}
	return nil
}

// interruptible returns a context that the first Ctrl-C cancels, so that a
// command can print what it has. A second one ends the program.
func interruptible(cmd *cobra.Command) (context.Context, context.CancelFunc) {
	ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop)
	return ctx, stop
}
