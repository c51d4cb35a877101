package menu

import "fyne.io/fyne/v2"

// A Set keeps items ticked and greyed as the state of the window changes.
type Set struct {
	Window  fyne.Window
	updates []func() (changed bool)
}

// When greys an item, and ignores its shortcut, unless a condition holds.
func (s *Set) When(holds func() bool, item *fyne.MenuItem) *fyne.MenuItem {
	action := item.Action
	item.Action = func() {
		if holds() {
			action()
		}
	}
	s.track(&item.Disabled, func() bool { return !holds() })
	return item
}

// Ticked ticks an item while a condition holds.
func (s *Set) Ticked(holds func() bool, item *fyne.MenuItem) *fyne.MenuItem {
	action := item.Action
	item.Action = func() {
		action()
		s.Update()
	}
	s.track(&item.Checked, holds)
	return item
}

func (s *Set) track(field *bool, value func() bool) {
	s.updates = append(s.updates, func() bool {
		old := *field
		*field = value()
		return old != *field
	})
}

// Update brings the items up to date. Fyne builds the whole menu bar anew to
// show a change, so it is asked to only when there is one.
func (s *Set) Update() {
	changed := false
	for _, update := range s.updates {
		changed = update() || changed
	}
	if bar := s.Window.MainMenu(); changed && bar != nil {
		bar.Refresh()
	}
}
