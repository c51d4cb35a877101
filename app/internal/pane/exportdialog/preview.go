package exportdialog

import (
	"cmp"
	"context"
	"fmt"
	"image"
	"image/color"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/paged"
	"fixpoint/app/internal/ui/job"
	"fixpoint/internal/control"
	"fixpoint/internal/words"
)

// A preview shows one page of a document at a time, and draws it off the UI goroutine.
type preview struct {
	widget.BaseWidget
	// controls turn the pages.
	controls fyne.CanvasObject

	document *paged.Document
	page     int
	drawing  *job.Task
	// density is the pixels to a unit.
	density float32

	picture        *canvas.Image
	ground         *canvas.Rectangle
	place          *widget.Label
	previous, next *control.Button
}

func newPreview(drawing *job.Task, density float32) *preview {
	p := &preview{drawing: drawing, density: density, place: widget.NewLabel("")}
	p.ExtendBaseWidget(p)
	p.picture = &canvas.Image{FillMode: canvas.ImageFillContain}
	p.ground = canvas.NewRectangle(theme.Color(theme.ColorNameSeparator))
	p.ground.StrokeWidth, p.ground.StrokeColor = 2, color.Transparent
	p.place.Alignment = fyne.TextAlignCenter
	p.previous = control.NewButton("", theme.NavigateBackIcon(), func() { p.turnTo(p.page - 1) })
	p.next = control.NewButton("", theme.NavigateNextIcon(), func() { p.turnTo(p.page + 1) })
	p.controls = control.Border(nil, nil, p.previous, p.next, p.place)
	return p
}

// show keeps to the page that was on show, if there is one. The document may be nil.
func (p *preview) show(d *paged.Document) {
	p.document = d
	control.Enable(d != nil && d.Pages() > 1, p.previous, p.next)
	if d != nil {
		p.draw(min(p.page, d.Pages()-1))
		return
	}
	p.drawing.Drop()
	p.display(nil, "")
}

func (p *preview) turnTo(page int) {
	if p.document == nil {
		return
	}
	if page = max(0, min(page, p.document.Pages()-1)); page != p.page {
		p.draw(page)
	}
}

func (p *preview) draw(page int) {
	d, pixels := p.document, max(1, int((p.Size().Height-2*theme.Padding())*p.density+0.5))
	p.page = page
	job.Start(p.drawing, func(context.Context) (image.Image, error) { return d.Image(page, pixels), nil }, func(picture image.Image, err error) {
		if err != nil {
			p.display(nil, "This page cannot be drawn")
		} else {
			p.display(picture, fmt.Sprintf("Page %s of %s", words.Grouped(page+1), words.Grouped(d.Pages())))
		}
	})
}

func (p *preview) display(picture image.Image, place string) {
	p.picture.Image = picture
	control.SetVisible(p.picture, picture != nil)
	p.picture.Refresh()
	p.place.SetText(place)
}

func (p *preview) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewStack(p.ground, container.NewPadded(p.picture)))
}

func (p *preview) ring(colour color.Color) {
	p.ground.StrokeColor = colour
	p.ground.Refresh()
}

func (p *preview) FocusGained() { p.ring(theme.Color(theme.ColorNamePrimary)) }

func (p *preview) FocusLost() { p.ring(color.Transparent) }

func (*preview) TypedRune(rune) {}

func (p *preview) TypedKey(key *fyne.KeyEvent) {
	const leap = 10
	pages := map[fyne.KeyName]int{
		fyne.KeyLeft: p.page - 1, fyne.KeyRight: p.page + 1, fyne.KeyPageUp: p.page - 1, fyne.KeyPageDown: p.page + 1,
		fyne.KeyUp: p.page - leap, fyne.KeyDown: p.page + leap, fyne.KeyHome: 0, fyne.KeyEnd: math.MaxInt,
	}
	if page, turns := pages[key.Name]; turns {
		p.turnTo(page)
	} else {
		control.ForwardWithEnter(p, key)
	}
}

func (p *preview) Tapped(*fyne.PointEvent) { fyne.CurrentApp().Driver().CanvasForObject(p).Focus(p) }

func (p *preview) Scrolled(e *fyne.ScrollEvent) { p.turnTo(p.page - cmp.Compare(e.Scrolled.DY, 0)) }
