package chain

import (
	"fmt"
	"slices"

	"fixpoint/solver/internal/bitset"
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/technique"
)

// setPairStep puts two almost locked sets into words. Its Support is the first, and
// its Extras the second.
func setPairStep(p *board.Position, a, b *almostLockedSet, restricted bitset.Set, eliminations []technique.Candidate, rating technique.Rating) technique.Step {
	cellsA, cellsB := a.cells(p), b.cells(p)
	step := technique.Step{
		Technique: technique.ALSXZ, Rating: rating, Eliminations: eliminations, Cells: slices.Concat(cellsA, cellsB),
		Where:   fmt.Sprintf("Look at %s, together with %s.", p.CellNames(cellsA...), p.CellNames(cellsB...)),
		Support: p.Among(cellsA, a.values), Extras: p.Among(cellsB, b.values),
		Proof: []string{"The first set: " + a.reason(p), "The second set: " + b.reason(p)},
	}
	link := func(from, to *almostLockedSet, fromValue, toValue int) {
		step.Links = append(step.Links, technique.Link{
			From: p.Among(from.cells(p), bitset.Only(fromValue)), To: p.Among(to.cells(p), bitset.Only(toValue)), Strong: from == to,
		})
	}
	for x := range restricted.All() {
		step.Proof = append(step.Proof, fmt.Sprintf("At most one set has %s: each place for it in the first (%s) sees each in the second (%s).",
			p.ValueName(x), p.CellNames(a.appendPlaces(nil, p, x)...), p.CellNames(b.appendPlaces(nil, p, x)...)))
	}
	var eliminated bitset.Set
	for _, c := range eliminations {
		eliminated = eliminated.Or(bitset.Only(c.Value))
	}
	// As a chain, the pair runs from z through x and back to z.
	x, z := restricted.Min(), restricted.Max()
	var argument string
	if restricted.Single() {
		z = eliminated.Min()
		argument = fmt.Sprintf("At most one of these two sets has %s, so at least one has %s", p.ValueName(x), p.ValueNames(eliminated))
		step.Proof = append(step.Proof, fmt.Sprintf("A set without %s has all its other values, and so has %s.", p.ValueName(x), p.ValueNames(eliminated)))
	} else {
		argument = fmt.Sprintf("At most one of these two sets has %s, and at most one has %s, so each has one of the two and all its other values", p.ValueName(x), p.ValueName(z))
		step.Proof = append(step.Proof, fmt.Sprintf("Neither set can lack both %s, so each has one of the two, and all its other values.", p.ValueNames(restricted)))
	}
	link(a, a, z, x)
	link(a, b, x, x)
	link(b, b, x, z)
	if !restricted.Single() {
		link(b, a, z, z)
	}
	step.Text = fmt.Sprintf("%s, and %s. %s: %s.", a.claim(p), b.claim(p), argument, p.RuledOut(eliminations))
	step.Proof = append(step.Proof, fmt.Sprintf("A cell that sees all the places left for such a value cannot have it, so %s.", p.RuledOut(eliminations)))
	return step
}

// claim says what a set holds.
func (s *almostLockedSet) claim(p *board.Position) string {
	if s.size == 1 {
		return fmt.Sprintf("%s is %s", p.CellNames(s.cells(p)...), board.Either(p.ValueNames(s.values)))
	}
	return fmt.Sprintf("%s hold all but one of %s", p.CellNames(s.cells(p)...), p.ValueNames(s.values))
}

// reason adds why it does.
func (s *almostLockedSet) reason(p *board.Position) string {
	if s.size == 1 {
		return s.claim(p) + "."
	}
	return fmt.Sprintf("%s, as they share %s and have no other candidate.", s.claim(p), p.UnitName(s.unit))
}
