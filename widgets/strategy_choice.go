package widgets

import (
	"slices"
	"strings"

	"fixpoint/internal/presetnames"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"fixpoint/internal/control"
)

// A strategyChoice looks like any list of choices, but opens a strategyMenu.
type strategyChoice struct {
	widget.Select
	families []presetnames.Family
	// entries are the families' members, in order.
	entries []presetnames.Entry
	current int
	typed   string
	picked  func(name string)
	// about says what a strategy does.
	about func(name string) string
}

func newStrategyChoice(picked func(string), about func(string) string) *strategyChoice {
	c := &strategyChoice{picked: picked, about: about}
	c.PlaceHolder = "Choose"
	c.ExtendBaseWidget(c)
	return c
}

func (c *strategyChoice) offer(families []presetnames.Family) {
	c.families, c.entries, c.current = families, nil, 0
	for _, family := range families {
		c.entries = append(c.entries, family.Members...)
	}
}

func (c *strategyChoice) display(name string) {
	c.current = max(slices.IndexFunc(c.entries, func(e presetnames.Entry) bool { return e.Name == name }), 0)
	if title := c.entries[c.current].Title; c.Selected != title {
		c.Selected = title
		c.Refresh()
	}
}

// Tapped implements fyne.Tappable.
func (c *strategyChoice) Tapped(*fyne.PointEvent) {
	if canvas := fyne.CurrentApp().Driver().CanvasForObject(c); canvas != nil {
		canvas.Focus(c)
		c.typed = ""
		showStrategyMenu(c, canvas)
	}
}

// TypedKey implements fyne.Focusable.
func (c *strategyChoice) TypedKey(key *fyne.KeyEvent) {
	if c.continuesName(key) {
		return
	}
	switch n := len(c.entries); key.Name {
	case fyne.KeySpace, fyne.KeyUp, fyne.KeyDown, fyne.KeyReturn, fyne.KeyEnter:
		c.Tapped(nil)
	case fyne.KeyLeft:
		c.picked(c.entries[(c.current+n-1)%n].Name)
	case fyne.KeyRight:
		c.picked(c.entries[(c.current+1)%n].Name)
	default:
		control.Forward(c, key)
	}
}

// TypedRune implements fyne.Focusable.
func (c *strategyChoice) TypedRune(r rune) {
	if i := c.match(r); i >= 0 && i != c.current {
		c.picked(c.entries[i].Name)
	}
}

// FocusLost implements fyne.Focusable.
func (c *strategyChoice) FocusLost() {
	c.typed = ""
	c.Select.FocusLost()
}

// match returns the entry that the letters typed so far name, or -1. A letter
// that continues no name starts afresh.
func (c *strategyChoice) match(r rune) int {
	for _, typed := range []string{c.typed + string(r), string(r)} {
		if i := c.find(typed); i >= 0 {
			c.typed = typed
			return i
		}
	}
	return -1
}

// continuesName reports whether a key is the space in a name that is being typed.
func (c *strategyChoice) continuesName(key *fyne.KeyEvent) bool {
	return key.Name == fyne.KeySpace && c.find(c.typed+" ") >= 0
}

func (c *strategyChoice) find(typed string) int {
	start := strings.ToLower(typed)
	for _, matches := range []func(presetnames.Entry) bool{
		func(e presetnames.Entry) bool { return strings.EqualFold(e.Name, start) },
		func(e presetnames.Entry) bool { return strings.HasPrefix(strings.ToLower(e.Name), start) },
		func(e presetnames.Entry) bool { return strings.HasPrefix(strings.ToLower(e.Title), start) },
	} {
		if i := slices.IndexFunc(c.entries, matches); i >= 0 {
			return i
		}
	}
	return -1
}
