package sudokumaker

import (
	"cmp"
	"image/color"
	"math"
	"strconv"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage/formats/internal/board"
	"fixpoint/storage/formats/internal/tree"
)

// Sizes in cells, where a style gives none.
const (
	clueSize      = 0.5
	dotSize       = 0.32
	quadrupleSize = 0.6
	bulbSize      = 0.8
	lineWidth     = 0.15
	hairline      = 0.02
)

func (r *reader) style() *tree.Node { return r.current.Get("style") }

func (r *reader) ink() color.NRGBA {
	return board.Colour(cmp.Or(r.style().Get("text"), r.style()).Get("color"), board.Black)
}

func (r *reader) drawPath(form sudoku.Form, points []sudoku.Point, style *tree.Node) {
	r.Draw(sudoku.Drawing{
		Form: form, Points: points, Over: isOver(style.Get("layer"), points),
		Stroke: board.Colour(style.Get("color"), board.Grey), Thickness: board.Number(style.Get("thickness"), lineWidth),
	})
}

// isOver follows the layer. Without one, what lies on the grid's lines covers them.
func isOver(layer *tree.Node, points []sudoku.Point) bool {
	if name := board.Text(layer); name != "" {
		return name == "foreground" || name == "grid"
	}
	for i := 1; i < len(points); i++ {
		if a, b := points[i-1], points[i]; a.X == b.X && a.X == math.Floor(a.X) || a.Y == b.Y && a.Y == math.Floor(a.Y) {
			return true
		}
	}
	return false
}

func (r *reader) drawLine(path []board.Place) {
	r.drawPath(sudoku.LineForm, board.Centres(path), cmp.Or(r.style().Get("lines"), r.style()))
	if style := r.style().Get("endpoints"); style != nil {
		r.drawEnd(path[0], style)
		r.drawEnd(path[len(path)-1], style)
	}
}

// drawEnd draws a circle in a cell, or the diamond of a lockout line.
func (r *reader) drawEnd(p board.Place, style *tree.Node) {
	d := sudoku.Drawing{
		Form: sudoku.EllipseForm, Points: []sudoku.Point{p.Centre()}, Width: board.Number(style.Get("size"), bulbSize),
		Fill: board.Colour(style.Get("fill"), board.White), Stroke: board.Colour(style.Get("stroke").Get("color"), board.Grey),
		Thickness: board.Number(style.Get("stroke").Get("thickness"), hairline),
	}
	if typeOf(r.current) == lockoutType {
		d.Form, d.Width, d.Angle = sudoku.RectangleForm, d.Width/math.Sqrt2, 45
	}
	d.Height = d.Width
	r.Draw(d)
}

func (r *reader) drawBulb(bulb []board.Place) {
	style := r.style().Get("bulb")
	if len(bulb) == 1 {
		r.drawEnd(bulb[0], style)
		return
	}
	pill := sudoku.Drawing{
		Form: sudoku.LineForm, Points: board.Centres(bulb),
		Stroke: board.Colour(style.Get("stroke").Get("color"), board.Grey), Thickness: bulbSize,
	}
	r.Draw(pill)
	pill.Stroke, pill.Thickness = board.White, bulbSize-4*hairline
	r.Draw(pill)
}

func (r *reader) drawThermometer(path []board.Place) {
	r.drawLine(path)
	size := 2 * board.Number(r.style().Get("bulbradius"), bulbSize/2)
	r.Draw(sudoku.Drawing{
		Form: sudoku.EllipseForm, Points: board.Centres(path[:1]), Width: size, Height: size,
		Fill: board.Colour(r.style().Get("color"), board.Grey),
	})
}

func (r *reader) drawMarkedCell(kind rule.Kind, p board.Place) {
	size := board.Number(r.style().Get("size"), 1)
	d := sudoku.Drawing{
		Form: sudoku.RectangleForm, Points: []sudoku.Point{p.Centre()}, Width: size, Height: size,
		Fill: board.Colour(r.style().Get("color"), board.Grey),
	}
	if kind == rule.Odd {
		d.Form = sudoku.EllipseForm
	}
	r.Draw(d)
}

func (r *reader) drawCircle(at sudoku.Point, size float64, fill color.NRGBA, text string, ink color.NRGBA) {
	r.Draw(sudoku.Drawing{
		Form: sudoku.EllipseForm, Points: []sudoku.Point{at}, Width: size, Height: size, Thickness: hairline,
		Stroke: board.Black, Fill: fill, Text: text, Ink: ink, Over: true,
	})
}

