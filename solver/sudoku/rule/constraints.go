package rule

import (
	"fmt"
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/sudoku/internal/constraint"
)

// This file states each kind to the solver. Most are relations between pairs of
// cells, or sums.

// A statement is the constraints column of the table.
type statement = func(c *Context, r Rule, name string) []csp.Constraint

func one(c csp.Constraint) []csp.Constraint { return []csp.Constraint{c} }

// never states a clue that has too many cells for the values. A search would take
// exponentially long to find that out.
func (c *Context) never(r Rule, name string) []csp.Constraint {
	return one(constraint.OneOf(name, c.side, r.Cells[0], func(int) bool { return false }))
}

// negative forbids a relation to the edge neighbours that no clue exempts.
func (c *Context) negative(r Rule, name string, forbids func(x, y int) bool) []csp.Constraint {
	var all []csp.Constraint
	relation := constraint.NewRelation(c.side, func(x, y int) bool { return x != y && !forbids(x, y) })
	for a, b := range c.pairs(step{0, 1}, step{1, 0}) {
		if !c.exempts(a, b, r) {
			all = append(all, relation.On(fmt.Sprintf("%s for %s and %s", name, cellName(c.side, a), cellName(c.side, b)), a, b))
		}
	}
	return all
}

func nonConsecutive(c *Context, r Rule, name string) []csp.Constraint {
	return c.negative(r, name, func(x, y int) bool { return apart(x, y) == 1 })
}

func negativeRatio(c *Context, r Rule, name string) []csp.Constraint {
	return c.negative(r, name, func(x, y int) bool {
		return max(x, y)%min(x, y) == 0 && slices.Contains(c.ratios, max(x, y)/min(x, y))
	})
}

func negativeXV(c *Context, r Rule, name string) []csp.Constraint {
	return c.negative(r, name, func(x, y int) bool { return x+y == 5 || x+y == 10 })
}

func apart(x, y int) int { return max(x, y) - min(x, y) }

// related puts a relation on each pair of cells that lie from nearest to furthest
// apart in a list.
func (c *Context) related(name string, cells []int, nearest, furthest int, allows func(x, y int) bool) []csp.Constraint {
	var all []csp.Constraint
	plain := constraint.NewRelation(c.side, allows)
	different := plain.Different()
	for distance := nearest; distance <= furthest; distance++ {
		for i := distance; i < len(cells); i++ {
			if a, b := cells[i-distance], cells[i]; c.sees(a, b) {
				all = append(all, different.On(name, a, b))
			} else {
				all = append(all, plain.On(name, a, b))
			}
		}
	}
	return all
}

func difference(c *Context, r Rule, name string) []csp.Constraint {
	return c.related(name, r.Cells, 1, 1, func(x, y int) bool { return apart(x, y) == r.Number })
}

func ratio(c *Context, r Rule, name string) []csp.Constraint {
	return c.related(name, r.Cells, 1, 1, func(x, y int) bool { return max(x, y) == r.Number*min(x, y) })
}

func pairSum(c *Context, r Rule, name string) []csp.Constraint {
	return c.related(name, r.Cells, 1, 1, func(x, y int) bool { return x+y == r.Number })
}

func whispers(c *Context, r Rule, name string) []csp.Constraint {
	return c.related(name, r.Cells, 1, 1, func(x, y int) bool { return apart(x, y) >= r.Number })
}

func nabner(c *Context, r Rule, name string) []csp.Constraint {
	cells := distinct(r.Cells)
	if 2*len(cells)-1 > c.side {
		return c.never(r, name)
	}
	return c.related(name, cells, 1, len(cells)-1, func(x, y int) bool { return apart(x, y) > 1 })
}

// equal says that two cells have one value.
func equal(name string, a, b int) csp.Constraint {
	return csp.Linear{Name: name, Vars: []int{a, b}, Weights: []int64{1, -1}}
}

func clone(_ *Context, r Rule, name string) (all []csp.Constraint) {
	half := len(r.Cells) / 2
	for i, cell := range r.Cells[:half] {
		all = append(all, equal(name, cell, r.Cells[half+i]))
	}
	return all
}

func palindrome(_ *Context, r Rule, name string) (all []csp.Constraint) {
	for i, cell := range r.Cells[:len(r.Cells)/2] {
		all = append(all, equal(name, cell, r.Cells[len(r.Cells)-1-i]))
	}
	return all
}

// cyclic makes a line go round three classes of values. That cells three apart
// are of one class follows, but pairs alone would not see it.
func (c *Context) cyclic(name string, cells []int, class func(value int) int) []csp.Constraint {
	return append(c.related(name, cells, 1, 2, func(x, y int) bool { return class(x) != class(y) }),
		c.related(name, cells, 3, 3, func(x, y int) bool { return class(x) == class(y) })...)
}

// lowBand is the number of low values, and of high ones, on an entropic line.
func lowBand(side int) int { return (side + 1) / 3 }

func entropic(c *Context, r Rule, name string) []csp.Constraint {
	low := lowBand(c.side)
	return c.cyclic(name, r.Cells, func(value int) int { return min(1, (value-1)/low) + (value-1)/(c.side-low) })
}

func modular(c *Context, r Rule, name string) []csp.Constraint {
	return c.cyclic(name, r.Cells, func(value int) int { return value % 3 })
}

// exceeds says that one cell is greater than another by at least a gap.
func exceeds(name string, greater, lesser, gap int) csp.Constraint {
	return csp.Linear{Name: name, Vars: []int{greater, lesser}, Weights: []int64{1, -1}, Relation: csp.AtLeast, Target: int64(gap)}
}

