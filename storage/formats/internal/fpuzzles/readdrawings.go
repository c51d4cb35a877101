package fpuzzles

import (
	"image/color"
	"slices"
	"strconv"
	"strings"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/board"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/tree"
)

const (
	// lineScale and textScale turn the width of a line and the size of a text into
	// cells, as SudokuPad does.
	lineScale = 0.5
	textScale = 0.5
	// outlineThickness is that of every circle and rectangle.
	outlineThickness = 0.02
)

// readDrawings reads the colours of cells, and the drawings that are no copy of a rule.
func (r *reader) readDrawings(n *tree.Node) {
	r.readShades(n.Get("grid"))
	scripted := r.scriptedPlaces()
	for _, name := range []string{"line", "cage", "rectangle", "circle", "text"} {
		for _, item := range items(n.Get(name)) {
			if !isMarkedCopy(item, scripted) {
				r.readDrawing(name, item)
			}
		}
	}
	r.dropUnmarkedCopies()
}

// readSetting takes a cage that only tells SudokuPad something, as "author: Ada" does.
func (r *reader) readSetting(d sudoku.Drawing, cage *tree.Node) bool {
	if d.Text == "FOW" || d.Text == "FOGLIGHT" {
		r.Warn("its fog is ignored, so every clue is on show")
		return true
	}
	name, value, isSetting := strings.Cut(d.Text, ":")
	if isSetting = isSetting && (isBlank(cage.Get("cells")) || d.Stroke.A|d.Ink.A == 0); isSetting {
		r.set(name, strings.TrimSpace(value))
	}
	return isSetting
}

func (r *reader) readDrawing(name string, item *tree.Node) {
	d := sudoku.Drawing{Stroke: board.Colour(item.Get("outlinec"), board.Black)}
	if d.Text = board.Text(item.Get("value")); d.Text != "" {
		d.Ink = board.Colour(item.Get("fontc"), board.Black)
	}
	switch name {
	case "line":
		d = sudoku.Drawing{Form: sudoku.LineForm, Stroke: d.Stroke, Thickness: lineScale * board.Number(item.Get("width"), 0.25)}
		if item.Get("arrow").IsTrue() {
			d.Form = sudoku.ArrowForm
		}
		for _, line := range items(item.Get("lines")) {
			if d.Points = points(line); !line.IsEmpty() {
				r.draw(d)
			}
		}
		return
	case "cage":
		if r.readSetting(d, item) {
			return
		}
		d.Form, d.Over = sudoku.OutlineForm, true
		d.Cells, _ = r.cells(item.Get("cells")) // draw warns of one without cells
	case "text":
		d = label(item)
	default:
		d.Form, d.Points, d.Over = shapeForms[name], centre(item), true
		d.Width, d.Height, d.Angle = board.Number(item.Get("width"), 0.5), board.Number(item.Get("height"), 0.5), board.Number(item.Get("angle"), 0)
		d.Fill, d.Thickness = board.Colour(item.Get("basec"), board.White), outlineThickness
	}
	r.draw(d)
}

// label returns the value of a text or of a clue, as a drawing.
func label(item *tree.Node) sudoku.Drawing {
	d := sudoku.Drawing{
		Form: sudoku.TextForm, Points: centre(item), Text: board.Text(item.Get("value")), Over: true,
		Height: textScale * board.Number(item.Get("size"), 1), Angle: board.Number(item.Get("angle"), 0),
	}
	if d.Text != "" {
		d.Ink = board.Colour(item.Get("fontc"), board.Black)
	}
	return d
}

// draw keeps a drawing that can be seen. A faulty one does not cost the puzzle.
func (r *reader) draw(d sudoku.Drawing) {
	if d.Stroke.A|d.Fill.A|d.Ink.A == 0 {
		r.Omit(d.Text)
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
		fill := shade(grid.Items[cell/r.side].Items[cell%r.side])
		if fill.A == 0 || fill == board.White {
			continue
		}
		if _, seen := places[fill]; !seen {
			places[fill], shades = len(shades), append(shades, sudoku.Drawing{Form: sudoku.ShadeForm, Fill: fill})
		}
		shades[places[fill]].Cells = append(shades[places[fill]].Cells, cell)
	}
	r.Puzzle.Drawings = slices.Concat(shades, r.Puzzle.Drawings)
}

// palette holds the colours that older puzzles give by number.
var palette = []string{"#A8A8A8A8", "#000000", "#FFA0A0", "#FFDF61", "#FEFFAF", "#B0FFB0", "#61D060", "#D0D0FF", "#8180F0", "#FF08FF", "#FFD0D0"}

// shade returns the colour that the setter gave a cell, or the first of several.
func shade(cell *tree.Node) color.NRGBA {
	given := slices.Concat(items(cell.Get("c")), items(cell.Get("carray")))
	if len(given) == 0 {
		return color.NRGBA{}
	}
	name := given[0].Value()
	if i, isNumber := given[0].Int(); isNumber && i >= 0 && i < len(palette) {
		name = palette[i]
	}
	c, _ := entry.ParseColour(name)
	return c
}

// points returns the centres of the named cells, or nil if any name is faulty.
// Rows and columns may have fractions.
func points(names *tree.Node) (centres []sudoku.Point) {
	for _, name := range items(names) {
		before, after, _ := strings.Cut(strings.TrimPrefix(strings.ToUpper(name.Value()), "R"), "C")
		row, rowErr := strconv.ParseFloat(before, 64)
		column, columnErr := strconv.ParseFloat(after, 64)
		if rowErr != nil || columnErr != nil {
			return nil
		}
		centres = append(centres, sudoku.Point{X: board.Round(column + leastPlace), Y: board.Round(row + leastPlace)})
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
	return []sudoku.Point{{X: board.Round(sum.X / float64(len(all))), Y: board.Round(sum.Y / float64(len(all)))}}
}
