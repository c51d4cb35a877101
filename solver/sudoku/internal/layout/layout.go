// Package layout draws random jigsaw regions and killer cages. Cells are
// numbered from 0, row by row.
package layout

// neighbours lists the cells that share an edge with each cell.
func neighbours(side int) [][]int {
	next := make([][]int, side*side)
	link := func(a, b int) { next[a], next[b] = append(next[a], b), append(next[b], a) }
	for cell := range next {
		if cell%side > 0 {
			link(cell, cell-1)
		}
		if cell >= side {
			link(cell, cell-side)
		}
	}
	return next
}
