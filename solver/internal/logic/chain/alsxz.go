package chain

// Two almost locked sets have a restricted common value, X, if each place of X in one
// sees each in the other. At most one of them has X, so at least one has all its other
// values. Any further value that they share, Z, is then in one or the other.
//
// With two restricted values the sets are doubly linked: each has one of the two, and
// all its other values. Where one set is a single cell, the pair is a wing: a
// WXYZ-wing with four cells in all, a VWXYZ-wing with five, and so on.

import (
	"fmt"
	"slices"

	"fixpoint/solver/internal/bitset"
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/technique"
)

const (
	leastWing technique.Rating = 5.5
	// setPairRating is for the pairs that Sudoku Explainer has no wing for, and
	// needs forcing chains to match.
	setPairRating technique.Rating = 8.4
	// maxWing is the most cells of a wing's larger set, and maxSet of any.
	maxWing, maxSet = 6, 8
)

// wingRatings has the least rating of a wing for each size of its larger set.
var wingRatings = [maxWing + 1]technique.Rating{2: leastWing, 3: leastWing, 4: 6.2, 5: 6.6, 6: 7.5}

// setPairs finds ALS-XZ: either the wings, or the other pairs. It has a part for the
// sets of each unit, and then one for the pairs that start in each cell.
type setPairs struct {
	wings   bool
	list    setList
	largest int
	// cells is room for the places of a value.
	cells []int
}

func (f *setPairs) Begin(p *board.Position, found *board.Collector) int {
	f.list.sets, f.largest = f.list.sets[:0], maxSet
	if f.wings {
		for f.largest = maxWing; f.largest > 2 && !found.Wants(wingRatings[f.largest]); {
			f.largest--
		}
	}
	return len(p.Units) + pairParts(p)
}

// pairParts is the number of parts among which the sets are dealt to find their partners.
func pairParts(p *board.Position) int { return p.Cells }

func (f *setPairs) Find(p *board.Position, part int, found *board.Collector) {
	if part < len(p.Units) {
		f.list.addUnit(p, part, f.largest)
		found.Spend(f.list.work)
		f.list.work = 0
		return
	}
	sets := f.list.sets
	for i := part - len(p.Units); i < len(sets); i += pairParts(p) {
		a := &sets[i]
		if f.wings && a.size > 1 {
			continue
		}
		found.Spend(len(sets) / 3)
		for j := range sets {
			b := &sets[j]
			if a.values.And(b.values).Rest().Empty() || b.size < a.size || b.size == a.size && j <= i {
				continue
			}
			if b.size > 1 && f.wings == (a.size == 1 && b.size <= maxWing) {
				f.consider(p, a, b, found)
			}
		}
	}
}

// consider offers the step of two sets, if they have one. The first is no larger.
func (f *setPairs) consider(p *board.Position, a, b *almostLockedSet, found *board.Collector) {
	common := a.values.And(b.values)
	found.Spend(common.Size())
	var restricted bitset.Set
	for value := range common.All() {
		if isRestricted(p, a, b, value) {
			restricted = restricted.Or(bitset.Only(value))
		}
	}
	// Three would be a contradiction.
	if restricted.Empty() || restricted.Size() > 2 {
		return
	}
	rating := f.rate(p, b)
	if !found.Wants(rating) {
		return
	}
	found.Spend(5 * common.Size())
	if eliminations := f.eliminations(p, a, b, restricted); len(eliminations) > 0 && !overlap(p, a, b) {
		found.Spend(4 * linkWordingWork)
		found.Add(setPairStep(p, a, b, restricted, eliminations, rating))
	}
}

func isRestricted(p *board.Position, a, b *almostLockedSet, value int) bool {
	cellsA, cellsB, placesB := p.Units[a.unit].Cells, p.Units[b.unit].Cells, b.places(p, value)
	for i := range a.places(p, value).All() {
		for j := range placesB.All() {
			if !p.Sees(cellsA[i], cellsB[j]) {
				return false
			}
		}
	}
	return true
}

func overlap(p *board.Position, a, b *almostLockedSet) bool {
	cells := b.cells(p)
	return slices.ContainsFunc(a.cells(p), func(cell int) bool { return slices.Contains(cells, cell) })
}

