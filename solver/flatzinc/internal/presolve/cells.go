package presolve

import (
	"slices"

	"fixpoint/solver/flatzinc/internal/ir"
)

// A place is where a variable first comes in the file's arrays.
type place struct {
	array []int
	index int
}

// recoverCells undoes MiniZinc's writing a number for each fixed cell of a grid.
// If an all-different is a row, column, diagonal or box of a named array, its
// numbers become that array's cells again. So a given is one variable in all its
// units, as the searches for large grids expect.
func recoverCells(m *ir.Model) {
	var places []place
	for _, c := range m.Constraints {
		all, ok := allDifferent(c)
		if !ok || !slices.ContainsFunc(all.Vars, m.Fixed) {
			continue
		}
		if places == nil {
			places = placesOf(m)
		}
		if cells := matchSlice(m, all.Vars, places); cells != nil {
			all.Vars = cells
		} else {
			all.Vars = withOwnConstants(m, all.Vars)
		}
		c.(*ir.Global).Constraint = all
	}
}

func placesOf(m *ir.Model) []place {
	places := make([]place, m.Vars())
	for _, a := range slices.Backward(m.File.Arrays) {
		for i, v := range a.Vars {
			if v = m.Find(v); len(a.Vars) >= len(places[v].array) {
				places[v] = place{a.Vars, i}
			}
		}
	}
	return places
}

// withOwnConstants keeps constraints from sharing a variable only because they share a number.
func withOwnConstants(m *ir.Model, vars []int) []int {
	vars = slices.Clone(vars)
	for i, v := range vars {
		if m.Fixed(v) && v < len(m.File.Vars) && m.File.Vars[v].Literal() {
			vars[i] = m.NewConstant(m.Bounds(v).Min)
		}
	}
	return vars
}

// matchSlice looks for cells that agree with vars and lie in runs of equal width
// at equal distances. The first and last open variables tell where.
func matchSlice(m *ir.Model, vars []int, places []place) []int {
	first := slices.IndexFunc(vars, func(v int) bool { return !m.Fixed(v) })
	if first < 0 {
		return nil
	}
	last := len(vars) - 1
	for m.Fixed(vars[last]) {
		last--
	}
	from, to := places[m.Find(vars[first])], places[m.Find(vars[last])]
	cells := make([]int, 0, len(vars))
	for width := 1; width <= len(vars); width++ {
		if len(vars)%width != 0 {
			continue
		}
		// Within one run nothing tells the distance: a square grid's is tried.
		stride := len(vars)
		if runs := last/width - first/width; runs > 0 {
			stride = (to.index - last%width - from.index + first%width) / runs
		}
		corner := from.index - first/width*stride - first%width
		for cells = cells[:0]; len(cells) < len(vars); {
			i := len(cells)
			index := corner + i/width*stride + i%width
			if index < 0 || index >= len(from.array) || !m.Interchangeable(vars[i], from.array[index]) {
				break
			}
			cells = append(cells, from.array[index])
		}
		if len(cells) == len(vars) {
			return cells
		}
	}
	return nil
}