// rising makes each cell of a line exceed the one before by a gap, or by 1 where
// the two must differ.
func rising(gap int) statement {
	return func(c *Context, r Rule, name string) (all []csp.Constraint) {
		for i, cell := range r.Cells[1:] {
			if c.sees(cell, r.Cells[i]) {
				all = append(all, exceeds(name, cell, r.Cells[i], 1))
			} else {
				all = append(all, exceeds(name, cell, r.Cells[i], gap))
			}
		}
		return all
	}
}

func extremum(c *Context, r Rule, name string) (all []csp.Constraint) {
	for _, s := range []step{{-1, 0}, {0, -1}, {0, 1}, {1, 0}} {
		switch other, ok := c.neighbour(r.Cells[0], s); {
		case !ok || c.exempts(other, other, r):
		case r.Kind == Maximum:
			all = append(all, exceeds(name, r.Cells[0], other, 1))
		default:
			all = append(all, exceeds(name, other, r.Cells[0], 1))
		}
	}
	return all
}

func parity(remainder int) statement {
	return func(c *Context, r Rule, name string) []csp.Constraint {
		return one(constraint.OneOf(name, c.side, r.Cells[0], func(value int) bool { return value%2 == remainder }))
	}
}

func pencilMarks(c *Context, r Rule, name string) []csp.Constraint {
	return one(constraint.OneOf(name, c.side, r.Cells[0], func(value int) bool { return slices.Contains(r.Values, value) }))
}

func rowIndexer(c *Context, r Rule, name string) []csp.Constraint {
	return one(constraint.Indexer(name, c.side, Ray{-1, r.Cells[0] % c.side, 1, 0}.Cells(c.side), r.Cells[0]/c.side))
}

func columnIndexer(c *Context, r Rule, name string) []csp.Constraint {
	return one(constraint.Indexer(name, c.side, Ray{r.Cells[0] / c.side, -1, 0, 1}.Cells(c.side), r.Cells[0]%c.side))
}

func boxIndexer(c *Context, r Rule, name string) []csp.Constraint {
	if c.region(r.Cells[0]) < 0 {
		return nil
	}
	region := c.members[c.region(r.Cells[0])]
	return one(constraint.Indexer(name, c.side, region, slices.Index(region, r.Cells[0])))
}

func quadruple(c *Context, r Rule, name string) []csp.Constraint {
	return one(constraint.Contains(name, c.side, r.Cells, r.Values))
}

func renban(c *Context, r Rule, name string) []csp.Constraint {
	return one(constraint.Consecutive(name, c.side, distinct(r.Cells)))
}

func between(c *Context, r Rule, name string) []csp.Constraint {
	if len(r.Cells) < 3 {
		return nil
	}
	return one(constraint.Between(name, c.side, r.Cells))
}

func lockout(c *Context, r Rule, name string) []csp.Constraint {
	return one(constraint.Lockout(name, c.side, r.Cells, r.Number))
}

func cageSum(_ *Context, r Rule, name string) []csp.Constraint {
	if r.Number == 0 {
		return nil
	}
	return one(csp.Linear{Name: fmt.Sprintf("the sum %d of %s", r.Number, name), Vars: r.Cells, Target: int64(r.Number), Distinct: true})
}

// balance says that some cells add up to the sum of some others and a number.
func (c *Context) balance(name string, left, right []int, number int) csp.Constraint {
	return constraint.Sum(name, c.side, constraint.Equation{Left: left, Right: right, Number: number}, c.sees)
}

func littleKiller(c *Context, r Rule, name string) []csp.Constraint {
	return one(c.balance(name, r.Cells, nil, r.Number))
}

func arrow(c *Context, r Rule, name string) []csp.Constraint {
	bulb, shaft := r.Cells[:r.Number], r.Cells[r.Number:]
	if len(bulb) > 1 {
		return one(constraint.Pill(name, c.side, bulb, shaft, c.sees))
	}
	return one(c.balance(name, shaft, bulb, 0))
}

func doubleArrow(c *Context, r Rule, name string) []csp.Constraint {
	last := len(r.Cells) - 1
	return one(c.balance(name, r.Cells[1:last], []int{r.Cells[0], r.Cells[last]}, 0))
}

// equalSums equates each part with the shortest, whose sum is the first to be known.
func (c *Context) equalSums(name string, parts [][]int) (all []csp.Constraint) {
	slices.SortStableFunc(parts, func(a, b []int) int { return len(a) - len(b) })
	for i := 1; i < len(parts); i++ {
		all = append(all, c.balance(name, parts[i], parts[0], 0))
	}
	return all
}

func regionSum(c *Context, r Rule, name string) []csp.Constraint {
	var parts [][]int
	cells := slices.DeleteFunc(slices.Clone(r.Cells), func(cell int) bool { return c.region(cell) < 0 })
	for i, cell := range cells {
		if i == 0 || c.region(cell) != c.region(cells[i-1]) {
			parts = append(parts, nil)
		}
		parts[len(parts)-1] = append(parts[len(parts)-1], cell)
	}
	return c.equalSums(name, parts)
}

func zipper(c *Context, r Rule, name string) []csp.Constraint {
	var parts [][]int
	for i, j := 0, len(r.Cells)-1; i <= j; i, j = i+1, j-1 {
		parts = append(parts, []int{r.Cells[i], r.Cells[j]}[:min(j-i+1, 2)])
	}
	return c.equalSums(name, parts)
}

func sandwich(_ *Context, r Rule, name string) []csp.Constraint {
	return one(constraint.Sandwich(name, r.Cells, r.Number))
}

func xSum(_ *Context, r Rule, name string) []csp.Constraint {
	return one(constraint.XSum(name, r.Cells, r.Number))
}

func skyscraper(_ *Context, r Rule, name string) []csp.Constraint {
	return one(constraint.Skyscraper(name, r.Cells, r.Number))
}
