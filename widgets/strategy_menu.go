package widgets

import (
	"image/color"

	"fixpoint/internal/presetnames"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/internal/control"
)

// A strategyMenu lists the strategies by family, in two columns so that all can
// be seen on a small screen, and says what the one under the cursor does.
type strategyMenu struct {
	widget.BaseWidget
	choice *strategyChoice
	rows   []*strategyRow
	// second is the first row of the second column.
	second, cursor int
	about          *widget.Label
	scroll         *container.Scroll
	popUp          *widget.PopUp
}

func showStrategyMenu(choice *strategyChoice, on fyne.Canvas) {
	m := &strategyMenu{choice: choice, about: control.Hint("")}
	m.ExtendBaseWidget(m)
	m.scroll = container.NewVScroll(m.columns())
	m.popUp = widget.NewPopUp(m, on)
	margin := 2 * theme.TextSize()
	size := m.scroll.Content.MinSize().AddWidthHeight(margin, 2.5*margin).Min(on.Size().SubtractWidthHeight(margin, margin))
	corner := fyne.CurrentApp().Driver().AbsolutePositionForObject(choice).Add(choice.Size())
	m.popUp.Resize(size)
	m.popUp.ShowAtPosition(fyne.NewPos(max(corner.X-size.Width, 0), corner.Y))
	m.moveTo(choice.current)
	on.Focus(m)
}

func (m *strategyMenu) columns() fyne.CanvasObject {
	stacked := layout.NewCustomPaddedVBoxLayout(0)
	left, right := container.New(stacked), container.New(stacked)
	for _, family := range m.choice.families {
		column := right
		if len(m.rows) < len(m.choice.entries)/2 && len(m.rows)+len(family.Members) < len(m.choice.entries) {
			column, m.second = left, len(m.rows)+len(family.Members)
		}
		column.Add(control.Heading(family.Name))
		for _, entry := range family.Members {
			row := newStrategyRow(m, len(m.rows), entry)
			m.rows = append(m.rows, row)
			column.Add(row)
		}
	}
	return container.NewGridWithColumns(2, left, right)
}

// CreateRenderer implements fyne.Widget.
func (m *strategyMenu) CreateRenderer() fyne.WidgetRenderer {
	foot := container.NewVBox(widget.NewSeparator(), control.Sized(0, 3.4, m.about))
	return widget.NewSimpleRenderer(container.NewBorder(nil, foot, nil, nil, m.scroll))
}

func (m *strategyMenu) point(at int) {
	m.rows[m.cursor].highlight(false)
	m.cursor = min(max(at, 0), len(m.rows)-1)
	m.rows[m.cursor].highlight(true)
	control.SetText(m.about, m.choice.about(m.choice.entries[m.cursor].Name))
}

// moveTo also scrolls, as the keyboard needs.
func (m *strategyMenu) moveTo(at int) {
	m.point(at)
	row := m.rows[m.cursor]
	top, height := row.Position().Y, row.Size().Height
	m.scroll.ScrollToOffset(fyne.NewPos(0, max(min(m.scroll.Offset.Y, top-height), top+height-m.scroll.Size().Height, 0)))
}

func (m *strategyMenu) pick() {
	m.popUp.Hide()
	m.choice.typed = ""
	m.choice.picked(m.choice.entries[m.cursor].Name)
}

// TypedKey implements fyne.Focusable.
func (m *strategyMenu) TypedKey(key *fyne.KeyEvent) {
	if m.choice.continuesName(key) {
		return
	}
	switch key.Name {
	case fyne.KeyUp:
		m.moveTo(m.cursor - 1)
	case fyne.KeyDown:
		m.moveTo(m.cursor + 1)
	case fyne.KeyLeft, fyne.KeyRight:
		if m.cursor < m.second {
			m.moveTo(m.cursor + m.second)
		} else {
			m.moveTo(min(m.cursor-m.second, m.second-1))
		}
	case fyne.KeyHome:
		m.moveTo(0)
	case fyne.KeyEnd:
		m.moveTo(len(m.rows))
	case fyne.KeyReturn, fyne.KeyEnter, fyne.KeySpace:
		m.pick()
	case fyne.KeyEscape:
		m.popUp.Hide()
	default:
		return // a letter, which comes again as a rune
	}
	m.choice.typed = ""
}

// TypedRune implements fyne.Focusable.
func (m *strategyMenu) TypedRune(r rune) {
	if i := m.choice.match(r); i >= 0 {
		m.moveTo(i)
	}
}

// FocusGained implements fyne.Focusable.
func (*strategyMenu) FocusGained() {}

// FocusLost implements fyne.Focusable.
func (*strategyMenu) FocusLost() {}

// A strategyRow has a strategy's full name, and its short name beside.
type strategyRow struct {
	widget.BaseWidget
	menu  *strategyMenu
	index int
	entry presetnames.Entry
	back  *canvas.Rectangle
}

func newStrategyRow(menu *strategyMenu, index int, entry presetnames.Entry) *strategyRow {
	r := &strategyRow{menu: menu, index: index, entry: entry, back: &canvas.Rectangle{CornerRadius: theme.SelectionRadiusSize()}}
	r.ExtendBaseWidget(r)
	return r
}

// CreateRenderer implements fyne.Widget.
func (r *strategyRow) CreateRenderer() fyne.WidgetRenderer {
	title, short := widget.NewLabel(r.entry.Title), control.Hint(r.entry.Name)
	if short.Wrapping = fyne.TextWrapOff; r.entry.Name == r.entry.Title { // a saved one's name may be of any length
		title.Truncation = fyne.TextTruncateEllipsis
		short.Hide()
	}
	inset := theme.InnerPadding() / 2
	words := container.New(layout.NewCustomPaddedLayout(-inset, -inset, 3*inset, 0), container.NewBorder(nil, nil, nil, short, title))
	return widget.NewSimpleRenderer(container.NewStack(r.back, words))
}

func (r *strategyRow) highlight(on bool) {
	if r.back.FillColor = color.Transparent; on {
		r.back.FillColor = theme.Color(theme.ColorNameFocus)
	}
	r.back.Refresh()
}

// Tapped implements fyne.Tappable.
func (r *strategyRow) Tapped(*fyne.PointEvent) {
	r.menu.point(r.index)
	r.menu.pick()
}

// MouseIn implements desktop.Hoverable.
func (r *strategyRow) MouseIn(*desktop.MouseEvent) { r.menu.point(r.index) }

// MouseMoved implements desktop.Hoverable.
func (*strategyRow) MouseMoved(*desktop.MouseEvent) {}

// MouseOut implements desktop.Hoverable.
func (*strategyRow) MouseOut() {}
