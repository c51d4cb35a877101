package sudoku

import (
	"errors"
	"fmt"
	"image/color"
	"slices"
)

// A Drawing is a mark that a setter has put on the grid. It may stand for a rule
// that only the puzzle's text explains. It is kept and shown, but not enforced.
type Drawing struct {
	Form Form
	// Points are a path, or the one centre of an ellipse, rectangle or text.
	Points []Point
	// Cells are those of an outline or a shade.
	Cells []int
	// Width and Height size an ellipse or rectangle, and Height a text. Like
	// Thickness, they are in cells. Angle is in degrees, clockwise.
	Width, Height, Thickness, Angle float64
	// A colour that is zero is not drawn. Ink is that of the Text.
	Stroke, Fill, Ink color.NRGBA
	// Text stands at the centre, or in the corner of an outline.
	Text string
	// Over puts the drawing above the grid's lines, and not beneath them.
	Over bool
}

// A Form is a sort of drawing. Its value is its name in JSON.
type Form string

// The forms of a drawing. An outline is dashed, as that of a cage is, and a shade
// fills whole cells.
const (
	LineForm      Form = "line"
	ArrowForm     Form = "arrow"
	EllipseForm   Form = "ellipse"
	RectangleForm Form = "rectangle"
	TextForm      Form = "text"
	OutlineForm   Form = "outline"
	ShadeForm     Form = "shade"
)

// A Point is measured in cells from the grid's top left corner, so the first
// cell has its centre at 0.5, 0.5. It may lie in the margin.
type Point struct{ X, Y float64 }

func (d Drawing) clone() Drawing {
	d.Points, d.Cells = slices.Clone(d.Points), slices.Clone(d.Cells)
	return d
}

func (d Drawing) equal(e Drawing) bool {
	return d.Form == e.Form && slices.Equal(d.Points, e.Points) && slices.Equal(d.Cells, e.Cells) &&
		d.Width == e.Width && d.Height == e.Height && d.Thickness == e.Thickness && d.Angle == e.Angle &&
		d.Stroke == e.Stroke && d.Fill == e.Fill && d.Ink == e.Ink && d.Text == e.Text && d.Over == e.Over
}

// A drawing stays within maxMargin cells of the grid, and a puzzle's drawings have
// at most maxDrawnPoints points and cells.
const (
	maxMargin      = 10
	maxDrawnPoints = 200_000
)

func (p Puzzle) validateDrawings() error {
	points := 0
	for i, d := range p.Drawings {
		if err := d.Validate(p.Side); err != nil {
			return fmt.Errorf("drawing %d %w", i+1, err)
		}
		if points += len(d.Points) + len(d.Cells); points > maxDrawnPoints {
			return fmt.Errorf("the drawings have more than %d points, which is the limit", maxDrawnPoints)
		}
	}
	return nil
}

// Validate says why d cannot be drawn on a grid of the given side. The error
// reads on from the drawing's name, as in "has no points".
func (d Drawing) Validate(side int) error {
	// NaN fails every comparison, so it is within nothing.
	within := func(x float64, lo, hi int) bool { return x >= float64(lo) && x <= float64(hi) }
	sized := func(x float64) bool { return within(x, 0, side+2*maxMargin) }
	onCells := d.Form == OutlineForm || d.Form == ShadeForm
	switch {
	case !onCells && !slices.Contains([]Form{LineForm, ArrowForm, EllipseForm, RectangleForm, TextForm}, d.Form):
		return fmt.Errorf("has the unknown form %.40q", d.Form)
	case onCells && len(d.Cells) == 0:
		return errors.New("has no cells")
	case !onCells && len(d.Points) == 0:
		return errors.New("has no points")
	case slices.ContainsFunc(d.Cells, func(cell int) bool { return cell < 0 || cell >= side*side }):
		return errors.New("lists a cell that the grid does not have")
	case slices.ContainsFunc(d.Points, func(p Point) bool {
		return !within(p.X, -maxMargin, side+maxMargin) || !within(p.Y, -maxMargin, side+maxMargin)
	}):
		return fmt.Errorf("lies more than %d cells outside the grid", maxMargin)
	case !sized(d.Width) || !sized(d.Height) || !sized(d.Thickness) || !within(d.Angle, -3600, 3600):
		return errors.New("has a size or an angle that is out of range")
	}
	return nil
}
