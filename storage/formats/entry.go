package formats

import (
	"cmp"
	"fmt"
	"slices"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cage"
	"fixpoint/storage/formats/internal/entry"
)

// An Entry is one puzzle of a file.
type Entry struct {
	Puzzle sudoku.Puzzle
	// Solution is nil unless the file also holds a correct one.
	Solution []int
	Title    string
	// Symbols is the alphabet that the values are written in.
	Symbols sudoku.Symbols
	// Line is where the puzzle starts, from 1, or 0 in a file without lines.
	Line int
	// Place names that spot where it is not a line of text, as in
	// `sheet "Monday", cell B2`.
	Place string
	// Warnings name what the file holds and Fixpoint ignores, such as a rule.
	Warnings    []string
	Assumptions []Assumption
	// Omitted names the first thing near the puzzle that is no rule and was not
	// kept, such as a comment or a rating. It is empty if there is none.
	Omitted string
	Author  string
	// Text is the setter's own statement of the rules. If it is empty, the
	// puzzle's RulesText stands for it.
	Text string
	// Attempt is what a player has written in the grid. Only JSON holds it.
	Attempt sudoku.Attempt
}

// MarshalJSON writes the entry as Fixpoint's JSON object.
func (e Entry) MarshalJSON() ([]byte, error) { return e.internal().MarshalJSON() }

// UnmarshalJSON reads Fixpoint's JSON object. Unlike [Read] it accepts a
// puzzle that is half drawn, and asks only that it pass ValidateShape.
func (e *Entry) UnmarshalJSON(data []byte) error {
	var read entry.Entry
	err := read.UnmarshalJSON(data)
	*e = exportEntry(read)
	return err
}

// Options settle what a file leaves open. The zero value settles nothing.
type Options struct {
	// Box is the shape of the boxes.
	Box sudoku.Box
	// Latin says that there are no boxes.
	Latin bool
	// Symbols is the alphabet of a grid that has one symbol for each value.
	Symbols sudoku.Symbols
	// Cages is how a list of cages would give one that holds just the top left
	// cell, such as "sum:0,0" or "1,1:sum".
	Cages string
}

// ParseBox returns the options for a box shape such as "2x3", or for "none".
func ParseBox(shape string) (Options, error) {
	o, err := entry.ParseBox(shape)
	return Options(o), err
}

// ParseCages returns the options for a way to list cages, such as "sum:0,0".
func ParseCages(form string) (Options, error) {
	if !slices.ContainsFunc(cage.Forms, func(f cage.Form) bool { return f.String() == form }) {
		return Options{}, fmt.Errorf("%q is not a way to list cages: write a cage of just the top left cell, such as sum:0,0 or 1,1:sum", form)
	}
	return Options{Cages: form}, nil
}

// Or returns o, with whatever it leaves open taken from other.
func (o Options) Or(other Options) Options { return Options(entry.Options(o).Or(entry.Options(other))) }

// String describes the options as the answer to a question.
func (o Options) String() string { return entry.Options(o).String() }

// An Assumption is something that a file left open and the reader decided.
type Assumption struct {
	Text string
	// Choices lists the readings that are as good, the assumed one first. It
	// is empty when there is nothing to ask.
	Choices []Options
}

// An AmbiguityError refuses a puzzle that needs [Options] to be read.
type AmbiguityError struct {
	Text string
	// Choices lists likely answers. If it is empty, the symbols must be given.
	Choices []Options
}

func (e *AmbiguityError) Error() string { return e.Text }

// A LineError refuses one puzzle of a file. Reading goes on after it.
type LineError struct {
	Line int
	Err  error
	// Place is as in an Entry.
	Place string
}

func (e *LineError) Error() string {
	return fmt.Sprintf("%s: %v", cmp.Or(e.Place, fmt.Sprint("line ", e.Line)), e.Err)
}

func (e *LineError) Unwrap() error { return e.Err }
