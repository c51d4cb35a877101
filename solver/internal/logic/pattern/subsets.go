package pattern

// If n cells of a unit have only n values between them, they use those up: a naked
// subset. If n values have only n places in a full unit, they fill those cells: a
// hidden subset.

import (
	"fmt"
	"slices"

	"fixpoint/solver/internal/bitset"
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/technique"
)

type nakedSubsets struct {
	name   technique.Name
	rating technique.Rating
	size   int
	family family
}

func (*nakedSubsets) Begin(p *board.Position, _ *board.Collector) int { return len(p.Units) }

func (f *nakedSubsets) Find(p *board.Position, unit int, found *board.Collector) {
	if p.Units[unit].Full && p.Missing(unit).Size() < f.size {
		return
	}
	f.family.clear()
	for i, cell := range p.Units[unit].Cells {
		f.family.add(i, p.Candidates(cell), f.size)
	}
	found.Spend(len(p.Units[unit].Cells) / 3)
	f.family.choose(f.size, bitset.Set{}, f.size, found, func(indexes, values bitset.Set) bool {
		found.Spend(5 * f.size)
		if struck := usedUp(p, unit, indexes, values); len(struck) > 0 && values.Size() == f.size {
			found.Add(f.step(p, unit, p.CellsAt(unit, indexes), values, struck))
		}
		return found.Wants(f.rating)
	})
}

// usedUp lists what a naked subset eliminates, in its own unit or any other. In one
// that is not full, no intersection can follow it up, so each value also goes from
// the cells that see just its own places.
func usedUp(p *board.Position, unit int, indexes, values bitset.Set) (struck []technique.Candidate) {
	var buffer [4]int
	for value := range values.All() {
		places := indexes
		if !p.Units[unit].Full {
			places = places.And(p.Places(unit, value))
		}
		struck = append(struck, p.SeenByAll(value, p.AppendCellsAt(buffer[:0], unit, places)...)...)
	}
	return struck
}

func (f *nakedSubsets) step(p *board.Position, unit int, cells []int, values bitset.Set, struck []technique.Candidate) technique.Step {
	reason := "They use those values up"
	switch {
	case slices.ContainsFunc(struck, func(c technique.Candidate) bool { return !seesAll(p, c.Cell, cells) }):
		reason = "They take each of those values from every cell that sees all of its places among them"
	case slices.ContainsFunc(struck, func(c technique.Candidate) bool { return !p.InUnit(unit, c.Cell) }):
		reason = "They take those values from every cell that sees them all"
	}
	return technique.Step{
		Technique: f.name, Rating: f.rating,
		Where: fmt.Sprintf("Look at %s.", p.UnitName(unit)), Cells: p.Units[unit].Cells,
		Text: fmt.Sprintf("In %s, %s have only %s between them. %s, so %s.",
			p.UnitName(unit), p.CellNames(cells...), p.ValueNames(values), reason, p.RuledOut(struck)),
		Eliminations: struck, Support: p.Among(cells, values),
	}
}

type hiddenSubsets struct {
	name   technique.Name
	rating technique.Rating
	size   int
	// direct asks for those that leave a hidden single in their unit at once.
	direct bool
	family family
}

func (*hiddenSubsets) Begin(p *board.Position, _ *board.Collector) int { return len(p.Units) }

func (f *hiddenSubsets) Find(p *board.Position, unit int, found *board.Collector) {
	missing := p.Missing(unit)
	if !p.Units[unit].Full || missing.Size() <= f.size {
		return
	}
	f.family.clear()
	for value := range missing.All() {
		f.family.add(value, p.Places(unit, value), f.size)
	}
	found.Spend(missing.Size() / 2)
	f.family.choose(f.size, bitset.Set{}, f.size, found, func(values, indexes bitset.Set) bool {
		if found.Spend(missing.Size() / 2); indexes.Size() == f.size {
			f.report(p, unit, values, indexes, found)
		}
		return found.Wants(f.rating)
	})
}

func (f *hiddenSubsets) report(p *board.Position, unit int, values, indexes bitset.Set, found *board.Collector) {
	var others bitset.Set
	for value := range p.Missing(unit).Without(values).All() {
		places := p.Places(unit, value)
		if !places.Meets(indexes) {
			continue
		}
		others = others.Or(bitset.Only(value))
		if left := places.Without(indexes); f.direct && left.Single() && found.Wants(f.rating) {
			found.Add(withSingle(p, f.step(p, unit, values, indexes, bitset.Only(value)), unit, left.Min(), value))
		}
	}
	if !f.direct && !others.Empty() {
		found.Add(f.step(p, unit, values, indexes, others))
	}
}

func (f *hiddenSubsets) step(p *board.Position, unit int, values, indexes, others bitset.Set) technique.Step {
	cells := p.CellsAt(unit, indexes)
	struck := p.Among(cells, others)
	// A direct one needs no marks, so it takes only the value that it goes on to place.
	outcome := ", so " + p.RuledOut(struck)
	if f.direct {
		outcome = ""
	}
	return technique.Step{
		Technique: f.name, Rating: f.rating,
		Where: fmt.Sprintf("Look at %s.", p.UnitName(unit)), Cells: p.Units[unit].Cells,
		Text: fmt.Sprintf("In %s, the values %s can only be in %s. They fill those cells%s.",
			p.UnitName(unit), p.ValueNames(values), p.CellNames(cells...), outcome),
		Eliminations: struck, Support: p.Among(cells, values),
	}
}
