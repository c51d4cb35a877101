package constraint

import (
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/bitset"
)

// OneOf holds when the value of a cell passes a test.
func OneOf(name string, side, cell int, allows func(value int) bool) csp.Constraint {
	return &filtered{name, side, []int{cell}, oneOf(bitset.Where(side, allows))}
}

type oneOf bitset.Set

func (f oneOf) cost(values cells) int {
	if bitset.Set(f).Has(values.at(0)) {
		return 0
	}
	return 1
}

func (f oneOf) narrow(domains []bitset.Set, _ *workspace) bool {
	domains[0] = domains[0].And(bitset.Set(f))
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

func (f indexer) narrow(domains []bitset.Set, _ *workspace) bool {
	own := bitset.Only(int(f) + 1)
	targets := domains[f].And(bitset.Below(len(domains) + 1))
	for i, domain := range domains {
		if !domain.Meets(own) {
			targets = targets.Without(bitset.Only(i + 1))
		} else if !targets.Has(i + 1) {
			domains[i] = domain.Without(own)
		}
	}
	if domains[f] = targets; targets.Single() {
		domains[targets.Min()-1] = own
	}
	return true
}