func (r *reader) drawPair(clue rule.Rule, pair []board.Place) {
	a, b := pair[0].Centre(), pair[1].Centre()
	at, text := sudoku.Point{X: (a.X + b.X) / 2, Y: (a.Y + b.Y) / 2}, strconv.Itoa(clue.Number)
	if clue.Number == rule.New(clue.Kind, r.Side).Number {
		text = ""
	}
	switch clue.Kind {
	case rule.XV:
		r.Write(map[int]string{5: "V", 10: "X"}[clue.Number], at, dotSize, board.Black)
	case rule.Ratio:
		r.drawCircle(at, dotSize, board.Black, text, board.White)
	case rule.Difference:
		r.drawCircle(at, dotSize, board.White, text, board.Black)
	default:
		r.Write(text, at, dotSize, board.Black)
	}
}

func (r *reader) drawOutsideClue(at, step board.Place, number int) {
	centre := at.Centre()
	r.Write(strconv.Itoa(number), centre, clueSize, r.ink())
	if step.Row != 0 && step.Column != 0 {
		along := func(share float64) sudoku.Point {
			return sudoku.Point{X: centre.X + share*float64(step.Column), Y: centre.Y + share*float64(step.Row)}
		}
		r.Draw(sudoku.Drawing{Form: sudoku.ArrowForm, Points: []sudoku.Point{along(0.25), along(0.45)}, Stroke: r.ink(), Thickness: 2 * hairline, Over: true})
	}
}

func (r *reader) point(x, y *tree.Node) sudoku.Point {
	p := sudoku.Point{X: board.Number(x, math.NaN()), Y: board.Number(y, math.NaN())}
	if math.IsNaN(p.X + p.Y) {
		r.fail("have a point that is not two numbers")
	}
	return p
}

func (r *reader) readCosmeticLines(rule.Kind) {
	for _, line := range r.list("lines") {
		var points []sudoku.Point
		for _, p := range r.items(line) {
			points = append(points, r.point(p.Get("x"), p.Get("y")))
		}
		if len(points) > 1 {
			r.Ignore(r.name)
			r.drawPath(sudoku.LineForm, points, r.style())
		}
	}
}

// readSymbols reads objects, or lists of x, y, an index into "params" and a layer.
func (r *reader) readSymbols(rule.Kind) {
	shared := r.list("params")
	for _, item := range r.list("symbols") {
		r.Ignore(r.name)
		if item.Kind != tree.List {
			at := item.Get("position")
			r.drawSymbol(r.point(at.Get("x"), at.Get("y")), item.Get("params"), item.Get("layer"))
			continue
		}
		var parts [4]*tree.Node
		copy(parts[:], item.Items)
		if i := whole(parts[2], 0); i >= 0 && i < len(shared) {
			r.drawSymbol(r.point(parts[0], parts[1]), shared[i], parts[3])
		} else {
			r.fail("have one with the look %d, which is not listed", i)
		}
	}
}

func (r *reader) drawSymbol(at sudoku.Point, params, layer *tree.Node) {
	measure := func(key string) float64 { return board.Number(params.Get(key), 0) }
	offCentre := func(x float64) bool { return math.Abs(x-math.Floor(x)-0.5) > 0.25 }
	d := sudoku.Drawing{
		Points: []sudoku.Point{at}, Angle: measure("angle"), Fill: board.Colour(params.Get("fill"), color.NRGBA{}),
		Over: isOver(layer, nil) || board.Text(layer) == "" && (offCentre(at.X) || offCentre(at.Y)),
	}
	if d.Thickness = measure("strokewidth"); d.Thickness > 0 {
		d.Stroke = board.Colour(params.Get("stroke"), board.Black)
	}
	switch params.Get("type").Value() {
	case "ellipse":
		d.Form, d.Width, d.Height = sudoku.EllipseForm, 2*measure("rx"), 2*measure("ry")
	case "rectangle":
		d.Form, d.Width, d.Height = sudoku.RectangleForm, measure("width"), measure("height")
	case "text":
		d = sudoku.Drawing{
			Form: sudoku.TextForm, Points: d.Points, Angle: d.Angle, Over: d.Over,
			Text: board.Text(params.Get("text")), Height: measure("size"), Ink: d.Fill,
		}
	case "arrow":
		sin, cos := math.Sincos(d.Angle * math.Pi / 180)
		x, y := cos*measure("length")/2, sin*measure("length")/2
		d.Form, d.Angle, d.Fill = sudoku.ArrowForm, 0, color.NRGBA{}
		d.Points = []sudoku.Point{{X: at.X - x, Y: at.Y - y}, {X: at.X + x, Y: at.Y + y}}
	}
	r.Draw(d)
}
