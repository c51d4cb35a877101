package nine

import "math/bits"

const (
	side      = 9
	gridCells = side * side
	// A band of three rows takes 32 bits. Each row has a spare bit above it, which
	// catches the carry of arithmetic on all three at once.
	bandBits, rowBits = 32, 10
	// firstColumn has one bit in each row of a band, and wholeRow all of its first.
	firstColumn = 1 | 1<<rowBits | 1<<(2*rowBits)
	wholeRow    = 1<<side - 1
	wholeBand   = wholeRow * firstColumn
)

// A cellSet has a bit for each cell: the upper two bands in one word, and the
// lowest in the other. A cell's place is the number of its bit.
type cellSet struct{ upper, lower uint64 }

var everyCell = cellSet{wholeBand | wholeBand<<bandBits, wholeBand}

func only(place int) cellSet { return cellSet{1 << uint(place), 1 << uint(place-64)} }

func (s cellSet) or(t cellSet) cellSet      { return cellSet{s.upper | t.upper, s.lower | t.lower} }
func (s cellSet) and(t cellSet) cellSet     { return cellSet{s.upper & t.upper, s.lower & t.lower} }
func (s cellSet) without(t cellSet) cellSet { return cellSet{s.upper &^ t.upper, s.lower &^ t.lower} }
func (s cellSet) empty() bool               { return s.upper|s.lower == 0 }
func (s cellSet) size() int                 { return bits.OnesCount64(s.upper) + bits.OnesCount64(s.lower) }

// first returns the lowest place in a set that has any.
func (s cellSet) first() int {
	place := bits.TrailingZeros64(s.upper)
	if s.upper == 0 {
		place += bits.TrailingZeros64(s.lower)
	}
	return place
}

// rest returns the set without its first.
func (s cellSet) rest() cellSet {
	upper, borrow := bits.Sub64(s.upper, 1, 0)
	return cellSet{s.upper & upper, s.lower & (s.lower - borrow)}
}

// A grid holds the cells where each digit may go. Digits count from 0, and a tenth,
// empty set fills the last of five vectors.
type grid [side + 1]cellSet

// gridOf reads 81 values, with 0 for a blank.
func gridOf(givens []int) (g grid) {
	var given grid // by value, so that the blanks are first
	for cell, value := range givens[:gridCells] {
		given[value] = given[value].or(cellSets[cell])
	}
	for digit := range side {
		g[digit] = given[0].or(given[digit+1])
	}
	return g
}

// cellSets is indexed by cell, and cellAt and peers by place.
var cellSets, cellAt, peers = layOut()

func layOut() (cellSets [gridCells]cellSet, cellAt [128]uint8, peers [128]cellSet) {
	var places [gridCells]int
	for cell := range gridCells {
		row, column := cell/side, cell%side
		place := row/3*bandBits + row%3*rowBits + column
		places[cell], cellSets[cell], cellAt[place] = place, only(place), uint8(cell)
	}
	for a, place := range places {
		for b, other := range places {
			sameBox := a/27 == b/27 && a%side/3 == b%side/3
			if a != b && (a/side == b/side || a%side == b%side || sameBox) {
				peers[place] = peers[place].or(only(other))
			}
		}
	}
	return cellSets, cellAt, peers
}
