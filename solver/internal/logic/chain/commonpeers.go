package chain

import (
	"fixpoint/solver/internal/bitset"
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/technique"
)

// commonPeers holds the candidates that see all the places of their value in one
// almost locked set. With them, a few operations on bits test another set against it.
type commonPeers struct {
	// values are those that have any, and valuesIn those that have any in each unit.
	values   bitset.Set
	valuesIn []bitset.Set
	// places has a set for each unit and each of the set's values, in their order.
	places [][maxSet + 1]bitset.Set
	of     bitset.Set
	// units are those that have any.
	units, cells []int
}

// read finds those of a set, and returns its work.
func (s *commonPeers) read(p *board.Position, set *almostLockedSet) (work int) {
	if s.valuesIn == nil {
		s.valuesIn, s.places = make([]bitset.Set, len(p.Units)), make([][maxSet + 1]bitset.Set, len(p.Units))
	}
	for _, unit := range s.units {
		s.valuesIn[unit], s.places[unit] = bitset.Set{}, [maxSet + 1]bitset.Set{}
	}
	s.of, s.values, s.units = set.values, bitset.Set{}, s.units[:0]
	for value := range set.values.All() {
		s.cells = set.appendPlaces(s.cells[:0], p, value)
		seen := p.SeenByAll(value, s.cells...)
		for _, c := range seen {
			s.add(p, c)
		}
		work += 5 + p.Cells/32 + 4*len(seen)
	}
	return work
}

func (s *commonPeers) add(p *board.Position, c technique.Candidate) {
	value, rank := bitset.Only(c.Value), s.rank(c.Value)
	s.values = s.values.Or(value)
	for _, m := range p.UnitsOf(c.Cell) {
		if s.valuesIn[m.Unit].Empty() {
			s.units = append(s.units, m.Unit)
		}
		s.valuesIn[m.Unit] = s.valuesIn[m.Unit].Or(value)
		s.places[m.Unit][rank] = s.places[m.Unit][rank].Or(bitset.Only(m.Index))
	}
}

func (s *commonPeers) rank(value int) int { return s.of.And(bitset.Below(value)).Size() }

// placesIn returns the indexes in a unit of those of a value.
func (s *commonPeers) placesIn(unit, value int) bitset.Set { return s.places[unit][s.rank(value)] }
