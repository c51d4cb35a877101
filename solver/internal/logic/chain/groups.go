package chain

// A value with more than two places in a unit still has a strong link if those fall
// into two parts, each within a further unit: two boxes along a row, or a row and a
// column across a box. Such a part is a group. It is true if any of its cells has
// the value, and then rules that out in the rest of the further unit.

import (
	"fixpoint/solver/internal/bitset"
	"fixpoint/solver/internal/logic/board"
)

// maxGroupedPlaces is as many as two boxes of a 25×25 have in a row.
const maxGroupedPlaces = 10

// joinGroups adds a link for each way in which two further units cover a value's
// places in a unit.
func (g *graph) joinGroups(p *board.Position, unit, value int) {
	places, cells := p.Places(unit, value), p.Units[unit].Cells
	for _, first := range p.UnitsOf(cells[places.Min()]) {
		if first.Unit == unit {
			continue
		}
		g.work += places.Size()
		inFirst := within(p, cells, places, first.Unit)
		rest := places.Without(inFirst)
		if rest.Empty() {
			continue
		}
		for _, second := range p.UnitsOf(cells[rest.Min()]) {
			if second.Unit == unit {
				continue
			}
			g.work += places.Size()
			inSecond := within(p, cells, places, second.Unit)
			if !rest.Without(inSecond).Empty() {
				continue
			}
			g.joinParts(p, unit, value, inFirst, rest)
			// A cell where the two units cross can count with either part.
			if inSecond != rest && inSecond != places {
				g.joinParts(p, unit, value, places.Without(inSecond), inSecond)
			}
		}
	}
}

// within returns those of some indexes into cells that lie in a unit.
func within(p *board.Position, cells []int, indexes bitset.Set, unit int) (inside bitset.Set) {
	for i := range indexes.All() {
		if p.InUnit(unit, cells[i]) {
			inside = inside.Or(bitset.Only(i))
		}
	}
	return inside
}
