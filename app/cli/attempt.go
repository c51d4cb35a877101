package cli

import (
	"fixpoint/solver/sudoku"
	"fixpoint/storage"
)

func withAttempt(s storage.Sheet, a sudoku.Attempt) storage.Sheet {
	for cell, value := range a.Entries {
		if value != 0 {
			if s.Entries == nil {
				s.Entries = map[int]int{}
			}
			s.Entries[cell] = value
		}
	}
	for cell, marks := range a.Marks {
		if len(marks) > 0 {
			if s.Marks == nil {
				s.Marks = map[int][]int{}
			}
			s.Marks[cell] = marks
		}
	}
	return s
}
