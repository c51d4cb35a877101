package layout

import (
	"math/rand/v2"
	"slices"
)

// cageSizes is drawn from uniformly: mostly pairs and triples, as in print.
var cageSizes = []int{2, 2, 2, 2, 3, 3, 3, 3, 4, 4, 5}

// A Cage is some cells, and the sum of their values.
type Cage struct {
	Sum   int
	Cells []int
}

// A Caging covers a full grid with connected cages that it solves.
type Caging struct {
	side   int
	grid   []int
	next   [][]int
	random *rand.Rand
	// cageOf holds each cell's cage, or nil while it has none.
	cageOf []*Cage
}

// NewCaging draws cages at random over a full grid.
func NewCaging(side int, grid []int, random *rand.Rand) *Caging {
	c := &Caging{side, grid, neighbours(side), random, make([]*Cage, len(grid))}
	c.cover()
	return c
}

// Cages lists the cages in reading order.
func (c *Caging) Cages() []Cage {
	var cages []Cage
	for cell, cage := range c.cageOf {
		if cells := slices.Sorted(slices.Values(cage.Cells)); cells[0] == cell {
			cages = append(cages, Cage{cage.Sum, cells})
		}
	}
	return cages
}

// Redraw replaces the cages of a cell and of its neighbours.
func (c *Caging) Redraw(cell int) {
	for _, n := range append([]int{cell}, c.next[cell]...) {
		if cage := c.cageOf[n]; cage != nil {
			for _, member := range cage.Cells {
				c.cageOf[member] = nil
			}
		}
	}
	c.cover()
}

// cover cages every free cell, in reading order, which leaves few stranded.
func (c *Caging) cover() {
	for cell := range c.cageOf {
		if c.cageOf[cell] == nil {
			c.grow(cell)
		}
	}
}

func (c *Caging) free(cells []int) []int {
	return slices.DeleteFunc(slices.Clone(cells), func(cell int) bool { return c.cageOf[cell] != nil })
}

// grow starts a cage at a cell. A cell that touches the cage twice is twice as
// likely to join it, which favours compact shapes.
func (c *Caging) grow(cell int) {
	cage := &Cage{}
	size := min(cageSizes[c.random.IntN(len(cageSizes))], c.side-1)
	var border []int
	for {
		c.add(cage, cell)
		border = c.free(append(border, c.next[cell]...))
		border = slices.DeleteFunc(border, func(n int) bool { return !c.admits(cage, n) })
		if len(cage.Cells) == size || len(border) == 0 {
			break
		}
		cell = border[c.random.IntN(len(border))]
	}
	if len(cage.Cells) == 1 {
		c.merge(cell)
	}
}

// merge moves a lone cell into the smallest cage next to it that has room.
func (c *Caging) merge(cell int) {
	var smallest *Cage
	limit := min(slices.Max(cageSizes), c.side-1)
	for _, n := range c.next[cell] {
		if cage := c.cageOf[n]; cage != nil && len(cage.Cells) < limit && c.admits(cage, cell) {
			smallest, limit = cage, len(cage.Cells)
		}
	}
	if smallest != nil {
		c.add(smallest, cell)
	}
}

func (c *Caging) admits(cage *Cage, cell int) bool {
	return !slices.ContainsFunc(cage.Cells, func(member int) bool { return c.grid[member] == c.grid[cell] })
}

func (c *Caging) add(cage *Cage, cell int) {
	cage.Cells = append(cage.Cells, cell)
	cage.Sum += c.grid[cell]
	c.cageOf[cell] = cage
}
