package solver_test

import (
	"context"
	"fmt"
	"log"

	"fixpoint/solver"
	"fixpoint/solver/csp"
)

// A knapsack has a Boolean for each item, and then a variable for their worth.
type knapsack struct {
	weights, worths []int64
	capacity        int64
}

func (k knapsack) Model() (*csp.Model, error) {
	items := len(k.weights)
	vars := make([]int, items+1)
	for v := range vars {
		vars[v] = v
	}
	return &csp.Model{Rules: &csp.Rules{
		Variables: append(csp.Uniform(items, 0, 1), csp.Interval{Max: 1000}),
		Constraints: []csp.Constraint{
			csp.Linear{Name: "the capacity", Vars: vars[:items], Weights: k.weights, Relation: csp.AtMost, Target: k.capacity},
			csp.Linear{Name: "the worth", Vars: vars, Weights: append(k.worths[:items:items], -1)},
		},
		Objective: &csp.Objective{Var: items, Maximise: true},
	}}, nil
}

func (k knapsack) Solves(values []int) bool {
	var weight, worth int64
	for item, taken := range values[:len(k.weights)] {
		weight, worth = weight+int64(taken)*k.weights[item], worth+int64(taken)*k.worths[item]
	}
	return weight <= k.capacity && worth == int64(values[len(k.weights)])
}

// With an objective, Solve goes on to the best solution.
func ExampleSolve_objective() {
	k := knapsack{weights: []int64{12, 7, 11, 8, 9}, worths: []int64{24, 13, 23, 15, 16}, capacity: 26}
	result, err := solver.Solve(context.Background(), k, solver.Config{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Solutions[0][:5], *result.Objective, *result.Optimal)
	// Output: [0 1 1 1 0] 51 true
}
