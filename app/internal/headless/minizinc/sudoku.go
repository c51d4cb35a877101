package minizinc

import (
	"errors"
	"os"
	"slices"

	"fixpoint/storage"
	"fixpoint/storage/formats"
)

// A .mzn by itself may be a model, a Sudoku's grid, or a model with such a grid
// for its data. This file tells them apart.

// ModelIgnored is the warning for a model that is read only for its grid.
const ModelIgnored = "only the array that looks like a Sudoku is read, and the model's variables and constraints are ignored"

// A Reading is a way to take a file that comes without data.
type Reading int

// The readings.
const (
	// AsModel is for a file without a Sudoku's grid.
	AsModel Reading = iota
	// AsSudoku is for a grid with no model about it.
	AsSudoku
	// EitherWay is for a model that holds a grid. To read that alone calls for ModelIgnored.
	EitherWay
)

// ReadingOf looks into a model's file. Whatever keeps it from being read is left for Open to report.
func ReadingOf(path string, o formats.Options) Reading {
	// A pipe could not be read a second time.
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() || !HasExtension(path, ".mzn") || !holdsSudoku(path, o) {
		return AsModel
	}
	source, err := ReadFiles(path)
	if err != nil {
		return AsModel
	}
	if slices.ContainsFunc(append(source.Includes, storage.File{Text: source.Text}), statesProblem) {
		return EitherWay
	}
	return AsSudoku
}

// TakesGrid settles a reading. A model is passed over for its grid only if the
// caller has use for nothing but a Sudoku, or if there is no MiniZinc to compile it.
func (r Reading) TakesGrid(needsSudoku bool, setting string) bool {
	if r != EitherWay {
		return r == AsSudoku
	}
	_, err := Find(setting)
	return needsSudoku || err != nil
}

func holdsSudoku(path string, o formats.Options) bool {
	file, err := os.Open(path) //nolint:gosec // the user's own file
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }() // it was only read
	for _, err := range formats.Read(file, o) {
		_, ambiguous := errors.AsType[*formats.AmbiguityError](err)
		return err == nil || ambiguous
	}
	return false
}

// statesProblem reports whether a file has a variable or a constraint.
func statesProblem(file storage.File) bool {
	for token := range tokens(file.Text) {
		if token == "var" || token == "any" || token == "constraint" {
			return true
		}
	}
	return false
}
