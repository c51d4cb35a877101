package belief

import (
	"fmt"
	"slices"

	"fixpoint/solver/internal/gi"
)

const (
	// A value whose favourite is less likely than this is loose.
	firmLevel = 0.9
	// The finisher gives up on more loose values, or more tries, than these.
	maxLoose = 100
	maxTries = 300
	// While the cost is low, it has a go after this many sweeps.
	finishEvery = 5
)

// A finisher keeps the firm values where they are, and searches all the places
// for the loose ones. Where a few values could as well swap cells, beliefs alone
// may tie or chase each other for ever.
type finisher struct {
	*search
	loose []looseValue
	// cells holds the places of each loose value, one value after another.
	cells []int
	// While searching, the first depth loose values are in place and the rest
	// are lifted. A depth of -1 means that the search has failed.
	searching    bool
	depth, tries int
}

// A looseValue is value i of a block. Its places are cells[from:to], and it
// is being tried in cells[at].
type looseValue struct{ block, i, from, to, at int }

func (*finisher) Traits() gi.Traits {
	return gi.Traits{Name: "place the rest", Kind: gi.Move, WakesOn: gi.Offered}
}

func (f *finisher) Apply(l *gi.Lane) gi.Change {
	if !f.searching {
		f.findLoose()
		l.Spend(f.open / 4)
		if len(f.loose) > maxLoose {
			l.Step(1)
			return gi.Moved
		}
		f.begin()
	}
	for f.depth >= 0 && f.depth < len(f.loose) {
		if !l.HasBudget() {
			return gi.Paused
		}
		spent := f.work()
		f.try()
		l.Spend(f.work() - spent)
	}
	l.Step(1)
	if !f.end() {
		return gi.Moved
	}
	l.Moves++
	l.Begin(f.search, f.guess.cost) // any block may have changed
	l.Keep()
	return l.FillUnits()
}

func (f *finisher) findLoose() {
	f.loose = f.loose[:0]
	for block, b := range f.blocks {
		for i, favourite := range b.favourites {
			if favourite.likelihood() < firmLevel || f.guess.holders(b, i, favourite.cell()) > 1 {
				f.loose = append(f.loose, looseValue{block: block, i: i})
			}
		}
	}
}

func (f *finisher) work() int { return f.tries * len(f.loose) / 2 }

// begin lifts the loose values.
func (f *finisher) begin() {
	for _, v := range f.loose {
		b := f.blocks[v.block]
		f.guess.lift(b, v.i, b.favourites[v.i].cell())
	}
	f.searching, f.depth, f.tries = true, 0, 0
	if !f.listPlaces() {
		f.depth = -1
	}
}

// end makes the places found the favourites, or else puts the loose values back.
func (f *finisher) end() (placed bool) {
	f.searching, placed = false, f.depth == len(f.loose)
	for _, v := range f.loose {
		if b := f.blocks[v.block]; placed {
			b.favourites[v.i] = oneBits | favourite(f.cells[v.at])
		} else {
			f.guess.put(b, v.i, b.favourites[v.i].cell())
		}
	}
	return placed
}

// listPlaces reports whether the firm values leave each loose one a place.
func (f *finisher) listPlaces() bool {
	f.cells = f.cells[:0]
	for k := range f.loose {
		v := &f.loose[k]
		b := f.blocks[v.block]
		v.from = len(f.cells)
		for cell := range b.vars {
			if b.admits(v.i, cell) && f.guess.holders(b, v.i, cell) == 0 {
				f.cells = append(f.cells, cell)
			}
		}
		if v.to = len(f.cells); v.to == v.from {
			return false
		}
	}
	return true
}

// try places the lifted value that has the fewest places. If it has none, or the
// tries are used up, it backtracks to the latest value that can move on.
func (f *finisher) try() {
	if f.tries++; f.tries <= maxTries {
		lifted := f.loose[f.depth:]
		k := f.tightest(lifted)
		lifted[0], lifted[k] = lifted[k], lifted[0]
		if f.placeFrom(lifted[0].from) {
			return
		}
	}
	for f.depth--; f.depth >= 0; f.depth-- {
		v := f.loose[f.depth]
		if f.guess.lift(f.blocks[v.block], v.i, f.cells[v.at]); f.placeFrom(v.at + 1) {
			return
		}
	}
}

// placeFrom puts the first lifted value in its first free place from cells[at] on.
func (f *finisher) placeFrom(at int) bool {
	v := &f.loose[f.depth]
	b := f.blocks[v.block]
	for v.at = at; v.at < v.to; v.at++ {
		if cell := f.cells[v.at]; f.guess.holders(b, v.i, cell) == 0 {
			f.guess.put(b, v.i, cell)
			f.depth++
			return true
		}
	}
	return false
}

func (f *finisher) tightest(values []looseValue) (tightest int) {
	fewest := maxCells + 1
	for k, v := range values {
		free := 0
		for _, cell := range f.cells[v.from:v.to] {
			if f.guess.holders(f.blocks[v.block], v.i, cell) == 0 {
				free++
			}
		}
		if free < fewest {
			if tightest, fewest = k, free; free <= 1 {
				break
			}
		}
	}
	return tightest
}

func (f *finisher) Describe(l *gi.Lane) gi.Note {
	var vars []int
	for _, v := range f.loose {
		b := f.blocks[v.block]
		vars = append(vars, int(b.vars[b.favourites[v.i].cell()]))
	}
	slices.Sort(vars)
	vars = slices.Compact(vars)
	if len(f.loose) > maxLoose {
		return gi.Note{Text: fmt.Sprintf("The %d unsure or clashing values are too many to place by backtracking.", len(f.loose)), Causes: vars}
	}
	if f.guess.cost > 0 {
		return gi.Note{Text: fmt.Sprintf("No places are found for the %d unsure or clashing values while the others stay put.", len(f.loose)), Causes: vars}
	}
	outcome := "a solution"
	if l.Relaxed {
		outcome = "no clash is left"
	}
	return gi.Note{Text: fmt.Sprintf("Backtracking finds places for the last %d unsure values: %s.", len(f.loose), outcome), Changed: vars}
}
