package rule

import (
	"slices"
	"strconv"
)

// This file has the plain checkers. They are the last word on every answer, so
// each is written straight from its rule's sentence.

// A grid is a full one, in its context.
type grid struct {
	*Context
	values []int
}

func (g grid) on(cells []int) []int {
	values := make([]int, len(cells))
	for i, cell := range cells {
		values[i] = g.values[cell]
	}
	return values
}

// everyPair tests the cells that lie so many rows and columns apart, either way.
func (g grid) everyPair(rows, columns int, holds func(a, b int) bool) bool {
	for a := range g.values {
		for _, step := range [][2]int{{rows, columns}, {rows, -columns}, {columns, rows}, {columns, -rows}} {
			row, column := a/g.side+step[0], a%g.side+step[1]
			if inside(g.side, row, column) && !holds(a, row*g.side+column) {
				return false
			}
		}
	}
	return true
}

func (g grid) differ(a, b int) bool { return g.values[a] != g.values[b] }

func (g grid) gap(a, b int) int { return max(g.values[a]-g.values[b], g.values[b]-g.values[a]) }

func (g grid) inRatio(a, b, ratio int) bool {
	return g.values[a] == ratio*g.values[b] || g.values[b] == ratio*g.values[a]
}

func noRepeats(values []int) bool {
	return len(slices.Compact(slices.Sorted(slices.Values(values)))) == len(values)
}

func total(values []int) (sum int) {
	for _, value := range values {
		sum += value
	}
	return sum
}

// successive tests each item with the one after it.
func successive(items []int, holds func(a, b int) bool) bool {
	for i := 1; i < len(items); i++ {
		if !holds(items[i-1], items[i]) {
			return false
		}
	}
	return true
}

func allEqual(numbers []int) bool { return successive(numbers, func(a, b int) bool { return a == b }) }

func fallingDiagonalHolds(g grid, _ Rule) bool {
	var values []int
	for i := range g.side {
		values = append(values, g.values[i*g.side+i])
	}
	return noRepeats(values)
}

func risingDiagonalHolds(g grid, _ Rule) bool {
	var values []int
	for i := range g.side {
		values = append(values, g.values[i*g.side+g.side-1-i])
	}
	return noRepeats(values)
}

func antiKnightHolds(g grid, _ Rule) bool { return g.everyPair(1, 2, g.differ) }
func antiKingHolds(g grid, _ Rule) bool   { return g.everyPair(1, 1, g.differ) }

func disjointGroupsHold(g grid, _ Rule) bool {
	seen := map[[2]int]bool{}
	for _, region := range g.members {
		for position, value := range g.on(region) {
			if seen[[2]int{position, value}] {
				return false
			}
			seen[[2]int{position, value}] = true
		}
	}
	return true
}

func nonConsecutiveHolds(g grid, _ Rule) bool {
	return g.everyPair(0, 1, func(a, b int) bool { return g.gap(a, b) != 1 || g.has(a, b, Difference, Ratio) })
}

func negativeRatioHolds(g grid, _ Rule) bool {
	return g.everyPair(0, 1, func(a, b int) bool {
		return !slices.ContainsFunc(g.ratios, func(ratio int) bool { return g.inRatio(a, b, ratio) }) || g.has(a, b, Difference, Ratio)
	})
}

func negativeXVHolds(g grid, _ Rule) bool {
	return g.everyPair(0, 1, func(a, b int) bool {
		sum := g.values[a] + g.values[b]
		return sum != 5 && sum != 10 || g.has(a, b, XV)
	})
}

func oddHolds(g grid, r Rule) bool        { return g.values[r.Cells[0]]%2 == 1 }
func evenHolds(g grid, r Rule) bool       { return g.values[r.Cells[0]]%2 == 0 }
func pencilMarksHold(g grid, r Rule) bool { return slices.Contains(r.Values, g.values[r.Cells[0]]) }

// around returns the values of a marked cell's edge neighbours that lack its mark.
func (g grid) around(r Rule) []int {
	var values []int
	for _, step := range [][2]int{{-1, 0}, {1, 0}, {0, -1}, {0, 1}} {
		row, column := r.Cells[0]/g.side+step[0], r.Cells[0]%g.side+step[1]
		if cell := row*g.side + column; inside(g.side, row, column) && !g.has(cell, cell, r.Kind) {
			values = append(values, g.values[cell])
		}
	}
	return values
}

func minimumHolds(g grid, r Rule) bool {
	return !slices.ContainsFunc(g.around(r), func(value int) bool { return value <= g.values[r.Cells[0]] })
}

func maximumHolds(g grid, r Rule) bool {
	return !slices.ContainsFunc(g.around(r), func(value int) bool { return value >= g.values[r.Cells[0]] })
}

func rowIndexerHolds(g grid, r Rule) bool {
	cell := r.Cells[0]
	return g.values[(g.values[cell]-1)*g.side+cell%g.side] == cell/g.side+1
}

func columnIndexerHolds(g grid, r Rule) bool {
	cell := r.Cells[0]
	return g.values[cell/g.side*g.side+g.values[cell]-1] == cell%g.side+1
}

func boxIndexerHolds(g grid, r Rule) bool {
	cell := r.Cells[0]
	if g.region(cell) < 0 {
		return true
	}
	region, value := g.members[g.region(cell)], g.values[cell]
	return value <= len(region) && g.values[region[value-1]] == slices.Index(region, cell)+1
}

