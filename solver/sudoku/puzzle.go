package sudoku

import (
	"fmt"
	"slices"

	"fixpoint/solver/sudoku/rule"
)

// The smallest and largest side of a grid.
const (
	MinSide = 4
	MaxSide = 100
)

// A Puzzle is a grid, its rules and its givens. Copies share their slices, so
// Clone one before changing it.
type Puzzle struct {
	Side int
	// Box is zero for a jigsaw and for a Latin square.
	Box       Box
	Givens    []int
	Diagonals Diagonals
	// Regions holds a region number, from 0, or NoRegion for each cell of a jigsaw.
	Regions []int
	// Cages may share cells.
	Cages []Cage
	// Rules holds those of every other kind. AllRules and WithRules treat them,
	// the diagonals and the cages alike.
	Rules []rule.Rule
	// Drawings are shown with the grid, and mean nothing to the solver.
	Drawings []Drawing

	// waived lists rules that only exempt cells from others; see keeping.
	waived []rule.Rule
}

// NoRegion marks a cell of a jigsaw that is in no region. Where there is such a
// cell, a region may have fewer cells than a row, and then only bans repeats.
const NoRegion = -1

// A Box is the shape of the boxes that tile a grid.
type Box struct{ Rows, Columns int }

// Diagonals says which of the two long diagonals hold every value once.
type Diagonals uint8

// Falling starts at the top left, and Rising at the bottom left.
const (
	Falling Diagonals = 1 << iota
	Rising
	BothDiagonals = Falling | Rising
)

// A Cage bans repeats among its cells. Unless Sum is 0, they also add up to it.
type Cage struct {
	Sum   int
	Cells []int
}

// New returns an empty classic grid with boxes of the given shape.
func New(box Box) Puzzle {
	p := NewLatin(box.Rows * box.Columns)
	p.Box = box
	return p
}

// NewLatin returns an empty Latin square: rows and columns, but no boxes.
func NewLatin(side int) Puzzle {
	return Puzzle{Side: side, Givens: make([]int, side*side)}
}

// Boxes lists the box shapes that tile a grid of the given side, squarest
// first, and the wide form before the tall one. A prime side has none.
func Boxes(side int) []Box {
	var boxes []Box
	for rows := 2; rows*rows <= side; rows++ {
		if side%rows != 0 {
			continue
		}
		if columns := side / rows; columns != rows {
			boxes = append(boxes, Box{columns, rows})
		}
		boxes = append(boxes, Box{rows, side / rows})
	}
	slices.Reverse(boxes)
	return boxes
}

// String gives rows by columns, as in "2x3".
func (b Box) String() string { return fmt.Sprintf("%dx%d", b.Rows, b.Columns) }

// Clone returns a copy that shares nothing with p.
func (p Puzzle) Clone() Puzzle {
	p.Givens = slices.Clone(p.Givens)
	p.Regions = slices.Clone(p.Regions)
	p.Cages = slices.Clone(p.Cages)
	for i := range p.Cages {
		p.Cages[i].Cells = slices.Clone(p.Cages[i].Cells)
	}
	p.Rules, p.Drawings = slices.Clone(p.Rules), slices.Clone(p.Drawings)
	for i, r := range p.Rules {
		p.Rules[i] = r.Clone()
	}
	for i, d := range p.Drawings {
		p.Drawings[i] = d.clone()
	}
	return p
}

// Equal reports whether two puzzles have the same rules, givens and drawings.
func (p Puzzle) Equal(q Puzzle) bool {
	return p.sameRules(q) && slices.Equal(p.Givens, q.Givens) && slices.EqualFunc(p.Drawings, q.Drawings, Drawing.equal)
}

func (p Puzzle) sameRules(q Puzzle) bool {
	return p.Side == q.Side && p.Box == q.Box && slices.Equal(p.Regions, q.Regions) &&
		slices.EqualFunc(p.AllRules(), q.AllRules(), rule.Rule.Equal)
}

// Region returns the number of the box or jigsaw region that holds a cell, or
// NoRegion. In a Latin square it is 0 for every cell.
func (p Puzzle) Region(cell int) int {
	switch {
	case p.Regions != nil:
		return p.Regions[cell]
	case p.Box == Box{}:
		return 0
	}
	row, column := cell/p.Side, cell%p.Side
	return row/p.Box.Rows*p.Box.Rows + column/p.Box.Columns
}

// hasBoxesOrRegions reports whether the grid is more than a Latin square.
func (p Puzzle) hasBoxesOrRegions() bool { return p.Regions != nil || p.Box != Box{} }

// regionsTile reports whether every cell is in a box or a region.
func (p Puzzle) regionsTile() bool {
	return p.Box != Box{} || p.Regions != nil && !slices.Contains(p.Regions, NoRegion)
}
