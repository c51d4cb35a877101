package oracle

import "slices"

// Cells lists the cells that hold a given.
func Cells(givens []int) []int {
	var cells []int
	for cell, value := range givens {
		if value != 0 {
			cells = append(cells, cell)
		}
	}
	return cells
}

// Without returns a copy of the givens with some cells blank.
func Without(givens []int, cells ...int) []int {
	givens = slices.Clone(givens)
	for _, cell := range cells {
		givens[cell] = 0
	}
	return givens
}

// Only returns a copy of the givens with all but some cells blank.
func Only(givens []int, cells ...int) []int {
	kept := make([]int, len(givens))
	for _, cell := range cells {
		kept[cell] = givens[cell]
	}
	return kept
}
