// Package singles finds what follows from the givens in one step, with no
// solver: a naked or hidden single, or a cell or value with no option left.
package singles

import "slices"

// noCell stands where there is no cell to name.
const noCell = -1

// An Index knows which given rules a value out of a cell, by sharing a unit
// with it. Its answers hold only if the givens do not clash.
type Index struct {
	side   int
	givens []int
	// units lists the cells of each unit, and unitsOf the units of each cell.
	units, unitsOf [][]int
	// holder[u][v] is the cell of unit u where v is given, or noCell.
	holder [][]int
}

// NewIndex indexes a copy of the givens, which hold 0 for a blank.
func NewIndex(side int, units [][]int, givens []int) *Index {
	x := &Index{side: side, givens: slices.Clone(givens), units: units, unitsOf: make([][]int, len(givens))}
	for u, cells := range units {
		x.holder = append(x.holder, slices.Repeat([]int{noCell}, side+1))
		for _, cell := range cells {
			x.unitsOf[cell] = append(x.unitsOf[cell], u)
			x.holder[u][givens[cell]] = cell
		}
	}
	return x
}

// Givens returns a copy of the givens as they are now.
func (x *Index) Givens() []int { return slices.Clone(x.givens) }

// NoValue returns the givens that leave a blank cell no value, if they do.
func (x *Index) NoValue(cell int) (blockers []int, ok bool) {
	if x.givens[cell] != 0 {
		return nil, false
	}
	return x.barredFromCell(cell, 0)
}

// NoPlace returns the givens that leave a value no place in a unit that must
// hold it, if they do.
func (x *Index) NoPlace(u, value int) (blockers []int, ok bool) {
	if len(x.units[u]) != x.side || x.holder[u][value] != noCell {
		return nil, false
	}
	return x.barredFromUnit(u, value, noCell)
}

// blocker returns a given that rules a value out of a cell, or noCell.
func (x *Index) blocker(cell, value int) int {
	for _, u := range x.unitsOf[cell] {
		if holder := x.holder[u][value]; holder != noCell {
			return holder
		}
	}
	if x.givens[cell] != 0 {
		return cell
	}
	return noCell
}

// barredFromCell returns the givens that keep all values but one out of a cell.
func (x *Index) barredFromCell(cell, except int) (blockers []int, ok bool) {
	for value := 1; value <= x.side; value++ {
		if value != except {
			if blockers = append(blockers, x.blocker(cell, value)); blockers[len(blockers)-1] == noCell {
				return nil, false
			}
		}
	}
	return blockers, true
}

// barredFromUnit returns the givens that keep a value out of all of a unit's
// cells but one.
func (x *Index) barredFromUnit(u, value, except int) (blockers []int, ok bool) {
	for _, cell := range x.units[u] {
		if cell != except {
			if blockers = append(blockers, x.blocker(cell, value)); blockers[len(blockers)-1] == noCell {
				return nil, false
			}
		}
	}
	return blockers, true
}

// IsSingle reports whether a given is a naked or hidden single of the others.
func (x *Index) IsSingle(cell int) bool {
	value := x.givens[cell]
	x.Set(cell, 0)
	defer x.Set(cell, value)
	_, naked := x.barredFromCell(cell, value)
	return naked || slices.ContainsFunc(x.unitsOf[cell], func(u int) bool {
		_, hidden := x.barredFromUnit(u, value, cell)
		return hidden && len(x.units[u]) == x.side
	})
}

// Set changes a given. A value of 0 removes it.
func (x *Index) Set(cell, value int) {
	for _, u := range x.unitsOf[cell] {
		x.holder[u][x.givens[cell]], x.holder[u][value] = noCell, cell
	}
	x.givens[cell] = value
}
