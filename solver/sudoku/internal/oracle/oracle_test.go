package oracle

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"fixpoint/solver"
	"fixpoint/solver/csp"
)

// pigeonholes has more cells than values, and no unit to say so. Its proof is long.
func pigeonholes(values int) Rules {
	rules := &csp.Rules{Variables: csp.Uniform(values+1, 1, values)}
	for a := range rules.Variables {
		for b := range a {
			rules.Constraints = append(rules.Constraints, csp.AllDifferent{Vars: []int{a, b}})
		}
	}
	return Rules{
		Side:    values,
		Compile: func() (*solver.Compiled, error) { return solver.Compile(rules) },
		Solves:  func(_, _ []int) bool { return false },
	}
}

// A share of the last few units of a budget rounds down to no work at all.
func TestAQuestionWithNoWorkIsNotUnlimited(t *testing.T) {
	o := New(NewBudget(t.Context(), solver.Config{MaxWork: 3}), pigeonholes(6))
	assert.Equal(t, solver.Unknown, o.Solve(make([]int, 7), Auto, o.Budget.Left()/4).Status)
}
