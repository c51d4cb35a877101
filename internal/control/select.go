package control

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// A Select is a choice of one from a list. Typing the start of one chooses it,
// or while the list is open, moves to it.
type Select struct {
	widget.Select
	onPage
	search typeAhead
}

// NewSelect returns a choice among options, with none chosen.
func NewSelect(options []string, changed func(string)) *Select {
	// A Select is at least as wide as its placeholder, so keep that short.
	s := &Select{Select: widget.Select{Options: options, OnChanged: changed, PlaceHolder: "Choose"}}
	s.ExtendBaseWidget(s)
	return s
}

// Display shows an option as chosen without calling OnChanged.
func (s *Select) Display(option string) {
	if s.Selected != option {
		s.Selected = option
		s.Refresh()
	}
}

// Tapped implements fyne.Tappable.
func (s *Select) Tapped(*fyne.PointEvent) {
	if canvas := fyne.CurrentApp().Driver().CanvasForObject(s); canvas != nil && !s.Disabled() && len(s.Options) > 0 {
		s.search = typeAhead{}
		canvas.Focus(s)
		showDropDown(s, canvas)
	}
}

// TypedKey implements fyne.Focusable.
func (s *Select) TypedKey(key *fyne.KeyEvent) {
	switch {
	case s.search.takes(key, s.Options):
	case key.Name == fyne.KeySpace || key.Name == fyne.KeyUp || key.Name == fyne.KeyDown:
		s.Tapped(nil)
	case !ForwardWithEnter(s, key):
		s.Select.TypedKey(key)
	}
}

// TypedRune implements fyne.Focusable.
func (s *Select) TypedRune(r rune) {
	if i := s.search.find(s.Options, s.SelectedIndex(), r); i != s.SelectedIndex() {
		s.SetSelectedIndex(i)
	}
}

// FocusLost implements fyne.Focusable.
func (s *Select) FocusLost() {
	s.search = typeAhead{}
	s.Select.FocusLost()
}

// A typeAhead finds an option by the letters typed so far.
type typeAhead struct{ typed string }

// takes reports whether a key is the space in a name that is being typed. Any other
// space opens the list, or chooses from it.
func (t *typeAhead) takes(key *fyne.KeyEvent, options []string) bool {
	return key.Name == fyne.KeySpace && t.spaceFollows(options)
}

func (t *typeAhead) spaceFollows(options []string) bool {
	return slices.ContainsFunc(options, func(option string) bool { return strings.HasPrefix(strings.ToLower(option), t.typed+" ") })
}

// find returns the option to go to from the current one. A letter that continues
// no option starts a new search, and the same letter again goes on to the next match.
func (t *typeAhead) find(options []string, current int, r rune) int {
	letter, from := strings.ToLower(string(r)), 0
	if letter == " " && !t.spaceFollows(options) {
		return current
	}
	if letter == t.typed {
		from = current + 1
	}
	for _, start := range []string{t.typed + letter, letter} {
		for n := range options {
			if i := (from + n) % len(options); strings.HasPrefix(strings.ToLower(options[i]), start) {
				t.typed = start
				return i
			}
		}
	}
	return current
}
