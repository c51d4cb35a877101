package nine

// propagatePortably takes a grid to the fixed point of singles, pointing and
// claiming, and returns false if that shows it to have no solution.
//
// Four rules make those up, each for one digit:
//
//   - a cell that has no other digit takes the digit from the rest of its row
//   - in a stack, the digit's three boxes must have three different columns
//   - in a band, its three rows must have three different boxes
//   - its last cell in a row loses every other digit
//
// A digit's last cell in a box or column becomes the last in its row by the middle two.
func propagatePortably(g *grid) bool {
	var seen grid
	var placed cellSet
	for {
		once, twice := g.tally()
		if once != everyCell {
			return false
		}
		single, changed := once.without(twice), false
		for digit := range side {
			cells := g[digit]
			if cells == seen[digit] && cells.and(single).without(placed).empty() {
				continue
			}
			last, ok := reduceDigit(&g[digit], single)
			if !ok {
				return false
			}
			for other := range side {
				if other != digit {
					g[other] = g[other].without(last)
				}
			}
			changed = changed || g[digit] != cells || !last.without(placed).empty()
			seen[digit], placed = cells, placed.or(last)
		}
		if !changed {
			return single == placed // if not, two cells of a row have only the same digit
		}
	}
}

// tally returns the cells that have at least one digit, and at least two.
func (g *grid) tally() (once, twice cellSet) {
	for _, cells := range g[:side] {
		once, twice = once.or(cells), twice.or(once.and(cells))
	}
	return once, twice
}

// reduceDigit applies the first three rules, and returns the cells of the fourth.
func reduceDigit(cells *cellSet, single cellSet) (last cellSet, ok bool) {
	bands, singles := cells.bands(), single.bands()
	var columns, lasts [3]uint32
	for b, band := range bands {
		naked := band & singles[b]
		bands[b] = band&^rowsWith(naked) | naked
		columns[b] = bands[b] | bands[b]>>rowBits | bands[b]>>(2*rowBits)
	}
	for b, band := range bands {
		band &= freeColumns(columns[(b+1)%3], columns[(b+2)%3]) * firstColumn
		if band &= freeTriads(band); band == 0 {
			return last, false
		}
		bands[b], lasts[b] = band, band&^rowsWith(band&(band-firstColumn))
	}
	*cells = fromBands(bands)
	return fromBands(lasts), true
}

func (s cellSet) bands() [3]uint32 {
	return [3]uint32{uint32(s.upper), uint32(s.upper >> bandBits), uint32(s.lower)}
}

func fromBands(b [3]uint32) cellSet {
	return cellSet{uint64(b[0]) | uint64(b[1])<<bandBits, uint64(b[2])}
}

// rowsWith returns the whole of each row that has any of some cells.
func rowsWith(cells uint32) uint32 {
	carries := (cells + wholeBand) & (firstColumn << side)
	return carries - carries>>side
}

// freeColumns returns the columns that a digit can have in one band, given those
// that it has in the other two: they must fill the other two columns of the stack.
func freeColumns(a, b uint32) uint32 { return nextColumn(a&nextColumn(b) | b&nextColumn(a)) }

// nextColumn gives each column the bit of the next in its stack. An octal digit is a stack.
func nextColumn(columns uint32) uint32 { return columns>>1&0o333 | columns<<2&0o444 }

// freeTriads is freeColumns for the rows and boxes of a band. A triad is the three
// cells that a row and a box share, and its first bit stands for it.
func freeTriads(band uint32) uint32 {
	triads := band | band>>1 | band>>2
	beside := nextBox(triads)
	return nextBox(nextRow(triads&nextRow(beside)|beside&nextRow(triads))) * 0b111
}

// nextBox and nextRow are nextColumn for the boxes and the rows of a band.
func nextBox(triads uint32) uint32 {
	return triads>>3&(0o011*firstColumn) | triads<<6&(0o100*firstColumn)
}

func nextRow(band uint32) uint32 { return band>>rowBits | band<<(2*rowBits) }
