package constraint

import "fixpoint/solver/csp"

// OneOf holds when the value of a cell passes a test.
func OneOf(name string, side, cell int, allows func(value int) bool) csp.Constraint {
	return &filtered{name, side, []int{cell}, oneOf(where(side, allows))}
}

type oneOf set

func (f oneOf) cost(values cells) int {
	if set(f).has(values.at(0)) {
		return 0
	}
	return 1
}

func (f oneOf) narrow(domains []set, _ *workspace) bool {
	domains[0] = domains[0].and(set(f))
	return true
}

// Indexer holds when the cell at some position of a unit says where in that unit
// its own position stands. The position counts from 0, and the values from 1.
func Indexer(name string, side int, unit []int, position int) csp.Constraint {
	return &filtered{name, side, unit, indexer(position)}
}

type indexer int

func (f indexer) cost(values cells) int {
	if target := values.at(int(f)) - 1; target < values.count() && values.at(target) == int(f)+1 {
		return 0
	}
	return 1
}

func (f indexer) narrow(domains []set, _ *workspace) bool {
	own := only(int(f) + 1)
	targets := domains[f].and(below(len(domains) + 1))
	for i, domain := range domains {
		if !domain.meets(own) {
			targets = targets.without(only(i + 1))
		} else if !targets.has(i + 1) {
			domains[i] = domain.without(own)
		}
	}
	if domains[f] = targets; targets.single() {
		domains[targets.min()-1] = own
	}
	return true
}
