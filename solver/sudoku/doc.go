// Package sudoku describes Sudoku puzzles of any shape and their variants. It
// turns a puzzle into a constraint model, judges it, and generates new ones.
//
// Cells are numbered from 0, row by row. Values run from 1, and 0 is a blank.
//
// A file's name begins with its job:
//
//   - puzzle: the [Puzzle], its rules and its plain checker
//   - model: the puzzle as constraints
//   - clue: one clue by itself, for a [Monitor] and [Puzzle.Combinations]
//   - check: the verdict of [Check], and what follows from it
//   - logic: hints and ratings, by a person's techniques
//   - generate: new puzzles from a [Recipe]
package sudoku
