package widgets

import (
	"image"
	"image/color"
	"math"
	"sync"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/internal/control"
	"fixpoint/solver"
	"fixpoint/solver/problems"
	"fixpoint/widgets/render"
)

// A ProblemView shows a problem that is not a Sudoku, and a search's state in it.
// Over a model or a graph, the wheel zooms, a drag pans, a double click shows it
// whole, and the variable under the pointer is described.
type ProblemView struct {
	widget.BaseWidget
	picture render.Problem
	screen  *render.ProblemScreen
	// density is the pixels to a unit in the latest frame.
	density float64
	// pointer is nil while it is elsewhere.
	pointer *fyne.Position
	tip     *fyne.Container
	bubble  *canvas.Rectangle
	words   *widget.Label
	// waiting shows while a large graph is laid out, by a goroutine of layouts.
	waiting *widget.Label
	layouts interface{ Go(work func()) }
}

// A graph with more vertices or edges takes longer than a frame to lay out.
const quickVertices, quickEdges = 200, 10_000

// NewProblemView returns a view of no problem.
func NewProblemView() *ProblemView {
	v := &ProblemView{screen: render.NewProblemScreen(nil), bubble: canvas.NewRectangle(color.Transparent), words: control.Paragraph("")}
	v.bubble.CornerRadius, v.bubble.StrokeWidth = 6, 1
	v.tip = container.NewStack(v.bubble, v.words)
	v.tip.Hide()
	v.waiting, v.layouts = widget.NewLabel("Laying out the graph…"), new(sync.WaitGroup)
	v.waiting.Hide()
	v.ExtendBaseWidget(v)
	return v
}

// SetProblem shows a problem with no values. A large graph appears once it has
// been laid out in the background.
func (v *ProblemView) SetProblem(p solver.Problem) {
	v.picture = render.Problem{Problem: p}
	if g, isGraph := p.(problems.Graph); !isGraph || g.Vertices <= quickVertices && len(g.Edges) <= quickEdges {
		v.setScreen(render.NewProblemScreen(p))
		return
	}
	blank := render.NewProblemScreen(nil)
	v.screen = blank
	v.waiting.Show()
	v.Refresh()
	v.layouts.Go(func() {
		screen := render.NewProblemScreen(p)
		fyne.Do(func() {
			if v.screen == blank { // or another problem has been set since
				v.setScreen(screen)
			}
		})
	})
}

func (v *ProblemView) setScreen(screen *render.ProblemScreen) {
	v.screen = screen
	v.waiting.Hide()
	v.Refresh()
}

// SetSnapshot shows a moment of a search on the problem, or with nil no values.
func (v *ProblemView) SetSnapshot(s *solver.Snapshot) {
	if s != v.picture.State {
		v.picture.State = s
		v.Refresh()
	}
}

// SetSolution shows a value for each variable of the problem.
func (v *ProblemView) SetSolution(values []int) {
	v.SetSnapshot(render.NewProblem(v.picture.Problem, values).State)
}

// Refresh implements fyne.CanvasObject.
func (v *ProblemView) Refresh() {
	v.showTip()
	v.BaseWidget.Refresh()
}

// CreateRenderer implements fyne.Widget.
func (v *ProblemView) CreateRenderer() fyne.WidgetRenderer {
	raster := newPixelRaster(func(w, h int) image.Image {
		v.density = float64(w) / max(float64(wholeSize(v.Size()).Width), 1)
		return v.screen.Paint(v.picture.State, DrawingTheme(), image.Pt(w, h), math.Round(v.density*float64(theme.TextSize())))
	})
	raster.SetMinSize(fyne.NewSquareSize(240))
	return widget.NewSimpleRenderer(container.New(wholeStack{layout.NewStackLayout()},
		raster, container.NewCenter(v.waiting), container.NewWithoutLayout(v.tip)))
}

// wholeStack is a stack whose objects have a [wholeSize].
type wholeStack struct{ stack fyne.Layout }

func (s wholeStack) MinSize(objects []fyne.CanvasObject) fyne.Size { return s.stack.MinSize(objects) }

func (s wholeStack) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	s.stack.Layout(objects, wholeSize(size))
}

func (v *ProblemView) pixel(p fyne.Position) render.Point {
	return render.Point{X: v.density * float64(p.X), Y: v.density * float64(p.Y)}
}

// showTip describes what is under the pointer: below it, or above if there is no room.
func (v *ProblemView) showTip() {
	text := ""
	if v.pointer != nil {
		text = v.screen.Describe(v.picture.State, v.pixel(*v.pointer))
	}
	if control.SetVisible(v.tip, text != ""); text == "" {
		return
	}
	v.words.SetText(text)
	pane, gap := v.Size(), 1.5*theme.TextSize()
	width := min(fyne.MeasureText(text, theme.TextSize(), fyne.TextStyle{}).Width+2*theme.InnerPadding()+2, pane.Width)
	v.words.Resize(fyne.NewSize(width, 0))
	size, y := fyne.NewSize(width, v.words.MinSize().Height), v.pointer.Y+gap
	if y+size.Height > pane.Height {
		y = v.pointer.Y - gap - size.Height
	}
	v.bubble.FillColor, v.bubble.StrokeColor = theme.Color(theme.ColorNameMenuBackground), theme.Color(theme.ColorNameDisabled)
	v.tip.Resize(size)
	v.tip.Move(fyne.NewPos(max(min(v.pointer.X-width/2, pane.Width-width), 0), max(y, 0)))
	v.tip.Refresh()
}

// MouseIn implements desktop.Hoverable.
func (v *ProblemView) MouseIn(event *desktop.MouseEvent) { v.MouseMoved(event) }

// MouseMoved implements desktop.Hoverable.
func (v *ProblemView) MouseMoved(event *desktop.MouseEvent) {
	v.pointer = new(event.Position)
	v.showTip()
}

// MouseOut implements desktop.Hoverable.
func (v *ProblemView) MouseOut() {
	v.pointer = nil
	v.showTip()
}

// Scrolled implements fyne.Scrollable.
func (v *ProblemView) Scrolled(event *fyne.ScrollEvent) {
	const unitsPerDoubling = 60
	v.screen.Zoom(math.Exp2(min(max(float64(event.Scrolled.DY)/unitsPerDoubling, -1), 1)), v.pixel(event.Position))
	v.Refresh()
}

// Dragged implements fyne.Draggable.
func (v *ProblemView) Dragged(event *fyne.DragEvent) {
	v.screen.Pan(v.pixel(fyne.NewPos(event.Dragged.DX, event.Dragged.DY)))
	v.pointer = nil
	v.Refresh()
}

// DragEnd implements fyne.Draggable.
func (*ProblemView) DragEnd() {}

// DoubleTapped implements fyne.DoubleTappable.
func (v *ProblemView) DoubleTapped(*fyne.PointEvent) {
	v.screen.Zoom(0, render.Point{})
	v.Refresh()
}
