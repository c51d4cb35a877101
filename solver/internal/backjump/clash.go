package backjump

import (
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/kernel"
)

// A clash is the first level that rules out a value: root if a constraint on its
// variable alone does, and the variable's own if nothing does.
type clash struct {
	level int
	// constraint is the broken one, if its scope may have earlier levels too, and
	// otherwise kernel.None.
	constraint int
}

// earliestClash tests v's value against the constraints whose other variables
// all have theirs. The work is what a step does not pay for.
func (f *search) earliestClash(net *kernel.Network, v int, values []int) (_ clash, work int) {
	earliest, broken := f.levelOf[v], kernel.None
	for _, m := range net.UnitsOf(v) {
		if holder := int(f.holder[int(m.Shift)+values[v]]); holder != 0 {
			earliest = min(earliest, holder-1)
		}
	}
	for _, c := range net.GeneralOf(v) {
		work += net.CostWork(int(c)) - 1
		if all, pairwise := net.Constraints[c].(csp.AllDifferent); pairwise {
			if other := f.earliestEqual(all, v, values); other < earliest {
				earliest, broken = other, kernel.None
			}
			continue
		}
		other := root
		for _, w := range net.Constraints[c].Scope() {
			if w != v {
				other = max(other, f.levelOf[w])
			}
		}
		if other < earliest && !net.Implied(c) && net.Constraints[c].Cost(values) != 0 {
			earliest, broken = other, int(c)
		}
	}
	return clash{earliest, broken}, work
}

// culpritsOf lists the levels whose values take part in a clash, in ascending order.
func (f *search) culpritsOf(net *kernel.Network, c clash) (levels []int) {
	if c.level == root {
		return nil
	} else if c.constraint == kernel.None {
		return []int{c.level}
	}
	for _, w := range net.Constraints[c.constraint].Scope() {
		if f.levelOf[w] <= c.level {
			levels = append(levels, f.levelOf[w])
		}
	}
	slices.Sort(levels)
	return slices.Compact(levels)
}

// blameClash tells the rule of each culprit, without making their list.
func (f *search) blameClash(net *kernel.Network, c clash) {
	f.rule.tested(f.level, c.level)
	if c.constraint == kernel.None {
		return
	}
	for _, w := range net.Constraints[c.constraint].Scope() {
		if f.levelOf[w] < c.level {
			f.rule.tested(f.level, f.levelOf[w])
		}
	}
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
