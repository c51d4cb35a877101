package hint

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fixpoint/internal/control"
)

// A button of the card also scrolls its words, so that a long proof can be read by
// the keyboard with no further stop for Tab.
type button struct {
	control.Button
	card *Card
}

func (c *Card) newButton(action func()) *button {
	b := &button{card: c}
	b.OnTapped = action
	b.ExtendBaseWidget(b)
	return b
}

// scrollEms is how far each key moves the words down. A page is less than they are
// ever given.
var scrollEms = map[fyne.KeyName]float32{fyne.KeyUp: 3, fyne.KeyDown: -3, fyne.KeyPageUp: 14, fyne.KeyPageDown: -14}

// TypedKey implements fyne.Focusable.
func (b *button) TypedKey(key *fyne.KeyEvent) {
	if ems, scrolls := scrollEms[key.Name]; scrolls {
		b.card.host.Scroll(ems * theme.TextSize())
	} else if !control.Forward(b, key) {
		b.Button.TypedKey(key)
	} else if key.Name == fyne.KeyEscape { // which may have hidden the button
		b.card.host.Focus()
	}
}
