package rule

import "iter"

// A step leads from a cell to another.
type step struct{ down, right int }

// neighbour returns the cell a step away, if the grid has one.
func (c *Context) neighbour(cell int, s step) (other int, ok bool) {
	row, column := cell/c.side+s.down, cell%c.side+s.right
	return row*c.side + column, inside(c.side, row, column)
}

// pairs yields each cell with those that the steps lead to.
func (c *Context) pairs(steps ...step) iter.Seq2[int, int] {
	return func(yield func(a, b int) bool) {
		for a := range c.side * c.side {
			for _, s := range steps {
				if b, ok := c.neighbour(a, s); ok && !yield(a, b) {
					return
				}
			}
		}
	}
}

// sees reports whether two cells must differ, as they share a row, column or region.
func (c *Context) sees(a, b int) bool {
	return a != b && (a/c.side == b/c.side || a%c.side == b%c.side || c.region(a) >= 0 && c.region(a) == c.region(b))
}
