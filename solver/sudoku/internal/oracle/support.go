package oracle

import "slices"

// A Support says what is known of the solutions in which a cell has a value.
type Support uint8

const (
	// Undecided is for a value in no known solution, that is not refuted either.
	Undecided Support = iota
	// Refuted is for a value in no solution.
	Refuted
	// Found is for a value in one known solution, and perhaps in others.
	Found
	// Sole is for a value in exactly one solution.
	Sole
	// Shared is for a value in at least two.
	Shared
)

// Supports holds a Support for each value of each cell.
type Supports struct {
	Side int
	// SoleCell has a Sole value in SoleSolution, unless that is nil.
	SoleCell     int
	SoleSolution []int

	table []Support
}

func newSupports(side int) Supports {
	return Supports{Side: side, table: make([]Support, side*side*side)}
}

// row returns the supports of a cell's values, from 1.
func (s Supports) row(cell int) []Support { return s.table[cell*s.Side:][:s.Side] }

// Values lists in ascending order those of a cell that have one of some supports.
func (s Supports) Values(cell int, among ...Support) []int {
	values := []int{}
	for i, support := range s.row(cell) {
		if slices.Contains(among, support) {
			values = append(values, i+1)
		}
	}
	return values
}

// Cells lists those that have a value with one of some supports.
func (s Supports) Cells(among ...Support) []int {
	var cells []int
	for cell := range s.Side * s.Side {
		if slices.ContainsFunc(among, func(support Support) bool { return slices.Contains(s.row(cell), support) }) {
			cells = append(cells, cell)
		}
	}
	return cells
}

// add counts a solution, which must be a new one.
func (s Supports) add(solution []int) {
	for cell, value := range solution {
		if support := &s.row(cell)[value-1]; *support == Undecided {
			*support = Found
		} else {
			*support = Shared
		}
	}
}

// noteSole keeps the first example of a Sole value.
func (s *Supports) noteSole(cell int, solution []int) {
	if s.row(cell)[solution[cell]-1] = Sole; s.SoleSolution == nil {
		s.SoleCell, s.SoleSolution = cell, solution
	}
}

// SupportsOf returns the supports among a list of all the solutions.
func SupportsOf(side int, solutions [][]int) Supports {
	s := newSupports(side)
	for _, solution := range solutions {
		s.add(solution)
	}
	for _, solution := range solutions {
		for cell, value := range solution {
			if s.row(cell)[value-1] == Found {
				s.noteSole(cell, solution)
			}
		}
	}
	for i, support := range s.table {
		if support == Undecided {
			s.table[i] = Refuted
		}
	}
	return s
}
