package emit

import (
	"slices"

	"fixpoint/solver/csp"
)

// permutes returns the variables of an all-different that must use all their values.
func permutes(c csp.Constraint, domains []csp.Interval) (vars []int, ok bool) {
	all, ok := c.(csp.AllDifferent)
	if !ok || all.Offsets != nil || len(all.Vars) < 3 {
		return nil, false
	}
	values := domains[all.Vars[0]]
	for _, v := range all.Vars {
		values = csp.Interval{Min: min(values.Min, domains[v].Min), Max: max(values.Max, domains[v].Max)}
	}
	return all.Vars, values.Max-values.Min+1 == len(all.Vars) && max(-values.Min, values.Max) < maxUnitValue
}

// The solver indexes an all-different by value only within this range.
const maxUnitValue = 1 << 29

// declareGivens lists the fixed variables of permutations as givens, by whose
// share the solver chooses its search.
func declareGivens(m *csp.Model) {
	given := make([]bool, len(m.Variables))
	for _, c := range m.Constraints {
		vars, ok := permutes(c, m.Variables)
		for i := 0; ok && i < len(vars); i++ {
			if v, b := vars[i], m.Variables[vars[i]]; b.Min == b.Max && !given[v] {
				m.Givens, given[v] = append(m.Givens, csp.Assignment{Var: v, Value: b.Min}), true
			}
		}
	}
}

// permutations chooses those that local search is to keep true by swapping. They
// may share no variable. Large ones come first, and then those that cross the
// fewest others, such as a Sudoku's boxes, as a swap in them breaks the least.
func permutations(rules *csp.Rules, defined []bool) []int {
	type candidate struct {
		constraint, crossings int
		vars                  []int
	}
	var candidates []candidate
	holders := map[int][]int{}
	for i, c := range rules.Constraints {
		vars, ok := permutes(c, rules.Variables)
		if !ok || slices.ContainsFunc(vars, func(v int) bool { return defined[v] }) {
			continue
		}
		for _, v := range vars {
			if len(holders[v]) < 4 { // enough for a grid, and keeps the count linear
				holders[v] = append(holders[v], len(candidates))
			}
		}
		candidates = append(candidates, candidate{constraint: i, vars: vars})
	}
	lastCrossed := slices.Repeat([]int{-1}, len(candidates))
	for i := range candidates {
		for _, v := range candidates[i].vars {
			for _, other := range holders[v] {
				if lastCrossed[other] != i {
					lastCrossed[other] = i
					candidates[i].crossings++
				}
			}
		}
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int {
		if len(a.vars) != len(b.vars) {
			return len(b.vars) - len(a.vars)
		}
		return a.crossings - b.crossings
	})
	var chosen []int
	taken := make([]bool, len(rules.Variables))
	for _, c := range candidates {
		repeats := len(slices.Compact(slices.Sorted(slices.Values(c.vars)))) < len(c.vars)
		if repeats || slices.ContainsFunc(c.vars, func(v int) bool { return taken[v] }) {
			continue
		}
		for _, v := range c.vars {
			taken[v] = true
		}
		chosen = append(chosen, c.constraint)
	}
	slices.Sort(chosen)
	return chosen
}
