package widgets

import (
	"image"
	"sync"
	"time"

	"fyne.io/fyne/v2"

	"fixpoint/widgets/render/plot"
)

// Between two drawings the painter rests for a multiple of the time that the
// first took, so that charts of any size take a small share of one core.
const (
	chartRestFactor = 14
	chartLeastRest  = 100 * time.Millisecond
	chartMostRest   = 500 * time.Millisecond
)

type figureOrder struct {
	figure plot.Figure
	size   plot.Size
	theme  plot.Theme
}

// A figurePainter draws the newest order on a goroutine that lives only while
// there is something to draw.
type figurePainter struct {
	painted func() // called on that goroutine

	mu      sync.Mutex
	wanted  figureOrder
	width   int // in pixels; 0 until the window first asks for the picture
	stale   bool
	working bool
	rested  time.Time
	latest  *image.RGBA
}

func (p *figurePainter) order(o figureOrder) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.wanted = o
	p.wake()
}

// picture returns the latest drawing at once, even if a newer one is due.
func (p *figurePainter) picture(width, _ int) image.Image {
	p.mu.Lock()
	defer p.mu.Unlock()
	if width != p.width {
		p.width = width
		p.wake()
	}
	if p.latest == nil {
		return image.NewRGBA(image.Rect(0, 0, 1, 1))
	}
	return p.latest
}

// wake needs the lock.
func (p *figurePainter) wake() {
	p.stale = p.width > 0 && p.wanted.size.Width >= 1 && p.wanted.size.Height >= 1
	if p.stale && !p.working {
		p.working = true
		time.AfterFunc(time.Until(p.rested), p.paint)
	}
}

func (p *figurePainter) paint() {
	p.mu.Lock()
	o, width, wanted := p.wanted, p.width, p.stale
	p.stale, p.working = false, wanted
	p.mu.Unlock()
	if !wanted { // the view has lost its room during the rest
		return
	}

	start := time.Now()
	pixels, err := o.figure.Image(o.size, float64(width)/o.size.Width, o.theme)
	if err != nil {
		fyne.LogError("drawing a chart", err)
	}
	rest := min(max(chartRestFactor*time.Since(start), chartLeastRest), chartMostRest)

	p.mu.Lock()
	p.latest, p.working, p.rested = pixels, false, time.Now().Add(rest)
	if p.stale {
		p.wake()
	}
	p.mu.Unlock()
	p.painted()
}
