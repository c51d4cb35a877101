package clue

import (
	"slices"

	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/technique"
)

// Forms lists what a clue, or a sum of the rule of 45, gives at a glance, and what
// it gives once its combinations are listed.
var Forms = []board.Form{
	form("clue", finder{}),
	form("rule of 45", finder{implied: true}),
	form("clue's combinations", finder{search: true}),
	form("rule of 45 with combinations", finder{implied: true, search: true}),
}

func form(name string, f finder) board.Form {
	return board.Form{
		Name: name, Technique: f.technique(), Least: f.rating(1),
		Applies: func(b *board.Board) bool {
			return slices.ContainsFunc(b.Net.General, func(c int32) bool { return b.Net.Implied(c) == f.implied })
		},
		New: func() board.Finder { own := f; return &own },
	}
}

func (f *finder) technique() technique.Name {
	if f.implied {
		return technique.RuleOf45
	}
	return technique.Clue
}

// rating grows with the blanks that must be weighed together. Sudoku Explainer has
// no such steps, so these are set beside its own. A clue's last blank is as plain as
// a hidden single, two blanks need no marks, and five are like a naked pair. To list
// combinations starts at claiming. The rule of 45 adds the finding of its sum.
func (f *finder) rating(blanks int) technique.Rating {
	tenths := 0
	switch {
	case f.search:
		tenths = 13 + 2*min(max(blanks-2, 0), 7)
	case blanks > 1:
		tenths = 5 + 3*min(blanks-2, 5)
	}
	if f.implied {
		tenths += 5 + 2*min(max(blanks-1, 0), 5)
	}
	return technique.Rating(1.5).Plus(tenths)
}
