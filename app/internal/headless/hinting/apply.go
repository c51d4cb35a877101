package hinting

import (
	"maps"
	"slices"

	"fixpoint/app/internal/headless/document"
	"fixpoint/solver/technique"
	"fixpoint/storage"
)

// Apply follows the advice on the sheet that it was given for: it erases the
// mistakes, or takes the step. It is a document.Edit.
func (a Advice) Apply(s storage.Sheet) storage.Sheet {
	s.Entries, s.Marks = without(s.Entries, a.Mistakes), without(s.Marks, a.Mistakes)
	// The next hint starts from the centre marks, so a cell that has none gets its
	// candidates: there is no other record of what was eliminated.
	for _, struck := range a.Step.Eliminations {
		s = document.MarkCandidates([]int{struck.Cell}, a.Candidates)(s)
	}
	s.Marks, s.CornerMarks = strike(s.Marks, a.Step.Eliminations), strike(s.CornerMarks, a.Step.Eliminations)
	for _, placed := range a.Step.Placements {
		s = document.Enter([]int{placed.Cell}, placed.Value)(s)
		seen := inPeers(s, placed)
		s.Marks, s.CornerMarks = strike(s.Marks, seen), strike(s.CornerMarks, seen)
	}
	return s
}

// inPeers lists a candidate's value in each cell that shares a unit with it.
func inPeers(s storage.Sheet, c technique.Candidate) (peers []technique.Candidate) {
	for _, unit := range s.Puzzle.Units() {
		if slices.Contains(unit.Cells, c.Cell) {
			for _, cell := range unit.Cells {
				peers = append(peers, technique.Candidate{Cell: cell, Value: c.Value})
			}
		}
	}
	return peers
}

// strike returns a copy of some marks that lacks some candidates.
func strike(marks map[int][]int, struck []technique.Candidate) map[int][]int {
	marks = maps.Clone(marks)
	for _, c := range struck {
		if i := slices.Index(marks[c.Cell], c.Value); i >= 0 {
			marks[c.Cell] = slices.Concat(marks[c.Cell][:i], marks[c.Cell][i+1:])
		}
		if len(marks[c.Cell]) == 0 {
			delete(marks, c.Cell)
		}
	}
	return marks
}

func without[V int | []int](written map[int]V, cells []int) map[int]V {
	written = maps.Clone(written)
	for _, cell := range cells {
		delete(written, cell)
	}
	return written
}

// After returns what still holds of the advice once its sheet has become another:
// all of it if only notes and colours have changed, or else the mistakes that were
// left alone. It reports false if nothing does.
func (a Advice) After(change document.Change) (Advice, bool) {
	before, after := change.Before, change.After
	if SameQuestion(change) {
		return a, true
	}
	left := slices.DeleteFunc(slices.Clone(a.Mistakes), func(cell int) bool {
		return before.Entries[cell] != after.Entries[cell] || !slices.Equal(before.Marks[cell], after.Marks[cell])
	})
	if !a.Separate || len(left) == 0 || change.Loaded || change.PuzzleChanged() {
		return Advice{}, false
	}
	return mistaken(after, left, true), true
}

// SameQuestion reports whether a change leaves alone all that advice depends on.
func SameQuestion(change document.Change) bool {
	before, after := change.Before, change.After
	return !change.Loaded && !change.PuzzleChanged() && before.Symbols == after.Symbols && slices.Equal(before.Solution, after.Solution) &&
		maps.Equal(before.Entries, after.Entries) && maps.EqualFunc(before.Marks, after.Marks, slices.Equal)
}
