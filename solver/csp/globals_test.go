package csp_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/csptest"
)

// A sketch declares the variables of a model as its constraints are written.
type sketch struct{ csp.Rules }

func (s *sketch) vars(domains ...csp.Interval) (vars []int) {
	for _, domain := range domains {
		vars, s.Variables = append(vars, len(s.Variables)), append(s.Variables, domain)
	}
	return vars
}

func (s *sketch) constants(values ...int) (vars []int) {
	for _, value := range values {
		vars = append(vars, s.vars(just(value))...)
	}
	return vars
}

func (s *sketch) Model() (*csp.Model, error) { return &csp.Model{Rules: &s.Rules}, nil }

func (s *sketch) Solves(values []int) bool {
	return !slices.ContainsFunc(s.Constraints, func(c csp.Constraint) bool { return c.Cost(values) != 0 })
}

func TestGlobalsPruneWhatPairsOfVariablesCannot(t *testing.T) {
	const far = top / 8
	machine := func(starts []csp.Interval, durations ...int) func(*sketch) csp.Constraint {
		return func(s *sketch) csp.Constraint {
			return csp.Disjunctive{Starts: s.vars(starts...), Durations: s.constants(durations...)}
		}
	}
	resource := func(starts []csp.Interval, durations ...int) func(*sketch) csp.Constraint {
		return func(s *sketch) csp.Constraint {
			return csp.Cumulative{Starts: s.vars(starts...), Durations: s.constants(durations...), Demands: s.constants(1, 1, 1), Capacity: s.constants(2)[0]}
		}
	}
	for name, test := range map[string]struct {
		state func(*sketch) csp.Constraint
		want  []csp.Interval // of the first variables, or nil for a failure
	}{
		"overload":               {machine(over(span(0, 5), span(0, 5), span(0, 5)), 3, 3, 3), nil},
		"detectable precedences": {machine(over(span(8, 30), span(0, 10), span(1, 10)), 3, 5, 5), over(span(10, 30))},
		"edge finding":           {machine(over(span(1, 30), span(1, 7), span(1, 7)), 4, 3, 3), over(span(7, 30))},
		"edge finding, reversed": {machine(over(span(-30, 5), span(0, 6), span(0, 6)), 4, 3, 3), over(span(-30, -1))},
		"a long compulsory part": {resource(over(span(0, top), just(0), just(0)), 1, far, far), over(span(far, top))},
		"energy": {func(s *sketch) csp.Constraint {
			return csp.Cumulative{Starts: s.vars(csp.Uniform(5, 0, 2)...), Durations: s.constants(2, 2, 2, 2, 2), Demands: s.constants(1, 1, 1, 1, 1), Capacity: s.constants(2)[0]}
		}, nil},
		"sizes": {func(s *sketch) csp.Constraint {
			v := s.vars(span(1, top), span(2, top), span(0, 5))
			return csp.Cumulative{Starts: s.constants(0, 6), Durations: append(v[:1:1], s.constants(2)...), Demands: append(v[1:2:2], s.constants(4)...), Capacity: v[2]}
		}, over(span(1, 6), span(2, 5), span(4, 5))},
		"a path stays open": {func(s *sketch) csp.Constraint {
			return csp.Circuit{Vars: s.vars(just(1), span(0, 3), span(0, 3), span(0, 3))}
		}, over(just(1), span(2, 3))},
		"two islands": {func(s *sketch) csp.Constraint {
			return csp.Circuit{Vars: s.vars(append(csp.Uniform(70, 0, 69), csp.Uniform(3, 0, 72)...)...)}
		}, nil},
		"an island stays out": {func(s *sketch) csp.Constraint {
			return csp.Circuit{Vars: s.vars(span(1, 2), span(0, 2), span(0, 2), span(3, 4), span(3, 4)), Partial: true}
		}, over(span(1, 2), span(0, 2), span(0, 2), just(3), just(4))},
		"inverse": {func(s *sketch) csp.Constraint {
			return csp.Inverse{Forward: s.vars(wide, wide), Backward: s.vars(just(1), wide)}
		}, over(just(1), just(0))},
		"count": {func(s *sketch) csp.Constraint {
			return csp.Count{Vars: s.vars(wide, span(0, 4), wide), Value: s.constants(far)[0], Result: s.vars(span(2, top))[0]}
		}, over(just(far), span(0, 4), just(far))},
		"more counted than there are": {func(s *sketch) csp.Constraint {
			return csp.Cardinality{Vars: s.vars(wide, wide, wide), Values: []int{1, far}, Counts: s.constants(2, 2)}
		}, nil},
		"counts whose sum could overflow": {func(s *sketch) csp.Constraint {
			return csp.Cardinality{Counts: s.vars(slices.Repeat(over(wide), 9)...), Vars: s.vars(just(1), span(1, 2)), Values: []int{1, 2, 3, 4, 5, 6, 7, 8, 9}}
		}, over(span(1, 2), span(0, 1), just(0))},
		"a tie would lose": {func(s *sketch) csp.Constraint {
			return csp.Lex{Left: s.vars(wide, just(5)), Right: s.vars(span(0, far), span(0, 4))}
		}, over(span(-top, far-1))},
	} {
		for _, strength := range csptest.Strengths {
			var s sketch
			s.Constraints = []csp.Constraint{test.state(&s)}
			b := csptest.Build(&s.Rules, strength)
			require.Equal(t, test.want != nil, b.Propagate(b.Domains), name)
			for v, want := range test.want {
				require.Equal(t, want, span(b.Min(v), b.Max(v)), "%s: variable %d", name, v)
			}
		}
	}
}

