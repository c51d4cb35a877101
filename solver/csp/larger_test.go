package csp_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/csptest"
)

// scattered declares a variable for each value of a solution. So many of them get
// up to two more values from an interval around it, which keeps assignments few.
func (s *sketch) scattered(r *rand.Rand, solution []int, open, reach int) []int {
	vars := s.constants(solution...)
	for _, i := range r.Perm(len(vars))[:open] {
		values := []int{solution[i], solution[i] - r.IntN(reach+1), solution[i] + r.IntN(reach+1)}
		slices.Sort(values)
		s.Variables[vars[i]] = span(values[0], values[2])
		s.Sparse = append(s.Sparse, csp.Listing{Var: vars[i], Values: slices.Compact(values)})
	}
	return vars
}

// schedule declares tasks that keep some machines nearly full.
func (s *sketch) schedule(r *rand.Rand, tasks, machines int) (starts, durations []int) {
	var times, lengths []int
	free := make([]int, machines)
	for i := range tasks {
		start, length := free[i%machines]+r.IntN(4)/3, 1+r.IntN(4)
		times, lengths, free[i%machines] = append(times, start), append(lengths, length), start+length
	}
	return s.scattered(r, times, 5, 8), s.scattered(r, lengths, r.IntN(2), 2)
}

// The harness's own rows are too small for sets within sets of tasks, for Hall
// intervals under learning, and for values in a second word.
func TestLargerGlobalsKeepTheirContracts(t *testing.T) {
	for name, state := range map[string]func(*rand.Rand, *sketch) csp.Constraint{
		"disjunctive": func(r *rand.Rand, s *sketch) csp.Constraint {
			starts, durations := s.schedule(r, 6, 1)
			return csp.Disjunctive{Starts: starts, Durations: durations, Strict: r.IntN(2) == 0}
		},
		"cumulative": func(r *rand.Rand, s *sketch) csp.Constraint {
			starts, durations := s.schedule(r, 7, 2)
			return csp.Cumulative{Starts: starts, Durations: durations, Demands: s.constants(2, 1, 2, 1, 2, 1, 2), Capacity: s.constants(3)[0]}
		},
		"all-different": func(r *rand.Rand, s *sketch) csp.Constraint {
			return csp.AllDifferent{Vars: s.scattered(r, r.Perm(12)[:11], 5, 3)}
		},
		"circuit": func(r *rand.Rand, s *sketch) csp.Constraint {
			next := make([]int, 67)
			for node := range next {
				next[node] = (node + 1) % len(next)
			}
			// The open nodes lie on both sides of the end of the first word.
			vars := slices.Concat(s.constants(next[:61]...), s.scattered(r, next[61:66], 5, 3), s.constants(next[66]))
			return csp.Circuit{Vars: vars, Partial: r.IntN(2) == 0}
		},
	} {
		t.Run(name, func(t *testing.T) {
			row := csptest.Row{
				Name: name,
				Model: func(r *rand.Rand) *csp.Model {
					var s sketch
					s.Constraints = []csp.Constraint{state(r, &s)}
					return &csp.Model{Rules: &s.Rules}
				},
				// The smaller rows check each cost against its naive definition.
				Holds: func(c csp.Constraint, values []int) bool { return c.Cost(values) == 0 },
			}
			for seed := range *seeds / 20 {
				require.NoError(t, csptest.Check(row, seed))
			}
		})
	}
}
