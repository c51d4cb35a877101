package constraint

import (
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/bitset"
)

// An Equation says that the cells of Left add up to those of Right and a Number.
type Equation struct {
	Left, Right []int
	Number      int
}

// Sum states an equation. Unlike a csp.Linear, it knows which of its cells
// differ: three cells of one box add up to at least 6.
func Sum(name string, side int, e Equation, differ func(a, b int) bool) csp.Constraint {
	f := &sum{target: e.Number}
	scope := f.add(nil, e.Left, 1, differ)
	return tabulable{&filtered{name, side, f.add(scope, e.Right, -1, differ), f}, f, differ}
}

// A sum holds when its terms add up to its target.
type sum struct {
	terms  []term
	target int
}

// A term is a weight times the total of some cells that all differ. They lie at
// the positions from first up to end.
type term struct{ first, end, weight int }

// add sorts cells into terms, and appends them to the scope in that order.
func (f *sum) add(scope, cells []int, weight int, differ func(a, b int) bool) []int {
	var cliques [][]int
	for _, cell := range cells {
		i := slices.IndexFunc(cliques, func(clique []int) bool {
			return !slices.ContainsFunc(clique, func(other int) bool { return !differ(cell, other) })
		})
		if i < 0 {
			i, cliques = len(cliques), append(cliques, nil)
		}
		cliques[i] = append(cliques[i], cell)
	}
	for _, clique := range cliques {
		f.terms = append(f.terms, term{len(scope), len(scope) + len(clique), weight})
		scope = append(scope, clique...)
	}
	return scope
}

func (f *sum) cost(values cells) int {
	total := 0
	for _, t := range f.terms {
		for i := t.first; i < t.end; i++ {
			total += t.weight * values.at(i)
		}
	}
	return distance(total, f.target)
}

func (f *sum) narrow(domains []bitset.Set, w *workspace) bool {
	w.work += 2 * len(domains)
	// The total can rise above its least by up, and fall below its most by down.
	up, down := f.target, -f.target
	w.extremes = w.extremes[:0]
	for _, t := range f.terms {
		e, ok := extremesOf(domains[t.first:t.end])
		if !ok {
			return false
		}
		least, most := t.weight*e.lowest.Total(), t.weight*e.highest.Total()
		up, down = up-min(least, most), down+max(least, most)
		w.extremes = append(w.extremes, e)
	}
	if up < 0 || down < 0 {
		return false
	}
	for i, t := range f.terms {
		if e := w.extremes[i]; t.weight > 0 {
			e.narrow(domains[t.first:t.end], up/t.weight, down/t.weight)
		} else {
			e.narrow(domains[t.first:t.end], down/-t.weight, up/-t.weight)
		}
	}
	return true
}

// Pill holds when the cells of a shaft add up to the number that those of a bulb
// spell, one after the other.
func Pill(name string, side int, bulb, shaft []int, differ func(a, b int) bool) csp.Constraint {
	base := &sum{}
	scope := base.add(slices.Clone(bulb), shaft, -1, differ)
	return &filtered{name, side, scope, spellings(base, side, len(bulb)-1, 1, make([]bitset.Set, len(bulb)))}
}

// A pill has a sum for each choice of how many decimal digits its cells have.
type pill []spelling

type spelling struct {
	// ranges holds the values of each cell of the bulb that have its number of digits.
	ranges []bitset.Set
	*sum
}

// spellings adds the bulb's cells to a sum, from one position back to the first.
func spellings(f *sum, side, position, weight int, ranges []bitset.Set) (all pill) {
	if position < 0 {
		return pill{{slices.Clone(ranges), f}}
	}
	f = &sum{terms: append(slices.Clip(f.terms), term{position, position + 1, weight})}
	for power := 10; power/10 <= side; power *= 10 {
		ranges[position] = bitset.Span(power/10, power-1)
		all = append(all, spellings(f, side, position-1, weight*power, ranges)...)
	}
	return all
}

func (f pill) cost(values cells) int {
	return f[slices.IndexFunc(f, func(s spelling) bool {
		for i, allowed := range s.ranges {
			if !allowed.Has(values.at(i)) {
				return false
			}
		}
		return true
	})].cost(values)
}

func (f pill) narrow(domains []bitset.Set, w *workspace) bool {
	ways := w.alternatives(domains)
	for _, s := range f {
		trial := ways.next()
		for i, allowed := range s.ranges {
			trial[i] = trial[i].And(allowed)
		}
		if noneEmpty(trial) && s.narrow(trial, w) && ways.keep() {
			break
		}
	}
	return ways.finish()
}
