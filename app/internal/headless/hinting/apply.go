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
	return document.Edit(a.ApplyKeepingPeerMarks).ClearPeerMarks()(s)
}

// ApplyKeepingPeerMarks is Apply for a player who clears those for themselves. The
// next hint is the same, as it passes over marks that a placed value rules out.
func (a Advice) ApplyKeepingPeerMarks(s storage.Sheet) storage.Sheet {
	entries, marks := byLayer(s, a.Mistakes)
	s = document.Clear(document.Entries, entries).Then(document.Clear(document.CentreMarks, marks))(s)
	// The next hint starts from the centre marks, so a cell that has none gets its
	// candidates: there is no other record of what was eliminated.
	eliminated := map[int][]int{}
	for _, c := range a.Step.Eliminations {
		eliminated[c.Cell] = append(eliminated[c.Cell], c.Value)
	}
	s = document.MarkCandidates(Cells(a.Step.Eliminations), a.Candidates).Then(document.RemoveMarks(eliminated))(s)
	for _, placed := range a.Step.Placements {
		s = document.Enter([]int{placed.Cell}, placed.Value)(s)
	}
	return s
}

// Cells lists the cell of each candidate.
func Cells(candidates []technique.Candidate) []int {
	cells := make([]int, len(candidates))
	for i, c := range candidates {
		cells[i] = c.Cell
	}
	return cells
}

// byLayer sorts mistakes into wrong entries and wrong marks.
func byLayer(s storage.Sheet, mistakes []int) (entries, marks []int) {
	for _, cell := range mistakes {
		if s.Entries[cell] != 0 {
			entries = append(entries, cell)
		} else {
			marks = append(marks, cell)
		}
	}
	return entries, marks
}

// After returns the advice on those mistakes that a change has left alone. It
// reports false if none is known to be a mistake still.
func (a Advice) After(change document.Change) (Advice, bool) {
	before, after := change.Before, change.After
	left := slices.DeleteFunc(slices.Clone(a.Mistakes), func(cell int) bool {
		return before.Entries[cell] != after.Entries[cell] || after.Entries[cell] == 0 && !slices.Equal(before.Marks[cell], after.Marks[cell])
	})
	if !a.Separate || len(left) == 0 || change.Loaded || change.PuzzleChanged() {
		return Advice{}, false
	}
	// The change may have made new ones, so these are not counted as if they were all.
	rest := mistaken(after, left, true)
	rest.Title = "Still to put right"
	return rest, true
}

// SameQuestion reports whether a change leaves alone all that advice depends on.
func SameQuestion(change document.Change) bool {
	before, after := change.Before, change.After
	return !change.Loaded && !change.PuzzleChanged() && before.Symbols == after.Symbols && slices.Equal(before.Solution, after.Solution) &&
		maps.Equal(before.Entries, after.Entries) && maps.EqualFunc(before.Marks, after.Marks, slices.Equal)
}
