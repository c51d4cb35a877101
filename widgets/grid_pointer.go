package widgets

import (
	"math"
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"fixpoint/solver"
	"fixpoint/widgets/render"
)

// gridPointer is what the mouse is doing.
type gridPointer struct {
	// over is the cell under the pointer, or -1.
	over int
	// last is where the drag has reached.
	last               render.Point
	selecting, panning bool
	// stroke lists the cells that the drag has painted with the value brush.
	stroke []int
	brush  int
	// pressed is when the last click began.
	pressed time.Time
}

const (
	gridDoubleClick = 350 * time.Millisecond
	// A cell under gridSmallCell units is hard to read, and a double click zooms
	// it to gridRoomyCell.
	gridSmallCell, gridRoomyCell = 14, 36
)

func gridPoint(p fyne.Position) render.Point { return render.Point{X: float64(p.X), Y: float64(p.Y)} }

// MouseDown implements desktop.Mouseable. Clicks are taken here because Fyne
// delays a tap to wait for a double one, and loses a tap that slips a little.
func (e *GridEditor) MouseDown(event *desktop.MouseEvent) {
	e.takeFocus()
	e.picker.Hide()
	at := gridPoint(event.Position)
	cell, hit := e.view.CellAt(at)
	double := cell == e.selection.cursor && e.now().Sub(e.pointer.pressed) < gridDoubleClick
	e.notice, e.pointer = "", gridPointer{over: e.pointer.over, last: at, pressed: e.now()}
	point, onSheet := e.view.PointAt(at)
	switch tool := e.options.Tool; {
	case e.rules != nil && onSheet && event.Button == desktop.MouseButtonPrimary:
		e.rules.Press(point, event.Modifier != 0)
		e.followRules()
	case !hit || event.Button == desktop.MouseButtonTertiary:
		e.pointer.panning = true
	case event.Button == desktop.MouseButtonSecondary:
		e.pointAt(cell)
		e.openPicker(e.markTool())
	case e.armed != 0 || tool == RegionTool:
		e.beginStroke(cell)
	case event.Modifier != 0:
		e.selection.add(e.selection.cells()...)
		e.toggleCell(cell)
		e.pointer.selecting = e.selection.has(cell)
	case double:
		e.lookCloser(at)
	default:
		e.MoveTo(cell)
		e.pointer.selecting = true
	}
}

// pointAt moves the cursor to a cell, and keeps a selection that includes it.
func (e *GridEditor) pointAt(cell int) {
	if !e.selection.has(cell) {
		e.MoveTo(cell)
	}
	e.moveCursor(cell)
}

func (e *GridEditor) lookCloser(at render.Point) {
	if size := e.view.Box(0).W; size < gridSmallCell {
		e.view.Zoom(gridRoomyCell/size, at)
		e.moved()
	} else {
		e.openPicker(e.options.Tool)
	}
}

// beginStroke starts painting with the picked symbol or region, or else with
// the region under the pointer. A symbol put on itself comes off.
func (e *GridEditor) beginStroke(cell int) {
	e.MoveTo(cell)
	tool, shown := e.options.Tool, e.grid.Cells[cell]
	if tool != RegionTool && !tool.toggles() && shown.Value == e.armed && !shown.Revealed && (shown.Role == solver.Given) == (tool == GivenTool) {
		e.erase()
		return
	}
	if e.pointer.brush = e.armed; e.armed == 0 {
		e.pointer.brush = e.grid.Puzzle.Region(cell) + 1
	}
	e.paint(cell)
}

func (e *GridEditor) paint(cell int) {
	if slices.Contains(e.pointer.stroke, cell) {
		return
	}
	e.pointer.stroke = append(e.pointer.stroke, cell)
	stroke := slices.Clone(e.pointer.stroke)
	e.OnIntent(GridIntent{Tool: e.options.Tool, Cells: stroke, Value: e.pointer.brush, Revises: len(stroke) > 1})
}

// MouseUp implements desktop.Mouseable.
func (e *GridEditor) MouseUp(*desktop.MouseEvent) { e.DragEnd() }

// Dragged implements fyne.Draggable.
func (e *GridEditor) Dragged(event *fyne.DragEvent) {
	from, to := e.pointer.last, gridPoint(event.Position)
	e.pointer.last = to
	if e.pointer.panning {
		e.view.Pan(to.X-from.X, to.Y-from.Y)
		e.moved()
		return
	}
	if e.rules != nil {
		point, _ := e.view.PointAt(to)
		e.rules.Drag(point)
		e.followRules()
		return
	}
	// A quick hand moves several cells between two events.
	steps := math.Ceil(2 * math.Hypot(to.X-from.X, to.Y-from.Y) / e.view.Box(0).W)
	for step := 1.0; step <= steps; step++ {
		share := step / steps
		cell, _ := e.view.CellAt(render.Point{X: from.X + (to.X-from.X)*share, Y: from.Y + (to.Y-from.Y)*share})
		e.dragOver(cell)
	}
}

func (e *GridEditor) dragOver(cell int) {
	switch {
	case cell == e.selection.cursor:
		return
	case e.pointer.selecting:
		e.selection.add(e.selection.cursor, cell)
	case e.pointer.stroke != nil && (e.options.Tool == RegionTool || e.options.Tool.toggles()):
		e.paint(cell)
	default:
		return
	}
	e.pointer.pressed = time.Time{}
	e.moveCursor(cell)
}

// DragEnd implements fyne.Draggable.
func (e *GridEditor) DragEnd() {
	e.pointer = gridPointer{over: -1, pressed: e.pointer.pressed}
	if e.rules != nil && e.rules.Dragging() {
		e.rules.Release()
		e.followRules()
	}
	e.Refresh()
}

// Scrolled implements fyne.Scrollable. The wheel pans, and with Ctrl zooms.
func (e *GridEditor) Scrolled(event *fyne.ScrollEvent) {
	const unitsPerDoubling, panSpeed = 75, 2
	dx, dy := float64(event.Scrolled.DX), float64(event.Scrolled.DY)
	e.picker.Hide()
	switch held := e.modifiers(); {
	case held&fyne.KeyModifierShortcutDefault != 0:
		e.view.Zoom(math.Exp2(min(max(dy/unitsPerDoubling, -1), 1)), gridPoint(event.Position))
	case held&fyne.KeyModifierShift != 0 && dx == 0:
		e.view.Pan(dy*panSpeed, 0)
	default:
		e.view.Pan(dx*panSpeed, dy*panSpeed)
	}
	e.pointer.over = -1
	e.moved()
}

// MouseIn implements desktop.Hoverable.
func (e *GridEditor) MouseIn(event *desktop.MouseEvent) { e.MouseMoved(event) }

// MouseMoved implements desktop.Hoverable.
func (e *GridEditor) MouseMoved(event *desktop.MouseEvent) {
	cell, hit := e.view.CellAt(gridPoint(event.Position))
	if !hit {
		cell = -1
	}
	e.hover(cell)
}

// MouseOut implements desktop.Hoverable.
func (e *GridEditor) MouseOut() { e.hover(-1) }

// hover repaints only if the callout changes, so a passing pointer costs nothing.
func (e *GridEditor) hover(cell int) {
	before, _ := e.callout()
	e.pointer.over = cell
	if after, _ := e.callout(); after != before {
		e.Refresh()
	}
}
