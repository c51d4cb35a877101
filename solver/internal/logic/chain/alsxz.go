package chain

// Two almost locked sets have a restricted common value, X, if each place of X in one
// sees each in the other. At most one of them has X, so at least one has all its other
// values. Any further value that they share, Z, is then in one or the other.
//
// With two restricted values the sets are doubly linked: each has one of the two, and
// all its other values. Where one set is a single cell, the pair is a wing: a
// WXYZ-wing with four cells in all, a VWXYZ-wing with five, and so on.

import (
	"slices"

	"fixpoint/solver/internal/bitset"
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/technique"
)

const (
	leastWing technique.Rating = 5.5
	// setPairRating is for the pairs that Sudoku Explainer has no wing for, and
	// matches with a dynamic forcing chain of about this rating.
	setPairRating technique.Rating = 8.7
	// maxWing is the most cells of a wing's larger set, and maxSet of any.
	maxWing, maxSet = 6, 8
)

// wingRatings has the least rating of a wing for each size of its larger set.
var wingRatings = [maxWing + 1]technique.Rating{2: leastWing, 3: leastWing, 4: 6.2, 5: 6.6, 6: 7.5}

// setPairs finds ALS-XZ: either the wings, or the other pairs. It has a part for the
// sets of each unit, and then further parts for their pairs.
type setPairs struct {
	wings   bool
	list    setList
	largest int
	seen    commonPeers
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
	for i := part - len(p.Units); i < len(f.list.sets); i += pairParts(p) {
		if !f.wings || f.list.sets[i].size == 1 {
			f.findPartners(p, i, found)
		}
	}
}

// findPartners pairs a set with those that are larger, or as large and later.
func (f *setPairs) findPartners(p *board.Position, i int, found *board.Collector) {
	sets, a := f.list.sets, &f.list.sets[i]
	found.Spend(f.seen.read(p, a))
	// Both X and Z need a candidate that sees all of their places.
	if f.seen.values.Size() < 2 {
		return
	}
	found.Spend(len(sets) / 2)
	for j := range sets {
		b := &sets[j]
		if !b.values.Meets(f.seen.valuesIn[b.unit]) || b.size == 1 || b.size < a.size || b.size == a.size && j <= i {
			continue
		}
		if isWing := a.size == 1 && b.size <= maxWing; isWing == f.wings && b.values.And(f.seen.values).Size() >= 2 {
			f.consider(p, a, b, found)
		}
	}
}

// consider offers the step of two sets, if they have one. What sees the first is known.
func (f *setPairs) consider(p *board.Position, a, b *almostLockedSet, found *board.Collector) {
	found.Spend(4)
	var restricted bitset.Set
	for value := range b.values.And(f.seen.valuesIn[b.unit]).All() {
		if b.places(p, value).Without(f.seen.placesIn(b.unit, value)).Empty() {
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
	found.Spend(5 * a.values.Size())
	if eliminations := f.eliminations(p, a, b, restricted); len(eliminations) > 0 && !overlap(p, a, b) {
		found.Spend(4 * linkWordingWork)
		found.Add(setPairStep(p, b, a, restricted, eliminations, rating))
	}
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
		inEither = f.seen.values.And(b.values).Without(restricted)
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
			gone = board.Union(gone, p.SeenByAll(value, f.cells...)...)
		}
	}
	return gone
}
