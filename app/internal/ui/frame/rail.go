package frame

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/internal/control"
)

// A RailButton is an icon over a word, in the narrow column at the window's left.
type RailButton struct {
	widget.DisableableWidget
	Text string

	icon                      fyne.Resource
	tapped                    func()
	current, hovered, focused bool
}

// NewRailButton returns a button that is not the current one.
func NewRailButton(text string, icon fyne.Resource, tapped func()) *RailButton {
	b := &RailButton{Text: text, icon: icon, tapped: tapped}
	b.ExtendBaseWidget(b)
	return b
}

// SetCurrent says whether what the button opens is open.
func (b *RailButton) SetCurrent(current bool) { b.set(&b.current, current) }

func (b *RailButton) set(state *bool, on bool) {
	if *state != on {
		*state = on
		b.Refresh()
	}
}

// Tapped implements fyne.Tappable.
func (b *RailButton) Tapped(*fyne.PointEvent) {
	if !b.Disabled() {
		b.tapped()
	}
}

// TypedKey implements fyne.Focusable.
func (b *RailButton) TypedKey(key *fyne.KeyEvent) {
	switch key.Name {
	case fyne.KeyReturn, fyne.KeyEnter:
		b.Tapped(nil)
	default:
		control.Forward(b, key)
	}
}

// TypedRune implements fyne.Focusable. Space acts here, and not as a key, or its
// character would go on to whatever the button gives the focus to.
func (b *RailButton) TypedRune(r rune) {
	if r == ' ' {
		b.Tapped(nil)
	}
}

// FocusGained implements fyne.Focusable.
func (b *RailButton) FocusGained() { b.set(&b.focused, true) }

// FocusLost implements fyne.Focusable.
func (b *RailButton) FocusLost() { b.set(&b.focused, false) }

// MouseIn implements desktop.Hoverable.
func (b *RailButton) MouseIn(*desktop.MouseEvent) { b.set(&b.hovered, true) }

// MouseMoved implements desktop.Hoverable.
func (*RailButton) MouseMoved(*desktop.MouseEvent) {}

// MouseOut implements desktop.Hoverable.
func (b *RailButton) MouseOut() { b.set(&b.hovered, false) }

// CreateRenderer implements fyne.Widget.
func (b *RailButton) CreateRenderer() fyne.WidgetRenderer {
	r := &railRenderer{button: b, back: &canvas.Rectangle{}, icon: widget.NewIcon(b.icon), text: &canvas.Text{Text: b.Text, Alignment: fyne.TextAlignCenter}}
	face := container.NewCenter(container.New(layout.NewCustomPaddedVBoxLayout(1), control.Sized(0, 1.6, r.icon), r.text))
	r.WidgetRenderer = widget.NewSimpleRenderer(control.Sized(railWidth, 3.9, container.NewStack(r.back, face)))
	r.Refresh()
	return r
}

type railRenderer struct {
	fyne.WidgetRenderer
	button *RailButton
	back   *canvas.Rectangle
	icon   *widget.Icon
	text   *canvas.Text
}

func (r *railRenderer) Refresh() {
	b, ink := r.button, theme.ColorNameForeground
	r.back.FillColor, r.back.StrokeWidth = color.Transparent, 0
	switch {
	case b.Disabled():
		ink = theme.ColorNameInputBorder
	case b.current:
		ink, r.back.FillColor = theme.ColorNamePrimary, theme.Color(theme.ColorNameSelection)
	case b.hovered:
		r.back.FillColor = theme.Color(theme.ColorNameHover)
	}
	if b.focused {
		r.back.StrokeColor, r.back.StrokeWidth = theme.Color(theme.ColorNamePrimary), 2
	}
	r.back.CornerRadius = theme.InputRadiusSize()
	r.text.Color, r.text.TextSize = theme.Color(ink), 0.85*theme.TextSize()
	r.icon.Resource = theme.NewColoredResource(b.icon, ink)
	r.WidgetRenderer.Refresh()
}
