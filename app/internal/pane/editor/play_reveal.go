package editor

import (
	"errors"
	"fmt"

	"fixpoint/app/internal/ui/modal"
	"fixpoint/internal/control"
	"fixpoint/internal/words"
	"fixpoint/solver"
	"fixpoint/widgets/render"
)

// A revelation is a solution that is shown to a player. It is no part of the sheet,
// so it is never saved, and never counts as their work.
type revelation struct {
	values []int
	// verdict says whether there are others. Only if not is a different entry a mistake.
	verdict solver.Verdict
	// differing counts the entries that the solution does not have.
	differing int
}

// revelation returns the known solution that is closest to the player's entries, or nil.
func (e *Editor) revelation() (closest *revelation) {
	sheet, verdict := e.doc.Sheet(), solver.Inconclusive
	var known [][]int
	if sheet.Solution != nil && sheet.Puzzle.Solves(sheet.Solution) {
		known = append(known, sheet.Solution)
	}
	if f := e.judge.current(); f != nil {
		known, verdict = append(known, f.Solutions...), f.Verdict
	}
	for _, values := range known {
		r := &revelation{values: values, verdict: verdict}
		for cell, entry := range sheet.Entries {
			if entry != values[cell] {
				r.differing++
			}
		}
		if closest == nil || r.differing < closest.differing {
			closest = r
		}
	}
	return closest
}

// AskToReveal shows a player the solution, if they confirm that they want it.
func (e *Editor) AskToReveal() {
	modal.Show(e.window, modal.Spec{
		Title: "Show the solution?", Confirm: "Show it",
		Content: control.Paragraph("It is shown apart from your own entries, which stay as they are. The timer stops, and the puzzle does not count as solved."),
		Extra:   "Go to Solve", OnExtra: e.thenFocus(func() { e.ShowView(Solve) }),
		OnConfirm: func() error {
			r := e.revelation()
			if r == nil {
				return e.whyNoSolution()
			}
			e.play.leave()
			e.play.revealed = r
			e.play.game.ShowSolution()
			e.refresh()
			e.Focus()
			return nil
		},
	})
}

func (e *Editor) whyNoSolution() error {
	switch j := &e.judge; {
	case j.err != nil:
		return fmt.Errorf("this is not a puzzle yet: %w", j.err)
	case j.unsolvable():
		return errors.New("this puzzle has no solution")
	case j.check.Busy():
		return errors.New("the check has not found a solution yet: try again in a moment")
	}
	return errors.New("the check found no solution in its time, but the Solve view can search for longer")
}

// mark fills the blanks. An entry that differs stays, with the solution's value in its corner.
func (r *revelation) mark(grid render.Grid) {
	for i, value := range r.values {
		switch cell := &grid.Cells[i]; cell.Value {
		case value:
		case 0:
			cell.Value, cell.Role, cell.Revealed = value, solver.Deduced, true
		default:
			cell.Note, cell.Mistake = grid.Alphabet().Format(value), r.verdict == solver.Unique
		}
	}
}

func (r *revelation) legend() string {
	text := "Its values are in grey italics."
	switch r.verdict {
	case solver.Several:
		text = "This is one of several. " + text
	case solver.Inconclusive:
		text = "There may be others. " + text
	}
	if r.differing > 0 {
		text += " In " + words.Count(r.differing, "cell") + " it differs from your entry, and its value is in the corner."
	}
	return text
}
