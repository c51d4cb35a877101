package widgets

import (
	"slices"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
)

// A gridCageDraft is the cage being drawn. Its cells are the selected ones.
type gridCageDraft struct {
	sum int
	// typed says that the sum is the user's, so a digit adds to it. The sum of a
	// cage that was picked up is typed over instead.
	typed bool
	// held lists the cells of the cage that was picked up to be changed.
	held []int
	// It was picked up at the cell from, as number turn of the cages there.
	from, turn, cages int
}

// wouldCycle reports whether a cell is being chosen again, with nothing changed,
// to reach another of its cages.
func (d gridCageDraft) wouldCycle(cell int, selection []int) bool {
	return d.cages > 1 && cell == d.from && !d.typed && slices.Equal(selection, slices.Sorted(slices.Values(d.held)))
}

// gridMaxSum is the sum of every value of the largest grid.
const gridMaxSum = sudoku.MaxSide * (sudoku.MaxSide + 1) / 2

// toggleCell adds a cell to the selection, or takes it out. A cage that starts
// on an old one starts as the whole of it.
func (e *GridEditor) toggleCell(cell int) {
	switch {
	case e.draft.wouldCycle(cell, e.Selection()):
		e.pickUpCage(cell, e.draft.turn+1)
	case e.options.Tool != CageTool || len(e.selection.chosen) > 0:
		e.selection.toggle(cell)
	case !e.pickUpCage(cell, 0):
		e.selection.add(cell)
	}
	if len(e.selection.chosen) == 0 {
		e.draft = gridCageDraft{}
	}
	e.moveCursor(cell)
}

// pickUpCage selects one of a cell's cages, counting round from the newest.
func (e *GridEditor) pickUpCage(cell, turn int) bool {
	cages := slices.DeleteFunc(slices.Clone(e.grid.Puzzle.Cages), func(c sudoku.Cage) bool { return !slices.Contains(c.Cells, cell) })
	if len(cages) == 0 {
		return false
	}
	cage := cages[len(cages)-1-turn%len(cages)]
	e.selection.collapse()
	e.selection.add(cage.Cells...)
	e.draft = gridCageDraft{sum: cage.Sum, held: cage.Cells, from: cell, turn: turn, cages: len(cages)}
	return true
}

func (e *GridEditor) typeSum(digit int) {
	if len(e.selection.chosen) == 0 {
		e.toggleCell(e.selection.cursor)
	}
	if !e.draft.typed || e.draft.sum*10+digit > gridMaxSum {
		e.draft.sum = 0
	}
	e.draft.sum, e.draft.typed = e.draft.sum*10+digit, true
	e.moved()
}

func (e *GridEditor) makeCage() {
	if len(e.selection.chosen) == 0 {
		e.toggleCell(e.selection.cursor)
		return
	}
	e.submitCage(GridIntent{Value: e.draft.sum, Cage: e.draft.held})
}

// removeCages removes the cage that was picked up, or else those at the selection.
func (e *GridEditor) removeCages() { e.submitCage(GridIntent{Erase: true, Cage: e.draft.held}) }

func (e *GridEditor) submitCage(intent GridIntent) {
	intent.Tool, intent.Cells = CageTool, e.Selection()
	e.abandon()
	e.OnIntent(intent)
	e.moved()
}

// withDraft returns a puzzle as it would be with the drafted cage in it.
func (e *GridEditor) withDraft(p sudoku.Puzzle) sudoku.Puzzle {
	if e.options.Tool != CageTool || len(e.selection.chosen) == 0 {
		return p
	}
	p.Cages = slices.DeleteFunc(slices.Clone(p.Cages), func(c sudoku.Cage) bool { return slices.Equal(c.Cells, e.draft.held) })
	p.Cages = append(p.Cages, sudoku.Cage{Sum: e.draft.sum, Cells: e.Selection()})
	return p
}

// SelectedRule returns the index in Puzzle.AllRules of the rule that edits apply to.
func (e *GridEditor) SelectedRule() (index int, ok bool) {
	index = slices.IndexFunc(e.grid.Puzzle.AllRules(), func(r rule.Rule) bool {
		return r.Kind == rule.Cage && slices.Equal(r.Cells, e.draft.held)
	})
	return index, index >= 0
}
