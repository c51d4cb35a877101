package control

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// A dropDown is the open list of a Select. Fyne's own ignores letters, starts at
// no option, and does not scroll to the one that the arrows reach.
type dropDown struct {
	widget.List
	// options are those of the moment of opening: work in the background may set others.
	options []string
	cursor  int
	search  typeAhead
	popUp   *widget.PopUp
}

func showDropDown(s *Select, on fyne.Canvas) {
	d := &dropDown{options: s.Options, cursor: max(s.SelectedIndex(), 0)}
	d.Length, d.CreateItem, d.UpdateItem = func() int { return len(d.options) }, newDropDownRow, d.fillRow
	d.HideSeparators = true
	d.OnSelected = func(i int) {
		d.popUp.Hide()
		s.SetSelected(d.options[i])
	}
	d.ExtendBaseWidget(d)
	d.popUp = widget.NewPopUp(d, on)
	d.popUp.Resize(d.wholeSize().Max(s.Size()).Min(on.Size()))
	d.popUp.ShowAtPosition(fyne.CurrentApp().Driver().AbsolutePositionForObject(s).AddXY(0, s.Size().Height))
	d.moveTo(d.cursor)
	on.Focus(d)
}

// wholeSize is that of a pop-up that shows every option in full.
func (d *dropDown) wholeSize() fyne.Size {
	var width float32
	for _, option := range d.options {
		width = max(width, fyne.MeasureText(option, theme.TextSize(), fyne.TextStyle{}).Width)
	}
	row, inset := newDropDownRow().MinSize().Height+theme.Padding(), theme.InnerPadding()
	return fyne.NewSize(width+4*inset, row*float32(len(d.options))+inset)
}

func newDropDownRow() fyne.CanvasObject {
	cursor := &canvas.Rectangle{FillColor: theme.Color(theme.ColorNameFocus), CornerRadius: theme.SelectionRadiusSize()}
	return container.NewStack(cursor, Line(""))
}

func (d *dropDown) fillRow(i int, row fyne.CanvasObject) {
	parts := row.(*fyne.Container).Objects
	SetVisible(parts[0], i == d.cursor)
	SetText(parts[1].(*widget.Label), d.options[i])
	row.Refresh()
}

func (d *dropDown) moveTo(i int) {
	d.cursor = min(max(i, 0), len(d.options)-1)
	d.ScrollTo(d.cursor)
}

// TypedKey implements fyne.Focusable.
func (d *dropDown) TypedKey(key *fyne.KeyEvent) {
	if d.search.takes(key, d.options) {
		return
	}
	places := map[fyne.KeyName]int{fyne.KeyUp: d.cursor - 1, fyne.KeyDown: d.cursor + 1, fyne.KeyHome: 0, fyne.KeyEnd: len(d.options)}
	switch key.Name {
	case fyne.KeyUp, fyne.KeyDown, fyne.KeyHome, fyne.KeyEnd:
		d.search = typeAhead{}
		d.moveTo(places[key.Name])
	case fyne.KeyReturn, fyne.KeyEnter, fyne.KeySpace:
		d.OnSelected(d.cursor)
	case fyne.KeyEscape:
		d.popUp.Hide()
	}
}

// TypedRune implements fyne.Focusable.
func (d *dropDown) TypedRune(r rune) { d.moveTo(d.search.find(d.options, d.cursor, r)) }

// FocusGained implements fyne.Focusable. It keeps the List from drawing a second cursor.
func (*dropDown) FocusGained() {}
