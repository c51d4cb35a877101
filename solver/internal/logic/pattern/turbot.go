package pattern

// A turbot fish is one value in two full units, the bases, that a third, the bridge,
// crosses. The bridge can hold the value only once, so one base has it outside the
// bridge, at its end. The value goes from the cells that see both ends.
//
// With two places in each base, that is a skyscraper if they are parallel lines, and a
// two-string kite if they are a row and a column. With more, some places act as a
// group; a box that does so with a line of two places is an empty rectangle.

import (
	"fmt"
	"math/bits"
	"slices"

	"fixpoint/solver/internal/bitset"
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/technique"
)

type turbotFish struct {
	name    technique.Name
	grouped bool

	value int
	// holders is the set of the cells that have the value as a candidate.
	holders []uint64
	arms    []arm
	// sight has a set of cells for each arm: the holders that see all of its end.
	sight []uint64
}

// An arm is a base, with the value's places split by the bridge.
type arm struct {
	base int
	// inner indexes the bridge's cells, and end the base's.
	inner, end bitset.Set
}

const groupedTurbotRating technique.Rating = 4.3

func (*turbotFish) Begin(p *board.Position, _ *board.Collector) int { return p.Net.Span }

func (f *turbotFish) Find(p *board.Position, part int, found *board.Collector) {
	f.value = p.Net.Base + part
	f.holders = append(f.holders[:0], make([]uint64, len(p.Peers(0)))...)
	for cell := range p.Cells {
		if p.Has(cell, f.value) {
			f.holders[cell/64] |= 1 << (cell % 64)
		}
	}
	found.Spend(p.Cells/4 + len(p.Units)/4)
	for bridge := range p.Units {
		if p.Places(bridge, f.value).Size() < 2 {
			continue
		}
		f.findArms(p, bridge, found)
		for j := range f.arms {
			for i := range j {
				if !f.arms[i].inner.Meets(f.arms[j].inner) {
					f.join(p, bridge, i, j, found)
				}
			}
		}
	}
}

// findArms lists those of a bridge whose end some candidate sees.
func (f *turbotFish) findArms(p *board.Position, bridge int, found *board.Collector) {
	f.arms, f.sight = f.arms[:0], f.sight[:0]
	most := 2
	if f.grouped {
		most = maxSeen
	}
	for i := range p.Places(bridge, f.value).All() {
		found.Spend(1)
		for _, m := range p.UnitsOf(p.Units[bridge].Cells[i]) {
			places := p.Places(m.Unit, f.value)
			if m.Unit == bridge || !p.Units[m.Unit].Full || places.Size() > most {
				continue
			}
			a := arm{base: m.Unit}
			for j := range places.All() {
				if index := p.IndexIn(bridge, p.Units[m.Unit].Cells[j]); index.Empty() {
					a.end = a.end.Or(bitset.Only(j))
				} else {
					a.inner = a.inner.Or(index)
				}
			}
			if found.Spend(places.Size() * (1 + len(f.holders)/16)); a.inner.Min() == i && !a.end.Empty() {
				f.addArm(p, bridge, a)
			}
		}
	}
}

func (f *turbotFish) addArm(p *board.Position, bridge int, a arm) {
	start := len(f.sight)
	f.sight = append(f.sight, f.holders...)
	sight := f.sight[start:]
	for j := range a.end.All() {
		for w, peers := range p.Peers(p.Units[a.base].Cells[j]) {
			sight[w] &= peers
		}
	}
	for i := range p.Places(bridge, f.value).All() {
		cell := p.Units[bridge].Cells[i]
		sight[cell/64] &^= 1 << (cell % 64)
	}
	if slices.Max(sight) == 0 {
		f.sight = f.sight[:start]
	} else {
		f.arms = append(f.arms, a)
	}
}

// join reports the fish of two arms, if it is of the form that is wanted.
func (f *turbotFish) join(p *board.Position, bridge, i, j int, found *board.Collector) {
	var struck []technique.Candidate
	words := len(f.holders)
	found.Spend(1 + words/8)
	for w := range words {
		for both := f.sight[i*words+w] & f.sight[j*words+w]; both != 0; both &= both - 1 {
			struck = append(struck, technique.Candidate{Cell: 64*w + bits.TrailingZeros64(both), Value: f.value})
		}
	}
	if len(struck) == 0 {
		return
	}
	a, b := f.arms[i], f.arms[j]
	if s := shapeOf(p, bridge, a, b); s.name == f.name && s.grouped == f.grouped && found.Wants(s.rating) {
		found.Add(f.step(p, s, bridge, a, b, struck))
	}
}

type turbotShape struct {
	name    technique.Name
	title   string
	rating  technique.Rating
	grouped bool
}

func shapeOf(p *board.Position, bridge int, a, b arm) turbotShape {
	size := func(a arm) int { return a.inner.Size() + a.end.Size() }
	kind := func(a arm) board.Kind { return p.Units[a.base].Kind }
	if size(a) < size(b) {
		a, b = b, a
	}
	s := turbotShape{technique.TurbotFish, "turbot fish", 4.1, size(a) > 2}
	switch lines := isLine(p, a.base) && isLine(p, b.base); {
	case s.grouped && kind(a) == board.Box && size(b) == 2 && isLine(p, b.base) && isLine(p, bridge):
		return turbotShape{technique.EmptyRectangle, "an empty rectangle", groupedTurbotRating, true}
	case lines && kind(a) == kind(b):
		s.title, s.rating = "skyscraper", 4.0
	case lines:
		s.title = "two-string kite"
	case kind(a) == board.Other || kind(b) == board.Other:
		s.rating = groupedTurbotRating
	}
	if s.grouped {
		s.title, s.rating = "grouped "+s.title, groupedTurbotRating
	}
	s.title = "a " + s.title
	return s
}

func (f *turbotFish) step(p *board.Position, s turbotShape, bridge int, a, b arm, struck []technique.Candidate) technique.Step {
	endA, innerA, innerB, endB := p.CellsAt(a.base, a.end), p.CellsAt(bridge, a.inner), p.CellsAt(bridge, b.inner), p.CellsAt(b.base, b.end)
	at := func(cells []int) []technique.Candidate { return candidates(p, f.value, cells...) }
	ends := slices.Concat(endA, endB)
	slices.Sort(ends)
	ends = slices.Compact(ends)
	value := p.ValueName(f.value)
	return technique.Step{
		Technique: s.name, Rating: s.rating,
		Where: fmt.Sprintf("Look at where %s can go in %s.", value, p.UnitNames(a.base, b.base)), Cells: cellsOfUnits(p, a.base, b.base),
		Text: fmt.Sprintf("In %s, the %s can only be in %s, and in %s only in %s: %s. At most one of %s is %[2]s, as they share %[8]s. "+
			"That leaves %[2]s in %[9]s, so %[10]s.",
			p.UnitName(a.base), value, oneOf(p, slices.Concat(endA, innerA)...), p.UnitName(b.base), oneOf(p, slices.Concat(innerB, endB)...), s.title,
			p.CellNames(slices.Concat(innerA, innerB)...), p.UnitName(bridge), oneOf(p, ends...), p.RuledOut(struck)),
		Eliminations: struck, Support: at(slices.Concat(innerA, innerB)), Extras: at(ends),
		Links: []technique.Link{strong(at(endA), at(innerA)), weak(at(innerA), at(innerB)), strong(at(innerB), at(endB))},
	}
}
