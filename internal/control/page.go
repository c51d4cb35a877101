package control

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// A Page scrolls up and down. Unlike Fyne's Scroll, it does so by the arrow
// keys too, and to keep the focused control in view.
type Page struct {
	widget.BaseWidget
	scroll *container.Scroll
}

// NewPage returns a page that shows content.
func NewPage(content fyne.CanvasObject) *Page {
	p := &Page{scroll: container.NewVScroll(content)}
	p.ExtendBaseWidget(p)
	p.adopt(content)
	return p
}

// NewWidePage returns a page that also scrolls sideways, for text that does not wrap.
func NewWidePage(content fyne.CanvasObject) *Page {
	p := NewPage(content)
	p.scroll.Direction = container.ScrollBoth
	return p
}

// ScrollToTop shows the start of the page.
func (p *Page) ScrollToTop() { p.scroll.ScrollToTop() }

// Refresh lays the page out again, and takes in controls that are new to it.
func (p *Page) Refresh() {
	p.adopt(p.scroll.Content)
	p.BaseWidget.Refresh()
}

func (p *Page) adopt(object fyne.CanvasObject) {
	switch object := object.(type) {
	case *fyne.Container:
		for _, child := range object.Objects {
			p.adopt(child)
		}
	case interface{ setPage(*Page) }:
		object.setPage(p)
	}
}

// CreateRenderer implements fyne.Widget.
func (p *Page) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(p.scroll) }

// TypedKey implements fyne.Focusable.
func (p *Page) TypedKey(key *fyne.KeyEvent) {
	if ForwardWithEnter(p, key) {
		return
	}
	line, page, all := 3*theme.TextSize(), 0.9*p.Size().Height, p.scroll.Content.Size().Height
	by := map[fyne.KeyName]float32{
		fyne.KeyUp: line, fyne.KeyDown: -line,
		fyne.KeyPageUp: page, fyne.KeyPageDown: -page,
		fyne.KeyHome: all, fyne.KeyEnd: -all,
	}
	p.scrollBy(by[key.Name])
	if right := map[fyne.KeyName]float32{fyne.KeyLeft: -line, fyne.KeyRight: line}[key.Name]; right != 0 {
		p.scroll.ScrollToOffset(p.scroll.Offset.AddXY(right, 0))
	}
}

func (p *Page) scrollBy(up float32) {
	p.scroll.Scrolled(&fyne.ScrollEvent{Scrolled: fyne.NewDelta(0, up)})
}

// TypedRune implements fyne.Focusable.
func (*Page) TypedRune(rune) {}

// FocusGained implements fyne.Focusable.
func (*Page) FocusGained() {}

// FocusLost implements fyne.Focusable.
func (*Page) FocusLost() {}

// onPage is the part of a control that knows the Page it is on, if any.
type onPage struct{ page *Page }

func (o *onPage) setPage(p *Page) { o.page = p }

// reveal scrolls the page until the control is in view.
func (o *onPage) reveal(control fyne.CanvasObject) {
	if o.page == nil {
		return
	}
	driver := fyne.CurrentApp().Driver()
	top := driver.AbsolutePositionForObject(control).Y - driver.AbsolutePositionForObject(o.page).Y
	above, below := -top, top+control.Size().Height-o.page.Size().Height
	if margin := 4 * theme.TextSize(); above > 0 {
		o.page.scrollBy(above + margin)
	} else if below > 0 {
		o.page.scrollBy(-below - margin)
	}
}

// FocusGained implements fyne.Focusable.
func (b *Button) FocusGained() {
	b.reveal(b)
	b.focused = true
	b.Button.FocusGained()
}

// FocusGained implements fyne.Focusable.
func (s *Select) FocusGained() {
	s.reveal(s)
	s.Select.FocusGained()
}

// FocusGained implements fyne.Focusable.
func (c *Check) FocusGained() {
	c.reveal(c)
	c.Check.FocusGained()
}
