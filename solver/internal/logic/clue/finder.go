package clue

import (
	"slices"

	"fixpoint/solver/internal/bitset"
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/technique"
)

// A finder takes one clue in each part.
type finder struct {
	// implied takes the sums of the rule of 45, and not the drawn clues. With search,
	// it goes beyond their propagators.
	implied, search bool

	list     *List
	analyser analyser
	// analyses holds each clue's latest, as most steps change few clues.
	analyses []analysis
}

func (f *finder) Begin(p *board.Position, found *board.Collector) int {
	if f.list == nil {
		f.list = NewList(p.Board, !f.implied, f.implied)
		f.analyser = analyser{Board: p.Board, Domains: Domains{Sets: make([]bitset.Set, p.Cells)}}
		f.analyses = make([]analysis, len(f.list.Clues))
		found.Spend(f.list.Work)
	}
	return len(f.list.Clues)
}

func (f *finder) Find(p *board.Position, part int, found *board.Collector) {
	c, a := f.list.Clues[part], &f.analyses[part]
	found.Spend(len(c.Cells))
	blanks := f.blanksToWeigh(p, c)
	rating := f.rating(blanks)
	if blanks == 0 || !found.Wants(rating) {
		return
	}
	if !slices.EqualFunc(a.from, c.Cells, func(from bitset.Set, cell int) bool { return from == ValuesOf(p, cell) }) {
		a.from = a.from[:0]
		for _, cell := range c.Cells {
			a.from = append(a.from, ValuesOf(p, cell))
		}
		f.analyser.analyse(c, a, f.search)
		found.Spend(f.analyser.Work)
		f.analyser.Work = 0
	}
	if !slices.Equal(a.from, a.kept) {
		found.Add(f.rated(narrowingStep(p, c, a, f.search), rating))
	}
	for value := range a.required.All() {
		var places []int
		for i, cell := range c.Cells {
			if a.kept[i].Has(value) {
				places = append(places, cell)
			}
		}
		found.Spend(2 * len(c.Cells))
		if len(places) < 2 || !found.Wants(rating) {
			continue
		}
		if gone := p.SeenByAll(value, places...); len(gone) > 0 {
			found.Add(f.rated(requiredStep(p, c, value, places, gone), rating))
		}
	}
}

func (f *finder) rated(step technique.Step, rating technique.Rating) technique.Step {
	step.Technique, step.Rating = f.technique(), rating
	return step
}

// blanksToWeigh counts those of the whole clue for a search. Otherwise it counts
// those of its largest part: a thermometer is read a pair at a time, however long.
func (f *finder) blanksToWeigh(p *board.Position, c *Clue) (blanks int) {
	if f.search {
		return countBlanks(p, c.Cells)
	}
	for i := range c.Propagators {
		blanks = max(blanks, countBlanks(p, c.Propagators[i].Scope))
	}
	return blanks
}

func countBlanks(p *board.Position, cells []int) (blanks int) {
	for _, cell := range cells {
		if _, placed := p.Placed(cell); !placed {
			blanks++
		}
	}
	return blanks
}
