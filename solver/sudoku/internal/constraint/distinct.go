package constraint

// distinctExtremes are the values with the least total that some cells can have
// if they all differ, and those with the greatest. Only the ends of their
// domains count, and the values that any of them has.
type distinctExtremes struct{ available, lowest, highest set }

// extremesOf reports false if the cells have too few values to differ.
func extremesOf(domains []set) (e distinctExtremes, ok bool) {
	for _, domain := range domains {
		e.available = e.available.or(domain)
	}
	// Each cell takes the nearest value that is free. In any order, that gives the same set.
	for _, domain := range domains {
		upward := e.available.without(e.lowest).without(below(domain.min()))
		downward := e.available.without(e.highest).and(below(domain.max() + 1))
		if upward.empty() || downward.empty() {
			return e, false
		}
		e.lowest, e.highest = e.lowest.or(only(upward.min())), e.highest.or(only(downward.max()))
	}
	return e, true
}

// narrow keeps the values with which the total can stay within up of its least,
// and within down of its most.
func (e distinctExtremes) narrow(domains []set, up, down int) {
	for i, domain := range domains {
		// Without this cell the others move up behind it, and so free the last
		// value of its run.
		gap := e.available.without(e.lowest).without(below(domain.min())).min()
		highest := e.lowest.and(below(gap)).max() + up
		gap = e.available.without(e.highest).and(below(domain.max() + 1)).max()
		lowest := e.highest.without(below(gap+1)).min() - down
		domains[i] = domain.and(span(lowest, highest))
	}
}

func (s set) total() (sum int) {
	for ; !s.empty(); s = s.rest() {
		sum += s.min()
	}
	return sum
}

// addUpTo narrows the domains of cells that all differ, and have some total.
func addUpTo(domains []set, total int, w *workspace) bool {
	w.work += 2 * len(domains)
	e, ok := extremesOf(domains)
	up, down := total-e.lowest.total(), e.highest.total()-total
	if !ok || up < 0 || down < 0 {
		return false
	}
	e.narrow(domains, up, down)
	return true
}
