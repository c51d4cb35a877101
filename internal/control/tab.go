package control

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// A Tab is a flat button in a row of choices. The current one stands out.
type Tab struct{ Button }

// NewTab returns a tab that is not the current one. The icon may be nil.
func NewTab(label string, icon fyne.Resource, tapped func()) *Tab {
	t := &Tab{}
	t.Text, t.Icon, t.OnTapped, t.Importance = label, icon, tapped, widget.LowImportance
	t.ExtendBaseWidget(t)
	return t
}

// SetCurrent says whether the tab's choice is the one made.
func (t *Tab) SetCurrent(current bool) {
	importance := widget.LowImportance
	if current {
		importance = widget.MediumImportance
	}
	if t.Importance != importance {
		t.Importance = importance
		t.Refresh()
	}
}

// TypedKey implements fyne.Focusable.
func (t *Tab) TypedKey(key *fyne.KeyEvent) {
	if !Forward(t, key) {
		t.Button.TypedKey(key)
	}
}
