package backjump

import (
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/kernel"
)

// earliestClash returns the first level that rules out v's value: root if a
// constraint on v alone does, and v's own if nothing does. The work is what a
// step does not pay for.
func (f *search) earliestClash(net *kernel.Network, v int, values []int) (earliest, work int) {
	earliest = f.levelOf[v]
	for _, m := range net.UnitsOf(v) {
		if holder := int(f.holder[int(m.Shift)+values[v]]); holder != 0 {
			earliest = min(earliest, holder-1)
		}
	}
	for _, c := range net.GeneralOf(v) {
		work += net.CostWork(int(c)) - 1
		if all, pairwise := net.Constraints[c].(csp.AllDifferent); pairwise {
			earliest = min(earliest, f.earliestEqual(all, v, values))
			continue
		}
		other := root
		for _, w := range net.Constraints[c].Scope() {
			if w != v {
				other = f.levelOf[w]
			}
		}
		if other < earliest && !net.Implied(c) && net.Constraints[c].Cost(values) != 0 {
			earliest = other
		}
	}
	return earliest, work
}

// earliestEqual is earliestClash for an all-different that is no unit.
func (f *search) earliestEqual(c csp.AllDifferent, v int, values []int) int {
	earliest := f.levelOf[v]
	for i, x := range c.Vars {
		for j := 0; x == v && j < len(c.Vars); j++ {
			switch y := c.Vars[j]; {
			case j == i || values[v]+c.Offset(i) != values[y]+c.Offset(j):
			case y == v:
				return root
			default:
				earliest = min(earliest, f.levelOf[y])
			}
		}
	}
	return earliest
}

// hold marks, or with 0 frees, the slots of the value at a level.
func (f *search) hold(net *kernel.Network, level int, holder int32) {
	v := f.path[level].v
	for _, m := range net.UnitsOf(v) {
		f.holder[int(m.Shift)+f.values[v]] = holder
	}
}
