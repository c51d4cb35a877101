package constraint

import (
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/bitset"
)

// Contains holds when some cells have each of some values, as often as it is listed.
func Contains(name string, side int, cells, values []int) csp.Constraint {
	return &filtered{name, side, cells, contains(values)}
}

type contains []int

// wanted returns how often the i-th value is listed, or 0 if it came earlier.
func (f contains) wanted(i int) (count int) {
	for j, value := range f {
		if value == f[i] && j < i {
			return 0
		} else if value == f[i] {
			count++
		}
	}
	return count
}

func (f contains) cost(values cells) (missing int) {
	for i, value := range f {
		count := f.wanted(i)
		for j := range values.count() {
			if values.at(j) == value {
				count--
			}
		}
		missing += max(count, 0)
	}
	return missing
}

func (f contains) narrow(domains []bitset.Set, w *workspace) bool {
	w.work += len(f) * len(domains) / 2
	var missing bitset.Set
	shortfall := 0
	for i, value := range f {
		count, possible, placed := f.wanted(i), 0, 0
		for _, domain := range domains {
			if domain.Has(value) {
				possible++
			}
			if domain == bitset.Only(value) {
				placed++
			}
		}
		switch {
		case possible < count:
			return false
		case possible == count && placed < count:
			for j, domain := range domains {
				if domain.Has(value) {
					domains[j] = bitset.Only(value)
				}
			}
			return f.narrow(domains, w)
		case placed < count:
			missing, shortfall = missing.Or(bitset.Only(value)), shortfall+count-placed
		}
	}
	return supply(domains, missing, shortfall)
}

// supply sees that enough open cells can take values that are missing so many
// times in all. If there are just enough, they can take no others.
func supply(domains []bitset.Set, missing bitset.Set, shortfall int) bool {
	able := 0
	for _, domain := range domains {
		if !domain.Single() && domain.Meets(missing) {
			able++
		}
	}
	for i, domain := range domains {
		if able == shortfall && !domain.Single() && domain.Meets(missing) {
			domains[i] = domain.And(missing)
		}
	}
	return able >= shortfall
}
