package sudokupad

import (
	"image/color"
	"math"
	"slices"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage/formats/internal/board"
)

// A sketch is a grid's drawings, searched for the looks of rules.
type sketch struct {
	side     int
	drawings []sudoku.Drawing
}

// slack is how far a point may be from where it belongs, in cells.
const slack = 0.05

func near(a, b sudoku.Point) bool { return math.Hypot(a.X-b.X, a.Y-b.Y) < slack }

// cellAt returns the cell that holds a point, or -1.
func (s *sketch) cellAt(p sudoku.Point) int {
	if min(p.X, p.Y) < 0 || max(p.X, p.Y) >= float64(s.side) {
		return -1
	}
	return int(p.Y)*s.side + int(p.X)
}

func (s *sketch) centre(cell int) sudoku.Point {
	return board.Square{Side: s.side}.PlaceOf(cell).Centre()
}

// path returns the cells that a line passes, or nil unless it goes straight from
// centre to centre. Its ends may stop short, as those of an arrow do, if loose.
func (s *sketch) path(points []sudoku.Point, loose bool) (cells []int) {
	for i, p := range points {
		to := s.cellAt(p)
		if end := i == 0 || i == len(points)-1; to < 0 || !near(p, s.centre(to)) && (!end || !loose) {
			return nil
		}
		if i == 0 {
			cells = []int{to}
			continue
		}
		from := cells[len(cells)-1]
		down, right := to/s.side-from/s.side, to%s.side-from%s.side
		steps := max(down, -down, right, -right)
		if down != 0 && right != 0 && down != right && down != -right || len(cells) > s.side*s.side {
			return nil
		}
		for step := 1; step <= steps; step++ {
			cells = append(cells, from+(to-from)/steps*step)
		}
	}
	if len(cells) < 2 {
		return nil
	}
	return cells
}

// styles groups the drawings of a form by their colour and thickness.
func (s *sketch) styles(form sudoku.Form) (groups [][]int) {
	type style struct {
		stroke    color.NRGBA
		thickness float64
	}
	places := map[style]int{}
	for i, d := range s.drawings {
		if key := (style{d.Stroke, d.Thickness}); d.Form == form {
			if _, seen := places[key]; !seen {
				places[key], groups = len(groups), append(groups, nil)
			}
			groups[places[key]] = append(groups[places[key]], i)
		}
	}
	return groups
}

// bulb returns the large circle in the middle of a cell that has a colour, or -1.
func (s *sketch) bulb(cell int, c color.NRGBA) int {
	alike := func(other color.NRGBA) bool {
		return other.A != 0 && other.R == c.R && other.G == c.G && other.B == c.B
	}
	return slices.IndexFunc(s.drawings, func(d sudoku.Drawing) bool {
		return d.Form == sudoku.EllipseForm && d.Width > 0.5 && d.Width < 1 && near(d.Points[0], s.centre(cell)) && (alike(d.Fill) || alike(d.Stroke))
	})
}

// paths makes a reading of each style in which every drawing passes for a rule.
func (s *sketch) paths(form sudoku.Form, read func(g *reading, i int, cells []int) bool) (readings []reading) {
	for _, group := range s.styles(form) {
		var g reading
		if !slices.ContainsFunc(group, func(i int) bool {
			cells := s.path(s.drawings[i].Points, form == sudoku.ArrowForm)
			return cells == nil || !read(&g, i, cells)
		}) {
			readings = append(readings, g)
		}
	}
	return readings
}

// unseen reads a switch, which has no look.
func (s *sketch) unseen(kind rule.Kind) []reading {
	return []reading{{rules: []rule.Rule{{Kind: kind}}}}
}

// lines passes over those that touch: a rule may run on from one into the other.
func (s *sketch) lines(kind rule.Kind) []reading {
	return s.paths(sudoku.LineForm, func(g *reading, i int, cells []int) bool {
		touches := kind != rule.Whispers && slices.ContainsFunc(g.rules, func(other rule.Rule) bool {
			return slices.ContainsFunc(cells, func(cell int) bool { return slices.Contains(other.Cells, cell) })
		})
		g.add(rule.New(kind, s.side, cells...), i)
		stroke := s.drawings[i].Stroke
		return !touches && (kind != rule.Whispers || s.side == 9) && s.bulb(cells[0], stroke) < 0 && s.bulb(cells[len(cells)-1], stroke) < 0
	})
}

func (s *sketch) thermometers(kind rule.Kind) []reading {
	return s.paths(sudoku.LineForm, func(g *reading, i int, cells []int) bool {
		first, last := s.bulb(cells[0], s.drawings[i].Stroke), s.bulb(cells[len(cells)-1], s.drawings[i].Stroke)
		if last >= 0 {
			slices.Reverse(cells)
		}
		g.add(rule.New(kind, s.side, cells...), i, max(first, last))
		return (first < 0) != (last < 0)
	})
}

func (s *sketch) arrows(kind rule.Kind) []reading {
	return s.paths(sudoku.ArrowForm, func(g *reading, i int, cells []int) bool {
		bulb := s.bulb(cells[0], s.drawings[i].Stroke)
		g.add(rule.New(kind, s.side, cells...), i, bulb)
		return bulb >= 0
	})
}

// pair returns the two cells whose edge has a point in its middle, or nil.
func (s *sketch) pair(p sudoku.Point) []int {
	for _, half := range []sudoku.Point{{X: 0.5}, {Y: 0.5}} {
		a, b := sudoku.Point{X: p.X - half.X, Y: p.Y - half.Y}, sudoku.Point{X: p.X + half.X, Y: p.Y + half.Y}
		if cells := s.path([]sudoku.Point{a, b}, false); cells != nil {
			return cells
		}
	}
	return nil
}

// at returns the first drawing of a form on a point, or -1.
func (s *sketch) at(p sudoku.Point, forms ...sudoku.Form) int {
	return slices.IndexFunc(s.drawings, func(d sudoku.Drawing) bool { return slices.Contains(forms, d.Form) && near(d.Points[0], p) })
}

func (s *sketch) dots(kind rule.Kind) []reading {
	fill := map[rule.Kind]color.NRGBA{rule.Difference: board.White, rule.Ratio: board.Black}[kind]
	var g reading
	for i, d := range s.drawings {
		if d.Form == sudoku.EllipseForm && d.Width < 0.5 && d.Fill == fill && (fill == board.Black || d.Stroke.A != 0) {
			if cells := s.pair(d.Points[0]); cells != nil && s.at(d.Points[0], sudoku.TextForm) < 0 {
				g.add(rule.New(kind, s.side, cells...), i)
			}
		}
	}
	return []reading{g}
}

func (s *sketch) letters(kind rule.Kind) []reading {
	var g reading
	for i, d := range s.drawings {
		sum := map[string]int{"X": 10, "V": 5}[d.Text]
		if d.Form != sudoku.TextForm || sum == 0 || s.pair(d.Points[0]) == nil {
			continue
		}
		g.add(rule.Rule{Kind: kind, Cells: s.pair(d.Points[0]), Number: sum}, i)
		if backing := s.at(d.Points[0], sudoku.EllipseForm, sudoku.RectangleForm); backing >= 0 && s.drawings[backing].Fill == board.White {
			g.drawings = append(g.drawings, backing)
		}
	}
	return []reading{g}
}
