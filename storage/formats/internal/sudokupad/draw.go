package sudokupad

import (
	"errors"
	"fmt"
	"image/color"
	"math"
	"slices"
	"strings"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage/formats/internal/board"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/tree"
)

const (
	// pixels is the side of a cell, whatever "cellSize" says.
	pixels = 64
	// A text has defaultFont pixels, or fontBonus more than it states.
	defaultFont = 16
	fontBonus   = 4
)

// readDrawings reads the layers from the bottom up.
func (r *reader) readDrawings(n *tree.Node) error {
	for _, noun := range []string{"underlay", "line", "arrow", "overlay"} {
		for i, item := range board.Items(n.Get(noun + "s")) {
			if item.IsEmpty() || item.Get("hidden").IsTrue() {
				continue
			}
			over := noun == "overlay"
			if target := board.Text(item.Get("target")); target != "" {
				over = !slices.Contains([]string{"background", "underlay", "cell-colors", "arrows"}, target)
			}
			read := r.readShape
			if noun == "line" || noun == "arrow" {
				read = r.readPath
			}
			if err := read(item, sudoku.Drawing{Form: sudoku.Form(noun), Over: over}); err != nil {
				return fmt.Errorf("%s %d %w", noun, i+1, err)
			}
		}
	}
	return nil
}

// point reads [row, column].
func point(n *tree.Node) (sudoku.Point, error) {
	var parts [2]*tree.Node
	copy(parts[:], board.Items(n))
	p := sudoku.Point{X: board.Number(parts[1], math.NaN()), Y: board.Number(parts[0], math.NaN())}
	if n == nil {
		return p, errNoCentre
	} else if math.IsNaN(p.X + p.Y) {
		return p, fmt.Errorf("has the point %.20s, which is not a row and a column", n.JSON())
	}
	return p, nil
}

var errNoCentre = errors.New("has no centre")

func (r *reader) readPath(item *tree.Node, d sudoku.Drawing) error {
	for _, n := range board.Items(item.Get("waypoints")) {
		p, err := point(n)
		if err != nil {
			return err
		}
		d.Points = append(d.Points, p)
	}
	if item.Get("d") != nil && d.Points == nil {
		r.LeaveOutDrawing()
	}
	d.Stroke = faded(board.Colour(item.Get("stroke", "color"), color.NRGBA{}), item)
	d.Thickness = board.Number(item.Get("thickness", "strokewidth"), 1) / pixels
	if len(d.Points) > 1 && d.Thickness > 0 && !r.isEnforcedDiagonal(d) {
		r.Draw(d)
	}
	return nil
}

// isEnforcedDiagonal recognises the line of a rule that draws its own.
func (r *reader) isEnforcedDiagonal(d sudoku.Drawing) bool {
	if d.Form != sudoku.LineForm || len(d.Points) != 2 {
		return false
	}
	var corners [2]board.Place
	for i, p := range d.Points {
		corners[i] = board.Place{Row: int(math.Round(p.Y)) - r.Corner.Row, Column: int(math.Round(p.X)) - r.Corner.Column}
		if math.Hypot(p.X-math.Round(p.X), p.Y-math.Round(p.Y)) > 0.1 {
			return false
		}
	}
	ends := func(a, b board.Place) bool { return corners == [2]board.Place{a, b} || corners == [2]board.Place{b, a} }
	return ends(board.Place{}, board.Place{Row: r.Side, Column: r.Side}) && slices.ContainsFunc(r.rules, rule.Rule{Kind: rule.FallingDiagonal}.Equal) ||
		ends(board.Place{Row: r.Side}, board.Place{Column: r.Side}) && slices.ContainsFunc(r.rules, rule.Rule{Kind: rule.RisingDiagonal}.Equal)
}

// readShape reads a rectangle, perhaps rounded, and the text on it.
func (r *reader) readShape(item *tree.Node, d sudoku.Drawing) error {
	centre, err := point(item.Get("center"))
	if err != nil {
		return err
	}
	d.Points, d.Angle = []sudoku.Point{centre}, board.Number(item.Get("angle"), 0)
	label := d
	d.Fill, d.Stroke = faded(background(item.Get("backgroundcolor")), item), faded(board.Colour(item.Get("bordercolor"), color.NRGBA{}), item)
	if item.Get("bordercolor").Value() == item.Get("backgroundcolor").Value() {
		d.Stroke = color.NRGBA{}
	}
	if d.Stroke.A != 0 {
		d.Thickness = board.Number(item.Get("bordersize", "thickness"), 2) / pixels
	}
	// The stated size includes the border.
	d.Width, d.Height = board.Number(item.Get("width"), 0)-d.Thickness, board.Number(item.Get("height"), 0)-d.Thickness
	rounded := item.Get("rounded").IsTrue() || item.Get("rounded").Value() == "1"
	switch {
	case d.Width <= 0 || d.Height <= 0:
	case !rounded || board.Number(item.Get("roundedradius"), math.Inf(1)) < pixels*min(d.Width, d.Height)/4:
		d.Form = sudoku.RectangleForm
		r.Draw(d)
	case math.Abs(d.Width-d.Height) < 0.1:
		d.Form = sudoku.EllipseForm
		r.Draw(d)
	default:
		r.drawPill(d)
	}
	label.Form, label.Text = sudoku.TextForm, board.Text(item.Get("text"))
	label.Ink = faded(board.Colour(item.Get("textcolor", "color"), board.Black), item)
	label.Height = (board.Number(item.Get("fontsize"), defaultFont-fontBonus) + fontBonus) / pixels
	r.Draw(label)
	return nil
}

// drawPill draws a long rounded rectangle: a thick line, and a path around it.
func (r *reader) drawPill(d sudoku.Drawing) {
	angle, radius := d.Angle*math.Pi/180, min(d.Width, d.Height)/2
	if d.Height > d.Width {
		angle += math.Pi / 2
	}
	from := func(p sudoku.Point, distance, angle float64) sudoku.Point {
		sin, cos := math.Sincos(angle)
		return sudoku.Point{X: board.Round(p.X + distance*cos), Y: board.Round(p.Y + distance*sin)}
	}
	half := math.Abs(d.Width-d.Height) / 2
	ends := []sudoku.Point{from(d.Points[0], half, angle), from(d.Points[0], -half, angle)}
	r.Draw(sudoku.Drawing{Form: sudoku.LineForm, Points: ends, Thickness: 2 * radius, Stroke: d.Fill, Over: d.Over})
	const steps = 12
	var border []sudoku.Point
	for i, end := range ends {
		for step := range steps + 1 {
			border = append(border, from(end, radius, angle+math.Pi*(float64(i)+float64(step)/steps-0.5)))
		}
	}
	r.Draw(sudoku.Drawing{Form: sudoku.LineForm, Points: append(border, border[0]), Thickness: d.Thickness, Stroke: d.Stroke, Over: d.Over})
}

// background is half transparent, unless it says how opaque it is or is one of
// three colours. Colours in old links are chosen for that.
func background(n *tree.Node) color.NRGBA {
	c := board.Colour(n, color.NRGBA{})
	if text := n.Value(); strings.HasPrefix(text, "#") && len(text) == len("#rrggbb") && c != board.Black && c != board.White && c != board.Grey {
		return entry.WithOpacity(c, 0.5)
	}
	return c
}

func faded(c color.NRGBA, item *tree.Node) color.NRGBA {
	return entry.WithOpacity(c, board.Number(item.Get("opacity"), 1))
}
