// Package picture shows a drawing that is made off the UI goroutine.
package picture

import (
	"image"
	"slices"
	"sync"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/widgets"
	"fixpoint/widgets/render"
)

// Between two drawings a view rests for so many times as long as the first took,
// so that it takes a small share of one core.
const (
	restFactor = 8
	mostRest   = 300 * time.Millisecond
)

// A Draw function covers an area. It is told the size of plain text in the
// surface's units. It runs on another goroutine, so what it reads must not change.
type Draw func(s render.Surface, area render.Rect, em float64, theme render.Theme)

// A View shows the newest drawing that it has been given.
type View struct {
	widget.BaseWidget
	raster *canvas.Raster
	// surface remembers its glyphs. Only the goroutine that is working uses it.
	surface *render.Raster

	mu             sync.Mutex
	wanted         order
	stale, working bool
	rested         time.Time
	latest         *image.RGBA
}

type order struct {
	draw  Draw
	theme render.Theme
	// emShare is the size of text over the width, and pixels is zero until the
	// window first asks for the picture.
	emShare float64
	pixels  image.Point
}

// New returns a view of nothing.
func New() *View {
	v := &View{}
	v.raster = canvas.NewRaster(v.picture)
	v.ExtendBaseWidget(v)
	return v
}

// Set shows a drawing, or with nil none.
func (v *View) Set(draw Draw) {
	v.mu.Lock()
	if v.wanted.draw = draw; draw == nil {
		v.latest = nil
	}
	v.mu.Unlock()
	v.repaint()
}

// repaint enlarges text with the theme's and with the view, so that a picture
// that fills a projector's screen is legible from the back row.
func (v *View) repaint() {
	const plainText, plainWidth, plainHeight = 13, 520, 340
	size := v.Size()
	em := max(v.Theme().Size(theme.SizeNameText), plainText*min(size.Width/plainWidth, size.Height/plainHeight, 2.5))
	v.mu.Lock()
	defer v.mu.Unlock()
	v.wanted.theme, v.wanted.emShare = widgets.DrawingTheme(), float64(em/max(size.Width, 1))
	v.wake()
}

// picture returns the latest drawing at once, even if a newer one is due.
func (v *View) picture(width, height int) image.Image {
	v.mu.Lock()
	defer v.mu.Unlock()
	if pixels := image.Pt(width, height); pixels != v.wanted.pixels {
		v.wanted.pixels = pixels
		v.wake()
	}
	if v.latest == nil {
		return image.NewRGBA(image.Rect(0, 0, 1, 1))
	}
	return v.latest
}

// wake needs the lock.
func (v *View) wake() {
	v.stale = v.wanted.draw != nil && v.wanted.pixels.X > 0 && v.wanted.pixels.Y > 0
	if v.stale && !v.working {
		v.working = true
		time.AfterFunc(time.Until(v.rested), v.paint)
	}
}

func (v *View) paint() {
	v.mu.Lock()
	o, due := v.wanted, v.stale
	v.stale, v.working = false, due
	v.mu.Unlock()
	if !due {
		return
	}

	start := time.Now()
	if v.surface == nil || v.surface.Image().Rect.Size() != o.pixels {
		v.surface = render.NewRaster(o.pixels.X, o.pixels.Y)
	}
	area := render.Rect{W: float64(o.pixels.X), H: float64(o.pixels.Y)}
	o.draw(v.surface, area, o.emShare*area.W, o.theme)
	painted := *v.surface.Image()
	painted.Pix = slices.Clone(painted.Pix)

	v.mu.Lock()
	v.working, v.rested = false, time.Now().Add(min(restFactor*time.Since(start), mostRest))
	if v.wanted.draw != nil {
		v.latest = &painted
	}
	if v.stale {
		v.wake()
	}
	v.mu.Unlock()
	fyne.Do(func() { canvas.Refresh(v.raster) })
}

// CreateRenderer implements fyne.Widget.
func (v *View) CreateRenderer() fyne.WidgetRenderer {
	return &renderer{widget.NewSimpleRenderer(v.raster), v}
}

type renderer struct {
	fyne.WidgetRenderer
	view *View
}

func (r *renderer) Layout(size fyne.Size) {
	r.view.raster.Resize(size)
	r.view.repaint()
}

func (r *renderer) Refresh() { r.view.repaint() }