func solutionsOf(t *testing.T, s *sketch, preset string) [][]int {
	t.Helper()
	strategy, err := solver.Preset(preset)
	require.NoError(t, err)
	result, err := solver.Solve(t.Context(), s, solver.Config{Strategy: strategy, Solutions: solver.All})
	require.NoError(t, err)
	require.True(t, result.Exhausted)
	slices.SortFunc(result.Solutions, slices.Compare)
	return result.Solutions
}

// planted returns domains of a few values that hold those of a solution.
func planted(r *rand.Rand, solution []int, open, spread int) (domains []csp.Interval) {
	for _, value := range solution {
		domains = append(domains, just(value))
	}
	for _, v := range r.Perm(len(solution))[:open] {
		lo := solution[v] - r.IntN(spread+1)
		domains[v] = span(lo, lo+spread)
	}
	return domains
}

// These are too large for the harness: they have more than a word of values, or
// enough tasks for sets within sets.
func TestLargerGlobalsHaveTheSolutionsOfTheirCosts(t *testing.T) {
	tasks := func(r *rand.Rand, s *sketch, machines int) (starts, durations []int) {
		var times, lengths []int
		free := make([]int, machines)
		for i := range 6 {
			length := 1 + r.IntN(4)
			times, lengths = append(times, free[i%machines]), append(lengths, length)
			free[i%machines] += length
		}
		return s.vars(planted(r, times, 6, 5-machines)...), s.constants(lengths...)
	}
	for name, state := range map[string]func(*rand.Rand, *sketch) csp.Constraint{
		"disjunctive": func(r *rand.Rand, s *sketch) csp.Constraint {
			starts, durations := tasks(r, s, 1)
			return csp.Disjunctive{Starts: starts, Durations: durations}
		},
		"cumulative": func(r *rand.Rand, s *sketch) csp.Constraint {
			starts, durations := tasks(r, s, 2)
			return csp.Cumulative{Starts: starts, Durations: durations, Demands: s.constants(2, 1, 2, 1, 2, 1), Capacity: s.constants(3)[0]}
		},
		"circuit": func(r *rand.Rand, s *sketch) csp.Constraint {
			tour, next := r.Perm(70), make([]int, 70)
			for i, node := range tour {
				next[node] = tour[(i+1)%70]
			}
			domains := planted(r, next, 0, 0)
			for node := range next {
				if next[node] >= 61 && next[node] <= 65 {
					domains[node] = span(61, 65)
				}
			}
			return csp.Circuit{Vars: s.vars(domains...), Partial: r.IntN(2) == 0}
		},
		"inverse": func(r *rand.Rand, s *sketch) csp.Constraint {
			there, back := r.Perm(70), make([]int, 70)
			for i, j := range there {
				back[j] = i
			}
			return csp.Inverse{Forward: s.vars(planted(r, there, 1, 69)...), Backward: s.vars(planted(r, back, 1, 69)...)}
		},
		"cardinality": func(r *rand.Rand, s *sketch) csp.Constraint {
			values := r.Perm(70)
			return csp.Cardinality{Vars: s.vars(planted(r, values, 2, 40)...), Values: values, Counts: s.vars(planted(r, slices.Repeat([]int{1}, 70), 2, 1)...)}
		},
		"count": func(r *rand.Rand, s *sketch) csp.Constraint {
			return csp.Count{Vars: s.vars(planted(r, []int{65, 3, 65}, 2, 2)...), Value: s.vars(span(0, 69))[0], Result: s.vars(span(2, 3))[0]}
		},
		"all-different": func(r *rand.Rand, s *sketch) csp.Constraint {
			return csp.AllDifferent{Vars: s.vars(planted(r, r.Perm(13)[:11], 6, 3)...)}
		},
	} {
		for seed := range uint64(6) {
			var s sketch
			s.Constraints = []csp.Constraint{state(csptest.Random(seed), &s)}
			want := csptest.Solutions(&s.Rules)
			require.NotEmpty(t, want, name)
			for _, preset := range []string{"learning", "auto"} {
				require.Equal(t, want, solutionsOf(t, &s, preset), "%s, seed %d, %s", name, seed, preset)
			}
		}
	}
}

func TestTablesThatShareTuplesKeepTheirOwnDomains(t *testing.T) {
	var s sketch
	v := s.vars(span(0, 2), span(0, 2), span(0, 2), span(1, 2), span(0, 2))
	tuples := [][]int{{0, 1, 2}, {1, 2, 0}, {2, 0, 1}, {1, 1, 0}, {2, 2, 2}, {0, 1, 1}}
	for _, vars := range [][]int{{v[3], v[1], v[2]}, {v[0], v[1], v[2]}, {v[4], v[4], v[2]}, {v[1], v[2], v[0]}} {
		s.Constraints = append(s.Constraints, csp.Table{Vars: vars, Tuples: tuples})
	}
	want := csptest.Solutions(&s.Rules)
	require.Greater(t, len(want), 1)
	require.Equal(t, want, solutionsOf(t, &s, "learning"))
}

func TestLearningSeesThatPigeonsOutnumberHoles(t *testing.T) {
	var s sketch
	v := s.vars(csp.Uniform(17, 1, 30)...)
	s.Constraints, s.Objective = []csp.Constraint{csp.AllDifferent{Vars: v[:16]}, csp.Maximum{Vars: v[:16], Result: v[16]}}, &csp.Objective{Var: v[16]}
	strategy, err := solver.Preset("learning")
	require.NoError(t, err)
	result, err := solver.Solve(t.Context(), &s, solver.Config{Strategy: strategy, MaxWork: 1e6})
	require.NoError(t, err)
	require.True(t, result.Exhausted)
	require.Equal(t, 16, *result.Objective)
}
