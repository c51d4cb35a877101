package pattern

// A deadly pattern is some cells with two candidates each, which could all be swapped
// for the other without breaking a rule. A solution that kept to them would have a
// twin. So in a puzzle with one solution, some cell has a further candidate, a
// guardian. Unique rectangles, unique loops and the bivalue universal grave differ in
// their patterns, and draw the same four types of conclusion from the guardians.

import (
	"fmt"
	"slices"
	"strings"

	"fixpoint/internal/words"
	"fixpoint/solver/internal/bitset"
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/technique"
)

type deadlyPattern struct {
	name  technique.Name
	cells []int
	// guarded lists the cells that have guardians, and guardians has those of each.
	guarded   []int
	guardians []bitset.Set
	// single is the rating of type 1, and rating the least of the other types.
	single, rating technique.Rating
	// pair holds the two values of a rectangle or loop. A grave has none.
	pair   bitset.Set
	family family
}

// maxGuardedSubset is the size of the largest subset of type 3.
const maxGuardedSubset = 5

// hasClue reports whether a rule other than its units reads a cell, and so might
// tell a solution from its twin.
func hasClue(p *board.Position, cell int) bool {
	return slices.ContainsFunc(p.Net.GeneralOf(cell), func(c int32) bool { return !p.Net.Implied(c) })
}

func (d *deadlyPattern) guard(cell int, guardians bitset.Set) {
	d.guarded, d.guardians = append(d.guarded, cell), append(d.guardians, guardians)
}

// conclude reports what follows from one of the guardians being true.
func (d *deadlyPattern) conclude(p *board.Position, found *board.Collector) {
	var values bitset.Set
	for _, guardians := range d.guardians {
		values = values.Or(guardians)
	}
	switch found.Spend(10); {
	case len(d.guarded) == 0:
		return
	case len(d.guarded) == 1:
		d.onlyCell(p, found)
		return
	case values.Single():
		d.onlyValue(p, values.Min(), found)
	}
	for _, m := range p.UnitsOf(d.guarded[0]) {
		indexes, all := indexesIn(p, m.Unit, d.guarded)
		if !all {
			continue
		}
		pairInFullUnit := len(d.guarded) == 2 && p.Units[m.Unit].Full
		if pairInFullUnit {
			d.lockedValue(p, m.Unit, indexes, values, found)
		}
		for others := 1; others < maxGuardedSubset && !values.Single(); others++ {
			if pairInFullUnit && !d.pair.Empty() {
				d.hiddenSubset(p, m.Unit, indexes, others, found)
			}
			d.nakedSubset(p, m.Unit, indexes, values, others, found)
		}
	}
}

// onlyCell is type 1: the only cell with guardians has one of them.
func (d *deadlyPattern) onlyCell(p *board.Position, found *board.Collector) {
	if !found.Wants(d.single) {
		return
	}
	struck := p.Among(d.guarded, p.Values.Without(d.guardians[0]))
	step := d.step(p, d.single, "", struck)
	if d.guardians[0].Single() {
		step.Placements, step.Extras = step.Extras, nil
	} else {
		step.Text += " It follows that " + p.RuledOut(struck) + "."
	}
	found.Add(step)
}

// onlyValue is type 2: all guardians have one value, which goes from the cells that see them all.
func (d *deadlyPattern) onlyValue(p *board.Position, value int, found *board.Collector) {
	if struck := p.SeenByAll(value, d.guarded...); len(struck) > 0 && found.Wants(d.rating) {
		text := fmt.Sprintf("No cell that sees each of those can be %s, so %s.", p.ValueName(value), p.RuledOut(struck))
		found.Add(d.step(p, d.rating, text, struck))
	}
}

// nakedSubset is type 3: the guardians act as one cell of a naked subset, with some others.
func (d *deadlyPattern) nakedSubset(p *board.Position, unit int, guarded, guardians bitset.Set, others int, found *board.Collector) {
	rating := d.rating.Plus(others)
	if guardians.Size() > others+1 || !found.Wants(rating) {
		return
	}
	d.family.clear()
	for i, cell := range p.Units[unit].Cells {
		if !guarded.Has(i) {
			d.family.add(i, p.Candidates(cell), others+1)
		}
	}
	found.Spend(len(p.Units[unit].Cells) / 2)
	d.family.choose(others, guardians, others+1, found, func(indexes, values bitset.Set) bool {
		cells := p.CellsAt(unit, indexes)
		var struck []technique.Candidate
		for value := range values.All() {
			struck = append(struck, p.SeenByAll(value, slices.Concat(cells, d.guarded)...)...)
		}
		if found.Spend(10 * values.Size()); len(struck) > 0 && values.Size() == others+1 {
			text := fmt.Sprintf("Whichever cell that is, it joins %s to use up %s in %s, so %s.", p.CellNames(cells...), p.ValueNames(values), p.UnitName(unit), p.RuledOut(struck))
			step := d.step(p, rating, text, struck)
			step.Extras = append(step.Extras, p.Among(cells, values)...)
			step.Support = without(step.Support, step.Extras)
			found.Add(step)
		}
		return found.Wants(rating)
	})
}

