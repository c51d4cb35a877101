package entry

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"slices"
	"unicode/utf8"

	"fixpoint/solver/sudoku"
)

type drawingObject struct {
	Form      sudoku.Form `json:"form"`
	Points    [][]float64 `json:"points,omitempty"`
	Cells     []cellText  `json:"cells,omitempty"`
	Width     float64     `json:"width,omitempty"`
	Height    float64     `json:"height,omitempty"`
	Thickness float64     `json:"thickness,omitempty"`
	Angle     float64     `json:"angle,omitempty"`
	Stroke    string      `json:"stroke,omitempty"`
	Fill      string      `json:"fill,omitempty"`
	Ink       string      `json:"ink,omitempty"`
	Text      string      `json:"text,omitempty"`
	Over      bool        `json:"over,omitempty"`
}

func newDrawingObject(d sudoku.Drawing) drawingObject {
	o := drawingObject{
		Form: d.Form, Cells: cellTexts(d.Cells), Width: d.Width, Height: d.Height, Thickness: d.Thickness, Angle: d.Angle,
		Stroke: FormatColour(d.Stroke), Fill: FormatColour(d.Fill), Ink: FormatColour(d.Ink), Text: d.Text, Over: d.Over,
	}
	for _, p := range d.Points {
		o.Points = append(o.Points, []float64{p.X, p.Y})
	}
	return o
}

// readDrawings warns of a value that is no list of our drawings.
func (e *Entry) readDrawings(data json.RawMessage) error {
	if isBlank(data) {
		return nil
	}
	objects, ours := unmarshalOurs[drawingObject](data)
	if !ours || !slices.ContainsFunc(objects, func(o drawingObject) bool { return o.Form != "" }) {
		e.WarnOfKey("drawings")
		return nil
	}
	for i, o := range objects {
		d, err := o.drawing(e.Puzzle.Side)
		if err != nil {
			return fmt.Errorf("drawing %d %w", i+1, err)
		}
		e.Puzzle.Drawings = append(e.Puzzle.Drawings, d)
	}
	return nil
}

func (o drawingObject) drawing(side int) (sudoku.Drawing, error) {
	d := sudoku.Drawing{Form: o.Form, Width: o.Width, Height: o.Height, Thickness: o.Thickness, Angle: o.Angle, Text: o.Text, Over: o.Over}
	for _, p := range o.Points {
		if len(p) != 2 {
			return d, errors.New("has a point that is not [x, y]")
		}
		d.Points = append(d.Points, sudoku.Point{X: p[0], Y: p[1]})
	}
	var known [3]bool
	d.Stroke, known[0] = ParseColour(o.Stroke)
	d.Fill, known[1] = ParseColour(o.Fill)
	d.Ink, known[2] = ParseColour(o.Ink)
	if i := slices.Index(known[:], false); i >= 0 {
		return d, fmt.Errorf("has %.20q, which is not a colour such as #ff8000", []string{o.Stroke, o.Fill, o.Ink}[i])
	}
	var err error
	d.Cells, err = readCells(o.Cells, side)
	return d, err
}

// maxCoats bounds the time that drawings take to paint. Published puzzles stay
// under two.
const maxCoats = 25

// CheckDrawnArea refuses drawings that cover the grid and its margin many times over.
func CheckDrawnArea(p sudoku.Puzzle) error {
	const thinnest, usualText = 0.05, 0.5
	area := 0.0
	for _, d := range p.Drawings {
		width := max(d.Thickness, thinnest)
		for i := 1; i < len(d.Points); i++ {
			a, b := d.Points[i-1], d.Points[i]
			area += (math.Hypot(b.X-a.X, b.Y-a.Y) + width) * width
		}
		letter := usualText
		if d.Form == sudoku.TextForm {
			letter = cmp.Or(d.Height, usualText)
		}
		area += (d.Width+width)*(d.Height+width) + float64(utf8.RuneCountInString(d.Text))*letter*letter
	}
	if side := float64(p.Side + 2); area > maxCoats*side*side {
		return fmt.Errorf("the drawings cover the grid more than %d times over, which is the limit", maxCoats)
	}
	return nil
}