func differenceHolds(g grid, r Rule) bool { return g.gap(r.Cells[0], r.Cells[1]) == r.Number }
func ratioHolds(g grid, r Rule) bool      { return g.inRatio(r.Cells[0], r.Cells[1], r.Number) }
func sumHolds(g grid, r Rule) bool        { return total(g.on(r.Cells)) == r.Number }

func quadrupleHolds(g grid, r Rule) bool {
	spare := g.on(r.Cells)
	for _, value := range r.Values {
		i := slices.Index(spare, value)
		if i < 0 {
			return false
		}
		spare[i] = 0
	}
	return true
}

func extraRegionHolds(g grid, r Rule) bool { return noRepeats(g.on(r.Cells)) }

func cageHolds(g grid, r Rule) bool {
	return noRepeats(g.on(r.Cells)) && (r.Number == 0 || sumHolds(g, r))
}

func cloneHolds(g grid, r Rule) bool {
	values := g.on(r.Cells)
	return slices.Equal(values[:len(values)/2], values[len(values)/2:])
}

func thermometerHolds(g grid, r Rule) bool {
	return successive(g.on(r.Cells), func(a, b int) bool { return a < b })
}

func slowThermometerHolds(g grid, r Rule) bool { return slices.IsSorted(g.on(r.Cells)) }

func arrowHolds(g grid, r Rule) bool {
	values, bulb := g.on(r.Cells), ""
	for _, value := range values[:r.Number] {
		bulb += strconv.Itoa(value)
	}
	return bulb == strconv.Itoa(total(values[r.Number:]))
}

// ends returns the values of a line's ends, the lesser first, and those between them.
func (g grid) ends(r Rule) (low, high int, inner []int) {
	values := g.on(r.Cells)
	first, last := values[0], values[len(values)-1]
	return min(first, last), max(first, last), values[1:max(len(values)-1, 1)]
}

func doubleArrowHolds(g grid, r Rule) bool {
	low, high, inner := g.ends(r)
	return low+high == total(inner)
}

func betweenHolds(g grid, r Rule) bool {
	low, high, inner := g.ends(r)
	return !slices.ContainsFunc(inner, func(value int) bool { return value <= low || value >= high })
}

func lockoutHolds(g grid, r Rule) bool {
	low, high, inner := g.ends(r)
	return high-low >= r.Number && !slices.ContainsFunc(inner, func(value int) bool { return low <= value && value <= high })
}

func whispersHold(g grid, r Rule) bool {
	return successive(r.Cells, func(a, b int) bool { return g.gap(a, b) >= r.Number })
}

// sorted returns a line's values in order. A cell that it crosses again counts once.
func (g grid) sorted(r Rule) []int {
	return slices.Sorted(slices.Values(g.on(slices.Compact(slices.Sorted(slices.Values(r.Cells))))))
}

func renbanHolds(g grid, r Rule) bool {
	return successive(g.sorted(r), func(a, b int) bool { return b == a+1 })
}

func nabnerHolds(g grid, r Rule) bool {
	return successive(g.sorted(r), func(a, b int) bool { return b > a+1 })
}

func palindromeHolds(g grid, r Rule) bool {
	backwards := g.on(r.Cells)
	slices.Reverse(backwards)
	return slices.Equal(g.on(r.Cells), backwards)
}

func regionSumHolds(g grid, r Rule) bool {
	var sums []int
	current := -1
	for _, cell := range r.Cells {
		switch region := g.region(cell); {
		case region < 0:
		case region == current:
			sums[len(sums)-1] += g.values[cell]
		default:
			sums, current = append(sums, g.values[cell]), region
		}
	}
	return allEqual(sums)
}

// cycles reports whether each value's class differs from those of the two before it.
func cycles(values []int, class func(value int) int) bool {
	for i := range values {
		for _, before := range values[max(i-2, 0):i] {
			if class(before) == class(values[i]) {
				return false
			}
		}
	}
	return true
}

func entropicHolds(g grid, r Rule) bool {
	outer := g.side/3 + g.side%3/2
	return cycles(g.on(r.Cells), func(value int) int {
		switch {
		case value <= outer:
			return -1
		case value > g.side-outer:
			return 1
		}
		return 0
	})
}

func modularHolds(g grid, r Rule) bool {
	return cycles(g.on(r.Cells), func(value int) int { return value % 3 })
}

func zipperHolds(g grid, r Rule) bool {
	var sums []int
	values := g.on(r.Cells)
	for ; len(values) > 1; values = values[1 : len(values)-1] {
		sums = append(sums, values[0]+values[len(values)-1])
	}
	return allEqual(append(sums, values...))
}

func sandwichHolds(g grid, r Rule) bool {
	values := g.on(r.Cells)
	a, b := slices.Index(values, 1), slices.Index(values, g.side)
	return total(values[min(a, b)+1:max(a, b)]) == r.Number
}

func xSumHolds(g grid, r Rule) bool {
	values := g.on(r.Cells)
	return total(values[:values[0]]) == r.Number
}

func skyscraperHolds(g grid, r Rule) bool {
	seen, tallest := 0, 0
	for _, value := range g.on(r.Cells) {
		if value > tallest {
			seen, tallest = seen+1, value
		}
	}
	return seen == r.Number
}
