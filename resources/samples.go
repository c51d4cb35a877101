package resources

import (
	"embed"
	"io/fs"

	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats"
)

// The samples come from Fixpoint's own generator, and are ordinary puzzle files.
//
//go:embed samples/*.json
var sampleFiles embed.FS

// A Sample is a puzzle that comes with the program.
type Sample struct {
	Title  string
	Puzzle sudoku.Puzzle
	// Strategy is the one to open it with.
	Strategy solver.Strategy
}

// Samples returns fresh copies of the sample puzzles. The first is the one to
// greet a new user with.
func Samples() []Sample {
	names, _ := fs.Glob(sampleFiles, "samples/*.json") // the pattern is well formed
	samples := make([]Sample, len(names))
	for i, name := range names {
		var entry formats.Entry
		data, _ := sampleFiles.ReadFile(name) // it is compiled in
		if err := entry.UnmarshalJSON(data); err != nil {
			panic(err)
		}
		samples[i] = Sample{Title: entry.Title, Puzzle: entry.Puzzle}
	}
	// The default strategy settles a 9×9 without a move, which shows no hybrid.
	samples[0].Strategy, _ = solver.Preset("hybrid") // it is built in
	return samples
}