// rate goes by the larger set. Sudoku Explainer holds a wing of four or five cells
// hardest to see when its fullest cell has three candidates.
func (f *setPairs) rate(p *board.Position, larger *almostLockedSet) technique.Rating {
	if !f.wings {
		return setPairRating
	}
	if larger.size != 3 && larger.size != 4 {
		return wingRatings[larger.size]
	}
	fullest := 0
	for i := range larger.at.All() {
		fullest = max(fullest, p.Candidates(p.Units[larger.unit].Cells[i]).Size())
	}
	return wingRatings[larger.size].Plus(larger.size - 2 - max(fullest-3, 3-fullest))
}

func (f *setPairs) eliminations(p *board.Position, a, b *almostLockedSet, restricted bitset.Set) (gone []technique.Candidate) {
	inEither := restricted
	if restricted.Single() {
		inEither = a.values.And(b.values).Without(restricted)
	}
	for value := range inEither.All() {
		f.cells = b.appendPlaces(a.appendPlaces(f.cells[:0], p, value), p, value)
		gone = append(gone, p.SeenByAll(value, f.cells...)...)
	}
	if restricted.Single() {
		return gone
	}
	for _, s := range [...]*almostLockedSet{a, b} {
		for value := range s.values.Without(restricted).All() {
			f.cells = s.appendPlaces(f.cells[:0], p, value)
			gone = union(gone, p.SeenByAll(value, f.cells...))
		}
	}
	return gone
}

// setPairStep puts a pair into words. Its Support is the larger set, and its Extras
// the smaller.
func setPairStep(p *board.Position, a, b *almostLockedSet, restricted bitset.Set, eliminations []technique.Candidate, rating technique.Rating) technique.Step {
	cellsA, cellsB := a.cells(p), b.cells(p)
	step := technique.Step{
		Technique: technique.ALSXZ, Rating: rating, Eliminations: eliminations, Cells: slices.Concat(cellsA, cellsB),
		Where:   fmt.Sprintf("Look at %s, together with %s.", p.CellNames(cellsB...), p.CellNames(cellsA...)),
		Support: p.Among(cellsB, b.values), Extras: p.Among(cellsA, a.values),
	}
	link := func(from, to *almostLockedSet, fromValue, toValue int) {
		step.Links = append(step.Links, technique.Link{
			From: p.Among(from.cells(p), bitset.Only(fromValue)), To: p.Among(to.cells(p), bitset.Only(toValue)), Strong: from == to,
		})
	}
	step.Proof = []string{describeSet(p, b), describeSet(p, a)}
	for x := range restricted.All() {
		link(b, a, x, x)
		step.Proof = append(step.Proof, fmt.Sprintf("At most one set has %s: its places in the first (%s) see those in the second (%s).",
			p.ValueName(x), p.CellNames(b.appendPlaces(nil, p, x)...), p.CellNames(a.appendPlaces(nil, p, x)...)))
	}
	var argument string
	if restricted.Single() {
		var shared bitset.Set
		for _, c := range eliminations {
			shared = shared.Or(bitset.Only(c.Value))
		}
		link(b, b, shared.Min(), restricted.Min())
		link(a, a, restricted.Min(), shared.Min())
		argument = fmt.Sprintf("At most one has %s, so at least one has %s", p.ValueNames(restricted), p.ValueNames(shared))
		step.Proof = append(step.Proof, fmt.Sprintf("A set without %s has all its other values, and so has %s.", p.ValueNames(restricted), p.ValueNames(shared)))
	} else {
		argument = fmt.Sprintf("They cannot both have %s, nor both %s, so each has one of the two and all its other values",
			p.ValueName(restricted.Min()), p.ValueName(restricted.Max()))
		step.Proof = append(step.Proof, fmt.Sprintf("Neither set can lack both %s, so each has one of the two, and all its other values.", p.ValueNames(restricted)))
	}
	step.Text = fmt.Sprintf("The sets %s (%s) and %s (%s) each hold all but one of their candidates. %s: %s.",
		p.CellNames(cellsB...), p.ValueNames(b.values), p.CellNames(cellsA...), p.ValueNames(a.values), argument, p.RuledOut(eliminations))
	step.Proof = append(step.Proof, fmt.Sprintf("A cell that sees each place where such a value can be cannot have it, so %s.", p.RuledOut(eliminations)))
	return step
}

func describeSet(p *board.Position, s *almostLockedSet) string {
	if s.size == 1 {
		return fmt.Sprintf("%s is a set by itself: it is %s.", p.CellNames(s.cells(p)...), board.Either(p.ValueNames(s.values)))
	}
	return fmt.Sprintf("%s share %s, and have only %s as candidates, so they hold all but one of those.",
		p.CellNames(s.cells(p)...), p.UnitName(s.unit), p.ValueNames(s.values))
}
