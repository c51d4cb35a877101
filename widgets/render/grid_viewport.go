package render

import (
	"image"
	"math"

	"fixpoint/solver/sudoku"
)

// A Viewport places a grid in a pane, zoomed and panned. Its units are the
// window's, not pixels. With only Width, Height and Side set, it shows all.
type Viewport struct {
	Width, Height float64
	Side          int
	// Margins are those of the Grid that is shown.
	Margins Margins
	// zoomed is the side of a cell, or 0 while the grid is fitted to the pane.
	zoomed float64
	// scroll is how much of the grid is hidden above and to the left.
	scroll Point
}

const (
	gutter   = 19  // for the row and column numbers
	margin   = 7   // for the border and the scroll marks
	maxCell  = 150 // no zooming beyond this
	evenCell = 24  // larger cells lose little by having a whole size
)

// room is the part of the pane that cells may take.
func (v *Viewport) room() Rect {
	return Rect{gutter, gutter, max(v.Width-gutter-margin, 1), max(v.Height-gutter-margin, 1)}
}

func (v *Viewport) fitted() float64 {
	whole := v.Margins.around(v.Side)
	size := min(v.room().W/whole.W, v.room().H/whole.H)
	if size >= evenCell {
		return math.Floor(size)
	}
	return size
}

func (v *Viewport) cellSize() float64 { return max(v.zoomed, v.fitted()) }

// Zoomed reports whether the grid is larger than when it is fitted.
func (v *Viewport) Zoomed() bool { return v.zoomed > v.fitted() }

// sheet is where the grid and its margins lie, seen or not.
func (v *Viewport) sheet() Rect {
	room, whole := v.room(), v.Margins.around(v.Side).scaled(v.cellSize())
	place := func(length, room, scroll float64) float64 {
		if length <= room {
			return math.Round((room - length) / 2)
		}
		return -math.Round(min(max(scroll, 0), length-room))
	}
	return Rect{room.X + place(whole.W, room.W, v.scroll.X), room.Y + place(whole.H, room.H, v.scroll.Y), whole.W, whole.H}
}

// grid is where the cells lie, seen or not.
func (v *Viewport) grid() Rect {
	sheet, size := v.sheet(), v.cellSize()
	side := size * float64(v.Side)
	return Rect{sheet.X + math.Round(v.Margins.Left*size), sheet.Y + math.Round(v.Margins.Top*size), side, side}
}

// seen is the visible part of the sheet.
func (v *Viewport) seen() Rect {
	sheet, room := v.sheet(), v.room()
	return Rect{max(sheet.X, room.X), max(sheet.Y, room.Y), min(sheet.W, room.W), min(sheet.H, room.H)}
}

// block returns the visible columns and rows.
func (v *Viewport) block() image.Rectangle {
	seen := v.seen()
	first, last := v.nearest(Point{seen.X, seen.Y}), v.nearest(Point{seen.X + seen.W, seen.Y + seen.H})
	return image.Rectangle{first, last.Add(image.Pt(1, 1))}
}

func (v *Viewport) nearest(at Point) image.Point {
	grid := v.grid()
	index := func(d float64) int { return min(max(int(d/v.cellSize()), 0), v.Side-1) }
	return image.Pt(index(at.X-grid.X), index(at.Y-grid.Y))
}

// CellAt returns the cell nearest to a point, and whether the point is on it.
func (v *Viewport) CellAt(at Point) (cell int, hit bool) {
	nearest := v.nearest(at)
	return nearest.Y*v.Side + nearest.X, v.seen().has(at) && v.grid().has(at)
}

// PointAt returns a point of the pane in cells from the grid's top left corner,
// and whether it is on the visible part of the grid or its margins.
func (v *Viewport) PointAt(at Point) (point sudoku.Point, hit bool) {
	grid, size := v.grid(), v.cellSize()
	return sudoku.Point{X: (at.X - grid.X) / size, Y: (at.Y - grid.Y) / size}, v.seen().has(at)
}

// Square returns where a row and a column meet. Those of the margin are -1 and Side.
func (v *Viewport) Square(row, column int) Rect {
	grid, size := v.grid(), v.cellSize()
	return Rect{grid.X + float64(column)*size, grid.Y + float64(row)*size, size, size}
}

// Box returns where a cell lies.
func (v *Viewport) Box(cell int) Rect { return v.Square(cell/v.Side, cell%v.Side) }

// Fit shows the whole grid.
func (v *Viewport) Fit() { v.zoomed, v.scroll = 0, Point{} }

// Zoom scales the cells by a factor, and keeps a point of the pane on the same
// place in the grid.
func (v *Viewport) Zoom(factor float64, about Point) {
	before := v.sheet()
	if v.zoomed = min(v.cellSize()*factor, maxCell); v.zoomed <= v.fitted()*1.02 {
		v.Fit()
		return
	}
	grown := v.sheet().W / before.W
	v.moveTo(Point{about.X - (about.X-before.X)*grown, about.Y - (about.Y-before.Y)*grown})
}

// Pan moves the grid, as far as its edges allow.
func (v *Viewport) Pan(dx, dy float64) { v.moveTo(Point{v.sheet().X + dx, v.sheet().Y + dy}) }

func (v *Viewport) moveTo(corner Point) { v.scroll = Point{gutter - corner.X, gutter - corner.Y} }

// Reveal pans just enough to show a cell.
func (v *Viewport) Reveal(cell int) { v.RevealSquare(cell/v.Side, cell%v.Side) }

// RevealSquare pans just enough to show a Square.
func (v *Viewport) RevealSquare(row, column int) {
	box, room := v.Square(row, column), v.room()
	shift := func(at, first, length float64) float64 { return min(max(at, first), first+length-box.W) - at }
	v.Pan(shift(box.X, room.X, room.W), shift(box.Y, room.Y, room.H))
}
