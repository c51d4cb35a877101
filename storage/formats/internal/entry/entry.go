// Package entry holds what every reader takes and gives. Package formats has a
// public twin of each type, which documents its fields.
package entry

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fixpoint/solver/sudoku"
)

// An Entry is one puzzle of a file.
type Entry struct {
	Puzzle      sudoku.Puzzle
	Solution    []int
	Title       string
	Author      string
	Text        string
	Symbols     sudoku.Symbols
	Line        int
	Place       string
	Warnings    []string
	Assumptions []Assumption
	Omitted     string
	Attempt     sudoku.Attempt
}

// Options settle what a file leaves open. The zero value settles nothing.
type Options struct {
	Box     sudoku.Box
	Latin   bool
	Symbols sudoku.Symbols
	Cages   string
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
	if !o.SettlesBox() {
		o.Box, o.Latin = other.Box, other.Latin
	}
	if o.Symbols == "" {
		o.Symbols = other.Symbols
	}
	o.Cages = cmp.Or(o.Cages, other.Cages)
	return o
}

// SettlesBox reports whether the options say what the boxes are.
func (o Options) SettlesBox() bool { return o.Latin || o.Box != sudoku.Box{} }

// String describes the options as the answer to a question.
func (o Options) String() string {
	var parts []string
	if o.Latin {
		parts = append(parts, "no boxes (a Latin square)")
	} else if o.SettlesBox() {
		parts = append(parts, fmt.Sprintf("boxes of %d rows by %d columns", o.Box.Rows, o.Box.Columns))
	}
	if o.Symbols != "" {
		parts = append(parts, "symbols "+string(o.Symbols))
	}
	if o.Cages != "" {
		parts = append(parts, cagesInWords(o.Cages))
	}
	return strings.Join(parts, ", ")
}

func cagesInWords(form string) string {
	names := map[string]string{
		"sum": "the sum", "count": "the count",
		"0": "cells numbered from 0", "1": "cells numbered from 1",
		"0,0": "rows and columns from 0", "1,1": "rows and columns from 1",
		"00": "two-digit cells from 00", "11": "two-digit cells from 11",
	}
	parts := strings.Split(form, ":")
	for i, part := range parts {
		parts[i] = cmp.Or(names[part], part)
	}
	return strings.Join(parts, ", then ")
}

// An Assumption is something that a file left open and the reader decided.
type Assumption struct {
	Text    string
	Choices []Options
}

// An AmbiguityError refuses a puzzle that needs [Options] to be read.
type AmbiguityError struct {
	Text    string
	Choices []Options
}

func (e *AmbiguityError) Error() string { return e.Text }

// A LineError refuses one puzzle of a file. Reading goes on after it.
type LineError struct {
	Line  int
	Err   error
	Place string
}

func (e *LineError) Error() string {
	return fmt.Sprintf("%s: %v", cmp.Or(e.Place, fmt.Sprint("line ", e.Line)), e.Err)
}

func (e *LineError) Unwrap() error { return e.Err }

// At gives an error its line, and its place if that is not empty.
func At(line int, place string, err error) error {
	if err == nil || line == 0 {
		return err
	}
	return &LineError{line, err, place}
}

// A Yield takes a puzzle or an error, and says whether to go on.
type Yield = func(Entry, error) bool

const maxWarnings = 20

// Warn says that something which may be a rule was ignored.
func (e *Entry) Warn(format string, args ...any) {
	if len(e.Warnings) >= maxWarnings {
		return
	}
	if text := fmt.Sprintf(format, args...); !slices.Contains(e.Warnings, text) {
		e.Warnings = append(e.Warnings, text)
	}
}

// WarnOfKey says that a member of an object was ignored.
func (e *Entry) WarnOfKey(key string) { e.Warn("%.40q is ignored: Fixpoint has no such rule", key) }

// WarnOfDrawings gives the one notice that a puzzle with drawings has.
func (e *Entry) WarnOfDrawings() {
	if len(e.Puzzle.Drawings) > 0 {
		e.Warn("its drawings are shown, but any rule that they stand for is not enforced")
	}
}

// HasRegions reports whether the puzzle has boxes or regions.
func (e *Entry) HasRegions() bool { return e.Puzzle.Regions != nil || e.Puzzle.Box != sudoku.Box{} }

// SetText keeps a statement of the rules, unless it is the one that the puzzle
// would be given anyway. So it goes on following the rules as they are edited.
func (e *Entry) SetText(text string) {
	if e.Text = strings.TrimSpace(text); e.Puzzle.ValidateShape() == nil && e.Text == e.Puzzle.RulesText() {
		e.Text = ""
	}
}

// Assume says what was decided, and what else it could have been.
func (e *Entry) Assume(text string, choices ...Options) {
	e.Assumptions = append(e.Assumptions, Assumption{text, choices})
}

// Omit records a text of the file that the entry does not keep.
func (e *Entry) Omit(text string) {
	if e.Omitted == "" && text != "" {
		e.Omitted = fmt.Sprintf("%.40s", strings.TrimSpace(text))
	}
}

// OfferSolution keeps values as the solution if they are one. Files with
// mistakes in their solutions are common, and their puzzles are still good.
func (e *Entry) OfferSolution(values []int) bool {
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
