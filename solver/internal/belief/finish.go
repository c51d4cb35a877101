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
	tries int
}

// A looseValue is value i of a block. Its places are cells[from:to].
type looseValue struct{ block, i, from, to int }

func (*finisher) Traits() gi.Traits {
	return gi.Traits{Name: "place the rest", Kind: gi.Move, WakesOn: gi.Offered}
}

func (f *finisher) Apply(l *gi.Lane) gi.Change {
	f.findLoose()
	f.tries = 0
	placed := len(f.loose) <= maxLoose && f.replace()
	l.Step(1 + l.Domains.Open()/4 + f.tries*len(f.loose)/2)
	if !placed {
		return gi.Moved
	}
	l.Moves++
	l.Report(f.guess.cost)
	return l.SolveAndRestart()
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

// replace lifts the loose values, and puts them back if it finds no better places.
func (f *finisher) replace() (placed bool) {
	for _, v := range f.loose {
		b := f.blocks[v.block]
		f.guess.lift(b, v.i, b.favourites[v.i].cell())
	}
	if f.listPlaces() && f.place(f.loose) {
		return true
	}
	for _, v := range f.loose {
		b := f.blocks[v.block]
		f.guess.put(b, v.i, b.favourites[v.i].cell())
	}
	return false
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

// place backtracks over values, taking first the one with the fewest places.
func (f *finisher) place(values []looseValue) bool {
	if len(values) == 0 {
		return true
	}
	if f.tries++; f.tries > maxTries {
		return false
	}
	k := f.tightest(values)
	values[0], values[k] = values[k], values[0]
	v := values[0]
	b := f.blocks[v.block]
	for _, cell := range f.cells[v.from:v.to] {
		if f.guess.holders(b, v.i, cell) > 0 {
			continue
		}
		if f.guess.put(b, v.i, cell); f.place(values[1:]) {
			b.favourites[v.i] = oneBits | favourite(cell)
			return true
		}
		f.guess.lift(b, v.i, cell)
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

func (f *finisher) Describe(*gi.Lane) gi.Note {
	var vars []int
	for _, v := range f.loose {
		b := f.blocks[v.block]
		vars = append(vars, int(b.vars[b.favourites[v.i].cell()]))
	}
	slices.Sort(vars)
	if vars = slices.Compact(vars); f.guess.cost > 0 {
		return gi.Note{Text: fmt.Sprintf("No places are found for the %d unsure or clashing values while the others stay put.", len(f.loose)), Causes: vars}
	}
	return gi.Note{Text: fmt.Sprintf("Backtracking finds places for the last %d unsure values: a solution.", len(f.loose)), Changed: vars}
}