// hiddenSubset is the other side of type 3. Only one of the two guarded cells can have
// a value of the pair, so they act as one place of a hidden subset, with some others.
func (d *deadlyPattern) hiddenSubset(p *board.Position, unit int, guarded bitset.Set, others int, found *board.Collector) {
	rating := d.rating.Plus(others - 1)
	seed := p.Places(unit, d.pair.Min()).Or(p.Places(unit, d.pair.Max()))
	// One of half the unit's blanks or more is left to the naked subset of the rest.
	if seed.Size() > others+2 || 2*(others+1) >= p.Missing(unit).Size() || !found.Wants(rating) {
		return
	}
	d.family.clear()
	for value := range p.Missing(unit).All() {
		if places := p.Places(unit, value); !places.Meets(guarded) {
			d.family.add(value, places, others)
		}
	}
	found.Spend(p.Missing(unit).Size())
	d.family.choose(others-1, seed, others+2, found, func(values, indexes bitset.Set) bool {
		values = values.Or(d.pair)
		cells := p.CellsAt(unit, indexes.Without(guarded))
		if struck := p.Among(cells, p.Values.Without(values)); len(struck) > 0 && len(cells) == others {
			text := fmt.Sprintf("Between them, those two cells then have at most one of %s. The only other room for those values in %s is %s, so %s.",
				p.ValueNames(values), p.UnitName(unit), p.CellNames(cells...), p.RuledOut(struck))
			step := d.step(p, rating, text, struck)
			step.Extras = append(step.Extras, p.Among(cells, values)...)
			found.Add(step)
		}
		return found.Wants(rating)
	})
}

// lockedValue is type 4: one of two guarded cells must have a value of the pattern, and
// so the other must have a guardian.
func (d *deadlyPattern) lockedValue(p *board.Position, unit int, guarded, guardians bitset.Set, found *board.Collector) {
	for value := range p.Candidates(d.guarded[0]).Without(guardians).All() {
		if p.Places(unit, value) != guarded || !found.Wants(d.rating) {
			continue
		}
		var struck []technique.Candidate
		for i := range d.guarded {
			struck = append(struck, p.Among(d.guarded[i:i+1], p.Values.Without(d.guardians[i]).Without(bitset.Only(value)))...)
		}
		text := fmt.Sprintf("Whichever cell that is, the other is %s, which has no other place in %s, so %s.", p.ValueName(value), p.UnitName(unit), p.RuledOut(struck))
		step := d.step(p, d.rating, text, struck)
		step.Links = []technique.Link{strong(candidates(p, value, d.guarded[0]), candidates(p, value, d.guarded[1]))}
		found.Add(step)
	}
}

// step puts the argument for the guardians before a conclusion from them.
func (d *deadlyPattern) step(p *board.Position, rating technique.Rating, conclusion string, struck []technique.Candidate) technique.Step {
	cells := slices.Sorted(slices.Values(d.cells))
	step := technique.Step{Technique: d.name, Rating: rating, Cells: cells, Eliminations: struck}
	ways, extras := make([]string, len(d.guarded)), make([]string, len(d.guarded))
	for i, cell := range d.guarded {
		ways[i] = p.CellName(cell) + " is " + anyValue(p, d.guardians[i])
		extras[i] = "the " + p.ValueNames(d.guardians[i]) + " in " + p.CellName(cell)
		step.Extras = append(step.Extras, p.Among(d.guarded[i:i+1], d.guardians[i])...)
	}
	step.Support = without(without(p.Among(cells, p.Values), step.Extras), struck)
	unless := strings.Join(ways, ", or ")
	if len(step.Extras) == len(ways) {
		unless = board.Either(words.List(ways))
	}
	if d.pair.Empty() {
		step.Where = "Look at the cells with more than two candidates."
		step.Cells = slices.Clone(d.guarded)
		step.Text = fmt.Sprintf("But for %s, every blank has two candidates, and no value more than two places in a unit. "+
			"Giving each blank its other candidate would turn one solution into a second, so %s. %s",
			words.List(extras), unless, conclusion)
	} else {
		step.Where = fmt.Sprintf("Look at %s.", p.CellNames(cells...))
		step.Text = fmt.Sprintf("If %s held only %s, swapping those would give a second solution, so %s. %s",
			p.CellNames(cells...), p.ValueNames(d.pair), unless, conclusion)
	}
	step.Text = strings.TrimSpace(step.Text)
	return step
}

func without(all, some []technique.Candidate) []technique.Candidate {
	return slices.DeleteFunc(all, func(c technique.Candidate) bool { return slices.Contains(some, c) })
}
