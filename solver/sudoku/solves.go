package sudoku

// Solves reports whether a grid is a solution of p. It is the last word on
// every answer, so it is written from the rules and shares nothing with the
// model or the search.
func (p Puzzle) Solves(grid []int) bool {
	n := p.Side
	if len(grid) != n*n {
		return false
	}
	const row, column, region, diagonal, kinds = 0, 1, 2, 3, 4
	seen := make([]bool, kinds*n*n)
	repeats := func(kind, index, value int) bool {
		slot := &seen[(kind*n+index)*n+value-1]
		before := *slot
		*slot = true
		return before
	}
	hasRegions := p.Regions != nil || p.Box != Box{}
	for cell, v := range grid {
		r, c, own := cell/n, cell%n, NoRegion
		if hasRegions {
			own = p.Region(cell)
		}
		if v < 1 || v > n || p.Givens[cell] != 0 && p.Givens[cell] != v ||
			repeats(row, r, v) || repeats(column, c, v) ||
			own != NoRegion && repeats(region, own, v) ||
			p.Diagonals&Falling != 0 && r == c && repeats(diagonal, 0, v) ||
			p.Diagonals&Rising != 0 && r+c == n-1 && repeats(diagonal, 1, v) {
			return false
		}
	}
	for _, cage := range p.Cages {
		if !cage.holds(grid) {
			return false
		}
	}
	return true
}

func (c Cage) holds(grid []int) bool {
	var seen [MaxSide + 1]bool
	sum := 0
	for _, cell := range c.Cells {
		if seen[grid[cell]] {
			return false
		}
		seen[grid[cell]] = true
		sum += grid[cell]
	}
	return c.Sum == 0 || sum == c.Sum
}
