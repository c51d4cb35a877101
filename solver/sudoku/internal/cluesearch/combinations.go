package cluesearch

import (
	"fmt"
	"iter"
	"slices"

	"fixpoint/solver/internal/bitset"
)

// A Case is one choice of the cells whose values make a combination. A cage has a
// single case, and a sandwich one for each place of its crusts.
type Case struct {
	// Cells lie within the scope. One may come twice, and then counts once.
	Cells []int
	// Only lists, for some cells, the values that they have in this case.
	Only map[int][]int
}

// Combinations finds each multiset of values that the cells of some case can hold,
// and returns it in one order that fits them. They come case by case, in ascending
// order. It stops at a limit or after so much work, and reports whether there are
// proved to be no others.
func (m *Model) Combinations(cases iter.Seq[Case], candidates func(cell int) []int, limit, work int) (combinations [][]int, complete bool) {
	root := m.domains(func(i int) bitset.Set { return bitset.Of(candidates(m.cells[i])...).And(bitset.Span(1, m.side)) }, work)
	if slices.Contains(root.sets, bitset.Set{}) || !m.propagate(root) {
		return nil, *root.work >= 0
	}
	l := listing{Model: m, work: root.work, limit: limit, known: map[string]bool{}}
	for c := range cases {
		if l.over() {
			break
		}
		l.list(root.clone(), c)
	}
	return l.found[:min(len(l.found), limit)], !l.over()
}

// A listing is a search for combinations.
type listing struct {
	*Model
	work  *int
	limit int
	found [][]int
	// known has the sorted values of each that is found.
	known map[string]bool
	// counted holds the positions of the cells of the case in hand.
	counted []int
}

func (l *listing) over() bool { return len(l.found) > l.limit || *l.work < 0 }

// list adds the combinations of one case. A large cage has far more fillings than
// combinations, so it extends a sorted list of values for as long as some filling
// begins with it.
func (l *listing) list(d *domains, c Case) {
	for cell, values := range c.Only {
		if !d.keep(d.position(cell), bitset.Of(values...)) {
			return
		}
	}
	if !l.propagate(d) {
		return
	}
	l.counted = Scope(c.Cells, nil)
	for i, cell := range l.counted {
		l.counted[i] = d.position(cell)
	}
	var extend func(least []int, from int)
	extend = func(least []int, from int) {
		for value := from; value <= l.side && !l.over(); value++ {
			longer := append(slices.Clip(least), value)
			switch filling := l.fillFrom(d.clone(), longer); {
			case filling == nil:
			case len(longer) < len(l.counted):
				extend(longer, value)
			case !l.known[fmt.Sprint(longer)]:
				values := make([]int, len(c.Cells))
				for i, cell := range c.Cells {
					values[i] = filling[d.position(cell)]
				}
				l.found, l.known[fmt.Sprint(longer)] = append(l.found, values), true
			}
		}
	}
	extend(nil, 1)
}

// fillFrom is fill for the fillings whose least counted values are those of an
// ascending list.
func (l *listing) fillFrom(d *domains, least []int) []int {
	rest := bitset.Span(least[len(least)-1], l.side)
	allowed := rest.Or(bitset.Of(least...))
	for _, i := range l.counted {
		if !d.keep(i, allowed) {
			return nil
		}
	}
	return l.place(d, least, make([]bool, len(d.sets)), rest)
}

// place gives each of some values a counted cell of its own, and fills the others
// from the rest. The greatest goes first, as the others are known to fit without it.
func (l *listing) place(d *domains, values []int, placed []bool, rest bitset.Set) []int {
	if len(values) == 0 {
		for _, i := range l.counted {
			if !placed[i] && !d.keep(i, rest) {
				return nil
			}
		}
		return l.fill(d)
	}
	if !l.propagate(d) {
		return nil
	}
	last := len(values) - 1
	for _, i := range slices.Backward(l.counted) {
		if placed[i] || !d.sets[i].Has(values[last]) {
			continue
		}
		branch := d.clone()
		branch.sets[i], placed[i] = bitset.Of(values[last]), true
		filling := l.place(branch, values[:last], placed, rest)
		if placed[i] = false; filling != nil {
			return filling
		}
	}
	return nil
}
