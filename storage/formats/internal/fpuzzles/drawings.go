package fpuzzles

import (
	"image/color"
	"slices"
	"strconv"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/tree"
)

const (
	// lineScale and textScale turn the width of a line and the size of a text into cells.
	lineScale = 0.5
	textScale = 0.8
	// outlineThickness is that of every circle and rectangle.
	outlineThickness = 0.02
)

var (
	black = color.NRGBA{A: 0xff}
	white = color.NRGBA{0xff, 0xff, 0xff, 0xff}
)

// readDrawings reads the colours of cells, and the drawings that are no copy of a rule.
func (r *reader) readDrawings(n *tree.Node) {
	r.readShades(n.Get("grid"))
	for _, name := range []string{"line", "cage", "rectangle", "circle", "text"} {
		for _, item := range items(n.Get(name)) {
			if !isCopy(item) {
				r.readDrawing(name, item)
			}
		}
	}
}

func isCopy(item *tree.Node) bool {
	return !isBlank(item.Get("fromconstraint")) || item.Get("isnewconstraint").IsTrue() || item.Get("isllconstraint").IsTrue()
}

func (r *reader) readDrawing(name string, item *tree.Node) {
	d := sudoku.Drawing{Stroke: colour(item.Get("outlinec"), black)}
	if d.Text = text(item.Get("value")); d.Text != "" {
		d.Ink = colour(item.Get("fontc"), black)
	}
	switch name {
	case "line":
		d.Form, d.Thickness = sudoku.LineForm, lineScale*measure(item.Get("width"), 0.25)
		for _, line := range items(item.Get("lines")) {
			if d.Points = points(line); !line.IsEmpty() {
				r.draw(d)
			}
		}
		return
	case "cage":
		d.Form, d.Over = sudoku.OutlineForm, true
		d.Cells, _ = r.cells(item.Get("cells")) // draw warns of one without cells
	case "text":
		d = r.label(item)
	default:
		d.Form, d.Points, d.Over = sudoku.RectangleForm, centre(item), true
		if name == "circle" {
			d.Form = sudoku.EllipseForm
		}
		d.Width, d.Height, d.Angle = measure(item.Get("width"), 0.5), measure(item.Get("height"), 0.5), measure(item.Get("angle"), 0)
		d.Fill, d.Thickness = colour(item.Get("basec"), white), outlineThickness
	}
	r.draw(d)
}

// label returns the value of a text or of a clue, as a drawing.
func (r *reader) label(item *tree.Node) sudoku.Drawing {
	d := sudoku.Drawing{
		Form: sudoku.TextForm, Points: centre(item), Text: text(item.Get("value")), Over: true,
		Height: textScale * measure(item.Get("size"), 0.75), Angle: measure(item.Get("angle"), 0),
	}
	if d.Text != "" {
		d.Ink = colour(item.Get("fontc"), black)
	}
	return d
}

// draw keeps a drawing that can be seen. A faulty one does not cost the puzzle.
func (r *reader) draw(d sudoku.Drawing) {
	if d.Stroke.A|d.Fill.A|d.Ink.A == 0 {
		r.Omit(d.Text) // SudokuPad's settings travel so
	} else if err := d.Validate(r.side); err != nil {
		r.Warn("a drawn %s is left out: it %v", d.Form, err)
	} else {
		r.Puzzle.Drawings = append(r.Puzzle.Drawings, d)
	}
}

// readShades makes one drawing of all the cells that have the same colour.
func (r *reader) readShades(grid *tree.Node) {
	var shades []sudoku.Drawing
	places := map[color.NRGBA]int{}
	for cell := range r.side * r.side {
		fill := colour(grid.Items[cell/r.side].Items[cell%r.side].Get("c"), color.NRGBA{})
		if fill.A == 0 || fill == white {
			continue
		}
		if _, seen := places[fill]; !seen {
			places[fill], shades = len(shades), append(shades, sudoku.Drawing{Form: sudoku.ShadeForm, Fill: fill})
		}
		shades[places[fill]].Cells = append(shades[places[fill]].Cells, cell)
	}
	r.Puzzle.Drawings = slices.Concat(shades, r.Puzzle.Drawings)
}

func colour(n *tree.Node, otherwise color.NRGBA) color.NRGBA {
	if c, ok := entry.ParseColour(n.Value()); ok && n.Value() != "" {
		return c
	}
	return otherwise
}

func measure(n *tree.Node, otherwise float64) float64 {
	if value, err := strconv.ParseFloat(n.Value(), 64); err == nil {
		return value
	}
	return otherwise
}

// points returns the centres of the named cells, or nil if any name is faulty.
func points(names *tree.Node) (centres []sudoku.Point) {
	for _, name := range items(names) {
		row, column, ok := entry.ParsePlace(name.Value())
		if !ok {
			return nil
		}
		centres = append(centres, sudoku.Point{X: float64(column) + 0.5, Y: float64(row) + 0.5})
	}
	return centres
}

// centre returns the point amid an item's cells: an edge for two, a corner for four.
func centre(item *tree.Node) []sudoku.Point {
	all := points(item.Get("cell", "cells"))
	if all == nil {
		return nil
	}
	var sum sudoku.Point
	for _, p := range all {
		sum.X, sum.Y = sum.X+p.X, sum.Y+p.Y
	}
	return []sudoku.Point{{X: sum.X / float64(len(all)), Y: sum.Y / float64(len(all))}}
}
