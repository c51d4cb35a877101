package sudoku

import "slices"

// A Symmetry is a pattern for the places of the givens. The zero value is the
// same as NoSymmetry.
type Symmetry string

// The symmetries, by what leaves the pattern unchanged.
const (
	NoSymmetry     Symmetry = "none"
	HalfTurn       Symmetry = "half-turn"
	QuarterTurn    Symmetry = "quarter-turn"
	Mirror         Symmetry = "mirror"   // left to right
	DiagonalMirror Symmetry = "diagonal" // about the falling diagonal
	FullSymmetry   Symmetry = "full"     // every turn and every mirror
)

// Symmetries lists the symmetries, starting with NoSymmetry.
func Symmetries() []Symmetry {
	return []Symmetry{NoSymmetry, HalfTurn, QuarterTurn, Mirror, DiagonalMirror, FullSymmetry}
}

// Orbit lists a cell and its images under s, in ascending order.
func (s Symmetry) Orbit(side, cell int) []int {
	r, c := cell/side, cell%side
	r2, c2 := side-1-r, side-1-c
	at := func(row, column int) int { return row*side + column }
	orbit := []int{cell}
	switch s {
	case HalfTurn:
		orbit = append(orbit, at(r2, c2))
	case QuarterTurn:
		orbit = append(orbit, at(c, r2), at(r2, c2), at(c2, r))
	case Mirror:
		orbit = append(orbit, at(r, c2))
	case DiagonalMirror:
		orbit = append(orbit, at(c, r))
	case FullSymmetry:
		orbit = append(orbit, at(c, r2), at(r2, c2), at(c2, r), at(r, c2), at(r2, c), at(c, r), at(c2, r2))
	}
	slices.Sort(orbit)
	return slices.Compact(orbit)
}

// orbits cuts the grid into the groups of cells that s ties together.
func (s Symmetry) orbits(side int) [][]int {
	var orbits [][]int
	for cell := range side * side {
		if orbit := s.Orbit(side, cell); orbit[0] == cell {
			orbits = append(orbits, orbit)
		}
	}
	return orbits
}
