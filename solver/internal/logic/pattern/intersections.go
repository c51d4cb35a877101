package pattern

// A full unit must hold each value somewhere, so a cell that sees all of a value's
// places in it cannot have that value. Mostly those places lie where the unit
// crosses another: a box points along a line, or a line claims part of a box.

import (
	"fmt"
	"slices"

	"fixpoint/solver/internal/bitset"
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/technique"
)

// intersections finds a value whose places in a base unit all lie in a cover unit.
type intersections struct {
	name   technique.Name
	rating technique.Rating
	// direct asks for those that leave a hidden single at once, which need no marks.
	direct bool
}

// isBase reports whether a unit is the base of a technique: lines claim, and the rest point.
func isBase(p *board.Position, unit int, name technique.Name) bool {
	return p.Units[unit].Full && isLine(p, unit) == (name == technique.Claiming)
}

func (intersections) Begin(p *board.Position, _ *board.Collector) int { return len(p.Units) }

func (f intersections) Find(p *board.Position, base int, found *board.Collector) {
	if !isBase(p, base, f.name) {
		return
	}
	found.Spend(2 * p.Missing(base).Size())
	for value := range p.Missing(base).All() {
		places := p.Places(base, value)
		size := places.Size()
		if size < 2 {
			continue
		}
		for _, m := range p.UnitsOf(p.Units[base].Cells[places.Min()]) {
			if p.Places(m.Unit, value).Size() <= size {
				continue
			}
			if shared, ok := coveredBy(p, base, places, m.Unit); ok && found.Wants(f.rating) {
				f.report(p, intersection{value, base, m.Unit, p.Places(m.Unit, value).Without(shared)}, found)
			}
		}
	}
}

// coveredBy turns some places in a base into those in a cover, if it has them all.
func coveredBy(p *board.Position, base int, places bitset.Set, cover int) (shared bitset.Set, ok bool) {
	for i := range places.All() {
		index := p.IndexIn(cover, p.Units[base].Cells[i])
		if index.Empty() {
			return shared, false
		}
		shared = shared.Or(index)
	}
	return shared, true
}

type intersection struct {
	value, base, cover int
	// outside holds the value's places in the cover that are not in the base.
	outside bitset.Set
}

func (f intersections) report(p *board.Position, x intersection, found *board.Collector) {
	if !f.direct {
		found.Add(f.step(p, x, p.CellsAt(x.cover, x.outside)))
		return
	}
	found.Spend(3 * x.outside.Size())
	for i := range x.outside.All() {
		for _, m := range p.UnitsOf(p.Units[x.cover].Cells[i]) {
			if unit := &p.Units[m.Unit]; !unit.Full || unit.Kind != p.Units[x.base].Kind {
				continue
			}
			var struck bitset.Set
			for j := range x.outside.All() {
				struck = struck.Or(p.IndexIn(m.Unit, p.Units[x.cover].Cells[j]))
			}
			left := p.Places(m.Unit, x.value).Without(struck)
			if left.Single() && struck.Min() == m.Index && found.Wants(f.rating) {
				step := f.step(p, x, p.CellsAt(m.Unit, struck))
				step.Where, step.Cells = fmt.Sprintf("Look at %s.", p.UnitNames(x.base, m.Unit)), cellsOfUnits(p, x.base, m.Unit)
				found.Add(withSingle(p, step, m.Unit, left.Min(), x.value))
			}
		}
	}
}

func (f intersections) step(p *board.Position, x intersection, targets []int) technique.Step {
	cells, struck := p.CellsAt(x.base, p.Places(x.base, x.value)), candidates(p, x.value, targets...)
	return technique.Step{
		Technique: f.name, Rating: f.rating,
		Where: fmt.Sprintf("Look at %s.", p.UnitName(x.base)), Cells: p.Units[x.base].Cells,
		Text: fmt.Sprintf("In %s, the %s can only be in %s. That puts it in %s, so %s.",
			p.UnitName(x.base), p.ValueName(x.value), oneOf(p, cells...), p.UnitName(x.cover), p.RuledOut(struck)),
		Eliminations: struck, Support: candidates(p, x.value, cells...),
	}
}

// withSingle adds to a step the hidden single that its eliminations leave in a unit.
func withSingle(p *board.Position, step technique.Step, unit, index, value int) technique.Step {
	cell := p.Units[unit].Cells[index]
	step.Placements = candidates(p, value, cell)
	step.Text += fmt.Sprintf(" That leaves %s as the only place for %s in %s.", p.CellName(cell), p.ValueName(value), p.UnitName(unit))
	return step
}

// commonPeers finds a cell that sees all of a value's places in a unit, but through
// different units: along a diagonal and a row, say, or by a knight's move.
type commonPeers struct{ name technique.Name }

const (
	commonPeerRating technique.Rating = 2.9
	// maxSeen is the most places of a unit that one cell is expected to see.
	maxSeen = 12
)

func (commonPeers) Begin(p *board.Position, _ *board.Collector) int { return len(p.Units) }

func (f commonPeers) Find(p *board.Position, base int, found *board.Collector) {
	if !isBase(p, base, f.name) {
		return
	}
	var buffer [maxSeen]int
	for value := range p.Missing(base).All() {
		places := p.Places(base, value)
		if found.Spend(1); places.Size() < 2 || places.Size() > maxSeen {
			continue
		}
		cells := p.AppendCellsAt(buffer[:0], base, places)
		found.Spend(4 + len(cells)*len(p.Peers(0))/8)
		struck := slices.DeleteFunc(p.SeenByAll(value, cells...), func(c technique.Candidate) bool {
			return slices.ContainsFunc(p.UnitsOf(c.Cell), func(m board.Membership) bool {
				_, plain := indexesIn(p, m.Unit, cells)
				return plain
			})
		})
		if len(struck) > 0 && found.Wants(commonPeerRating) {
			found.Add(f.step(p, base, value, struck))
		}
	}
}

func (f commonPeers) step(p *board.Position, base, value int, struck []technique.Candidate) technique.Step {
	cells := p.CellsAt(base, p.Places(base, value))
	return technique.Step{
		Technique: f.name, Rating: commonPeerRating,
		Where: fmt.Sprintf("Look at %s.", p.UnitName(base)), Cells: p.Units[base].Cells,
		Text: fmt.Sprintf("In %s, the %s can only be in %s. No cell that sees each of those can have it, so %s.",
			p.UnitName(base), p.ValueName(value), oneOf(p, cells...), p.RuledOut(struck)),
		Eliminations: struck, Support: candidates(p, value, cells...),
	}
}
