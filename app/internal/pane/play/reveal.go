package play

import (
	"fixpoint/app/internal/headless/game"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/internal/control"
	"fixpoint/internal/words"
	"fixpoint/solver"
	"fixpoint/widgets/render"
)

// A shownSolution is a solution that is shown to a player. It is no part of the sheet,
// so it is never saved, and never counts as their work.
type shownSolution struct {
	values []int
	// verdict says whether there are others. Only if not is a different entry a mistake.
	verdict solver.Verdict
	// differing counts the entries that the solution does not have.
	differing int
}

// closestSolution returns the known solution that is closest to the player's entries.
func (p *Player) closestSolution() (closest *shownSolution, err error) {
	sheet := p.doc.Sheet()
	known, verdict, err := p.editor.Solutions()
	if sheet.Solution != nil && sheet.Puzzle.Solves(sheet.Solution) {
		known, err = append([][]int{sheet.Solution}, known...), nil
	}
	for _, values := range known {
		r := &shownSolution{values: values, verdict: verdict}
		for cell, entry := range sheet.Entries {
			if entry != values[cell] {
				r.differing++
			}
		}
		if closest == nil || r.differing < closest.differing {
			closest = r
		}
	}
	return closest, err
}

// AskToReveal shows the solution, if the player confirms that they want it.
func (p *Player) AskToReveal() {
	if _, verdict, err := p.editor.Solutions(); verdict == solver.None && !p.Paused() {
		p.editor.Say(control.Sentence(err.Error()))
		return
	}
	modal.Show(p.window, modal.Spec{
		Title: "Show the solution?", Confirm: "Show it",
		Content: control.Paragraph("It is shown apart from your own entries, which stay as they are. The timer stops, and if you go on to finish, the message says that you saw it."),
		Extra:   "Go to Solve", OnExtra: p.editor.GoToSolve,
		OnConfirm: func() error {
			r, err := p.closestSolution()
			if err != nil {
				return err
			}
			p.leave()
			if p.revealed = r; p.state != game.Solved { // a look after the finish was no help
				p.game.ShowSolution()
			}
			p.editor.Changed()
			p.editor.Focus()
			return nil
		},
	})
}

// Revealed reports whether the solution is on show.
func (p *Player) Revealed() bool { return p.revealed != nil }

// HideSolution goes back to the player's own work.
func (p *Player) HideSolution() {
	p.revealed = nil
	p.editor.Changed()
}

// mark fills the blanks. An entry that differs stays, with the solution's value in its corner.
func (r *shownSolution) mark(grid render.Grid) {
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

func (r *shownSolution) legend() string {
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
