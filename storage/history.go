package storage

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"reflect"
	"slices"

	"fixpoint/solver"
	"fixpoint/solver/problems"
	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats"
)

// How much of the undo history is saved, in each direction.
const (
	maxSteps     = 2000
	maxStepBytes = 16 << 20
)

// A change turns one sheet into another, and holds only what differs. From
// nothing, it is a whole sheet.
type change struct {
	// Puzzle, Problem, Model or Revision is set when the rules differ, and Givens
	// when only they do.
	Puzzle   *formats.Entry  `json:"puzzle,omitempty"`
	Problem  string          `json:"problem,omitempty"`
	Model    *Source         `json:"model,omitempty"`
	Revision *revision       `json:"revision,omitempty"`
	Givens   map[int]int     `json:"givens,omitempty"`
	Title    *string         `json:"title,omitempty"`
	Author   *string         `json:"author,omitempty"`
	Text     *string         `json:"text,omitempty"`
	Symbols  *sudoku.Symbols `json:"symbols,omitempty"`
	// An empty list or 0 clears a cell, and an empty list the solution.
	Marks       map[int][]int `json:"marks,omitempty"`
	CornerMarks map[int][]int `json:"cornerMarks,omitempty"`
	Colours     map[int]int   `json:"colours,omitempty"`
	Entries     map[int]int   `json:"entries,omitempty"`
	Solution    *[]int        `json:"solution,omitempty"`
	// Declared takes the place of Solution for a model that has FlatZinc.
	Declared []int `json:"declared,omitzero"`
}

func difference(from, to Sheet) change {
	same := func(a, b int) bool { return a == b }
	c := change{
		Marks:       changedCells(from.Marks, to.Marks, slices.Equal, []int{}),
		CornerMarks: changedCells(from.CornerMarks, to.CornerMarks, slices.Equal, []int{}),
		Colours:     changedCells(from.Colours, to.Colours, same, 0),
		Entries:     changedCells(from.Entries, to.Entries, same, 0),
	}
	rules := from.Puzzle
	rules.Givens = to.Puzzle.Givens
	switch {
	case to.Model != nil && !to.Model.equal(from.Model):
		if from.Model != nil {
			c.Revision = revise(from.Model.Source, to.Model.Source)
		}
		if c.Revision == nil {
			c.Model = &to.Model.Source
		}
	case to.Problem != "" && to.Problem != from.Problem:
		c.Problem = to.Problem
	case to.Problem != "":
	case from.Problem != "" || !rules.Equal(to.Puzzle):
		c.Puzzle = &formats.Entry{Puzzle: to.Puzzle}
	default:
		c.Givens = map[int]int{}
		for cell, value := range to.Puzzle.Givens {
			if value != from.Puzzle.Givens[cell] {
				c.Givens[cell] = value
			}
		}
	}
	if to.Title != from.Title {
		c.Title = &to.Title
	}
	if to.Author != from.Author {
		c.Author = &to.Author
	}
	if to.Text != from.Text {
		c.Text = &to.Text
	}
	if to.Symbols != from.Symbols {
		c.Symbols = &to.Symbols
	}
	if changed := !slices.Equal(to.Solution, from.Solution); changed || c.Model != nil || c.Revision != nil {
		if declared := to.Model.toDeclared(to.Solution); declared != nil {
			c.Declared = declared[0]
		} else if changed {
			c.Solution = new(append([]int{}, to.Solution...))
		}
	}
	return c
}

func changedCells[V int | []int](from, to map[int]V, equal func(a, b V) bool, none V) map[int]V {
	if reflect.ValueOf(from).UnsafePointer() == reflect.ValueOf(to).UnsafePointer() {
		return nil // most edits share the map, and it may have 10,000 cells
	}
	changed := map[int]V{}
	for cell := range from {
		if equal(to[cell], none) {
			changed[cell] = none
		}
	}
	for cell, value := range to {
		if !equal(value, from[cell]) && !equal(value, none) {
			changed[cell] = value
		}
	}
	return changed
}

