// Package forcing finds what follows from an assumption. A candidate goes if to
// assume it leads to a conflict, and a fact holds if it follows from each of some
// cases of which one must be true.
//
// A trial follows one assumption, and records its inferences in a graph. A step has
// only those on which its result rests, and is rated by their number.
package forcing

import (
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/internal/logic/clue"
	"fixpoint/solver/technique"
)

// Forms lists the forcing chains. All but the first are rated as in Sudoku Explainer.
var Forms = []board.Form{
	chainForm("what-if through clues", singles, whatIf),
	chainForm("Nishio", oneValue, nishio),
	chainForm("dynamic forcing chain", singles, dynamic),
	chainForm("forcing chain with patterns", patterns, withPatterns),
	{
		Name: "nested forcing chain", Technique: technique.NestedForcingChain, Least: nested.least, LastResort: true,
		New: func() board.Finder { return &nestedFinder{} },
	},
}

func chainForm(name string, r reach, s scale) board.Form {
	form := board.Form{
		Name: name, Technique: technique.ForcingChain, Least: s.least, LastResort: true,
		New: func() board.Finder { return &chainFinder{reach: r, scale: s} },
	}
	if s.needsClue {
		form.Applies = clue.Any
	}
	return form
}
