package board

import (
	"image/color"
	"math"
	"slices"

	"fixpoint/solver/sudoku"
)

// The colours that a link need not state.
var (
	Black = color.NRGBA{A: 0xff}
	White = color.NRGBA{0xff, 0xff, 0xff, 0xff}
	Grey  = color.NRGBA{0xcf, 0xcf, 0xcf, 0xff}
)

// Draw keeps a drawing whose points are measured on the board, if it can be seen.
func (b *Board) Draw(d sudoku.Drawing) {
	if d.Text == "" {
		d.Ink = color.NRGBA{}
	}
	if d.Stroke.A|d.Fill.A|d.Ink.A == 0 {
		return
	}
	d.Points = slices.Clone(d.Points)
	for i, p := range d.Points {
		d.Points[i] = sudoku.Point{X: p.X - float64(b.Corner.Column), Y: p.Y - float64(b.Corner.Row)}
	}
	if d.Angle = math.Mod(d.Angle, 360); d.Validate(b.Side) != nil {
		b.LeaveOutDrawing()
		return
	}
	b.Puzzle.Drawings = append(b.Puzzle.Drawings, d)
}

// LeaveOutDrawing notes a drawing that the entry cannot hold.
func (b *Board) LeaveOutDrawing() {
	b.DrawingsLeftOut = true
	b.Ignore("marks that cannot be drawn")
}

// Write draws a text, whose size is in cells.
func (b *Board) Write(text string, at sudoku.Point, size float64, ink color.NRGBA) {
	b.Draw(sudoku.Drawing{Form: sudoku.TextForm, Points: []sudoku.Point{at}, Text: text, Height: size, Ink: ink, Over: true})
}

// Outline draws a cage around those of the places that are in the grid.
func (b *Board) Outline(places []Place, text string, stroke, ink color.NRGBA) {
	if cells, _ := b.Cells(places); cells != nil {
		slices.Sort(cells)
		b.Draw(sudoku.Drawing{Form: sudoku.OutlineForm, Cells: slices.Compact(cells), Text: text, Stroke: stroke, Ink: ink, Over: true})
	}
}

// Centres returns the path through some places.
func Centres(places []Place) []sudoku.Point {
	points := make([]sudoku.Point, len(places))
	for i, p := range places {
		points[i] = p.Centre()
	}
	return points
}
