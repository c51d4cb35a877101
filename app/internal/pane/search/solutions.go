package search

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/internal/control"
	"fixpoint/internal/words"
	"fixpoint/solver"
	"fixpoint/solver/csp"
	"fixpoint/storage"
)

// Solutions browses what a run found. It is hidden unless there are several.
type Solutions struct {
	View fyne.CanvasObject
	// OnToggled is called when View comes or goes.
	OnToggled func()

	found [][]int
	// objective is nil unless each solution improves on the one before.
	objective *csp.Objective
	// bound is what the run proved of the objective, or nil.
	bound   *int
	current int
	place   *widget.Label
	browsed func()
}

func newSolutions(browsed func()) *Solutions {
	s := &Solutions{OnToggled: func() {}, browsed: browsed, place: control.Line("")}
	s.place.Alignment = fyne.TextAlignCenter
	next := control.NewButton("Next", theme.NavigateNextIcon(), func() { s.Move(1) })
	next.IconPlacement = widget.ButtonIconTrailingText
	s.View = control.Border(nil, nil, control.NewButton("Previous", theme.NavigateBackIcon(), func() { s.Move(-1) }), next, s.place)
	s.clear()
	return s
}

// Several reports whether there is more than one solution to browse.
func (s *Solutions) Several() bool { return len(s.found) > 1 }

// Move shows the solution some places on, going round at the ends.
func (s *Solutions) Move(places int) {
	if n := len(s.found); n > 1 {
		s.turnTo(((s.current+places)%n + n) % n)
		s.browsed()
	}
}

// list offers a run's solutions, from the first or, with an objective, from the best.
func (s *Solutions) list(result solver.Result, objective *csp.Objective) {
	s.found, s.objective, s.bound = result.Solutions, objective, result.Bound
	if s.View.Visible() != s.Several() {
		control.SetVisible(s.View, s.Several())
		s.OnToggled()
	}
	s.turnTo(0)
	s.turnToBest()
}

// turnToBest leaves a solution that a later one improved on, and reports whether it did.
func (s *Solutions) turnToBest() bool {
	outdone := s.outdone()
	if outdone {
		s.turnTo(len(s.found) - 1)
	}
	return outdone
}

func (s *Solutions) clear() { s.list(solver.Result{}, nil) }

func (s *Solutions) turnTo(place int) {
	s.current = place
	text := fmt.Sprintf("Solution %d of %d", place+1, len(s.found))
	if s.objective != nil {
		text = fmt.Sprintf("Objective %s (%d/%d)", words.Grouped(s.values()[s.objective.Var]), place+1, len(s.found))
	}
	control.SetText(s.place, text)
}

func (s *Solutions) values() []int { return s.found[s.current] }

// outdone reports whether a better solution follows the present one.
func (s *Solutions) outdone() bool { return s.objective != nil && s.current < len(s.found)-1 }

// worseThan reports whether another solution beats the present one.
func (s *Solutions) worseThan(other []int) bool {
	o := s.objective
	return o != nil && len(other) == len(s.values()) && o.Better(s.values()[o.Var]).Holds(other[o.Var])
}

// snapshot shows the present solution as the end of a search that had stopped at it.
func (s *Solutions) snapshot() *solver.Snapshot {
	values := s.values()
	shot := &solver.Snapshot{Paused: true, Ended: true, Values: values, Solutions: s.current + 1, Incumbent: values}
	if !s.outdone() {
		shot.Objective, shot.Bound = new(values[s.objective.Var]), s.bound
	}
	return shot
}

// objectiveOf returns what a run optimised, if it found a solution, or nil.
func (c *Controller) objectiveOf(result solver.Result) *csp.Objective {
	if result.Objective == nil || len(result.Solutions) == 0 {
		return nil
	}
	model, err := c.host.Model()
	otherSize := func(values []int) bool { return len(values) != len(model.Variables) }
	if err != nil || slices.ContainsFunc(result.Solutions, otherSize) { // a session file may hold anything
		return nil
	}
	return model.Objective
}

// ModelOf returns the model of a sheet, which is slow if that is large.
func ModelOf(sheet storage.Sheet) (*csp.Model, error) {
	problem, err := sheet.Solvable()
	if err != nil {
		return nil, err
	}
	return problem.Model()
}
