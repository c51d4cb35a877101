package pattern

// A finned fish would be a fish but for some places of its base outside the cover,
// its fins. Either a fin has the value or the fish holds, so the value goes from
// those of the fish's targets that see every fin. It is sashimi if, without the fins,
// some base line would have just one place.
//
// Sudoku Explainer has no finned fish. Each is rated as that finds the same
// elimination: by grouped strong links if it is a chain of two or three of them, and
// otherwise by Nishio.

import (
	"fmt"

	"fixpoint/solver/internal/bitset"
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/technique"
)

type finnedFish struct {
	rating technique.Rating
	size   int
	// chained asks for those that are a chain of strong links.
	chained bool
	family  family
	fins    []int
}

// maxFinLines is how many crossing lines the fins may lie in: the rest of a 3×3 box.
const maxFinLines = 2

func (*finnedFish) Begin(p *board.Position, _ *board.Collector) int { return fishParts(p) }

func (s *finnedFish) Find(p *board.Position, part int, found *board.Collector) {
	f := startFish(p, part, s.size+maxFinLines, &s.family, found)
	tries := 0
	s.family.choose(s.size, bitset.Set{}, s.size+maxFinLines, found, func(base, union bitset.Set) bool {
		f.base = base
		for first := range union.All() {
			switch union.Size() - s.size {
			case 1:
				s.try(p, &f, union, bitset.Only(first), found)
			case 2:
				for second := range union.Without(bitset.Below(first + 1)).All() {
					s.try(p, &f, union, bitset.Only(first).Or(bitset.Only(second)), found)
				}
			}
		}
		tries++
		return tries < maxFinnedBases && found.Wants(s.rating)
	})
}

// maxFinnedBases keeps one part brief on the largest grids.
const maxFinnedBases = 2000

// try takes some of the lines that cross the base for those of the fins.
func (s *finnedFish) try(p *board.Position, f *fish, union, finLines bitset.Set, found *board.Collector) {
	f.cover = union.Without(finLines)
	s.fins = f.appendPlaces(s.fins[:0], p, finLines)
	found.Spend(2 * s.size)
	struck := f.targets(p, s.fins)
	if len(struck) == 0 || !found.Wants(s.rating) || s.chained && !f.isChain(p, struck[0].Cell) {
		return
	}
	fewest := s.size
	for i := range f.base.All() {
		fewest = min(fewest, p.Places(f.lines[i], f.value).And(f.cover).Size())
	}
	if fewest > 0 {
		found.Add(s.step(p, f, struck, fewest == 1))
	}
}

// isChain reports whether each base line is a strong link, when its places that see
// a target count as one.
func (f *fish) isChain(p *board.Position, target int) bool {
	for i := range f.base.All() {
		seen, unseen := 0, 0
		for j := range p.Places(f.lines[i], f.value).All() {
			if p.Sees(target, p.Units[f.lines[i]].Cells[j]) {
				seen = 1
			} else {
				unseen++
			}
		}
		if seen+unseen > 2 {
			return false
		}
	}
	return true
}

func (s *finnedFish) step(p *board.Position, f *fish, struck []technique.Candidate, sashimi bool) technique.Step {
	step, clause := f.step(p, technique.FinnedFish, s.rating, struck)
	kind, fins, some, every := "finned", "the fin", "the fin", "the fin"
	if sashimi {
		kind = "sashimi"
	}
	if len(s.fins) > 1 {
		fins, some, every = "the fins", "a fin", "every fin"
	}
	step.Extras = candidates(p, f.value, s.fins...)
	step.Text = fmt.Sprintf("%s, or in %s %s: a %s %s. Either %[11]s is %[6]s, or those %[7]s take the %[6]s of each of those %[8]s. "+
		"Either way, no other cell of those %[8]s that sees %[9]s can have it, so %[10]s.",
		clause, fins, p.CellNames(s.fins...), kind, [...]string{2: "X-Wing", 3: "swordfish", 4: "jellyfish"}[s.size],
		p.ValueName(f.value), kindsOf(p, f.lines), kindsOf(p, f.crossing), every, p.RuledOut(struck), some)
	return step
}
