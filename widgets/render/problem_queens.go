package render

import (
	"fmt"
	"image/color"
	"math"
	"slices"

	"fixpoint/internal/words"
	"fixpoint/solver"
)

const (
	// smallestSquare is the size under which a crown cannot be made out.
	smallestSquare = 7
	// largestBoard bounds the squares drawn, and so the size of a vector page.
	largestBoard = 200
	// mostAttacks is how many lines of attack can be followed by eye.
	mostAttacks = 40
)

// crown is a queen's outline in a unit square.
var crown = []Point{
	{0.27, 0.82}, {0.27, 0.70}, {0.14, 0.28}, {0.36, 0.49}, {0.5, 0.16}, {0.64, 0.49}, {0.86, 0.28}, {0.73, 0.70}, {0.73, 0.82},
}

// queens draws a chessboard with row 1 at the top, or a map of a huge one.
func (k *sketch) queens(n int, area Rect) {
	board := fitLattice(area, float64(n), float64(n))
	if n > largestBoard || board.size < smallestSquare {
		k.queenMap(n, area)
		return
	}
	for column := range n {
		look := k.look(column)
		for row := range n {
			square := k.squareColour(column, row)
			k.FillRect(board.box(column, row), Mix(square, k.theme.highlight(square, Cell{Flags: look.Flags &^ Conflict}), 0.5))
		}
		for _, row := range k.domain(column) {
			k.FillCircle(board.box(column, row-1).Centre(), board.size*0.09, k.theme.Muted)
		}
	}
	k.attacks(n, board)
	for column := range n {
		if row, placed := k.value(column); placed {
			k.queen(board.box(column, row-1), k.squareColour(column, row-1), k.look(column))
		}
	}
	edge := hairline(board.size * float64(n) / 6)
	Frame(k, board.span(0, 0, float64(n), float64(n)).Inset(-edge), Stroke{Colour: k.theme.Border, Width: edge})
}

func (k *sketch) squareColour(column, row int) color.RGBA {
	return Mix(k.theme.Paper, k.theme.Border, 0.02+0.15*float64((column+row)%2))
}

// queen draws a crown: ringed if a split chose it, and hollow if a walk did.
func (k *sketch) queen(box Rect, square color.RGBA, look Cell) {
	p := k.shade(box, square, look)
	p.value(box, "", smallestText, look)
	if look.Role == solver.Chosen {
		box = box.Inset(box.W * 0.13)
	}
	outline := make([]Point, len(crown))
	for i, corner := range crown {
		outline[i] = Point{box.X + corner.X*box.W, box.Y + corner.Y*box.H}
	}
	ink := k.ink(look)
	if look.Role == solver.Sampled {
		k.FillPolygon(outline, Mix(p.shade, ink, 0.2))
		k.polyline(slices.Concat(outline, outline[:1]), Stroke{Colour: ink, Width: max(1, box.W/22)})
	} else {
		k.FillPolygon(outline, ink)
	}
	for _, tip := range []Point{outline[2], outline[4], outline[6]} {
		k.FillCircle(tip, box.W*0.055, ink)
	}
}

func (k *sketch) polyline(points []Point, stroke Stroke) {
	for i := 1; i < len(points); i++ {
		k.Line(points[i-1], points[i], stroke)
	}
}

// attacks joins the queens that attack each other, if there are few enough.
func (k *sketch) attacks(n int, board lattice) {
	var lines [][2]Point
	for a := range n {
		for b := range a {
			rowA, placedA := k.value(a)
			rowB, placedB := k.value(b)
			if rise := rowA - rowB; placedA && placedB && (rise == 0 || rise == a-b || rise == b-a) {
				lines = append(lines, [2]Point{board.box(a, rowA-1).Centre(), board.box(b, rowB-1).Centre()})
			}
		}
	}
	if len(lines) > mostAttacks {
		return
	}
	for _, line := range lines {
		k.Line(line[0], line[1], Stroke{Colour: k.theme.Conflict, Width: max(1, board.size/24)})
	}
}

// queenMap cuts a huge board into blocks, shades each by the queens in it, and
// rings those that hold an attacked one.
func (k *sketch) queenMap(n int, area Rect) {
	blocks := max(1, min(n, largestBoard, int(min(area.W, area.H)/4)))
	c := k.census(n, blocks)
	text := fmt.Sprintf("%s of %s queens placed, %s attacked", words.Grouped(c.placed), words.Grouped(n), words.Grouped(c.attacked))
	board := fitLattice(k.caption(text, area), float64(blocks), float64(blocks))
	for block, count := range c.queens {
		if count > 0 {
			share := math.Pow(float64(count)/float64(c.densest), 0.8)
			k.FillRect(board.box(block%blocks, block/blocks), Mix(k.theme.Paper, k.theme.RoleInk(c.role, false), share))
		}
	}
	for block, troubled := range c.troubled {
		switch box := board.box(block%blocks, block/blocks); {
		case troubled && c.attacked <= largestBoard:
			k.FillCircle(box.Centre(), board.size*1.9, k.theme.Paper)
			k.FillCircle(box.Centre(), board.size*1.3, k.theme.Conflict)
		case troubled:
			k.FillRect(box, k.theme.Conflict)
		}
	}
	Frame(k, board.span(0, 0, float64(blocks), float64(blocks)).Inset(-1), Stroke{Colour: k.theme.Border, Width: 1})
}

// A census counts the queens in each block of a board.
type census struct {
	queens                    []int
	troubled                  []bool
	placed, attacked, densest int
	// role is that of the first queen, and stands for all.
	role solver.Role
}

func (k *sketch) census(n, blocks int) census {
	c := census{queens: make([]int, blocks*blocks), troubled: make([]bool, blocks*blocks)}
	for column := range n {
		row, placed := k.value(column)
		if !placed {
			continue
		}
		if c.placed++; c.placed == 1 {
			c.role = k.look(column).Role
		}
		block := (row-1)*blocks/n*blocks + column*blocks/n
		c.queens[block]++
		c.densest = max(c.densest, c.queens[block])
		if k.conflict(column) {
			c.attacked++
			c.troubled[block] = true
		}
	}
	return c
}
