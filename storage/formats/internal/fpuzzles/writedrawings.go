package fpuzzles

import (
	"cmp"
	"image/color"
	"math"
	"slices"
	"strconv"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage/formats/internal/board"
	"fixpoint/storage/formats/internal/entry"
)

// writeCopy draws a rule that only a user script knows, as that script does.
func (w *writer) writeCopy(k key, r rule.Rule, clue item) {
	mark := k.copy.name
	text := func(cells []string, value string, size float64) {
		w.add("text", item{Cells: cells, Value: value, Ink: "#000000", Size: size, CopyOf: mark})
	}
	switch r.Kind.Shape() {
	case rule.Cell: // one outline goes round all the cells of a kind
		if last := w.last("cage"); last != nil && last.CopyOf == mark {
			last.Cells = append(last.Cells, clue.Cells...)
		} else {
			w.add("cage", item{Cells: slices.Clone(clue.Cells), Stroke: k.copy.colour, Ink: "#000000", CopyOf: mark})
		}
	case rule.Outside:
		text([]string{clue.Cell}, k.copy.frame, 1.2)
		text([]string{clue.Cell}, clue.Value, 0.7)
	default:
		names, line := clue.Lines[0], k.copy
		if usual := rule.New(r.Kind, w.Size).Number; r.Number != usual {
			if r.Number == usual-1 {
				line = dutchWhispers
			}
			mark = line.name
			text(names[:min(2, len(names))], clue.Value, 0.6)
		}
		w.add("line", item{Lines: clue.Lines, Stroke: line.colour, Width: line.width, CopyOf: mark})
		for _, name := range []string{names[0], names[len(names)-1]}[:line.ends] {
			end := line.end
			end.Cells, end.Height, end.Ink, end.CopyOf = []string{name}, end.Width, "#000000", mark
			w.add(line.endForm, end)
		}
	}
}

func (w *writer) writeDrawing(d sudoku.Drawing) {
	it := item{Value: d.Text, Stroke: colourText(d.Stroke), Ink: colourText(d.Ink)}
	if d.Text == "" {
		it.Ink = "#000000"
	}
	switch d.Form {
	case sudoku.ShadeForm:
		w.writeShade(d)
	case sudoku.OutlineForm:
		it.Cells = w.names(d.Cells)
		w.add("cage", it)
	case sudoku.LineForm, sudoku.ArrowForm:
		line := item{Lines: [][]string{pointNames(d.Points)}, Stroke: it.Stroke, Width: d.Thickness / lineScale, Arrow: d.Form == sudoku.ArrowForm}
		line.Width = cmp.Or(line.Width, hairline)
		w.add("line", line)
		if head := arrowHead(d.Points); line.Arrow && head != nil {
			w.add("line", item{Lines: [][]string{pointNames(head)}, Stroke: line.Stroke, Width: line.Width, CopyOf: arrowHeadMark})
		}
	case sudoku.TextForm:
		w.add("text", item{Cells: namesAround(d.Points[0]), Value: d.Text, Ink: it.Ink, Size: cmp.Or(d.Height/textScale, 1), Angle: d.Angle})
	default:
		it.Cells, it.Fill, it.Width, it.Height, it.Angle = namesAround(d.Points[0]), colourText(d.Fill), d.Width, d.Height, d.Angle
		if d.Width == 0 || d.Height == 0 { // an absent size would be read as the usual one
			it.Width, it.Height = cmp.Or(d.Width, hairline), cmp.Or(d.Height, hairline)
		}
		w.add(keyOf(shapeForms, d.Form), it)
	}
}

const hairline = 0.02

// writeShade covers with a square any cell that already has its one colour.
func (w *writer) writeShade(d sudoku.Drawing) {
	for _, at := range d.Cells {
		if c := w.cell(at); c.Colour == "" {
			c.Colour = entry.FormatColour(d.Fill)
		} else {
			w.add("rectangle", item{Cells: w.names([]int{at}), Fill: colourText(d.Fill), Stroke: invisible, Ink: "#000000", Width: 1, Height: 1})
		}
	}
}

const invisible = "#FFFFFF00"

func colourText(c color.NRGBA) string { return cmp.Or(entry.FormatColour(c), invisible) }

// arrowHead returns the path of the barbs at the end of a path.
func arrowHead(path []sudoku.Point) []sudoku.Point {
	const length, spread = 0.25, math.Pi / 5
	if len(path) < 2 {
		return nil
	}
	tip, before := path[len(path)-1], path[len(path)-2]
	back := math.Atan2(before.Y-tip.Y, before.X-tip.X)
	barb := func(angle float64) sudoku.Point {
		return sudoku.Point{X: max(tip.X+length*math.Cos(angle), leastPlace), Y: max(tip.Y+length*math.Sin(angle), leastPlace)}
	}
	return []sudoku.Point{barb(back - spread), tip, barb(back + spread)}
}

// leastPlace is the centre of row or column 0. A name has no minus sign.
const leastPlace = -0.5

func isBeyondNames(d sudoku.Drawing) bool {
	return slices.ContainsFunc(d.Points, func(p sudoku.Point) bool { return min(p.X, p.Y) < leastPlace })
}

// pointNames names a point that is no cell's centre with a fraction, as in
// "R1.5C2", which SudokuPad reads.
func pointNames(points []sudoku.Point) []string {
	number := func(x float64) string { return strconv.FormatFloat(board.Round(x-leastPlace), 'f', -1, 64) }
	names := make([]string, len(points))
	for i, p := range points {
		names[i] = "R" + number(p.Y) + "C" + number(p.X)
	}
	return names
}

// namesAround names an edge by its two cells, and a corner by its four.
func namesAround(p sudoku.Point) []string {
	around := func(x float64) []float64 {
		if x == math.Trunc(x) {
			return []float64{x - 0.5, x + 0.5}
		}
		return []float64{x}
	}
	var points []sudoku.Point
	for _, y := range around(p.Y) {
		for _, x := range around(p.X) {
			points = append(points, sudoku.Point{X: x, Y: y})
		}
	}
	return pointNames(points)
}
