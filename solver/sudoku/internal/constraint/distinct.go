package constraint

import "fixpoint/solver/internal/bitset"

// distinctExtremes are the values with the least total that some cells can have
// if they all differ, and those with the greatest. Only the ends of their
// domains count, and the values that any of them has.
type distinctExtremes struct{ available, lowest, highest bitset.Set }

// extremesOf reports false if the cells have too few values to differ.
func extremesOf(domains []bitset.Set) (e distinctExtremes, ok bool) {
	for _, domain := range domains {
		e.available = e.available.Or(domain)
	}
	// Each cell takes the nearest value that is free. In any order, that gives the same set.
	for _, domain := range domains {
		upward := e.available.Without(e.lowest).Without(bitset.Below(domain.Min()))
		downward := e.available.Without(e.highest).And(bitset.Below(domain.Max() + 1))
		if upward.Empty() || downward.Empty() {
			return e, false
		}
		e.lowest, e.highest = e.lowest.Or(bitset.Only(upward.Min())), e.highest.Or(bitset.Only(downward.Max()))
	}
	return e, true
}

// narrow keeps the values with which the total can stay within up of its least,
// and within down of its most.
func (e distinctExtremes) narrow(domains []bitset.Set, up, down int) {
	for i, domain := range domains {
		// Without this cell the others move up behind it, and so free the last
		// value of its run.
		gap := e.available.Without(e.lowest).Without(bitset.Below(domain.Min())).Min()
		highest := e.lowest.And(bitset.Below(gap)).Max() + up
		gap = e.available.Without(e.highest).And(bitset.Below(domain.Max() + 1)).Max()
		lowest := e.highest.Without(bitset.Below(gap+1)).Min() - down
		domains[i] = domain.And(bitset.Span(lowest, highest))
	}
}

// addUpTo narrows the domains of cells that all differ, and have some total.
func addUpTo(domains []bitset.Set, total int, w *workspace) bool {
	w.work += 2 * len(domains)
	e, ok := extremesOf(domains)
	up, down := total-e.lowest.Total(), e.highest.Total()-total
	if !ok || up < 0 || down < 0 {
		return false
	}
	e.narrow(domains, up, down)
	return true
}
