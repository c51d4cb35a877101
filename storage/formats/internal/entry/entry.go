// Package entry holds what every reader takes and gives. Package formats
// exports its types.
package entry

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fixpoint/solver/sudoku"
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
	shape = strings.ReplaceAll(strings.ToLower(shape), "×", "x")
	if shape == "none" || shape == "0x0" {
		return Options{Latin: true}, nil
	}
	before, after, _ := strings.Cut(shape, "x")
	rows, _ := strconv.Atoi(before)
	columns, _ := strconv.Atoi(after)
	if min(rows, columns) < 1 || max(rows, columns) > sudoku.MaxSide {
		return Options{}, fmt.Errorf("%q is not a box shape: give rows by columns, such as 2x3, or none", shape)
	}
	return Options{Box: sudoku.Box{Rows: rows, Columns: columns}}, nil
}

// Or returns o, with whatever it leaves open taken from other.
func (o Options) Or(other Options) Options {
	if !SettlesBox(o) {
		o.Box, o.Latin = other.Box, other.Latin
	}
	if o.Symbols == "" {
		o.Symbols = other.Symbols
	}
	o.Cages = cmp.Or(o.Cages, other.Cages)
	return o
}

// SettlesBox reports whether the options say what the boxes are.
func SettlesBox(o Options) bool { return o.Latin || o.Box != sudoku.Box{} }

// String describes the options as the answer to a question.
func (o Options) String() string {
	var parts []string
	if o.Latin {
		parts = append(parts, "no boxes (a Latin square)")
	} else if SettlesBox(o) {
		parts = append(parts, fmt.Sprintf("boxes of %d rows by %d columns", o.Box.Rows, o.Box.Columns))
	}
	if o.Symbols != "" {
		parts = append(parts, "symbols "+string(o.Symbols))
	}
	if o.Cages != "" {
		parts = append(parts, "a cage of the top left cell is written "+o.Cages)
	}
	return strings.Join(parts, ", ")
}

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
}

func (e *LineError) Error() string {
	if p, ok := errors.AsType[placed](e.Err); ok {
		return fmt.Sprintf("%s: %v", p.place, e.Err)
	}
	return fmt.Sprintf("line %d: %v", e.Line, e.Err)
}

func (e *LineError) Unwrap() error { return e.Err }

// A placed error lies in something other than lines of text.
type placed struct {
	error
	place string
}

func (p placed) Unwrap() error { return p.error }

// At gives an error its line, and its place if that is not empty.
func At(line int, place string, err error) error {
	if err == nil || line == 0 {
		return err
	}
	if place != "" {
		err = placed{err, place}
	}
	return &LineError{line, err}
}

// A Yield takes a puzzle or an error, and says whether to go on.
type Yield = func(Entry, error) bool

// The following are functions so that they are no part of the exported Entry.

const maxWarnings = 20

// Warn says that something which may be a rule was ignored.
func Warn(e *Entry, format string, args ...any) {
	if len(e.Warnings) < maxWarnings {
		e.Warnings = append(e.Warnings, fmt.Sprintf(format, args...))
	}
}

// Assume says what was decided, and what else it could have been.
func Assume(e *Entry, text string, choices ...Options) {
	e.Assumptions = append(e.Assumptions, Assumption{text, choices})
}

// Omit records a text of the file that the entry does not keep.
func Omit(e *Entry, text string) {
	if e.Omitted == "" && text != "" {
		e.Omitted = fmt.Sprintf("%.40s", strings.TrimSpace(text))
	}
}

// OfferSolution keeps values as the solution if they are one. Files with
// mistakes in their solutions are common, and their puzzles are still good.
func OfferSolution(e *Entry, values []int) bool {
	solves := len(values) == len(e.Puzzle.Givens) && e.Puzzle.Validate() == nil && e.Puzzle.Solves(values)
	if solves {
		e.Solution = values
	}
	return solves
}

// Extends reports whether a grid has all the givens of another.
func Extends(values, givens []int) bool {
	return slices.EqualFunc(values, givens, func(value, given int) bool { return given == 0 || given == value })
}
