package board

import (
	"image/color"
	"math"
	"slices"
	"strconv"
	"strings"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/tree"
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
		b.Ignore("marks that cannot be drawn")
		return
	}
	b.Puzzle.Drawings = append(b.Puzzle.Drawings, d)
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

// Items returns the items of a list, and none of anything else.
func Items(n *tree.Node) []*tree.Node {
	if n == nil || n.Kind != tree.List {
		return nil
	}
	return n.Items
}

// Text returns a string or a number. It is empty for null and for a group.
func Text(n *tree.Node) string {
	if n == nil || n.Kind != tree.String && n.IsEmpty() {
		return ""
	}
	return n.Value()
}

// Number returns the finite number that n is, or else the one given.
func Number(n *tree.Node, otherwise float64) float64 {
	if x, err := strconv.ParseFloat(strings.TrimSuffix(n.Value(), "px"), 64); err == nil && !math.IsNaN(x) && !math.IsInf(x, 0) {
		return x
	}
	return otherwise
}

// Colour returns the colour that n is, or else the one given.
func Colour(n *tree.Node, otherwise color.NRGBA) color.NRGBA {
	if c, ok := entry.ParseColour(n.Value()); ok && n.Value() != "" {
		return c
	}
	return otherwise
}
