package entry

import (
	"encoding/json"
	"fmt"
	"slices"

	"fixpoint/solver/sudoku"
)

// readAttempt reads "entries" and "marks". It warns of a value that is not even
// a list of the right kind, which is another program's.
func (e *Entry) readAttempt(entries, marks json.RawMessage) error {
	var a sudoku.Attempt
	var ours bool
	if a.Entries, ours = readEntries(entries); !ours {
		e.Warn(`"entries" is ignored: it is not a list of whole numbers`)
	}
	if a.Marks, ours = readMarks(marks); !ours {
		e.Warn(`"marks" is ignored: it is not a list of lists of whole numbers`)
	}
	if err := a.Validate(e.Puzzle.Side); err != nil {
		return err
	}
	for cell, value := range a.Entries {
		if given := e.Puzzle.Givens[cell]; given != 0 && value != 0 && value != given {
			return fmt.Errorf("the entry at %s is %d, where %d is given", e.Puzzle.CellName(cell), value, given)
		}
	}
	e.Attempt = inBlanks(a, e.Puzzle.Givens)
	return nil
}

// readEntries takes one list, or a list of rows.
func readEntries(data json.RawMessage) (entries []int, ours bool) {
	if isBlank(data) {
		return nil, true
	}
	var flat integers
	if json.Unmarshal(data, &flat) == nil {
		return flat, true
	}
	rows, ours := readLists(data)
	return slices.Concat(rows...), ours
}

// readMarks takes a list for each cell, or rows of such lists.
func readMarks(data json.RawMessage) (marks [][]int, ours bool) {
	if marks, ours = readLists(data); ours || isBlank(data) {
		return marks, true
	}
	var rows []json.RawMessage
	if json.Unmarshal(data, &rows) != nil {
		return nil, false
	}
	for _, row := range rows {
		lists, ours := readLists(row)
		if !ours {
			return nil, false
		}
		marks = append(marks, lists...)
	}
	return marks, true
}

func readLists(data json.RawMessage) (lists [][]int, ok bool) {
	var read []integers
	if json.Unmarshal(data, &read) != nil {
		return nil, false
	}
	for _, list := range read {
		lists = append(lists, list)
	}
	return lists, true
}

// inBlanks returns what a valid attempt has in the blanks, with its marks in
// order. A list that would say nothing is nil.
func inBlanks(a sudoku.Attempt, givens []int) (kept sudoku.Attempt) {
	for cell, value := range a.Entries {
		if value != 0 && givens[cell] == 0 {
			if kept.Entries == nil {
				kept.Entries = make([]int, len(givens))
			}
			kept.Entries[cell] = value
		}
	}
	for cell, marks := range a.Marks {
		if len(marks) > 0 && givens[cell] == 0 {
			if kept.Marks == nil {
				kept.Marks = make([][]int, len(givens))
			}
			kept.Marks[cell] = slices.Compact(slices.Sorted(slices.Values(marks)))
		}
	}
	return kept
}

func (e Entry) marshalAttempt() (entries, marks json.RawMessage, err error) {
	if e.Attempt.Entries == nil && e.Attempt.Marks == nil {
		return nil, nil, nil
	}
	if err := e.Attempt.Validate(e.Puzzle.Side); err != nil {
		return nil, nil, err
	}
	if err := e.Puzzle.ValidateShape(); err != nil {
		return nil, nil, err
	}
	a := inBlanks(e.Attempt, e.Puzzle.Givens)
	if entries, err = marshalEach(a.Entries, func(value int) int { return value }); err != nil {
		return nil, nil, err
	}
	marks, err = marshalEach(a.Marks, func(values []int) []int { return append([]int{}, values...) })
	return entries, marks, err
}
