// Package export writes puzzles, problems and their solutions in any format,
// for the commands and the window alike.
package export

import (
	"errors"
	"fmt"
	"io"
	"iter"
	"slices"

	"fixpoint/storage"
	"fixpoint/widgets/render"
)

// Content says what to write of each sheet.
type Content int

// The contents.
const (
	Puzzle Content = iota
	Solution
	Both
)

// Options say how to export.
type Options struct {
	// Format is a format's name. File takes it from the extension if it is empty.
	Format  string
	Content Content
	Paper   render.Paper
	// PerPage is 1, 2, 4 or 6, and 0 stands for 1.
	PerPage int
	// OnPaper lays a picture out as a page, as a PDF always is.
	OnPaper bool
	// Evaluate is needed only for a model's own output.
	Evaluate Evaluator
}

// ErrNoSolution is returned when only solutions are wanted and there is none.
var ErrNoSolution = errors.New("there is no solution to write")

// A Source yields the sheets to export. An error abandons the export.
type Source = iter.Seq2[storage.Sheet, error]

// Sheets returns a source of the given sheets.
func Sheets(sheets ...storage.Sheet) Source {
	return func(yield func(storage.Sheet, error) bool) {
		for _, sheet := range sheets {
			if !yield(sheet, nil) {
				return
			}
		}
	}
}

// File exports to a file. If it fails, an existing file stays as it was. The
// warnings say what was left out.
func File(path string, sheets Source, o Options) (warnings []string, err error) {
	format, err := Choose(path, o)
	if err != nil {
		return nil, err
	}
	o.Format = format.Name
	err = storage.WriteFile(path, func(w io.Writer) (err error) {
		warnings, err = Write(w, sheets, o)
		return err
	})
	return warnings, err
}

// Write exports to a stream, as the sheets come if the format allows.
func Write(w io.Writer, sheets Source, o Options) (warnings []string, err error) {
	format, err := Choose("", o)
	if err != nil {
		return nil, err
	}
	return run(format, sheets, o, func(j *job, sheets iter.Seq[storage.Sheet]) error { return format.write(j, w, sheets) })
}

// run gives some sheets to a job's work, and says how that went.
func run(format Format, sheets Source, o Options, work func(*job, iter.Seq[storage.Sheet]) error) (warnings []string, err error) {
	if format.SourceOnly && o.Content == Solution {
		o.Content = Both // or the want of a solution would be an error
	}
	j := &job{Options: o, format: format}
	err = work(j, j.tally(sheets))
	switch {
	case j.err != nil:
		return nil, j.err
	case j.sheets == 0:
		return nil, errors.New("there is nothing to write")
	case o.Content == Solution && j.unsolved == j.sheets:
		return nil, ErrNoSolution
	case err != nil:
		return nil, err
	case o.Content != Puzzle && j.unsolved > 0 && !format.SourceOnly:
		j.warn(fmt.Sprintf("for want of a solution, only the puzzle is written for %d of %d", j.unsolved, j.sheets))
	}
	return j.warnings, nil
}

// A job is one export in progress.
type job struct {
	Options
	format           Format
	sheets, unsolved int
	warnings         []string
	// err is why the sheets ended early.
	err error
}

func (j *job) warn(text string) {
	if !slices.Contains(j.warnings, text) {
		j.warnings = append(j.warnings, text)
	}
}

// tally counts the sheets, and takes from each a solution that is not wanted.
func (j *job) tally(sheets Source) iter.Seq[storage.Sheet] {
	return func(yield func(storage.Sheet) bool) {
		for sheet, err := range sheets {
			if j.err = err; err == nil {
				j.err = j.check(sheet)
			}
			if j.err != nil {
				return
			}
			if j.sheets++; j.Content == Puzzle || len(sheet.Solution) == 0 {
				sheet.Solution = nil
				j.unsolved++
			}
			if !yield(sheet) {
				return
			}
		}
	}
}

func (j *job) check(sheet storage.Sheet) error {
	if j.format.Takes(sheet) {
		if sheet.Problem != "" {
			return nil
		}
		return sheet.Puzzle.ValidateShape()
	}
	if j.format.languages != nil {
		return fmt.Errorf("the %s format cannot hold %s", j.format.Name, kindOf(sheet))
	}
	return fmt.Errorf("the %s format holds only Sudokus: write %s as text, CSV, JSON, a picture or a session", j.format.Name, kindOf(sheet))
}
