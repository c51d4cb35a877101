package pattern

// A wing is a few cells of two or three candidates, one of which must have some
// value. That value goes from the cells that see all of them.

import (
	"fmt"
	"math/bits"
	"slices"

	"fixpoint/solver/internal/bitset"
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/technique"
)

// pivotWings finds a pivot xy, or xyz, that sees two pincers xz and yz.
type pivotWings struct {
	name   technique.Name
	rating technique.Rating
	// size is the number of the pivot's candidates.
	size    int
	pincers []int
}

func (*pivotWings) Begin(p *board.Position, _ *board.Collector) int { return p.Cells }

func (f *pivotWings) Find(p *board.Position, pivot int, found *board.Collector) {
	own := p.Candidates(pivot)
	if own.Size() != f.size {
		return
	}
	f.pincers = f.pincers[:0]
	for w, peers := range p.Peers(pivot) {
		found.Spend(1 + bits.OnesCount64(peers)/3)
		for ; peers != 0; peers &= peers - 1 {
			cell := 64*w + bits.TrailingZeros64(peers)
			if c := p.Candidates(cell); c.Size() == 2 && c.And(own).Size() == f.size-1 {
				f.pincers = append(f.pincers, cell)
			}
		}
	}
	for i, a := range f.pincers {
		found.Spend(i / 2)
		for _, b := range f.pincers[:i] {
			shared := p.Candidates(a).And(p.Candidates(b))
			if shared.Single() && p.Candidates(a).Or(p.Candidates(b)) == own.Or(shared) && own.Or(shared).Size() == 3 && found.Wants(f.rating) {
				f.report(p, pivot, b, a, shared.Min(), found)
			}
		}
	}
}

func (f *pivotWings) report(p *board.Position, pivot, a, b, z int, found *board.Collector) {
	holders := []int{a, b, pivot}[:f.size]
	found.Spend(4 + len(p.Peers(a))/3)
	struck := p.SeenByAll(z, holders...)
	if len(struck) == 0 {
		return
	}
	x, y := otherValue(p, a, z), otherValue(p, b, z)
	at := func(cell, value int) []technique.Candidate { return candidates(p, value, cell) }
	links := []technique.Link{strong(at(a, z), at(a, x)), weak(at(a, x), at(pivot, x))}
	if f.size == 2 {
		links = append(links, strong(at(pivot, x), at(pivot, y)))
	}
	found.Add(technique.Step{
		Technique: f.name, Rating: f.rating,
		Where: fmt.Sprintf("Look at %s and the cells that it sees.", p.CellName(pivot)), Cells: []int{pivot},
		Text: fmt.Sprintf("%s is %s. If it is %s, then %s is %s; if it is %s, then %s is %[5]s. One of %[8]s is therefore %[5]s, so %[9]s.",
			p.CellName(pivot), anyValue(p, p.Candidates(pivot)), p.ValueName(x), p.CellName(a), p.ValueName(z),
			p.ValueName(y), p.CellName(b), p.CellNames(holders...), p.RuledOut(struck)),
		Eliminations: struck, Support: p.Among([]int{pivot, a, b}, bitset.Of(x, y)), Extras: candidates(p, z, holders...),
		Links: append(links, weak(at(pivot, y), at(b, y)), strong(at(b, y), at(b, z))),
	})
}

// otherValue returns the second candidate of a cell that has two.
func otherValue(p *board.Position, cell, value int) int {
	return p.Candidates(cell).Without(bitset.Only(value)).Min()
}

// wWings finds two cells xz that cannot both be x, because that would leave some
// unit no place for it.
type wWings struct{ bivalue []int }

// wWingRating is what Sudoku Explainer gives the same chain of six candidates.
const wWingRating technique.Rating = 7.1

func (f *wWings) Begin(p *board.Position, found *board.Collector) int {
	f.bivalue = f.bivalue[:0]
	for cell := range p.Cells {
		if p.Candidates(cell).Size() == 2 {
			f.bivalue = append(f.bivalue, cell)
		}
	}
	found.Spend(p.Cells / 4)
	return len(f.bivalue)
}

func (f *wWings) Find(p *board.Position, part int, found *board.Collector) {
	a := f.bivalue[part]
	found.Spend((len(f.bivalue) - part) / 4)
	for _, b := range f.bivalue[part+1:] {
		if p.Candidates(a) != p.Candidates(b) || p.Sees(a, b) {
			continue
		}
		for z := range p.Candidates(a).All() {
			found.Spend(4 + len(p.Peers(a))/4)
			if struck := p.SeenByAll(z, a, b); len(struck) > 0 && found.Wants(wWingRating) {
				f.connect(p, a, b, otherValue(p, a, z), struck, found)
			}
		}
	}
}

// connect looks for a unit in which x has two places, one in sight of each cell.
func (*wWings) connect(p *board.Position, a, b, x int, struck []technique.Candidate, found *board.Collector) {
	found.Spend(len(p.Units) / 2)
	for unit := range p.Units {
		places := p.Places(unit, x)
		if !p.Units[unit].Full || places.Size() != 2 {
			continue
		}
		near, far := p.Units[unit].Cells[places.Min()], p.Units[unit].Cells[places.Max()]
		if !p.Sees(a, near) || !p.Sees(b, far) {
			near, far = far, near
		}
		if p.Sees(a, near) && p.Sees(b, far) && !slices.Contains([]int{a, b}, near) && !slices.Contains([]int{a, b}, far) {
			found.Add(wWingStep(p, [4]int{a, near, far, b}, unit, x, struck))
			return
		}
	}
}

func wWingStep(p *board.Position, chain [4]int, unit, x int, struck []technique.Candidate) technique.Step {
	a, near, far, b, z := chain[0], chain[1], chain[2], chain[3], struck[0].Value
	at := func(cell, value int) []technique.Candidate { return candidates(p, value, cell) }
	return technique.Step{
		Technique: technique.WWing, Rating: wWingRating,
		Where: fmt.Sprintf("Look at %s.", p.CellNames(a, b)), Cells: []int{a, b},
		Text: fmt.Sprintf("%s are each %s. They cannot both be %s, as they see its only places in %s (%s). One of them is therefore %s, so %s.",
			p.CellNames(a, b), anyValue(p, p.Candidates(a)), p.ValueName(x), p.UnitName(unit), p.CellNames(near, far), p.ValueName(z), p.RuledOut(struck)),
		Eliminations: struck, Support: candidates(p, x, chain[:]...), Extras: candidates(p, z, a, b),
		Links: []technique.Link{
			strong(at(a, z), at(a, x)), weak(at(a, x), at(near, x)), strong(at(near, x), at(far, x)),
			weak(at(far, x), at(b, x)), strong(at(b, x), at(b, z)),
		},
	}
}
