// Package formats reads and writes the files in which people keep puzzles.
//
// [Read] recognises a format by content, never by name. What it cannot be sure
// of, it either states as an [Assumption] or refuses with an [AmbiguityError].
package formats

import (
	"fmt"
	"slices"

	"fixpoint/storage/formats/internal/cage"
	"fixpoint/storage/formats/internal/entry"
)

// An Entry is one puzzle of a file: the Puzzle, with its Title, its Symbols
// and, if the file holds a correct one, its Solution. Line and Place say where
// it starts. Warnings name rules that were ignored, Assumptions what the reader
// had to decide, and Omitted the first other thing that was passed over.
//
// As JSON it is Fixpoint's own object.
type Entry = entry.Entry

// Options settle what a file leaves open: the shape of a Box, or that the grid
// is Latin and has none; its Symbols; and how its Cages are listed. The zero
// value settles nothing. Or fills in what is open from other options.
type Options = entry.Options

// An Assumption is something that a file left open and the reader decided. Its
// Text says what, and its Choices list the readings that are as good.
type Assumption = entry.Assumption

// An AmbiguityError refuses a puzzle that needs [Options] to be read. Its
// Choices list likely answers. If there are none, the symbols must be given.
type AmbiguityError = entry.AmbiguityError

// A LineError refuses the puzzle at a Line, because of Err. Reading goes on
// after it.
type LineError = entry.LineError

// ParseBox returns the options for a box shape such as "2x3", or for "none".
func ParseBox(shape string) (Options, error) { return entry.ParseBox(shape) }

// ParseCages returns the options for a way to list cages, such as "sum:0,0".
func ParseCages(form string) (Options, error) {
	if !slices.ContainsFunc(cage.Forms, func(f cage.Form) bool { return f.String() == form }) {
		return Options{}, fmt.Errorf("%q is not a way to list cages: write a cage of just the top left cell, such as sum:0,0 or 1,1:sum", form)
	}
	return Options{Cages: form}, nil
}
