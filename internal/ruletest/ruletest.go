// Package ruletest draws rules at random, so that a test can try every kind.
package ruletest

import (
	"math/rand/v2"
	"slices"

	"fixpoint/solver/sudoku/rule"
)

// Random returns a valid rule of some kind. Many grids break it, and all may.
func Random(r *rand.Rand, kind rule.Kind, side int) rule.Rule {
	for {
		drawn := rule.New(kind, side, cells(r, kind.Shape(), side)...)
		if numbers, has := kind.Numbers(side); has && r.IntN(3) > 0 {
			drawn.Number = numbers.Least + r.IntN(1+r.IntN(len(drawn.Cells)*side/2+1))
		}
		for range 1 + r.IntN(3) {
			if kind.HasValues() {
				drawn.Values = append(drawn.Values, 1+r.IntN(side))
			}
		}
		if slices.Sort(drawn.Values); kind.Shape() == rule.Cell {
			drawn.Values = slices.Compact(drawn.Values)
		}
		if drawn.Validate(side) == nil {
			return drawn
		}
	}
}

func cells(r *rand.Rand, shape rule.Shape, side int) []int {
	corner := r.IntN(side-1)*side + r.IntN(side-1)
	switch shape {
	case rule.Switch:
		return nil
	case rule.Cell:
		return []int{r.IntN(side * side)}
	case rule.Pair:
		return []int{corner, corner + []int{1, side}[r.IntN(2)]}
	case rule.Corner:
		return []int{corner, corner + 1, corner + side, corner + side + 1}
	case rule.Group:
		return slices.Compact(slices.Sorted(slices.Values(path(r, side, 2+r.IntN(3)))))
	case rule.Copies:
		other := r.IntN(side-1)*side + r.IntN(side-1)
		return []int{corner, corner + 1, other, other + 1}
	case rule.Line:
		return path(r, side, 2+r.IntN(5))
	}
	// Validate turns down a ray of the wrong shape.
	return rule.Ray{Row: r.IntN(side+2) - 1, Column: r.IntN(side+2) - 1, Down: r.IntN(3) - 1, Right: r.IntN(3) - 1}.Cells(side)
}

// path makes king's moves, and now and then comes back to a cell.
func path(r *rand.Rand, side, length int) []int {
	cells := []int{r.IntN(side * side)}
	for len(cells) < length {
		last := cells[len(cells)-1]
		row, column := last/side+r.IntN(3)-1, last%side+r.IntN(3)-1
		next := row*side + column
		if min(row, column) >= 0 && max(row, column) < side && next != last && (!slices.Contains(cells, next) || r.IntN(10) == 0) {
			cells = append(cells, next)
		}
	}
	return cells
}