// apply returns the changed sheet, which shares the rest with s.
func (c change) apply(s Sheet) (Sheet, error) {
	if c.Puzzle != nil && c.Puzzle.Warnings != nil {
		return s, errors.New(c.Puzzle.Warnings[0]) // the next save would lose what was ignored
	}
	switch {
	case c.Puzzle != nil:
		s.Puzzle, s.Problem, s.Model = c.Puzzle.Puzzle, "", nil
	case c.Model != nil:
		s.Puzzle, s.Problem, s.Model = sudoku.Puzzle{}, string(c.Model.Language), &Model{Source: *c.Model}
	case c.Revision != nil:
		var err error
		if s.Model, err = c.Revision.apply(s.Model); err != nil {
			return s, err
		}
	case c.Problem != "":
		s.Puzzle, s.Problem, s.Model = sudoku.Puzzle{}, c.Problem, nil
	}
	if len(c.Givens) > 0 {
		s.Puzzle.Givens = slices.Clone(s.Puzzle.Givens)
	}
	for cell, value := range c.Givens {
		if cell < 0 || cell >= len(s.Puzzle.Givens) {
			return s, fmt.Errorf("there is no cell %d", cell)
		}
		s.Puzzle.Givens[cell] = value
	}
	if c.Title != nil {
		s.Title = *c.Title
	}
	if c.Author != nil {
		s.Author = *c.Author
	}
	if c.Text != nil {
		s.Text = *c.Text
	}
	if c.Symbols != nil {
		s.Symbols = *c.Symbols
	}
	if c.Solution != nil {
		s.Solution = append([]int(nil), *c.Solution...)
	}
	if c.Declared != nil {
		solutions, err := s.Model.fromDeclared(c.Declared)
		if err != nil {
			return s, err
		}
		s.Solution = solutions[0]
	}
	s.Marks, s.CornerMarks = withCells(s.Marks, c.Marks, noMarks), withCells(s.CornerMarks, c.CornerMarks, noMarks)
	s.Entries, s.Colours = withCells(s.Entries, c.Entries, noValue), withCells(s.Colours, c.Colours, noValue)
	return s, c.check(s)
}

func noMarks(marks []int) bool { return len(marks) == 0 }

func noValue(value int) bool { return value == 0 }

func withCells[V int | []int](cells, changed map[int]V, isNone func(V) bool) map[int]V {
	if len(changed) == 0 {
		return cells
	}
	next := make(map[int]V, len(cells))
	maps.Copy(next, cells)
	for cell, value := range changed {
		if next[cell] = value; isNone(value) {
			delete(next, cell)
		}
	}
	if len(next) == 0 {
		return nil
	}
	return next
}

// check reports why the sheet that c leads to cannot be shown. What c leaves
// alone has been checked before.
func (c change) check(s Sheet) error {
	if s.Model != nil {
		return s.Model.checkLanguage() // its text may be half written
	}
	if s.Problem != "" {
		_, err := problems.Parse(s.Problem)
		return err
	}
	if err := s.Puzzle.ValidateShape(); err != nil {
		return err
	}
	side := s.Puzzle.Side
	if c.Puzzle != nil {
		c.Marks, c.CornerMarks, c.Colours, c.Entries = s.Marks, s.CornerMarks, s.Colours, s.Entries
	}
	outside := func(cell int, values ...int) bool {
		return cell < 0 || cell >= side*side || slices.ContainsFunc(values, func(v int) bool { return v < 1 || v > side })
	}
	for _, kind := range []map[int][]int{c.Marks, c.CornerMarks} {
		for cell, marks := range kind {
			if len(marks) > 0 && outside(cell, marks...) {
				return fmt.Errorf("the pencil marks of cell %d do not fit the grid", cell)
			}
		}
	}
	for cell, colour := range c.Colours {
		if colour != 0 && outside(cell) {
			return fmt.Errorf("there is no cell %d to colour", cell)
		}
		if colour < 0 || colour > MaxColour {
			return fmt.Errorf("the colour of cell %d is %d, and must be from 1 to %d", cell, colour, MaxColour)
		}
	}
	for cell, value := range c.Entries {
		if value != 0 && outside(cell, value) {
			return fmt.Errorf("the entry in cell %d does not fit the grid", cell)
		}
	}
	if s.Solution != nil && (len(s.Solution) != side*side || slices.Max(s.Solution) > side || slices.Min(s.Solution) < solver.Open) {
		return errors.New("the solution does not fit the grid")
	}
	return nil
}

// encodeSteps returns the changes that lead from a sheet through others, as far
// as the limits allow.
func encodeSteps(from Sheet, through []Sheet) ([]json.RawMessage, error) {
	var steps []json.RawMessage
	size := 0
	for _, to := range through[:min(len(through), maxSteps)] {
		step, err := encodeChange(from, to)
		if err != nil {
			return nil, err
		}
		if size += len(step); size > maxStepBytes {
			break
		}
		steps, from = append(steps, step), to
	}
	return steps, nil
}

func encodeChange(from, to Sheet) (json.RawMessage, error) {
	if to.Problem == "" {
		if err := to.Puzzle.ValidateShape(); err != nil {
			return nil, err
		}
	}
	c := difference(from, to)
	if err := c.check(to); err != nil {
		return nil, err
	}
	return json.Marshal(c)
}

// decodeSteps returns the sheets that the steps lead through.
func decodeSteps(from Sheet, steps []json.RawMessage) ([]Sheet, error) {
	if len(steps) > maxSteps {
		return nil, fmt.Errorf("the history has more than the limit of %d steps", maxSteps)
	}
	sheets := make([]Sheet, len(steps))
	for i, step := range steps {
		var c change
		err := json.Unmarshal(step, &c)
		if err == nil {
			from, err = c.apply(from)
		}
		if err != nil {
			return nil, err
		}
		sheets[i] = from
	}
	return sheets, nil
}
