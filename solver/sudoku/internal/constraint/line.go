package constraint

import (
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/bitset"
)

// Consecutive holds when cells that are known to differ have consecutive values.
func Consecutive(name string, side int, cells []int) csp.Constraint {
	return &filtered{name, side, cells, consecutive{}}
}

type consecutive struct{}

func (consecutive) cost(values cells) int {
	lo, hi := values.at(0), values.at(0)
	for i := range values.count() {
		lo, hi = min(lo, values.at(i)), max(hi, values.at(i))
	}
	return max(hi-lo+1-values.count(), 0)
}

// narrow tries each run of values, all of which the cells must then use.
func (consecutive) narrow(domains []bitset.Set, w *workspace) bool {
	first, last := 1, bitset.End
	for _, domain := range domains {
		first, last = max(first, domain.Min()-len(domains)+1), min(last, domain.Max())
	}
	runs := w.alternatives(domains)
	for ; first <= last; first++ {
		w.work += len(domains)
		if useAll(runs.next(), bitset.Span(first, first+len(domains)-1)) && runs.keep() {
			break
		}
	}
	return runs.finish()
}

// useAll narrows the domains of cells that must share out just as many values.
func useAll(domains []bitset.Set, values bitset.Set) bool {
	var once, twice bitset.Set
	for i, domain := range domains {
		domains[i] = domain.And(values)
		once, twice = once.Or(domains[i]), twice.Or(once.And(domains[i]))
	}
	for i, domain := range domains {
		if alone := domain.Without(twice); alone.Single() {
			domains[i] = alone
		} else if !alone.Empty() {
			return false
		}
	}
	return once == values
}

// Between holds when the inner cells of a line lie strictly between its ends.
// There must be at least one.
func Between(name string, side int, line []int) csp.Constraint {
	return &filtered{name, side, line, between{}}
}

type between struct{}

// ends returns the values of a line's ends, the lesser first.
func (c cells) ends() (low, high int) {
	first, last := c.at(0), c.at(c.count()-1)
	return min(first, last), max(first, last)
}

func (between) cost(values cells) (cost int) {
	low, high := values.ends()
	for i := 1; i < values.count()-1; i++ {
		cost += max(low+1-values.at(i), values.at(i)+1-high, 0)
	}
	return cost
}

// narrow tries one end as the lower, and then the other.
func (between) narrow(domains []bitset.Set, w *workspace) bool {
	ways, last := w.alternatives(domains), len(domains)-1
	w.work += len(domains)
	for _, end := range []int{0, last} {
		trial := ways.next()
		low, high := trial[end], trial[last-end]
		room := bitset.Span(low.Min()+1, high.Max()-1)
		for i := 1; i < last; i++ {
			trial[i] = trial[i].And(room)
			low, high = low.And(bitset.Below(trial[i].Max())), high.Without(bitset.Below(trial[i].Min()+1))
		}
		trial[end], trial[last-end] = low, high
		ways.keep()
	}
	return ways.finish()
}

// Lockout holds when the ends of a line differ by at least a gap, and its inner
// cells lie strictly outside their range.
func Lockout(name string, side int, line []int, gap int) csp.Constraint {
	return &filtered{name, side, line, lockout(gap)}
}

type lockout int

func (gap lockout) cost(values cells) int {
	low, high := values.ends()
	cost := max(int(gap)-(high-low), 0)
	for i := 1; i < values.count()-1; i++ {
		cost += max(min(values.at(i)-low, high-values.at(i))+1, 0)
	}
	return cost
}

// narrow tries each value of the lower end. The inner cells that cannot go below
// it must go above the higher end, and so bound that.
func (gap lockout) narrow(domains []bitset.Set, w *workspace) bool {
	ways, last := w.alternatives(domains), len(domains)-1
	for _, end := range []int{0, last} {
		for lows := domains[end]; !lows.Empty(); lows = lows.Rest() {
			w.work += 2 * len(domains)
			trial, low := ways.next(), lows.Min()
			trial[end] = bitset.Only(low)
			highs, inner := trial[last-end].Without(bitset.Below(low+int(gap))), trial[1:max(last, 1)]
			for _, domain := range inner {
				if domain.Min() >= low {
					highs = highs.And(bitset.Below(domain.Max()))
				}
			}
			for i, domain := range inner {
				inner[i] = domain.Without(bitset.Span(low, highs.Min()))
			}
			if trial[last-end] = highs; ways.keep() {
				return true
			}
		}
	}
	return ways.finish()
}
