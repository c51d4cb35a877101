package search

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/internal/control"
)

// Solutions browses what a run found. It is hidden unless there are several.
type Solutions struct {
	View fyne.CanvasObject

	found   [][]int
	current int
	place   *widget.Label
	show    func(values []int, browsing bool)
}

func newSolutions(show func(values []int, browsing bool)) *Solutions {
	s := &Solutions{show: show, place: control.Line("")}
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
		s.list(s.found, ((s.current+places)%n+n)%n)
		s.show(s.found[s.current], true)
	}
}

// offer lists what a run has just found, and shows the first.
func (s *Solutions) offer(found [][]int) {
	if s.list(found, 0); len(found) > 0 {
		s.show(found[0], len(found) > 1)
	}
}

func (s *Solutions) clear() { s.list(nil, 0) }

func (s *Solutions) list(found [][]int, current int) {
	s.found, s.current = found, current
	control.SetText(s.place, fmt.Sprintf("Solution %d of %d", current+1, len(found)))
	control.SetVisible(s.View, len(found) > 1)
}
