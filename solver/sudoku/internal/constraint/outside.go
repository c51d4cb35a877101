package constraint

import (
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/bitset"
)

// The constraints of this file lie on a whole row or column, and rely on its
// having every value once.

// Sandwich holds when the cells between the least and the greatest have some total.
func Sandwich(name string, line []int, total int) csp.Constraint {
	return &filtered{name, len(line), line, sandwich(total)}
}

type sandwich int

func (f sandwich) cost(values cells) int {
	least, greatest := 0, 0
	for i := range values.count() {
		if values.at(i) < values.at(least) {
			least = i
		} else if values.at(i) > values.at(greatest) {
			greatest = i
		}
	}
	total := 0
	for i := min(least, greatest) + 1; i < max(least, greatest); i++ {
		total += values.at(i)
	}
	return distance(total, int(f))
}

// narrow tries each pair of places for the two crusts.
func (f sandwich) narrow(domains []bitset.Set, w *workspace) bool {
	side := len(domains)
	crusts, ways := bitset.Only(1).Or(bitset.Only(side)), w.alternatives(domains)
	for count := 0; count <= side-2 && count*(count+3)/2 <= int(f); count++ {
		if count*(2*side-1-count)/2 < int(f) {
			continue
		}
		for first, last := 0, count+1; last < side; first, last = first+1, last+1 {
			a, b := domains[first].And(crusts), domains[last].And(crusts)
			if a.Empty() || b.Empty() || a.Or(b) != crusts {
				continue
			}
			w.work += side / 2
			trial := ways.next()
			for i, domain := range trial {
				trial[i] = domain.Without(crusts)
			}
			if trial[first], trial[last] = a, b; noneEmpty(trial) && f.fills(trial, first, last, w) && ways.keep() {
				return true
			}
		}
	}
	return ways.finish()
}

// fills narrows the cells between two crusts, and those outside them, which have
// the rest of the line's total.
func (f sandwich) fills(domains []bitset.Set, first, last int, w *workspace) bool {
	side := len(domains)
	return addUpTo(domains[first+1:last], int(f), w) && noneEmpty(domains) &&
		restAddsUpTo(domains, first, last+1, side*(side-1)/2-1-int(f), w)
}

// restAddsUpTo is addUpTo for the cells before one position and from another on.
func restAddsUpTo(domains []bitset.Set, before, from, total int, w *workspace) bool {
	lent := w.used
	rest := w.sets(before + len(domains) - from)
	copy(rest, domains[:before])
	copy(rest[before:], domains[from:])
	ok := addUpTo(rest, total, w)
	copy(domains, rest[:before])
	copy(domains[from:], rest[before:])
	w.used = lent
	return ok
}

// XSum holds when the first cells have some total, and the very first says how many.
func XSum(name string, line []int, total int) csp.Constraint {
	return &filtered{name, len(line), line, xSum(total)}
}

type xSum int

func (f xSum) cost(values cells) int {
	total := 0
	for i := range values.at(0) {
		total += values.at(i)
	}
	return distance(total, int(f))
}

// narrow tries each count.
func (f xSum) narrow(domains []bitset.Set, w *workspace) bool {
	side, ways := len(domains), w.alternatives(domains)
	for counts := domains[0]; !counts.Empty(); counts = counts.Rest() {
		w.work += side / 2
		trial, count := ways.next(), counts.Min()
		for i, domain := range trial {
			trial[i] = domain.Without(bitset.Only(count))
		}
		trial[0] = bitset.Only(count)
		if noneEmpty(trial) && addUpTo(trial[1:count], int(f)-count, w) && addUpTo(trial[count:], side*(side+1)/2-int(f), w) && ways.keep() {
			break
		}
	}
	return ways.finish()
}

// Skyscraper holds when so many cells are greater than all those before them.
func Skyscraper(name string, line []int, count int) csp.Constraint {
	return &filtered{name, len(line), line, skyscraper(count)}
}

type skyscraper int

func (f skyscraper) cost(values cells) int {
	seen, tallest := 0, 0
	for i := range values.count() {
		if values.at(i) > tallest {
			seen, tallest = seen+1, values.at(i)
		}
	}
	return distance(seen, int(f))
}

// narrow follows the tallest value so far, for each number of cells seen: first
// forwards to those that can be reached, and then back from the end.
func (f skyscraper) narrow(domains []bitset.Set, w *workspace) bool {
	side, counts := len(domains), int(f)+1
	if int(f) > side {
		return false
	}
	w.work += 3 * side * counts
	tallest := w.sets((side + 1) * counts)
	tallest[0] = bitset.Only(0)
	for i, domain := range domains {
		from, to := tallest[i*counts:], tallest[(i+1)*counts:]
		for seen := 1; seen < counts; seen++ {
			hiding, rising := from[seen].Without(bitset.Below(domain.Min()+1)), domain.Without(bitset.Below(from[seen-1].Min()+1))
			to[seen] = hiding.Or(rising).Without(bitset.Below(i + 1))
		}
	}
	end := tallest[side*counts:]
	clear(end[:f])
	end[f] = end[f].And(bitset.Only(side))
	for i := side - 1; i >= 0; i-- {
		from, to, domain := tallest[i*counts:], tallest[(i+1)*counts:], domains[i]
		domains[i] = bitset.Set{}
		for seen := range counts {
			hiding, rising := from[seen].And(to[seen]).Without(bitset.Below(domain.Min()+1)), bitset.Set{}
			if seen < int(f) {
				rising = domain.And(to[seen+1]).Without(bitset.Below(from[seen].Min() + 1))
			}
			from[seen] = hiding.Or(from[seen].And(bitset.Below(rising.Max())))
			domains[i] = domains[i].Or(rising).Or(domain.And(bitset.Below(hiding.Max())))
		}
	}
	return true
}
