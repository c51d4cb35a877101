package fpuzzles

import (
	"fmt"
	"image/color"
	"slices"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage/formats/internal/board"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/tree"
)

// A user script draws a copy of each of its rules, for those who lack the script.
// Fixpoint draws the rule itself, so reading drops the copy.

// scriptedPlaces holds the cells and margins of the rules that have copies.
func (r *reader) scriptedPlaces() map[sudoku.Point]bool {
	places := map[sudoku.Point]bool{}
	mark := func(row, column int) { places[board.Place{Row: row, Column: column}.Centre()] = true }
	for _, read := range r.rules {
		switch {
		case !keyFor(read.Kind).isScripted():
		case read.Kind.Shape() == rule.Outside:
			ray := read.Ray(r.side)
			mark(ray.Row, ray.Column)
		default:
			for _, cell := range read.Cells {
				mark(cell/r.side, cell%r.side)
			}
		}
	}
	return places
}

// isMarkedCopy reports whether a drawing says that it repeats a rule that was read.
// The copy of a rule that Fixpoint lacks is all that there is to show of it.
func isMarkedCopy(item *tree.Node, scripted map[sudoku.Point]bool) bool {
	mark := item.Get("fromconstraint")
	if isBlank(mark) && !item.Get("isnewconstraint").IsTrue() && !item.Get("isllconstraint").IsTrue() {
		return false
	}
	places := points(item.Get("cells"))
	for _, line := range items(item.Get("lines")) {
		places = append(places, points(line)...)
	}
	return mark.Value() == arrowHeadMark || !slices.ContainsFunc(places, func(p sudoku.Point) bool { return !scripted[p] })
}

// An appearance is what an unmarked copy has in common with its rule's look.
type appearance struct {
	form   sudoku.Form
	stroke color.NRGBA
	angle  float64
	points string
}

// dropUnmarkedCopies drops those of older scripts. A line in another colour stays,
// as it may stand for a second rule on the same cells.
func (r *reader) dropUnmarkedCopies() {
	copies := map[appearance]bool{}
	add := func(form sudoku.Form, colour string, angle float64, points ...sudoku.Point) {
		stroke, _ := entry.ParseColour(colour)
		copies[appearance{form, stroke, angle, fmt.Sprint(points)}] = true
	}
	for _, read := range r.rules {
		k := keyFor(read.Kind)
		if !k.isScripted() || read.Kind.Shape() != rule.Line {
			continue
		}
		path := make([]sudoku.Point, len(read.Cells))
		for i, cell := range read.Cells {
			path[i] = board.Square{Side: r.side}.PlaceOf(cell).Centre()
		}
		for _, end := range []sudoku.Point{path[0], path[len(path)-1]}[:k.copy.ends] {
			add(shapeForms[k.copy.endForm], k.copy.end.Stroke, k.copy.end.Angle, end)
		}
		add(sudoku.LineForm, k.copy.colour, 0, path...)
		slices.Reverse(path)
		add(sudoku.LineForm, k.copy.colour, 0, path...)
	}
	r.Puzzle.Drawings = slices.DeleteFunc(r.Puzzle.Drawings, func(d sudoku.Drawing) bool {
		return d.Text == "" && copies[appearance{d.Form, d.Stroke, d.Angle, fmt.Sprint(d.Points)}]
	})
}
