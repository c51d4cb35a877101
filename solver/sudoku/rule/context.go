package rule

import "fixpoint/solver/csp"

// A Context is what the meaning of a rule depends on: the grid's regions, and the
// clues that exempt cells from it, as a dot does from the non-consecutive rule.
type Context struct {
	side int
	// regionOf is -1 for a cell in none. Members lists each region's cells in
	// reading order.
	regionOf []int
	members  [][]int
	// marked holds the rules of one or two cells.
	marked map[mark]bool
	// ratios lists those of the black dots.
	ratios []int
}

// A mark is a kind of rule on a pair of cells, the lesser first, or on one cell twice.
type mark struct {
	kind Kind
	a, b int
}

// NewContext returns the context of some valid rules. Regions has the region of
// each cell, from 0, or -1; it is nil for a Latin square.
func NewContext(side int, regions []int, rules []Rule) *Context {
	c := &Context{side: side, regionOf: regions, members: make([][]int, side), marked: map[mark]bool{}}
	for cell, region := range regions {
		if region >= 0 {
			c.members[region] = append(c.members[region], cell)
		}
	}
	for _, r := range rules {
		if shape := r.Kind.Shape(); shape == Cell || shape == Pair {
			a, b := r.Cells[0], r.Cells[len(r.Cells)-1]
			c.marked[mark{r.Kind, min(a, b), max(a, b)}] = true
		}
		if r.Kind == Ratio {
			c.ratios = append(c.ratios, r.Number)
		}
	}
	if c.ratios = distinct(c.ratios); len(c.ratios) == 0 {
		c.ratios = []int{2}
	}
	return c
}

func (c *Context) region(cell int) int {
	if c.regionOf == nil {
		return -1
	}
	return c.regionOf[cell]
}

// has reports whether a rule of one of some kinds lies on just these cells.
func (c *Context) has(a, b int, kinds ...Kind) bool {
	for _, kind := range kinds {
		if c.marked[mark{kind, min(a, b), max(a, b)}] {
			return true
		}
	}
	return false
}

// exempts reports whether a clue on just these cells frees them from a rule.
func (c *Context) exempts(a, b int, from Rule) bool {
	return c.has(a, b, from.Kind.row().exemptedBy...)
}

// Holds reports whether a full grid obeys a rule. Its rows and columns must be
// free of repeats.
func (c *Context) Holds(r Rule, values []int) bool { return r.Kind.row().holds(grid{c, values}, r) }

// A Unit is some cells in which a rule lets no value repeat.
type Unit struct {
	// Noun says what it is, as in "knight's move".
	Noun  string
	Cells []int
}

// Units lists the units of a rule.
func (c *Context) Units(r Rule) []Unit {
	if units := r.Kind.row().units; units != nil {
		return units(c, r)
	}
	return nil
}

// Constraints states what a rule says beyond its Units, with a variable for each
// cell. They rely on the all-different constraints of those units, and of the
// rows, columns and regions. Name is for sentences about the search.
func (c *Context) Constraints(r Rule, name string) []csp.Constraint {
	if r.Kind.Shape() == Group && len(r.Cells) > c.side {
		return c.never(r, name)
	}
	if constraints := r.Kind.row().constraints; constraints != nil {
		return constraints(c, r, name)
	}
	return nil
}
