package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"fixpoint/internal/control"
	"fixpoint/widgets/render/plot"
)

// A chartProbe lies over the figure and follows the pointer or the arrow keys.
// What it draws are canvas objects, so moving it never redraws the chart.
type chartProbe struct {
	widget.BaseWidget
	charts  *Charts
	x       float32
	hovered bool
	focused bool
}

func newChartProbe(charts *Charts) *chartProbe {
	p := &chartProbe{charts: charts}
	p.ExtendBaseWidget(p)
	return p
}

// A chartFrame is a plot.Frame in the units of the window.
type chartFrame struct {
	plot.Frame
	zoom float32
}

func (p *chartProbe) frame() chartFrame {
	view := p.charts.view
	return chartFrame{view.figure.Frame(view.plotSize()), view.zoom()}
}

func (f chartFrame) place(value float64) float32 { return float32(f.Position(value)) * f.zoom }

// sample returns the index of the sample under the probe, if there is one.
func (p *chartProbe) sample() (int, bool) {
	if len(p.charts.chart.history) == 0 {
		return 0, false
	}
	frame := p.frame()
	return p.charts.chart.nearest(frame.Value(float64(p.x / frame.zoom))), true
}

func (p *chartProbe) moveTo(x float32) {
	p.x = min(max(x, 0), p.Size().Width)
	p.Refresh()
}

// seek goes by the step if it can, as a sample may be taken between two. The run's
// end may lie beyond its last step.
func (p *chartProbe) seek() {
	c := p.charts
	switch i, ok := p.sample(); {
	case !ok:
	case c.OnSeekStep != nil && c.chart.history[i].Step > 0 && i < len(c.chart.history)-1:
		c.OnSeekStep(c.chart.history[i].Step)
	case c.OnSeek != nil:
		c.OnSeek(c.chart.history[i].Work)
	}
}

func (p *chartProbe) MouseIn(e *desktop.MouseEvent) { p.MouseMoved(e) }

func (p *chartProbe) MouseMoved(e *desktop.MouseEvent) {
	p.hovered = true
	p.moveTo(e.Position.X)
}

func (p *chartProbe) MouseOut() {
	p.hovered = false
	p.Refresh()
}

func (p *chartProbe) Tapped(e *fyne.PointEvent) {
	p.moveTo(e.Position.X)
	p.seek()
}

func (p *chartProbe) Dragged(e *fyne.DragEvent) { p.moveTo(e.Position.X) }

// DragEnd seeks once, as a seek may replay a long stretch of the run.
func (p *chartProbe) DragEnd() { p.seek() }

func (p *chartProbe) Cursor() desktop.Cursor { return desktop.CrosshairCursor }

func (p *chartProbe) FocusGained() {
	p.focused = true
	p.Refresh()
}

func (p *chartProbe) FocusLost() {
	p.focused = false
	p.Refresh()
}

func (p *chartProbe) TypedRune(rune) {}

func (p *chartProbe) TypedKey(key *fyne.KeyEvent) {
	switch key.Name {
	case fyne.KeyLeft:
		p.step(-1)
	case fyne.KeyRight:
		p.step(1)
	case fyne.KeyHome:
		p.moveTo(0)
	case fyne.KeyEnd:
		p.moveTo(p.Size().Width)
	case fyne.KeyReturn, fyne.KeyEnter, fyne.KeySpace:
		p.seek()
	default:
		control.Forward(p, key)
	}
}

// step moves to the next sample that is visibly apart from the present one.
func (p *chartProbe) step(direction int) {
	const apart = 3
	from, ok := p.sample()
	if !ok {
		return
	}
	history, value, frame := p.charts.chart.history, p.charts.chart.axis().value, p.frame()
	start := frame.place(value(history[from]))
	x := start
	for i := from; i >= 0 && i < len(history) && (x-start)*float32(direction) < apart; i += direction {
		x = frame.place(value(history[i]))
	}
	p.moveTo(x)
}

func (p *chartProbe) CreateRenderer() fyne.WidgetRenderer { return newProbeRenderer(p) }
