package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"slices"
	"syscall"

	"github.com/spf13/cobra"

	"fixpoint/app/internal/headless/minizinc"
	"fixpoint/storage"
)

// modelFlags complete a model or a graph.
type modelFlags struct {
	assignments []string
	colours     int
}

func (f *modelFlags) register(cmd *cobra.Command) {
	cmd.Flags().StringArrayVarP(&f.assignments, "define", "D", nil, "give a .mzn model data, as an `ASSIGNMENT` such as n=8; may be repeated")
	cmd.Flags().IntVar(&f.colours, "colours", 0, "colour a .col graph with at most `K` colours (default as few as can be)")
}

// open opens a model with its data, or else one file of puzzles. NeedsSudoku says
// that the command, as it was given, has no use for a model.
func (f *modelFlags) open(cmd *cobra.Command, puzzles *inputFlags, paths []string, needsSudoku bool) (*input, error) {
	model := slices.IndexFunc(paths, minizinc.IsModelFile)
	reading, err := f.reading(puzzles, paths)
	switch {
	case err != nil:
		return nil, err
	case model < 0 && len(paths) > 1:
		return nil, errors.New("give one FILE, or a .mzn model with its data")
	case model < 0 || reading.TakesGrid(needsSudoku || puzzles.given(), miniZincSetting()):
		if err := f.refuse(cmd); err != nil {
			return nil, err
		}
		return puzzles.openAs(cmd, paths[0], reading)
	case puzzles.given():
		return nil, fmt.Errorf("--box, --symbols and --cages are for puzzles, and %s is a model", paths[model])
	}
	options, err := f.options(cmd)
	if err != nil {
		return nil, err
	}
	ctx, stop := interruptible(cmd)
	defer stop()
	sheet, err := options.Open(ctx, paths...)
	switch {
	case ctx.Err() != nil:
		return nil, stoppedReading(cmd, paths[model])
	case err != nil && reading == minizinc.EitherWay:
		return nil, fmt.Errorf("%w\nTo read only the Sudoku in %s, give it on standard input", err, paths[model])
	}
	return &input{name: paths[model], model: &sheet, stderr: cmd.ErrOrStderr()}, err
}

// reading looks for a Sudoku in a model's file, unless that comes with data.
func (f *modelFlags) reading(puzzles *inputFlags, paths []string) (minizinc.Reading, error) {
	options, err := puzzles.options()
	if err != nil || len(paths) > 1 || len(f.assignments) > 0 {
		return minizinc.AsModel, err
	}
	return minizinc.ReadingOf(paths[0], options), nil
}

// openAs opens a file of puzzles, and warns if that passes over a model.
func (f *inputFlags) openAs(cmd *cobra.Command, path string, reading minizinc.Reading) (*input, error) {
	in, err := f.open(cmd, path)
	if err != nil || reading != minizinc.EitherWay {
		return in, err
	}
	in.say("warning: " + minizinc.ModelIgnored)
	if _, err := minizinc.Find(miniZincSetting()); err != nil {
		in.say("note: " + err.Error())
	}
	in.dropped = "the model"
	return in, nil
}

func (f *modelFlags) options(cmd *cobra.Command) (minizinc.Options, error) {
	if cmd.Flags().Changed("colours") && f.colours < 1 {
		return minizinc.Options{}, fmt.Errorf("--colours must be at least 1, not %d", f.colours)
	}
	return minizinc.Options{
		Setting: miniZincSetting(), Assignments: f.assignments, Colours: f.colours,
		Warn: func(text string) { cmd.PrintErrln("fixpoint:", text) },
	}, nil
}

func stoppedReading(cmd *cobra.Command, path string) error {
	cmd.PrintErrf("fixpoint: %s: stopped before it was read\n", path)
	return errNotSolved
}

// refuse is for an input that is no model's file.
func (f *modelFlags) refuse(cmd *cobra.Command) error {
	if len(f.assignments) > 0 || cmd.Flags().Changed("colours") {
		return errors.New("-D is for a .mzn file, and --colours for a .col file")
	}
	return nil
}

// refuseOverwrite protects a model's files, which no format can replace.
func (in *input) refuseOverwrite(output string, paths []string) error {
	if in.model != nil && slices.ContainsFunc(paths, func(path string) bool { return isSameFile(path, output) }) {
		return fmt.Errorf("-o would overwrite %s, which is the input", output)
	}
	return nil
}

// miniZincSetting is the program that was chosen in the window, if any.
func miniZincSetting() string {
	folder, err := storage.DefaultFolder()
	if err != nil {
		return ""
	}
	settings, _ := storage.NewStore(folder).Settings() // without them, MiniZinc is searched for
	return settings.MiniZinc
}

// problemName says in a sentence what a sheet holds in place of a Sudoku.
func problemName(sheet storage.Sheet) string {
	switch {
	case sheet.Model == nil:
		return sheet.Problem
	case sheet.Model.Language == storage.Graph:
		return "a graph"
	}
	return "a model"
}

// compiled returns a session's sheet ready to solve: its model may have been
// saved while it was being edited.
func compiled(sheet storage.Sheet) (storage.Sheet, error) {
	if sheet.Model == nil || sheet.Model.Language != storage.MiniZinc || sheet.Model.Flat != "" {
		return sheet, nil
	}
	tool, err := minizinc.Find(miniZincSetting())
	if err != nil {
		return sheet, err
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	source, err := tool.Compile(ctx, sheet.Model.Source)
	sheet.Model = &storage.Model{Source: source}
	return sheet, err
}
